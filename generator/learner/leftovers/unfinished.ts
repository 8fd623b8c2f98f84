// Where most examples hold a kind of edit that no rule makes and no leftover finds, a file that the rules have been
// through only looks finished. Then each such file is reported.
import { groupBy } from "../../../codemods/source/group-by.ts";
import { locator } from "../../../codemods/source/text/positions.ts";
import { excerpt } from "../../../codemods/source/text/wording.ts";
import type { Change } from "../diff/diff.ts";
import { anyOf, escaped } from "../guards/feature.ts";
import { languageName, type RuleDocument } from "../output/document.ts";
import type { Parts } from "../output/recipe.ts";
import { isCommonplace } from "../trees/common-names.ts";
import { descendants, textOf, type Node } from "../trees/node.ts";
import { cameOutRight, type Trial } from "../trial.ts";

const MOST_MARKS = 8;

export function unfinishedRule(trials: readonly Trial[], { rules, imports }: Parts): RuleDocument | undefined {
  const documents = rules.slice(0, MOST_MARKS).map(({ document }) => document);
  // Without its constraints, a pattern that is all metavariable would be found in every file.
  const marks = documents.filter(
    ({ rule, constraints }) => !constraints || !/^\$\w+$/.test(typeof rule.pattern === "string" ? rule.pattern : ""),
  );
  const packages = imports.entries
    .filter(({ from, to }) => to && /^[\w@][^$]*$/.test(from))
    .map(({ from }) => escaped(from));
  const ruleWords = new Set(
    rules.flatMap(({ before, after }) => `${before} ${after}`.match(/(?<![$\w])[A-Za-z_]\w+/g) ?? []),
  );
  const isOfRules = (trait: string): boolean => ruleWords.has(trait.slice(1)) && !isCommonplace(trait.slice(1));
  const undone = trials.flatMap((trial) => trial.diff.changes.filter(({ before }) => !cameOutRight(before, trial)));
  const traits = undone.flatMap((change) =>
    traitsOf(change).map((trait) => ({ trait: isOfRules(trait) ? "a word of the rules" : trait, change })),
  );
  const filesOf = (group: typeof traits): number => new Set(group.map(({ change }) => change.before.program)).size;
  const [commonest] = [...groupBy(traits, ({ trait }) => trait).values()].sort((a, b) => filesOf(b) - filesOf(a));
  if (!commonest || filesOf(commonest) < Math.max(2, 0.6 * trials.length)) return undefined;

  const isScript = commonest[0]!.change.before.program.language.name === "javascript";
  const specifiers =
    isScript && packages.length > 0
      ? [{ kind: "string_fragment", regex: `^(${[...new Set(packages)].join("|")})$` }]
      : [];
  const touched = marks.length > 0 ? marks.map(({ rule }) => rule) : specifiers;
  if (touched.length === 0) return undefined;
  const { before, after, type } = commonest[0]!.change;
  const { line } = locator(before.program.text)(before.start);
  const what = type === "insert" ? `add ${excerpt(textOf(after), 40)}` : `${type} ${excerpt(textOf(before), 40)}`;
  const bindings = Object.assign({}, ...marks.map(({ metadata }) => metadata?.bindings)) as object;
  return {
    id: "unfinished",
    language: languageName(before.program.grammar()),
    message: `most examples also make an edit that no rule does (they ${what} at ${before.program.path}:${line}); check whether this file needs one`,
    rule: { kind: rootKindOf(before), has: { stopBy: "end", ...anyOf(touched) } },
    ...(Object.keys(bindings).length > 0 && { metadata: { bindings } }),
  };
}

/**
 * Two edits are of a kind if they both concern the rules' names, if they bring in or take out the same word, or turn
 * the same syntax into the same.
 */
function traitsOf({ type, before, after }: Change): string[] {
  const wordsIn = (node?: Node): Set<string> =>
    new Set(node ? [...descendants(node)].flatMap((part) => (/\w/.test(part.word ?? "") ? part.word! : [])) : []);
  const [olds, news] = [wordsIn(type === "insert" ? undefined : before), wordsIn(after)];
  return [
    ...[...olds]
      .filter((word) => !news.has(word) && !/^(const|let|return|if|this)$/.test(word))
      .map((word) => `-${word}`),
    ...[...news]
      .filter((word) => !olds.has(word) && !/^(const|let|return|if|this)$/.test(word))
      .map((word) => `+${word}`),
    `${type} ${before.kind} ${after?.kind}`,
  ];
}

function rootKindOf(node: Node): string {
  return node.parent ? rootKindOf(node.parent) : node.kind;
}
