// An import that binds no name, such as a polyfill's, and that the examples drop.
import type { ImportMapEntry } from "../../../../codemods/engines/import-map/entry.ts";
import { groupBy } from "../../../../codemods/source/group-by.ts";
import type { Mention } from "../../../../codemods/source/language.ts";
import { contains } from "../../../../codemods/source/text/edits.ts";
import type { Change, Diff } from "../../diff/diff.ts";
import { distinct } from "../../distinct.ts";
import { moduleName } from "../moves.ts";

export function dropsSideEffect(change: Change): boolean {
  return droppedBy(change) !== undefined;
}

/** It takes two examples, or one that does nothing else. */
export function sideEffectEntries(diffs: readonly Diff[]): ImportMapEntry[] {
  const dropped = diffs.flatMap((diff) =>
    diff.changes.flatMap((change) => [droppedBy(change) ?? []].flat().map((mention) => ({ mention, diff }))),
  );
  const isLeft = (from: string): boolean =>
    diffs.some(({ after }) => after.program.mentions().some((mention) => moduleName(mention) === from));
  return [...groupBy(dropped, ({ mention }) => moduleName(mention))].flatMap(([from, group]) => {
    const isMeant = distinct(group, ({ diff }) => diff).length > 1 || group[0]!.diff.changes.every(dropsSideEffect);
    return isMeant && !isLeft(from) ? { from, to: null, unused: true } : [];
  });
}

function droppedBy({ type, before }: Change): Mention | undefined {
  if (type !== "delete" || before.parent?.parent) return undefined;
  const [only, other] = before.program.mentions().filter((mention) => contains(before, mention));
  const isStatement = only?.kind === "effect" && only.start - before.start < 12;
  return isStatement && !other ? only : undefined;
}
