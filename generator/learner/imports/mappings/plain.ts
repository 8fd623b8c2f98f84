// Moves from one module to one other: of the whole module, or of some of its names.
import type { Import } from "../../../../codemods/source/language.ts";
import { distinct } from "../../distinct.ts";
import { exportsOf, fileOf, homeOf, isOffered } from "../../project/modules.ts";
import { moduleName, rootOf, type Mapping, type Move } from "../moves.ts";

type Pair = [string, string];

/** A module with more exports than this was not written for the migration. */
const MOST_NEW_EXPORTS = 40;

/** `group` are those of all the `moves` that have one old module and one new. */
export function plainMappings(group: Move[], moves: Move[], remaining: Import[]): Mapping[] {
  const { from, to } = group[0]!;
  if (from === to && group.every(({ names }) => names?.[0] === names?.[1])) return [];
  const stays = remaining.filter((name) => moduleName(name) === from);
  const rivals = moves.filter((move) => move.from === from && !group.includes(move));
  const pairs = distinct(
    group.flatMap(({ names }) => (names ? [names] : [])),
    ([name]) => name,
  );
  const renamed = pairs.filter(([old, now]) => old !== now);
  const along = housemates(group[0]!, pairs, stays);
  const isDeserted = stays.length + rivals.length + along.length === 0 && couldTakeAll(group, pairs);
  // A module that the files already imported did not take the old one's place: it took in some of its names.
  const joins = group.some(({ diff }) => diff.before.program.imports().some((name) => moduleName(name) === to));
  const isAsItWas = renamed.length === 0 && !group.some(({ isRenamed }) => isRenamed);
  if (isDeserted && isAsItWas && (!joins || pairs.length !== 1)) return [{ entries: [{ from, to }], moves: group }];
  // Where nearly every name went over as it is, so will the rest.
  if (isDeserted && renamed.length > 0 && pairs.length >= 4 * renamed.length) {
    const exceptions = { from, to, names: Object.fromEntries(renamed) };
    return [{ entries: [exceptions, { from, to }], moves: group }];
  }

  const count = (list: Move[], name: string): number => list.filter(({ names }) => names?.[0] === name).length;
  const against = (name: string): number =>
    count(rivals, name) + (from === to ? 0 : stays.filter((kept) => kept.export === name).length);
  const agreed = pairs.filter(([name]) => count(group, name) >= 2 * against(name));
  if (agreed.length === 0) return [];
  const isGivenUp = stays.length === 0 && rivals.length > 0;
  const unseen = [...new Set([...namesTakenOver(group[0]!, pairs, isGivenUp), ...along])].filter(
    (name) => count(group, name) + against(name) === 0,
  );
  const all = [...agreed, ...unseen.map((name): Pair => [name, name])].sort(([a], [b]) => (a < b ? -1 : 1));
  const keepLocalNames = group.some(({ keepsLocal }) => keepsLocal);
  const names = Object.fromEntries(all);
  return [
    { entries: [{ from, ...(to !== from && { to }), names, ...(keepLocalNames && { keepLocalNames }) }], moves: group },
  ];
}

/** False where the project shows that the new module lacks something that the old one has. */
function couldTakeAll([move]: Move[], pairs: Pair[]): boolean {
  const [root, { from, to }] = [rootOf(move!), move!];
  if (!to.startsWith(".") || pairs.length === 0 || fileOf(root, to) === undefined) return true;
  const olds = exportsOf(root, from);
  if (!olds) return from.startsWith(".") || pairs.every(([name]) => /^(default|\*)$/.test(name));
  const isAccountedFor = (name: string): boolean =>
    pairs.some(([old]) => old === name) || isOffered(root, { module: to, export: name });
  return [...olds.keys()].every(isAccountedFor) || pairs.every(([name]) => name === "*");
}

/** A module of the project that has the names which the examples moved to it has taken over others too. */
function namesTakenOver(move: Move, pairs: Pair[], isGivenUp: boolean): string[] {
  const [root, { from, to }] = [rootOf(move), move];
  const news = from === to || pairs.some(([old, now]) => old !== now) ? undefined : exportsOf(root, to);
  if (!news || !pairs.every(([name]) => news.has(name))) return [];
  const olds = exportsOf(root, from);
  const names = [...news.keys()].filter((name) => name !== "default");
  if (olds && pairs.every(([name]) => olds.has(name))) return names.filter((name) => olds.has(name));
  // One name that a package and the project have in common does not make their other namesakes the same,
  // unless the package goes altogether.
  if (!from.startsWith(".") && pairs.length < 2 && !isGivenUp)
    return names.filter((name) => news.get(name)?.module === from);
  return names.length <= MOST_NEW_EXPORTS ? names.filter((name) => !olds?.has(name)) : [];
}

/** Several names that leave a barrel, and have one file behind it, take along that file's others: it is about to move. */
function housemates(move: Move, pairs: Pair[], stays: Import[]): string[] {
  const [root, { from, to }] = [rootOf(move), move];
  const isThere = fileOf(root, to)?.endsWith(".d.ts") === false;
  if (isThere || pairs.length < 2 || pairs.some(([old, now]) => old !== now)) return [];
  const fileFor = (name: string): string => homeOf(root, { module: from, export: name }).module;
  const [home, other] = new Set(pairs.map(([name]) => fileFor(name)));
  if (other || !home!.startsWith(".") || fileOf(root, home!) === fileOf(root, from)) return [];
  if (stays.some((kept) => fileFor(kept.export) === home)) return [];
  return [...(exportsOf(root, home!)?.keys() ?? [])].filter((name) => name !== "default" && fileFor(name) === home);
}
