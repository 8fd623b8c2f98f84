// What an import map says about one module or export.
import { join, posix } from "node:path";
import { globTest } from "../../project/globs.ts";
import { foldersAbove } from "../../project/paths.ts";
import { isOnDisk } from "../../source/disk.ts";
import { CODE_EXTENSION } from "../../source/javascript/modules/identity.ts";
import { isRelative, resolveFile } from "../../source/javascript/modules/resolve.ts";
import type { Program } from "../../source/language.ts";
import type { Finding, Needs } from "../engine.ts";
import type { ImportMapEntry } from "./entry.ts";
import { capture, fill, literalsIn, wildcardsIn, type Captures } from "./wildcards.ts";

/** A module as a file names it. */
export interface Spelled {
  module: string;
  specifier: string;
}

export interface Mapping {
  entry: ImportMapEntry;
  /** Undefined where nothing replaces it. `module` is spelled as the map spells it. */
  to?: { module: string; export: string; specifier?: string };
  /** The module that a wildcard leads to, where the project has no such file. */
  lacking?: string;
}

/** Ways to take what a module exports without naming it. */
const STARS = [["export *"], ["export*"], ["export type *"]];
const MOCKS = [["mock"], ["Mock"], ["proxyquire"], ["rewire"], ["td.replace"]];
const EXTENSION = /(?<=\/[^/]+)\.[cm]?js$/;

export function isWhole(exported: string): boolean {
  return exported === "*" || exported === "default";
}

/** The first entry that covers this export. With no export, the first that covers the whole module. */
export function mappingOf(
  entries: readonly ImportMapEntry[],
  program: Program,
  spelled: Spelled,
  exported?: string,
): Mapping | undefined {
  for (const entry of entries) {
    const inModule = serves(entry, program) && matchFrom(entry, program, spelled);
    const found = inModule && matchName(entry, exported, inModule);
    if (!found) continue;
    if (entry.to === null || found.name === null) return { entry };
    const to = { module: targetOf(entry, spelled, found.captures), export: fill(found.name, found.captures) };
    if (entry.extension !== undefined || entry.relative) {
      const specifier =
        entry.extension === undefined
          ? asRelative(program, spelled, entry)
          : withExtension(program, spelled, entry.extension);
      return specifier === undefined ? undefined : { entry, to: { ...to, specifier } };
    }
    const isSame = isAlready(program, spelled, entry, to.module) && to.export === (exported ?? "*");
    if ((isSame && entry.namespace === undefined) || isThisFile(program, to.module)) return undefined;
    return leadsNowhere(program, spelled, entry, to.module) ? { entry, lacking: to.module } : { entry, to };
  }
  return undefined;
}

/** The module that takes another's place is often the one that goes on importing it. */
function isThisFile(program: Program, module: string): boolean {
  return (
    module.startsWith(".") && program.moduleNamed(module) === program.language.moduleAt(program.root, program.path)
  );
}

/** A wildcard says where a file would be. If the old file is there and the new one is not, this one has not moved. */
function leadsNowhere(program: Program, { specifier }: Spelled, { to }: ImportMapEntry, module: string): boolean {
  const { language, root, path } = program;
  if (language.name !== "javascript" || !to?.startsWith(".") || wildcardsIn(to).length === 0) return false;
  return language.lacksModule(root, "index.js", module) && resolveFile(root, path, specifier) !== undefined;
}

/** A whole module that is mapped to its own alias is still to be spelled that way. */
function isAlready(program: Program, spelled: Spelled, { names }: ImportMapEntry, module: string): boolean {
  const isAboutSpelling = !isOwn(spelled) || (!names && !module.startsWith("."));
  return isAboutSpelling ? module === spelled.specifier : program.moduleNamed(module) === spelled.module;
}

/** Undefined if the specifier is already so, or names something other than a script. */
function withExtension(program: Program, { module, specifier }: Spelled, extension: string): string | undefined {
  const bare = specifier.replace(CODE_EXTENSION, "");
  const present = specifier.slice(bare.length).replace(/^\.[cm]?([jt]s)x?$/, ".$1");
  const respelled = present === extension ? specifier : program.specifierFor(module, bare + extension);
  return respelled === specifier || CODE_EXTENSION.test(respelled) !== (extension !== "") ? undefined : respelled;
}

/** Undefined if the specifier is already so, or is to stay an alias. */
function asRelative(program: Program, { module, specifier }: Spelled, entry: ImportMapEntry): string | undefined {
  if (isRelative(specifier) || (entry.relative === "in-package" && !isInOwnPackage(program, module))) return undefined;
  const respelled = program.specifierFor(module, `./${posix.basename(specifier)}`);
  return isRelative(respelled) ? respelled : undefined;
}

/** Whether the nearest package.json above the file is also the nearest to a module of the project. */
export function isInOwnPackage({ root, path }: Program, module: string): boolean {
  const packageOf = (file: string): string | undefined =>
    foldersAbove(file).find((folder) => isOnDisk(join(root, folder, "package.json")));
  return packageOf(path) === packageOf(posix.join(module, "index"));
}

/** The entries that say something about some of this module's exports. */
export function namingEntries(
  entries: readonly ImportMapEntry[],
  program: Program,
  spelled: Spelled,
): ImportMapEntry[] {
  const matching = entries.filter((entry) => serves(entry, program) && matchFrom(entry, program, spelled));
  const whole = matching.findIndex(({ names }) => !names);
  return whole < 0 ? matching : matching.slice(0, whole);
}

/**
 * Whether the map could have produced this. With `a -> b` and `b -> c`, a `b` that is left is no proof of the old
 * form.
 */
