// From moved imports to the entries of an import map. Each way of reading them takes what the ones before it leave.
import { groupBy } from "../../../../codemods/source/group-by.ts";
import type { Diff } from "../../diff/diff.ts";
import { aliasMappings, relativeMappings } from "./aliases.ts";
import { barrelMappings } from "./barrels.ts";
import { defaultExportMappings } from "./default-exports.ts";
import { familyMappings } from "./families.ts";
import { formMappings } from "./forms.ts";
import type { Mapping, Move } from "../moves.ts";
import { plainMappings } from "./plain.ts";

export function mappingsOf(all: Move[], diffs: Diff[]): Mapping[] {
  const remaining = diffs.flatMap(({ after }) => after.program.imports());
  const named = defaultExportMappings(all, diffs);
  const moves = all.filter((move) => move.namespace === undefined && !named[0]?.moves.includes(move));
  const without = (...mappings: Mapping[]): Move[] =>
    moves.filter((move) => !mappings.some((mapping) => mapping.moves.includes(move)));

  const forms = formMappings(
    all.filter(({ namespace }) => namespace !== undefined),
    diffs,
  );
  const barrels = barrelMappings(moves, remaining);
  const aliases = [...aliasMappings(without(...barrels), remaining), ...relativeMappings(without(...barrels), diffs)];
  const families = [...aliases, ...familyMappings(without(...barrels, ...aliases), remaining)];
  const plain = [...groupBy(without(...barrels, ...families), ({ from, to }) => `${from} ${to}`).values()].flatMap(
    (group) => plainMappings(group, moves, remaining),
  );
  // The first entry that matches wins, so exceptions come first.
  const isPartial = ({ entries }: Mapping): boolean => entries.every(({ names }) => names);
  return [
    ...named,
    ...plain.filter(isPartial),
    ...forms,
    ...plain.filter((one) => !isPartial(one)),
    ...barrels,
    ...families,
  ];
}
