import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { listFiles } from "../../project/list-files.ts";
import { type Files, diskFiles, isRelative, resolveFile } from "../../source/javascript/modules/resolve.ts";
import { languageOf } from "../../source/languages.ts";

/** A plan can bear a commented-out import being counted. It cannot wait for every file to be parsed. */
const SPECIFIER = /(?:from|import|require)\s*\(?\s*["']([^"'\n]+)["']/g;

/** For each of these files, the JavaScript and TypeScript files that import it. */
export function dependentsOf(root: string, paths: readonly string[]): Map<string, Set<string>> {
  const dependents = new Map(paths.map((path) => [path, new Set<string>()]));
  if (paths.length === 0) return dependents;
  const all = new Set(listFiles(root));
  const files: Files = {
    exists: (path) => all.has(path),
    read: (path) => (all.has(path) ? diskFiles(root).read(path) : undefined),
  };
  const resolved = new Map<string, string | undefined>();

  for (const from of all) {
    if (languageOf(from)?.name !== "javascript") continue;
    const folder = posix.dirname(from);
    for (const [, specifier = ""] of readFileSync(join(root, from), "latin1").matchAll(SPECIFIER)) {
      const key = isRelative(specifier) ? posix.join(folder, specifier) : `${folder}\0${specifier}`;
      if (!resolved.has(key)) resolved.set(key, resolveFile(root, from, specifier, files));
      const target = resolved.get(key);
      if (target !== undefined && target !== from) dependents.get(target)?.add(from);
    }
  }
  return dependents;
}
