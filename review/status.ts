// The plan and the progress of a migration: the sites that are left, and the drafts and decisions so far.
import { join } from "node:path";
import { listFiles } from "../codemods/project/list-files.ts";
import { findRoot } from "../codemods/project/root.ts";
import { readStored } from "../codemods/project/stored.ts";
import { findRecipe } from "../codemods/recipe/find.ts";
import { MANIFEST } from "../codemods/recipe/read.ts";
import type { Recipe } from "../codemods/recipe/recipe.ts";
import { recipeSchema } from "../codemods/recipe/schema.ts";
import { type Plan, planOf } from "../codemods/rollout/plan/plan.ts";
import { scanRecipe } from "../codemods/run/scan.ts";
import { readText } from "../codemods/source/text/encoding.ts";
import { type ReviewSummary, expectedTokens, reviewSummary } from "./summary.ts";

export interface StatusOptions {
  recipe: string;
  cwd?: string;
  trust?: boolean;
  onProgress?: (done: number, total: number) => void;
}

export interface StatusReport extends Plan, Pick<ReviewSummary, "drafts" | "decisions"> {
  formatVersion: 1;
  recipe: string;
  description: string;
  /** Spent on generating the recipe and on drafts, and expected for the residual files that have no draft. */
  tokens: { generating: number; drafting: number; expected: number };
  /** What was spent, where prices were given. */
  cost: number | null;
}

/** Changes no source file, and calls no model. */
export async function status({ recipe: given, cwd, trust, onProgress }: StatusOptions): Promise<StatusReport> {
  const root = findRoot(cwd);
  const recipe = findRecipe(root, given, { cwd, trust });
  const listed = listFiles(root);
  const scans = await scanRecipe(recipe, root, { listed, onProgress });
  const { drafts, decisions, spent } = reviewSummary(root, recipe.name);
  const generated = generationOf(recipe);
  const residual = scans.filter((scan) => scan.status === "residual");
  const texts = residual.map(({ path }) => ({ path, text: readText(join(root, path)) }));
  const costs = [generated.cost, spent.cost].filter((cost) => cost !== undefined);
  return {
    formatVersion: 1,
    recipe: recipe.name,
    description: recipe.description,
    ...planOf(root, listed, recipe, scans),
    drafts,
    decisions,
    tokens: {
      generating: generated.tokens ?? 0,
      drafting: spent.inputTokens + spent.outputTokens,
      expected: expectedTokens(root, recipe.name, texts),
    },
    cost: costs.length > 0 ? costs.reduce((sum, cost) => sum + cost) : null,
  };
}

function generationOf({ folder }: Recipe): { tokens?: number; cost?: number } {
  return (folder === undefined ? undefined : readStored(join(folder, MANIFEST), recipeSchema)?.generated) ?? {};
}
