// How the examples stand to the project's files.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gitList, isGitProject } from "../../codemods/project/git.ts";
import { isFile } from "../../codemods/project/paths.ts";
import type { Recipe } from "../../codemods/recipe/recipe.ts";
import { readMemory } from "../../codemods/run/memory/store.ts";
import { decode } from "../../codemods/source/text/encoding.ts";
import { hashOf } from "../../codemods/source/text/hash.ts";
import { isSecretFile } from "../../model/secrets.ts";
import type { Example, Pair } from "./example.ts";

/** The examples whose results are what the project holds now. */
export function migratedPaths(examples: readonly Example[], root: string): Set<string> {
  const isCurrent = ({ path, after }: Example): boolean =>
    isFile(join(root, path)) && decode(readFileSync(join(root, path)))?.text === after;
  return new Set(examples.filter(isCurrent).map(({ path }) => path));
}

/** Files whose text goes into no recipe and no prompt: those that hold secrets, and ignored ones that git tracks. */
export function privateFiles(root: string): (path: string) => boolean {
  const args = ["ls-files", "-z", "--cached", "--ignored", "--exclude-standard"];
  const ignored = new Set(isGitProject(root) ? gitList(root, args) : []);
  return (path) => ignored.has(path) || isSecretFile(path);
}

/**
 * After `apply`, most uncommitted changes are the recipe's own. They teach nothing, and the sites that it left in them
 * would pass for code that must not change.
 */
export function writtenByRecipe(root: string, recipe: Recipe): (pair: Pair) => boolean {
  const memory = readMemory(root, recipe);
  return ({ path, after }) => {
    const past = memory(path);
    return past.every(({ by }) => by !== undefined) && past.some((migration) => migration.after === hashOf(after));
  };
}
