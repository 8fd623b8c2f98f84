// Examples to rules, with no model. docs/learner.md tells how it works.
import type { Source } from "../../codemods/source/language.ts";
import type { Example } from "../examples/example.ts";
import { compare } from "./comparison.ts";
import { followUps, isFollowUp } from "./follow-ups/follow-ups.ts";
import { undeclaredLeftovers } from "./follow-ups/needed-declarations.ts";
import { importMapFor } from "./imports/import-map.ts";

import { followsMove, movesIn } from "./imports/moves.ts";
import { asMoves } from "./imports/renames.ts";
import { leftoverDocuments } from "./leftovers/document.ts";
import { unfinishedRule } from "./leftovers/unfinished.ts";
import type { Lesson } from "./lesson.ts";
import { documentOf } from "./output/document.ts";
import { recipeOf } from "./output/recipe.ts";
import { contradictionsOf, unexplainedIn } from "./remarks.ts";
import { choose } from "./search/choose.ts";
import { groundOf, unexplainedBy } from "./search/ground.ts";
import { isValid, tryOn } from "./trial.ts";
import { mappingsOf } from "./imports/entries.ts";

export interface LearnOptions {
  root: string;
  examples: readonly Example[];
  /** Files that must stay as they are. */
  unchanged?: readonly Source[];
}

export async function learn({ root, examples, unchanged = [] }: LearnOptions): Promise<Lesson> {
  const edited = examples.map((example) => compare(example, root));
  const diffs = [...edited, ...unchanged.map(({ path, text }) => compare({ path, before: text, after: text }, root))];

  const moves = edited.flatMap(movesIn);
  const mapped = mappingsOf(moves, diffs).flatMap((mapping) => mapping.moves);
 const ground = groundOf(diffs, (change, diff) => !followsMove(change, mapped) && !isFollowUp(change, diff));
  const choice = choose(ground, moves);
  const rules = choice.rules.filter((rule) => isValid(documentOf(rule).document));

  const parts = {
    rules: rules.filter((rule) => !asMoves(rule)).map(documentOf),
    imports: importMapFor([...moves, ...rules.flatMap((rule) => asMoves(rule) ?? [])], rules, diffs),
    cleanup: followUps(edited, rules).filter(({ document }) => isValid(document)),
    leftovers: [...leftoverDocuments({ ...choice, rules }, ground), ...undeclaredLeftovers(rules)].filter(isValid),
  };
  const trials = await tryOn(edited, recipeOf(parts));
  const unfinished = unfinishedRule(
    trials,
    unexplainedBy(rules, ground),
    parts.rules.map(({ document }) => document).slice(0, 8),
  );
  return {
    ...recipeOf({ ...parts, unfinished: unfinished && isValid(unfinished) ? unfinished : undefined }),
    unexplained: unexplainedIn(trials, choice),
    contradictions: contradictionsOf([...rules, ...choice.disputed]),
  };
}
