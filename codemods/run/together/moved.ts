import type { Recipe } from "../../recipe/recipe.ts";
import type { Program } from "../../source/language.ts";
import { isWithin } from "../../source/within-module.ts";

/** Whether a file has gone ahead of its group, by hand or by a draft. The steps would take its new code for old. */
export function hasMoved({ together, packages }: Recipe, program: Program): boolean {
  if (!together || !packages) return false;
  const uses = (modules: string[]): boolean => program.mentions().some(({ module }) => isWithin(module, modules));
  return uses(packages) && !uses(together);
}
