// Assertions have parts that an edit to them leaves alone: a message at the end, and a link that negates.
import { countFiles } from "../../project/census.ts";
import { nodeOf } from "../../patterns/term.ts";
import { textOf } from "../../trees/node.ts";
import { isStatement } from "../../trees/roles.ts";
import { summaryOf, type Guarded, type RuleDocument } from "../document.ts";

export function withAssertionParts(guarded: Guarded, document: RuleDocument): RuleDocument[] {
  const { rule, fix } = document;
  const standsAlone = guarded.hits.every(({ node }) => node.parent !== undefined && isStatement(node.parent));
  if (typeof rule.pattern !== "string" || !fix || !standsAlone) return [];
  const variant = (suffix: string, pattern: string, own: string): RuleDocument => ({
    ...document,
    id: `${document.id}-${suffix}`,
    message: summaryOf(pattern, own),
    rule: { ...rule, pattern },
    fix: own,
  });
  const sides = [rule.pattern, fix];

  // `claim(a.size).is(1)` to `claim(a).hasSize(1)`, in a project that has `claim(a).not.is(1)`.
  const [old, now] = sides.map((code) => /^((\w+)\(.*\))\.(\w+)(\([^()]*\))$/.exec(code));
  if (old && now && old[2] === now[2]) {
    const isNegated = countFiles(nodeOf(guarded.pattern).program.root, new RegExp(String.raw`\.not\.${old[3]}\(`)) > 0;
    const [pattern, own] = [old, now].map(([, subject, , method, operands]) => `${subject}.not.${method}${operands}`);
    return isNegated ? [variant("not", pattern!, own!)] : [];
  }

  // `assert.same(a, true)` to `assert.holds(a)`.
  const isPlainCall = (code: string): boolean =>
    /^[\w$.]+\(.+\)$/.test(code) && !/\)\.\w+\([^()]*\)$|\$\$\$\w+\)$/.test(code);
  if (!sides.every(isPlainCall) || !/^([\w$]+\.)?assert\b/.test(textOf(nodeOf(guarded.fix[0]!)))) return [];
  const [pattern, own] = sides.map((code) => `${code.slice(0, -1)}, $REASON)`);
  return [variant("with-reason", pattern!, own!)];
}
