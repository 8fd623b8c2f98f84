// From moved imports to an import map. Where a family of modules moved alike, one entry with a wildcard takes them all.
import { builtinModules } from "node:module";
import type { ImportMapEntry } from "../../../codemods/engines/import-map/entry.ts";
import type { Import } from "../../../codemods/source/language.ts";
import type { Diff } from "../diff/diff.ts";
import { groupBy } from "../../../codemods/source/group-by.ts";
import { distinct } from "../distinct.ts";
import { moduleName, type Move } from "./moves.ts";

export interface Mapping {
  entries: ImportMapEntry[];
  moves: Move[];
}

/** A reading of one move as an instance of a family, with a test for the imports that the family would take. */
interface Family {
  entries: ImportMapEntry[];
  takes(module: string, name: string): boolean;
  /** How many different modules or names must bear it out. */
  needs: number;
}

export function mappingsOf(moves: Move[], diffs: Diff[]): Mapping[] {
  const remaining = diffs.flatMap(({ after }) => after.program.imports());
  const mappings: Mapping[] = [];
  let left = moves;
  for (const familyOf of [builtIn, merged, split, movedFolder]) {
    const readings = left.flatMap((move) => [familyOf(move) ?? []].flat().map((family) => ({ move, family })));
    for (const group of groupBy(readings, ({ family }) => JSON.stringify(family.entries)).values()) {
      const { family } = group[0]!;
      const members = group.map(({ move }) => move);
      const kept = remaining.filter(
        (name) => family.takes(moduleName(name), name.export) && !members.some(({ to }) => to === moduleName(name)),
      );
      if (
        distinct(members, ({ to, names }) => `${to} ${familyOf === movedFolder ? "" : names?.[1]}`).length <
          family.needs ||
        kept.length > members.length / 8
      )
        continue;
      mappings.push({ entries: family.entries, moves: members });
      left = left.filter((move) => !members.includes(move));
    }
  }
  // The first entry that matches wins, so exceptions come first.
  return [
    ...[...groupBy(left, ({ from, to }) => `${from} ${to}`).values()].flatMap((group) =>
      plain(group, moves, remaining),
    ),
    ...mappings,
  ];
}

/** Node's own modules all take its prefix, or all lose it. */
function builtIn({ from, to }: Move): Family | undefined {
  const names = builtinModules.filter((name) => !/^(_|node:|sys$)/.test(name));
  if (to === `node:${from}`)
    return {
      entries: names.map((name) => ({ from: name, to: `node:${name}` })),
      takes: (module) => names.includes(module),
      needs: 1,
    };
  if (from === `node:${to}`)
    return {
      entries: names.map((name) => ({ from: `node:${name}`, to: name })),
      takes: (module) => module.startsWith("node:"),
      needs: 1,
    };
  return undefined;
}

/** A module for each function becomes one module for all: `kit/map` to `{ map }` of `kit`. */
function merged({ from, to, names }: Move): Family | undefined {
  const prefix = names && before(names[1], from);
  if (!names || prefix === undefined) return undefined;
  const name = names[0] === names[1] ? "$NAME" : names[0];
  return {
    entries: [...wholeOf(prefix.slice(0, -1), to), { from: `${prefix}$NAME`, to, names: { [name]: "$NAME" } }],
    takes: (module) => module.startsWith(prefix),
    needs: prefix.startsWith(".") ? 2 : 1,
  };
}

/** A package whose functions move one by one takes along those that are imported from it by name. */
function wholeOf(from: string, to: string): ImportMapEntry[] {
  return from === to || !/^(@[^/]+\/)?[^./@][^/]*$/.test(from)
    ? []
    : [{ from, to, names: { $NAME: "$NAME", default: null, "*": null } }];
}

/** The reverse: `{ map }` of `kit` to `kit/map`. */
function split({ from, to, names }: Move): Family | undefined {
  const prefix = names && before(names[0], to);
  if (!names || prefix === undefined) return undefined;
  return {
    entries: [{ from, to: `${prefix}$NAME`, names: { $NAME: names[0] === names[1] ? "$NAME" : names[1] } }],
    takes: (module, name) => module === from && !/^(default|\*)$/.test(name),
    needs: prefix === `${from}/` ? 1 : 2,
  };
}

function before(name: string, module: string): string | undefined {
  return module.endsWith(`/${name}`) || module.endsWith(`.${name}`) ? module.slice(0, -name.length) : undefined;
}

/** A package or a folder has a new name, and the paths below it stay. */
function movedFolder({ from, to, names }: Move): Family | undefined {
  const [olds, news] = [from.split("/"), to.split("/")];
  const isRoot = (path: string[]): boolean => path.length <= (path[0]!.startsWith("@") ? 2 : 1);
  const length = olds.length;
  while (!isRoot(olds) && !isRoot(news) && olds.at(-1) === news.at(-1)) [olds, news].forEach((path) => path.pop());
  const [oldFolder, newFolder] = [olds.join("/"), news.join("/")];
  if (olds.length === length || (names && names[0] !== names[1]) || newFolder.startsWith(`${oldFolder}/`))
    return undefined;
  const itself =
    isRoot(olds) && isRoot(news) && !from.startsWith(".") && !to.startsWith(".")
      ? [{ from: oldFolder, to: newFolder }]
      : [];
  return {
    entries: [...itself, { from: `${oldFolder}/$$$PATH`, to: `${newFolder}/$$$PATH` }],
    takes: (module) => module.startsWith(`${oldFolder}/`),
    needs: from.startsWith(".") ? 2 : 1,
  };
}

/** Moves from one module to one other: of the whole module, or of just the names that were seen. */
function plain(group: Move[], moves: Move[], remaining: Import[]): Mapping[] {
  const { from, to } = group[0]!;
  const stays = remaining.filter((name) => moduleName(name) === from);
  const rivals = moves.filter((move) => move.from === from && move.to !== to);
  const pairs = distinct(
    group.flatMap(({ names }) => (names ? [names] : [])),
    ([name]) => name,
  );
  // A module that the files already imported did not take the old one's place: it took in some of its names.
  const joins = group.some(({ diff }) => diff.before.program.imports().some((name) => moduleName(name) === to));
  const isWhole =
    !group.some(({ isRenamed }) => isRenamed) &&
    stays.length + rivals.length === 0 &&
    pairs.every(([old, now]) => old === now) &&
    (!joins || pairs.length !== 1);
  if (isWhole) return [{ entries: [{ from, to }], moves: group }];

  const count = (list: Move[], name: string): number => list.filter(({ names }) => names?.[0] === name).length;
  const agreed = pairs.filter(
    ([name]) =>
      count(group, name) >=
      2 * (count(rivals, name) + (from === to ? 0 : stays.filter((kept) => kept.export === name).length)),
  );
  if (agreed.length === 0) return [];
  const keepLocalNames = group.some(({ keepsLocal }) => keepsLocal);
  const names = Object.fromEntries(agreed.sort(([a], [b]) => (a < b ? -1 : 1)));
  return [
    { entries: [{ from, ...(to !== from && { to }), names, ...(keepLocalNames && { keepLocalNames }) }], moves: group },
  ];
}
