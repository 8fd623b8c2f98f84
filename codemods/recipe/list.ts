import { join, relative } from "node:path";
import { InputError } from "../errors.ts";
import { findRoot } from "../project/root.ts";
import { readText } from "../source/text/encoding.ts";
import { listRecipes } from "./find.ts";
import { MANIFEST } from "./read.ts";
import { recipeSchema } from "./schema.ts";
import { parseYaml } from "./yaml.ts";

export interface ListReport {
  formatVersion: 1;
  recipes: ListedRecipe[];
}

export interface ListedRecipe {
  name: string;
  origin: "project" | "shipped";
  description: string;
  /** Why its recipe.yaml cannot be read. One such recipe does not hide the others. */
  problem?: string;
}

/** The project's recipes, then the shipped ones. */
export function list({ cwd }: { cwd?: string } = {}): ListReport {
  const root = findRoot(cwd);
  const recipes = listRecipes(root).map(({ name, origin, folder }): ListedRecipe => {
    const file = join(folder, MANIFEST);
    try {
      return { name, origin, description: parseYaml(relative(root, file), readText(file), recipeSchema).description };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { name, origin, description: "", problem: error.message };
    }
  });
  return { formatVersion: 1, recipes };
}
