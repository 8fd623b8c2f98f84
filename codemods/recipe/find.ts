// What a RECIPE on the command line stands for.
import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { InputError } from "../errors.ts";
import { packageFile } from "../package-file.ts";
import { nearMiss } from "../source/text/wording.ts";
import { type TransformSettings, bareRecipe } from "./bare.ts";
import { readFineSites } from "./fine-sites.ts";
import { MANIFEST, parseRecipe, readRecipeFiles } from "./read.ts";
import type { Recipe } from "./recipe.ts";

export interface FindOptions extends TransformSettings {
  cwd?: string;
  /** Lets the recipe's code run with the user's rights. */
  trust?: boolean;
}

export interface RecipeEntry {
  name: string;
  origin: "project" | "shipped";
  folder: string;
}

/** A name (the project's, then a shipped one), a recipe folder, a bare rule file or a bare transform. */
export function findRecipe(root: string, given: string, options: FindOptions = {}): Recipe {
  const recipe = recipeNamed(root, given, options);
  return { ...recipe, fine: readFineSites(root, recipe.name) };
}

function recipeNamed(root: string, given: string, options: FindOptions): Recipe {
  const { cwd = process.cwd(), trust = false } = options;
  const known = listRecipes(root);
  const path = resolve(cwd, given);
  const folder = basename(path) === MANIFEST ? dirname(path) : path;
  const entry =
    known.find(({ name }) => name === given) ??
    known.find((recipe) => recipe.folder === folder) ??
    (isRecipeFolder(folder) ? { name: basename(folder), origin: "folder" as const, folder } : undefined);
  if (entry) {
    const shown = entry.origin === "shipped" ? entry.name : relative(cwd, entry.folder);
    return parseRecipe(entry.name, readRecipeFiles(entry.folder), { ...entry, shown, trust });
  }
  if (!existsSync(path)) throw unknownRecipe(given, known);
  if (statSync(path).isFile()) return bareRecipe(path, given, options);
  throw new InputError(`${given} holds no ${MANIFEST}, so it is not a recipe. \`likewise list\` shows the recipes.`);
}

/** Where the project's recipe of this name lives, whether or not it exists yet. */
export function recipeFolder(root: string, name: string): string {
  if (!/^[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u.test(name)) {
    throw new InputError(`"${name}" cannot name a recipe. Use letters, digits and dashes, as in http-kit.`);
  }
  return join(root, ".likewise", "recipes", name);
}

/** The project's recipes, then the shipped ones. */
export function listRecipes(root: string): RecipeEntry[] {
  return [...recipesIn(join(root, ".likewise", "recipes"), "project"), ...recipesIn(packageFile("recipes"), "shipped")];
}

function recipesIn(parent: string, origin: RecipeEntry["origin"]): RecipeEntry[] {
  return (existsSync(parent) ? readdirSync(parent).sort() : [])
    .map((name) => ({ name, origin, folder: join(parent, name) }))
    .filter(({ folder }) => isRecipeFolder(folder));
}

function isRecipeFolder(folder: string): boolean {
  return existsSync(join(folder, MANIFEST));
}

function unknownRecipe(given: string, known: RecipeEntry[]): InputError {
  const meant = nearMiss(
    given,
    known.map(({ name }) => name),
  );
  const remedy = meant
    ? `Did you mean ${meant}?`
    : "`likewise list` shows the recipes, and `likewise generate NAME` makes one.";
  return new InputError(`there is no recipe or file named ${given}. ${remedy}`);
}
