// Where most examples hold a kind of edit that no rule makes and no leftover finds, a file that the rules have been
// through only looks finished. Then each such file is reported.
import { groupBy } from "../../../codemods/source/group-by.ts";
import { locator } from "../../../codemods/source/text/positions.ts";
import { excerpt } from "../../../codemods/source/text/wording.ts";
import type { Change } from "../diff/diff.ts";
import { anyOf } from "../guards/feature.ts";
import type { RuleDocument } from "../output/document.ts";
import type { Parts } from "../output/recipe.ts";
import { descendants, textOf, type Node } from "../trees/node.ts";
import { cameOutRight, type Trial } from "../trial.ts";

const MOST_MARKS = 8;

export function unfinishedRule(
  trials: readonly Trial[],
  unexplained: readonly Change[],
  { rules }: Parts,
): RuleDocument | undefined {
  const marks = rules.slice(0, MOST_MARKS).map(({ document }) => document);
  const isUndoneIn = ({ before }: Change, trial: Trial): boolean =>
    trial.diff.before.program === before.program && !cameOutRight(before, trial);
  const undone = unexplained.filter((change) => trials.some((trial) => isUndoneIn(change, trial)));
  const fallsShort = trials.filter((trial) => undone.some((change) => isUndoneIn(change, trial)));
  const isSilent = ({ outcome }: Trial): boolean => outcome.status === "migrated" || outcome.status === "untouched";
  const traits = undone.flatMap((change) => traitsOf(change).map((trait) => ({ trait, change })));
  const filesOf = (group: typeof traits): number => new Set(group.map(({ change }) => change.before.program)).size;
  const [commonest] = [...groupBy(traits, ({ trait }) => trait).values()].sort((a, b) => filesOf(b) - filesOf(a));
  if (
    !commonest ||
    filesOf(commonest) < 2 ||
    filesOf(commonest) < 0.6 * trials.length ||
    !fallsShort.some(isSilent) ||
    marks.length === 0
  )
    return undefined;

  const { before, after, type } = commonest[0]!.change;
  const { line } = locator(before.program.text)(before.start);
  const what = type === "insert" ? `add ${excerpt(textOf(after), 40)}` : `${type} ${excerpt(textOf(before), 40)}`;
  const bindings = Object.assign({}, ...marks.map(({ metadata }) => metadata?.bindings)) as object;
  return {
    id: "unfinished",
    language: marks[0]!.language,
    message: `most examples also make an edit that no rule does (they ${what} at ${before.program.path}:${line}); check whether this file needs one`,
    rule: { kind: rootKindOf(before), has: { stopBy: "end", ...anyOf(marks.map(({ rule }) => rule)) } },
    ...(Object.keys(bindings).length > 0 && { metadata: { bindings } }),
  };
}

/** Two edits are of a kind if they bring in or take out the same word, or turn the same syntax into the same. */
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
