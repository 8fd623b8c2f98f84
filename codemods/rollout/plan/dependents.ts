import { readFileSync, statSync } from "node:fs";
import { posix } from "node:path";
import { openCache } from "../../project/cache.ts";
import { type Files, diskFiles, isRelative, resolveFile } from "../../source/javascript/modules/resolve.ts";
import { languageOf } from "../../source/languages.ts";

/** A plan can bear a commented-out import being counted. It cannot wait for every file to be parsed. */
const SPECIFIER = /(?:from|import|require)\s*(?:\(\s*)?["']([^"'\n]+)["']/g;

/** A file's size and time of change, and the files that it then imported, by their place in the project's list. */
type Imports = [stamp: string, targets: number[]];

/** For each of the `paths`, the JavaScript and TypeScript files among the `listed` that import it. */
export function dependentsOf(root: string, listed: readonly string[], paths: readonly string[]): Map<string, string[]> {
  const dependents = new Map(paths.map((path): [string, string[]] => [path, []]));
  if (paths.length === 0) return dependents;
  const cache = openCache<Imports>(root, "imports.json", listed, listed);
  const importsOf = importFinder(root, listed);
  let isStale = false;

  for (const from of listed.filter((path) => languageOf(path)?.name === "javascript")) {
    const stats = statSync(`${root}/${from}`, { throwIfNoEntry: false });
    const stamp = `${stats?.size} ${stats?.ctimeMs}`;
    if (cache.files[from]?.[0] !== stamp) {
      cache.files[from] = [stamp, importsOf(from)];
      isStale = true;
    }
    for (const target of cache.files[from][1]) dependents.get(listed[target]!)?.push(from);
  }
  if (isStale) cache.save();
  return dependents;
}

function importFinder(root: string, listed: readonly string[]): (from: string) => number[] {
  const places = new Map(listed.map((path, i) => [path, i]));
  const files: Files = {
    exists: (path) => places.has(path),
    read: (path) => (places.has(path) ? diskFiles(root).read(path) : undefined),
  };
  const resolved = new Map<string, string | undefined>();

  return (from) => {
    const folder = posix.dirname(from);
    const targets = specifiersIn(`${root}/${from}`).flatMap((specifier) => {
      const key = isRelative(specifier) ? posix.join(folder, specifier) : `${folder}\0${specifier}`;
      if (!resolved.has(key)) resolved.set(key, resolveFile(root, from, specifier, files));
      const target = resolved.get(key);
      return target === undefined || target === from ? [] : [places.get(target)!];
    });
    return [...new Set(targets)];
  };
}

/** A file that cannot be read is the scan's to report. */
function specifiersIn(file: string): string[] {
  try {
    return Array.from(readFileSync(file, "utf8").matchAll(SPECIFIER), (match) => match[1]!);
  } catch {
    return [];
  }
}
