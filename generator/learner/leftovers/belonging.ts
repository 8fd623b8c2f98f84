// Whether an edit that only one example shows, and no rule makes, is worth looking for in other files.
import { groupBy } from "../../../codemods/source/group-by.ts";
import { escapeRegex } from "../../../codemods/source/text/regex.ts";
import type { Diff } from "../diff/diff.ts";
import type { Move } from "../imports/moves.ts";
import { leavesOf, type Rewrite } from "../patterns/term.ts";
import { isInProportion } from "../project/census.ts";
import type { Verdict } from "../search/judge.ts";
import { isCommonplace } from "../trees/common-names.ts";
import * as role from "../trees/roles.ts";
import type { Leftover } from "./leftovers.ts";
import { capturedNames } from "./old-names.ts";

/**
 * An edit that was seen once is a part of the migration all the same if it is what its example was given for, or if it
 * brings in a name that the rules or the examples' new imports bring in too.
 */
export function belonging(rules: Verdict[], moves: Move[], diffs: Diff[]): (leftover: Leftover) => boolean {
  const accountedFor = new Set([...rules.flatMap(({ hits }) => hits), ...moves].map(({ diff }) => diff));
  const imported = diffs.flatMap(({ before, after }) =>
    after.program.imports().filter(({ local }) => !before.program.imports().some((old) => old.local === local)),
  );
  const newNames = new Set([
    ...rules.flatMap(addedNames),
    ...[...groupBy(imported, ({ local }) => local)].flatMap(([local, all]) => (all.length > 1 ? local : [])),
  ]);
  return ({ hits, rewrites }) =>
    hits.some(({ diff }) => !accountedFor.has(diff)) || rewrites.flatMap(addedNames).some((word) => newNames.has(word));
}

/** One example's word is not enough to report far more files than the rest of the migration concerns. */
export function isEverywhere({ pattern, hits }: Leftover, rules: Verdict[], moves: Move[]): boolean {
  const words = leavesOf(pattern)
    .filter(role.isName)
    .map(({ word }) => escapeRegex(word!));
  const known = [
    ...rules
      .filter((rule) => rule.hits.length > 1)
      .flatMap((rule) =>
        [...leavesOf(rule.pattern).filter(role.isName), ...capturedNames(rule)].map(({ word }) => word!),
      ),
    ...moves.map(({ spelled }) => spelled[0].replace(/^[./]+/, "")),
  ];
  if (words.length === 0 || known.length === 0) return false;
  const guess = new RegExp(`\\b${words.join("\\W+")}\\b`);
  return !isInProportion(hits[0]!.node.program.root, guess, new RegExp(known.map(escapeRegex).join("|")));
}

function addedNames({ pattern, fix }: Rewrite): string[] {
  const olds = new Set(leavesOf(pattern).map(({ word }) => word));
  return leavesOf(...fix).flatMap((leaf) =>
    role.isName(leaf) && !olds.has(leaf.word) && !isCommonplace(leaf.word!) ? leaf.word! : [],
  );
}
