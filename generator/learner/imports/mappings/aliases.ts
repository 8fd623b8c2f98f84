// A folder's files are now reached through an alias: all of them, or only by the imports that climbed far.
import { climbOf, isInOwnPackage } from "../../../../codemods/engines/import-map/look-up.ts";
import { groupBy } from "../../../../codemods/source/group-by.ts";
import type { Import } from "../../../../codemods/source/language.ts";
import type { Diff } from "../../diff/diff.ts";
import { distinct } from "../../distinct.ts";
import type { Mapping, Move } from "../moves.ts";
import { withoutSharedEnd } from "./families.ts";

export function aliasMappings(moves: Move[], remaining: Import[]): Mapping[] {
  const readings = moves.flatMap((move) => {
    const [old, now] = move.spelled;
    if (move.from !== move.to || !move.from.startsWith(".") || now.startsWith(".") || old === now) return [];
    const [folder, alias] = withoutSharedEnd(move.from, now, (path) => path.length === 1);
    return alias === now ? [] : { move, folder, alias };
  });
  return [...groupBy(readings, ({ folder, alias }) => `${folder} ${alias}`).values()].flatMap((group) => {
    const { folder, alias } = group[0]!;
    const members = group.map(({ move }) => move);
    const entry = { from: `${folder}/$$$PATH`, to: `${alias}/$$$PATH` };
    const kept = remaining
      .filter(({ module, specifier }) => module.startsWith(`${folder}/`) && !specifier.startsWith(alias))
      .map(({ specifier }) => climbOf(specifier) ?? Infinity);
    const least = Math.min(...members.map(({ spelled }) => climbOf(spelled[0]) ?? Infinity));
    const isKeptAbove = kept.filter((climb) => climb >= least).length > members.length / 8;
    if (isKeptAbove) return [];
    // An import of a neighbour is commonly left as it is, so it takes an example to change one.
    const keepRelative = least === Infinity || Math.max(0, ...kept.filter((climb) => climb < least));
    return { entries: [least === 0 ? entry : { ...entry, keepRelative }], moves: members };
  });
}

/** The reverse: an alias is given up, everywhere or where a package imports from itself. */
export function relativeMappings(moves: Move[], diffs: Diff[]): Mapping[] {
  const members = moves.filter(
    ({ from, to, spelled }) =>
      from === to && from.startsWith(".") && !spelled[0].startsWith(".") && spelled[1].startsWith("."),
  );
  if (distinct(members, ({ diff }) => diff).length < Math.min(2, diffs.length)) return [];
  const kept = diffs.flatMap(({ after: { program } }) =>
    program
      .imports()
      .filter(({ module, specifier }) => module.startsWith(".") && !specifier.startsWith("."))
      .map(({ module }) => isInOwnPackage(program, module)),
  );
  if (kept.filter(Boolean).length > members.length / 8) return [];
  const crosses = members.some(({ diff, to }) => !isInOwnPackage(diff.before.program, to));
  return [{ entries: [{ from: "./$$$PATH", relative: crosses ? "always" : "in-package" }], moves: members }];
}
