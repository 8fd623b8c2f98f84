// A wildcard is a guess about files that no example names. Where they are the project's own, they can be looked at.
import { posix } from "node:path";
import type { ImportMapEntry } from "../../../../codemods/engines/import-map/entry.ts";
import { capture, fill, literalsIn, type Captures } from "../../../../codemods/engines/import-map/wildcards.ts";
import { distinct } from "../../distinct.ts";
import { exportsOf, fileOf, isOffered, modulesIn } from "../../project/modules.ts";
import { rootOf, type Move } from "../moves.ts";

/** The entry itself if it holds for all that it covers. Otherwise it gets exceptions, or gives way to a list. */
export function grounded(entry: ImportMapEntry, seen: Move[]): ImportMapEntry[] {
  const { from, to = from, extension } = entry;
  if (!to?.startsWith(".") || extension !== undefined) return [entry];
  const root = rootOf(seen[0]!);
  const olds = instancesOf(entry, [...capturesIn(root, from), ...namesIn(root, entry)]);

  // Someone who edits the imports first, and moves the files afterwards, has nothing to check against yet.
  if (!seen.every((move) => isOffered(root, { module: move.to, export: move.names?.[1] ?? "*" }))) {
    const areMissing = seen.some((move) => fileOf(root, move.to) === undefined);
    return areMissing && olds.length > 0 ? olds : [entry];
  }
  const holds = ({ from: old, to: module = old, names }: ImportMapEntry): boolean =>
    isOffered(root, { module: module!, export: Object.values(names ?? {})[0] ?? "*" });
  const exceptions = olds.filter((instance) => !holds(instance));
  const moved = instancesOf(entry, [...capturesIn(root, to), ...namesIn(root, { ...entry, from: to })]).filter(holds);
  return exceptions.length <= moved.length ? [...exceptions.map(staying), entry] : moved;
}

function capturesIn(root: string, pattern: string): Captures[] {
  if (!pattern.startsWith(".") || !pattern.includes("$")) return [];
  const folder = posix.dirname(`${literalsIn(pattern)[0]}_`);
  return modulesIn(root, folder, pattern.includes("$$$"))
    .map((module) => capture(pattern, module, "/"))
    .filter((found) => found !== undefined);
}

function namesIn(root: string, { from }: ImportMapEntry): Captures[] {
  const names = from.includes("$") ? [] : [...(exportsOf(root, from)?.keys() ?? [])];
  return names.filter((name) => name !== "default").map((name) => ({ $NAME: name }));
}

function instancesOf({ from, to, names }: ImportMapEntry, all: Captures[]): ImportMapEntry[] {
  return distinct(all, (captures) => JSON.stringify(captures)).map((captures) => ({
    from: fill(from, captures),
    ...(to && { to: fill(to, captures) }),
    ...(names && {
      names: Object.fromEntries(Object.entries(names).map(([old, now]) => [fill(old, captures), fill(now!, captures)])),
    }),
  }));
}

/** An entry that maps an import to itself keeps it from the later ones. */
function staying({ from, names }: ImportMapEntry): ImportMapEntry {
  return names
    ? { from, names: Object.fromEntries(Object.keys(names).map((name) => [name, name])) }
    : { from, to: from };
}
