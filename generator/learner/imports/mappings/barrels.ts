// Imports that stop going through a barrel, or start to. The barrel itself says where each of its other names belongs.
import { posix } from "node:path";
import type { ImportMapEntry } from "../../../../codemods/engines/import-map/entry.ts";
import { groupBy } from "../../../../codemods/source/group-by.ts";
import { moduleOfFile } from "../../../../codemods/source/javascript/modules/identity.ts";
import type { Export, Import } from "../../../../codemods/source/language.ts";
import { distinct } from "../../distinct.ts";
import { exportsOf, fileOf, isSameExport, modulesIn, textOfModule, trailOf } from "../../project/modules.ts";
import { moduleName, rootOf, sidesOf, type Mapping, type Move } from "../moves.ts";

/** An export's old way and its new. */
type Rerouting = [Export, Export];

export function barrelMappings(moves: Move[], remaining: Import[]): Mapping[] {
  const named = moves.filter(({ names, from, to }) => names && from !== to);
  const leaving = named.filter((move) => move.to.startsWith(".") && depthOf(rootOf(move), ...sidesOf(move)) > 0);
  const joining = named.filter((move) => move.from.startsWith(".") && depthOf(rootOf(move), ...reversed(move)) > 0);
  return [
    ...(leaving.length > 0 ? general(leaving, aroundBarrels(leaving), remaining) : []),
    ...[...groupBy(joining, ({ to }) => to).values()]
      .filter((group) => distinct(group, ({ from }) => from).length > 1)
      .flatMap((group) => general(group, throughBarrel(group), remaining, ownFolder(group))),
  ];
}

/** How many re-exports lead from the one to the other; -1 if none do. */
function depthOf(root: string, outer: Export, inner: Export): number {
  return trailOf(root, outer).findIndex((step) => isSameExport(root, step, inner));
}

function reversed(move: Move): Rerouting {
  const [old, now] = sidesOf(move);
  return [now, old];
}

/** Each name goes to its home, or one step if that is what the examples do. Two barrels speak for their neighbours. */
function aroundBarrels(moves: Move[]): Rerouting[] {
  const root = rootOf(moves[0]!);
  const ownTrail = (start: Export): Export[] =>
    trailOf(root, start).filter((step, i) => i === 0 || step.module.startsWith("."));
  const goesHome = moves.map(sidesOf).every(([old, now]) => depthOf(root, old, now) === ownTrail(old).length - 1);
  const seen = [...new Set(moves.map(({ from }) => from))];
  const folders =
    seen.length > 1 ? seen.filter((module) => module.startsWith("./")).map((module) => posix.dirname(module)) : [];
  const neighbours = [...new Set(folders)].flatMap((folder) => [folder, ...modulesIn(root, folder)]);
  return [...new Set([...seen, ...neighbours.filter((module) => looksLikeBarrel(root, module))])].flatMap((module) =>
    namesOf(root, module).flatMap((old): Rerouting[] => {
      const [, ...steps] = ownTrail(old);
      return steps.length > 0 ? [[old, steps.at(goesHome ? -1 : 0)!]] : [];
    }),
  );
}

function looksLikeBarrel(root: string, module: string): boolean {
  const text = textOfModule(root, module) ?? "";
  return (text.match(/^export\s*(?:type\s*)?[{*][^;]*?\bfrom\b/gm) ?? []).length > 1;
}

function throughBarrel(moves: Move[]): Rerouting[] {
  const root = rootOf(moves[0]!);
  return namesOf(root, moves[0]!.to).flatMap((now) =>
    trailOf(root, now)
      .slice(1)
      .filter(({ module }) => module.startsWith("."))
      .map((old): Rerouting => [old, now]),
  );
}

/** The files behind a barrel import each other directly, or there would be cycles. */
function ownFolder(moves: Move[]): Pick<ImportMapEntry, "ignores"> {
  const folder = posix.join(moduleOfFile(fileOf(rootOf(moves[0]!), moves[0]!.to)!));
  const isShown = folder === "." || moves.some(({ diff }) => diff.before.program.path.startsWith(`${folder}/`));
  return isShown ? {} : { ignores: [`${folder}/**`] };
}

function namesOf(root: string, module: string): Export[] {
  return [...(exportsOf(root, module)?.keys() ?? [])].map((name) => ({ module, export: name }));
}

/** Nothing, if the examples show only one name, or leave more than a slip's worth of the others as they were. */
function general(moves: Move[], all: Rerouting[], remaining: Import[], more: Partial<ImportMapEntry> = {}): Mapping[] {
  const isKept = ([old]: Rerouting): boolean =>
    remaining.some((name) => moduleName(name) === old.module && name.export === old.export);
  const names = distinct(moves, ({ from, names: pair }) => `${from} ${pair![0]}`).length;
  const files = distinct(moves, ({ diff }) => diff).length;
  if (Math.max(names, files) < 2 || all.filter(isKept).length > names / 4) return [];

  const wanted = distinct(
    [...moves.map(sidesOf), ...all.filter((one) => !isKept(one))],
    ([old]) => `${old.module} ${old.export}`,
  );
  const entries = [...groupBy(wanted, ([old, now]) => `${old.module} ${now.module}`)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, group]) => ({
      from: group[0]![0].module,
      to: group[0]![1].module,
      names: Object.fromEntries(
        group.map(([old, now]) => [old.export, now.export] as const).sort(([a], [b]) => (a < b ? -1 : 1)),
      ),
      ...(group.some((pair) => isRespelled(...pair)) && { keepLocalNames: true }),
      ...more,
    }));
  return [{ entries, moves }];
}

function isRespelled(old: Export, now: Export): boolean {
  return old.export !== now.export && ![old, now].some((side) => /^(default|\*)$/.test(side.export));
}
