// In a monorepo, a package's own files import its exports by path, and all others by its name. Three examples may show
// only one side of that.
import type { ImportMapEntry } from "../../../../codemods/engines/import-map/entry.ts";
import { groupBy } from "../../../../codemods/source/group-by.ts";
import type { Export } from "../../../../codemods/source/language.ts";
import type { Diff } from "../../diff/diff.ts";
import { distinct } from "../../distinct.ts";
import { leavesOf, type Rewrite } from "../../patterns/term.ts";
import { codebaseAt, exportsOf, fileOf, homeOf, isOffered } from "../../project/modules.ts";
import { packageNameOf } from "../../project/routes.ts";
import { isVariable } from "../../trees/roles.ts";
import { importFor } from "../sources.ts";

type Pair = [string, string | null];

interface Workspace {
  root: string;
  name: string;
  folder: string;
}

/** Each entry that leads into a package, as one entry for the files outside it and others for those inside. */
export function onBothSides(entry: ImportMapEntry, diffs: readonly Diff[]): ImportMapEntry[] {
  const { to, names, ignores } = entry;
  const place = to && names && !ignores ? workspaceOf(to, diffs) : undefined;
  if (!place) return aroundOwnBarrel(entry, diffs);
  if (entry.from === place.name) return [entry];
  const { root, name, folder } = place;
  const offered = Object.entries(names!).filter(([, now]) => now && passesOn(place, { module: to!, export: now }));
  const outside = { ...entry, to: name, ignores: [`${folder}/**`] };
  if (offered.length === 0) return to === name ? [outside, unplaced(entry, name)] : [entry];
  if (to !== name) return [{ ...outside, names: Object.fromEntries(offered) }, entry];
  return [outside, ...atHomes(root, entry, offered)];
}

/** The files behind a barrel do not import from it, unless an example shows one that does. */
function aroundOwnBarrel(entry: ImportMapEntry, diffs: readonly Diff[]): ImportMapEntry[] {
  const { to, names, ignores } = entry;
  if (!to?.startsWith("./") || !names || ignores) return [entry];
  const { root } = diffs[0]!.before.program;
  const folder = to.slice(2);
  const isBehind = ([, now]: Pair): boolean =>
    now !== null && homeOf(root, { module: to, export: now }).module.startsWith(`${to}/`);
  const isShown = diffs.some(({ after: { program } }) => program.path.startsWith(`${folder}/`));
  const pairs = Object.entries(names);
  return isShown || !pairs.every(isBehind)
    ? [entry]
    : [{ ...entry, ignores: [`${folder}/**`] }, ...atHomes(root, entry, pairs)];
}

function atHomes(root: string, entry: ImportMapEntry, pairs: Pair[]): ImportMapEntry[] {
  const homes = pairs.map(([old, now]) => ({ old, ...homeOf(root, { module: entry.to!, export: now! }) }));
  return [...groupBy(homes, ({ module }) => module)].map(([module, group]) => ({
    ...entry,
    to: module,
    names: Object.fromEntries(group.map((home) => [home.old, home.export])),
  }));
}

/** The package does not have the new names yet, so there is no telling which of its files will. */
function unplaced({ from, names = {} }: ImportMapEntry, name: string): ImportMapEntry {
  return {
    from,
    names: Object.fromEntries(Object.keys(names).map((old) => [old, null])),
    message: `the examples now import this from ${name}, and none shows how that package's own files do`,
  };
}

/** A rule's fix imports as its examples did. These entries respell that on the other side of the package's edge. */
export function respellingEntries(rules: readonly Rewrite[], diffs: readonly Diff[]): ImportMapEntry[] {
  const gained = rules.flatMap(({ pattern, fix }) =>
    leavesOf(...fix)
      .filter((leaf) => isVariable(leaf) && !leavesOf(pattern).some(({ word }) => word === leaf.word))
      .flatMap((leaf) => [importFor(leaf) ?? []].flat().map((found) => ({ ...found, local: leaf.word! }))),
  );
  return distinct(gained, (name) => `${name.module} ${name.export}`).flatMap(({ module, export: exported, local }) => {
    const place = exported === "*" ? undefined : workspaceOf(module, diffs);
    if (place?.name === module) return inOwnPackage(place, exported);
    const offered = exported === "default" ? local : exported;
    if (!place || !passesOn(place, { module, export: offered })) return [];
    return { from: module, to: place.name, names: { [exported]: offered }, ignores: [`${place.folder}/**`] };
  });
}

/** A package's own files take a name from the file that defines it. */
function inOwnPackage({ root, name, folder }: Workspace, exported: string): ImportMapEntry[] {
  const entry = { from: name, to: name, names: { [exported]: exported }, ignores: ["**", `!${folder}/**`] };
  return isOffered(root, { module: name, export: exported })
    ? atHomes(root, entry, [[exported, exported]])
    : [{ ...unplaced(entry, name), ignores: entry.ignores }];
}

/** An export that is yet to be written will be offered as its module's others are. */
function passesOn({ root, name }: Workspace, wanted: Export): boolean {
  const isPublic = (exported: string): boolean => isOffered(root, { module: name, export: exported });
  const others =
    wanted.module === name || isOffered(root, wanted) ? [] : [...(exportsOf(root, wanted.module)?.keys() ?? [])];
  return isPublic(wanted.export) || others.slice(0, 3).some(isPublic);
}

/** Undefined where an example shows that files on the other side spell the module in this same way. */
function workspaceOf(module: string, diffs: readonly Diff[]): Workspace | undefined {
  const { root } = diffs[0]!.before.program;
  const file = fileOf(root, module);
  const [name] = file === undefined ? [] : packageNameOf(root, file);
  const folder = name === undefined ? "." : codebaseAt(root).packageOf(file!);
  if (folder === "." || (module !== name && !module.startsWith("."))) return undefined;
  const importers = diffs.filter(({ after }) => after.program.imports().some((other) => other.module === module));
  const isAsCustom = importers.every(({ after }) => after.program.path.startsWith(`${folder}/`) === (module !== name));
  return isAsCustom ? { root, name: name!, folder } : undefined;
}
