// One draft can stand for a whole shape: the learner turns it into rules, in memory, and those draft the other files.
import { grouped } from "../../codemods/grouped.ts";
import type { Recipe } from "../../codemods/recipe/recipe.ts";
import { runRecipe } from "../../codemods/run/run.ts";
import { recipeTaught } from "../../generator/teach.ts";
import { shapesOf, type ResidualFile } from "../residual.ts";
import { BY_LEARNER, draftOf, type Draft } from "./store.ts";

export function groupByShape<T extends { file: ResidualFile }>(items: T[]): T[][] {
  return [...grouped(items, ({ file }) => shapesOf(file)).values()];
}

/** The drafts, by path and not yet checked, of those files that the lesson of `pattern` migrates whole. */
export async function deriveDrafts(
  root: string,
  recipe: Recipe,
  pattern: Draft,
  files: ResidualFile[],
): Promise<Map<string, Draft>> {
  const drafts = new Map<string, Draft>();
  const taught = await recipeTaught(root, recipe, [{ path: pattern.path, before: pattern.base, after: pattern.text }]);
  if (!taught) return drafts;

  const byPath = new Map(files.map((file) => [file.path, file]));
  const note = `The same edit as in the draft for ${pattern.path}.`;
  for await (const runs of runRecipe({ ...taught, fine: recipe.fine }, root, {
    paths: [...byPath.keys()],
    format: true,
  })) {
    for (const { path, outcome } of runs) {
      const file = byPath.get(path);
      if (!file || outcome.status !== "migrated" || outcome.text === file.text) continue;
      // What deserved a look there deserves one here.
      const flags = pattern.flags.map(({ reason }) => ({ reason }));
      drafts.set(
        path,
        draftOf(file, { verdict: "edit", text: outcome.text, author: BY_LEARNER, note, flags, checks: [] }),
      );
    }
  }
  return drafts;
}
