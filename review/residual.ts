import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { InputError } from "../codemods/errors.ts";
import { isFile } from "../codemods/project/paths.ts";
import { findRoot } from "../codemods/project/root.ts";
import { findRecipe } from "../codemods/recipe/find.ts";
import type { Recipe } from "../codemods/recipe/recipe.ts";
import { isFileStep } from "../codemods/run/file/file-steps.ts";
import type { Site } from "../codemods/run/outcome.ts";
import { runRecipe, type RunOptions } from "../codemods/run/run.ts";
import { decode } from "../codemods/source/text/encoding.ts";

/** What `draft` and `review` are pointed at. */
export interface Target {
  /** A recipe's name or folder, an ast-grep rule file, or a jscodeshift transform. */
  recipe: string;
  /** Files and folders, from `cwd`. The default is the whole project. */
  paths?: string[];
  cwd?: string;
  /** Lets the recipe's code run with the user's rights. */
  trust?: boolean;
}

export interface ResidualFile {
  path: string;
  onDisk: string;
  /** As the steps leave it. The sites refer to this text. */
  text: string;
  sites: Site[];
}

export function locate({ recipe, paths, cwd = process.cwd(), trust }: Target): {
  root: string;
  recipe: Recipe;
  named?: string[];
} {
  const root = findRoot(cwd);
  return { root, recipe: findRecipe(root, recipe, { cwd, trust }), named: paths?.map((path) => resolve(cwd, path)) };
}

/** Runs the recipe dry, as `apply` would, so it makes no difference whether `apply` has been run. */
export async function residualFiles(
  root: string,
  recipe: Recipe,
  options: Pick<RunOptions, "paths" | "onProgress">,
): Promise<ResidualFile[]> {
  const files: ResidualFile[] = [];
  for await (const runs of runRecipe(recipe, root, { ...options, format: true })) {
    for (const { path, outcome, change } of runs) {
      // One file's share of an edit that spans several cannot be accepted alone.
      if (change && (recipe.together || !recipe.steps.every(isFileStep)))
        throw new InputError(`${recipe.name} edits several files as one. Run \`likewise apply ${recipe.name}\` first.`);
      if (outcome.status !== "residual") continue;
      const onDisk = change?.before ? decode(change.before)!.text : outcome.text;
      files.push({ path, onDisk, text: outcome.text, sites: outcome.sites });
    }
  }
  return files;
}

export function isHeldTogether({ sites }: ResidualFile): boolean {
  return sites.some(({ together }) => together);
}

/** The same for files whose sites have the same shapes, for the same reasons. */
export function shapesOf({ sites }: ResidualFile): string {
  return [...new Set(sites.map(({ shape, reason }) => `${shape} ${reason}`))].sort().join("\n");
}

/** Undefined for a file that is gone, or binary. */
export function bytesOnDisk(root: string, path: string): Buffer | undefined {
  return isFile(join(root, path)) ? readFileSync(join(root, path)) : undefined;
}

export function textOnDisk(root: string, path: string): string | undefined {
  const bytes = bytesOnDisk(root, path);
  return bytes && decode(bytes)?.text;
}
