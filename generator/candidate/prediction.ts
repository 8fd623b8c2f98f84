// How far to trust the learner: each example is held out, and predicted by what the others teach.
import { setImmediate as nextTurn } from "node:timers/promises";
import { parseRecipe } from "../../codemods/recipe/read.ts";
import { cutDown } from "../corpus/cut.ts";
import type { Example } from "../examples/example.ts";
import { learn } from "../learner/learn.ts";
import { lessonsIn, tryOn, withMigrator, type Demand } from "./gates.ts";
import { blankRecipe, withLayer } from "./layers.ts";

/** With more examples than this they are cut down, and held out in groups. */
const MOST_LESSONS = 5;
/** Past this many, half of the examples teach about as much as all, and each half is predicted from the other. */
const PLENTY = 20;
/** Turns of the event loop before each lesson, in which a survey that is running can feed its workers. */
const TURNS = 20;

/** `residual`: not right, but reported. `silent`: not right, and not reported. */
export type Prediction = "right" | "residual" | "silent";

/** Empty for a lone example, which has no others. */
export async function predictEach(root: string, demands: readonly Demand[]): Promise<Map<Example, Prediction>> {
  const { examples, unchanged } = lessonsIn(demands);
  const predictions = new Map<Example, Prediction>();
  const groups = examples.length < 2 ? 0 : Math.min(examples.length, examples.length > PLENTY ? 2 : MOST_LESSONS);
  const shown = examples.length > MOST_LESSONS ? examples.map((example) => cutDown(example, root)) : examples;
  for (let group = 0; group < groups; group++) {
    for (let turn = 0; turn < TURNS; turn++) await nextTurn();
    const lesson = await learn({ root, examples: shown.filter((_, i) => i % groups !== group), unchanged });
    const recipe = parseRecipe("prediction", withLayer(blankRecipe("A prediction"), lesson, "learner"));
    await withMigrator(recipe, root, async (migrator) => {
      for (let i = group; i < examples.length; i += groups) {
        const { outcome, gaps } = await tryOn(migrator, root, shown[i]!);
        const isSilent = outcome.status === "migrated" || outcome.status === "untouched";
        predictions.set(examples[i]!, gaps.length === 0 ? "right" : isSilent ? "silent" : "residual");
      }
    });
  }
  return predictions;
}
