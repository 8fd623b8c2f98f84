// Lists files where git cannot, by the ignore files that git would read.
import { type Dirent, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import ignore from "ignore";
import type { Ignore } from "ignore";
import { codeOf } from "../errors.ts";
import { readText } from "../source/text/encoding.ts";
import { foldersAbove, isReserved } from "./paths.ts";

const IGNORE_FILES = [".gitignore", ".ignore"];

interface IgnoreRules {
  /** The folder that holds the ignore file, with its final `/`. */
  prefix: string;
  patterns: Ignore;
}

/** The regular files under a folder. Ignore files above it do not count, and links are not followed. */
export function walkFiles(root: string, folder: string): string[] {
  const files: string[] = [];
  const visit = (prefix: string, outer: IgnoreRules[]): void => {
    const rules = [...rulesIn(root, prefix), ...outer];
    for (const entry of entriesOf(join(root, prefix))) {
      const path = prefix + entry.name;
      if (entry.name === "node_modules" || isReserved(path)) continue;
      if (entry.isFile() && !excludes(rules, path)) files.push(path);
      else if (entry.isDirectory() && !excludes(rules, `${path}/`)) visit(`${path}/`, rules);
    }
  };
  visit(folder && `${folder}/`, []);
  return files;
}

/** A folder's path ends in `/`. */
export function isIgnoredByFiles(root: string, path: string): boolean {
  const prefixes = [...foldersAbove(path).map((folder) => `${folder}/`), ""];
  const rules = prefixes.flatMap((prefix) => rulesIn(root, prefix));
  return excludes(rules, path);
}

/** Like git, pass over a folder that may not be read, such as a database's. */
export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    if (codeOf(error) === "EACCES" || codeOf(error) === "EPERM") return [];
    throw error;
  }
}

function rulesIn(root: string, prefix: string): IgnoreRules[] {
  const files = IGNORE_FILES.map((name) => join(root, prefix, name)).filter((file) => existsSync(file));
  if (files.length === 0) return [];
  const patterns = ignore({ ignorecase: false, allowRelativePaths: true });
  for (const file of files) patterns.add(readText(file));
  return [{ prefix, patterns }];
}

/** The nearest ignore file with something to say decides. */
function excludes(nearestFirst: readonly IgnoreRules[], path: string): boolean {
  for (const { prefix, patterns } of nearestFirst) {
    const { ignored, unignored } = patterns.test(path.slice(prefix.length));
    if (ignored || unignored) return ignored;
  }
  return false;
}