export function isResult(
  entries: readonly ImportMapEntry[],
  program: Program,
  spelled: Spelled,
  exported?: string,
): boolean {
  return entries.some(({ from, to = from, names, extension, typeOnly, relative }) => {
    if (
      to === null ||
      typeOnly ||
      relative ||
      extension !== undefined ||
      wildcardsIn(to).length > 0 ||
      !matchModule(to, program, spelled, false)
    )
      return false;
    return !names || (exported !== undefined && Object.values(names).includes(exported));
  });
}

/** Whether the map leads to this module, for any export. */
export function isTarget(entries: readonly ImportMapEntry[], program: Program, spelled: Spelled): boolean {
  return entries
    .filter((entry) => serves(entry, program))
    .some(({ from, to = from }) => to !== null && matchModule(to, program, spelled, true));
}

const globTests = new WeakMap<string[], (path: string) => boolean>();

function serves({ language, ignores, typeOnly }: ImportMapEntry, program: Program): boolean {
  if (ignores && !globTests.has(ignores)) globTests.set(ignores, globTest(ignores));
  const isIgnored = ignores && globTests.get(ignores)!(program.path);
  return !typeOnly && !isIgnored && (language === undefined || language === program.language.name);
}

/** The entry by which this module's types are to be imported as types. */
export function typeOnlyEntry(
  entries: readonly ImportMapEntry[],
  program: Program,
  spelled: Spelled,
): ImportMapEntry | undefined {
  return entries.find(
    (entry) => entry.typeOnly && serves({ ...entry, typeOnly: false }, program) && matchFrom(entry, program, spelled),
  );
}

export function findingAt(range: { start: number; end: number }, entry: ImportMapEntry, reason: string): Finding {
  return {
    start: range.start,
    end: range.end,
    reason: entry.message ?? reason,
    rule: entry.from,
    ...(entry.note && { hint: entry.note }),
  };
}

/**
 * A project's file may be spelled `./a`, `../a` or `.`, so only the names of its exports can spare a file the parse.
 */
export function needsOf(entries: readonly ImportMapEntry[]): Needs {
  const groups = entries.flatMap(({ from, to, names }) => {
    if (/^[.~#$]|^@\//.test(from)) {
      const exported = Object.keys(names ?? { "*": null });
      if (exported.some((name) => isWhole(name) || name.includes("$")))
        return [["import"], ["require"], ["from"], ...MOCKS];
      return [...exported.map((name) => [name]), ...STARS, ...(to === undefined ? [] : MOCKS)];
    }
    const words = literalsIn(from.replace(/^node:/, "")).flatMap((literal) => literal.split("."));
    // Python may reach `a.b` by `from . import b`.
    return [words.filter(Boolean).slice(from.includes("/") ? 0 : -1)];
  });
  return [...new Map(groups.map((group) => [group.join(" "), group])).values()];
}

function isOwn({ module }: Spelled): boolean {
  return module.startsWith(".");
}

/** How many folders a relative specifier climbs. Undefined for any other. */
export function climbOf(specifier: string): number | undefined {
  return isRelative(specifier) ? specifier.split("/").filter((segment) => segment === "..").length : undefined;
}

function matchFrom(
  { from, to, names, keepRelative }: ImportMapEntry,
  program: Program,
  spelled: Spelled,
): Captures | undefined {
  const climb = keepRelative === undefined ? undefined : climbOf(spelled.specifier);
  if (climb !== undefined && (keepRelative === true || climb <= keepRelative!)) return undefined;
  // With `kit/$$$PATH -> kit/next/$$$PATH`, what has moved must not move again.
  const length = (pattern: string): number => literalsIn(pattern).join("").length;
  const isNarrower = to && wildcardsIn(from).length > 0 && length(to) > length(from);
  if (isNarrower && matchModule(to, program, spelled, false)) return undefined;
  return matchModule(from, program, spelled, names !== undefined || !to?.endsWith(from.replace(/^node:/, "")));
}

function matchModule(
  pattern: string,
  program: Program,
  spelled: Spelled,
  ignoresPrefix: boolean,
): Captures | undefined {
  const separator = program.language.name === "python" ? "." : "/";
  const bare = (name: string): string => (ignoresPrefix ? name.replace(/^node:/, "") : name);
  const named = program.moduleNamed(pattern);
  if (named.startsWith(".") !== isOwn(spelled)) return undefined;
  const module = EXTENSION.test(named)
    ? spelled.module
    : spelled.module.replace(/(?<=^(?:@[^/]+\/)?[^@/]+\/.+)\.[cm]?js$/, "");
  return capture(bare(named), bare(module), separator);
}

function matchName(
  { names }: ImportMapEntry,
  exported: string | undefined,
  known: Captures,
): { name: string | null; captures: Captures } | undefined {
  if (!names) return { name: exported ?? "*", captures: known };
  if (exported === undefined) return undefined;
  if (Object.hasOwn(names, exported)) return { name: names[exported] ?? null, captures: known };
  for (const [pattern, name] of isWhole(exported) ? [] : Object.entries(names)) {
    const captures = capture(pattern, exported, "/", known);
    if (captures) return { name, captures };
  }
  return undefined;
}

/** `old/a.js` becomes `new/a.js`, where the wildcard left its extension out. */
function targetOf({ to: pattern }: ImportMapEntry, spelled: Spelled, captures: Captures): string {
  if (!pattern) return isOwn(spelled) ? spelled.module : spelled.specifier;
  const module = fill(pattern, captures);
  const endsInWildcard = wildcardsIn(pattern).length > 0 && literalsIn(pattern).at(-1) === "";
  const extension = endsInWildcard && !isOwn(spelled) ? EXTENSION.exec(spelled.specifier)?.[0] : undefined;
  return extension && !module.endsWith(extension) ? module + extension : module;
}
