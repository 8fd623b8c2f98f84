// The learner's time and memory grow with the code that it is shown, and most of a file has no bearing on its edits.
import { parseRecipe } from "../../codemods/recipe/read.ts";
import { cutDown, lineInWhole } from "../corpus/cut.ts";
import type { Example } from "../examples/example.ts";
import { learn, type LearnOptions } from "../learner/learn.ts";
import type { Lesson, Place } from "../learner/lesson.ts";
import { tryOn, withMigrator } from "./gates.ts";
import { blankRecipe, withLayer } from "./layers.ts";

/** With this few, what each example leaves alone is too much of the evidence to do without. */
const FEW = 12;

/** Many examples are cut down first. One in which the lesson then touches code that was cut away is shown whole. */
export async function learnFromCuts(options: LearnOptions): Promise<Lesson> {
  const { root, examples } = options;
  if (examples.length <= FEW) return learn(options);

  const cuts = examples.map((example) => cutDown(example, root));
  const first = await learn({ ...options, examples: cuts });
  const recipe = parseRecipe("cuts", withLayer(blankRecipe("From cuts"), first, "learner"));
  const shown = await withMigrator(recipe, root, async (migrator) => {
    const gapsIn = async (example: Example): Promise<number> => (await tryOn(migrator, root, example)).gaps.length;
    const faithful: Example[] = [];
    for (const [i, whole] of examples.entries()) {
      const gaps = await gapsIn(whole);
      faithful.push(gaps > 0 && gaps > (await gapsIn(cuts[i]!)) ? whole : cuts[i]!);
    }
    return faithful;
  });
  const isSettled = shown.every((example, i) => example === cuts[i]);
  return withWholeLines(isSettled ? first : await learn({ ...options, examples: shown }), shown);
}

function withWholeLines(lesson: Lesson, shown: readonly Example[]): Lesson {
  const byPath = new Map(shown.map((example) => [example.path, example]));
  const moved = <T extends Place>(place: T): T => {
    const example = byPath.get(place.path);
    return example ? { ...place, line: lineInWhole(example, place.line) } : place;
  };
  return {
    ...lesson,
    unexplained: lesson.unexplained.map(moved),
    contradictions: lesson.contradictions.map((found) => ({ ...found, places: found.places.map(moved) })),
  };
}
