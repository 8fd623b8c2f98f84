// An assertion may end in a message, which an edit to it hands on: `assert.same(a, true, why)` to `assert.holds(a, why)`.
import { nodeOf } from "../../patterns/term.ts";
import { textOf } from "../../trees/node.ts";
import { summaryOf, type Guarded, type RuleDocument } from "../document.ts";

export function withReason({ fix: [result] }: Guarded, document: RuleDocument): RuleDocument[] {
  const { id, rule, fix = "" } = document;
  const sides = [String(rule.pattern), fix];
  const isPlainCall = (code: string): boolean =>
    /^[\w$.]+\(.+\)$/.test(code) && !/\)\.\w+\([^()]*\)$|\$\$\$\w+\)$/.test(code);
  if (!sides.every(isPlainCall) || !/^([\w$]+\.)?assert\b/.test(textOf(nodeOf(result!)))) return [];
  const [pattern, own] = sides.map((code) => `${code.slice(0, -1)}, $REASON)`);
  return [
    { ...document, id: `${id}-with-reason`, message: summaryOf(pattern!, own!), rule: { ...rule, pattern }, fix: own },
  ];
}
