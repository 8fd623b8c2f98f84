// How far to trust the learner: each example is held out, and predicted by what the others teach.
import { parseRecipe } from "../../codemods/recipe/read.ts";
import type { Example } from "../examples/example.ts";
import { learn } from "../learner/learn.ts";
import { lessonsIn, tryOn, withMigrator, type Demand } from "./gates.ts";
import { blankRecipe, withLayer } from "./layers.ts";

/** With more examples than this they are held out in groups, so that fifty cost no more lessons than five. */
const MOST_LESSONS = 5;

/** `residual`: not right, but reported. `silent`: not right, and not reported. */
export type Prediction = "right" | "residual" | "silent";

/** Empty for a lone example, which has no others. */
export async function predictEach(root: string, demands: readonly Demand[]): Promise<Map<Example, Prediction>> {
  const { examples, unchanged } = lessonsIn(demands);
  const predictions = new Map<Example, Prediction>();
  const groups = examples.length < 2 ? 0 : Math.min(examples.length, MOST_LESSONS);
  for (let group = 0; group < groups; group++) {
    const lesson = await learn({ root, examples: examples.filter((_, i) => i % groups !== group), unchanged });
    const recipe = parseRecipe("prediction", withLayer(blankRecipe("A prediction"), lesson, "learner"));
    await withMigrator(recipe, root, async (migrator) => {
      for (const example of examples.filter((_, i) => i % groups === group)) {
        const { outcome, gaps } = await tryOn(migrator, root, example);
        const isSilent = outcome.status === "migrated" || outcome.status === "untouched";
        predictions.set(example, gaps.length === 0 ? "right" : isSilent ? "silent" : "residual");
      }
    });
  }
  return predictions;
}
