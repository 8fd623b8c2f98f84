// Examples to rules, with no model. docs/learner.md tells how it works.
import type { Source } from "../../codemods/source/language.ts";
import type { Example } from "../examples/example.ts";
import { compare } from "./comparison.ts";
import { followUps, isFollowUp } from "./follow-ups/follow-ups.ts";
import { newDeclarations } from "./follow-ups/new-declarations.ts";
import { parameterRules } from "./follow-ups/parameters.ts";
import { mappingsOf } from "./imports/mappings/entries.ts";
import { formMoves } from "./imports/mappings/forms.ts";
import { importMapFor } from "./imports/import-map.ts";
import { followsMove, movesIn } from "./imports/moves.ts";
import { asMoves, movesBeside, movesInBarrels } from "./imports/renames.ts";
import { leftoverDocuments } from "./leftovers/document.ts";
import { withoutSilence } from "./leftovers/unreproduced.ts";
import type { Lesson } from "./lesson.ts";
import { documentOf } from "./output/document.ts";
import { withPositionTables } from "./output/kin/positions.ts";
import { recipeOf, type Parts } from "./output/recipe.ts";
import { isValid } from "./output/rule-file.ts";
import { contradictionsOf, unexplainedIn } from "./remarks.ts";
import { choose } from "./search/choose.ts";
import { groundOf } from "./search/ground.ts";
import type { Verdict } from "./search/judge.ts";
import { cameOutRight, tryOn, works } from "./trial.ts";

export interface LearnOptions {
  root: string;
  examples: readonly Example[];
  /** Files that must stay as they are. */
  unchanged?: readonly Source[];
}

export async function learn({ root, examples, unchanged = [] }: LearnOptions): Promise<Lesson> {
  const edited = examples.map((example) => compare(example, root));
  const diffs = [...edited, ...unchanged.map(({ path, text }) => compare({ path, before: text, after: text }, root))];

  const moves = edited.flatMap((diff) => [...movesIn(diff), ...formMoves(diff)]);
  const mapped = mappingsOf(moves, diffs).flatMap((mapping) => mapping.moves);
  const declarations = newDeclarations(edited);
  const parameters = parameterRules(declarations);
  const ground = groundOf(
    diffs,
    (change, diff) => !followsMove(change, mapped) && !isFollowUp(change, diff, declarations),
  );
  const choice = choose(ground, moves);

  const partsWith = (rules: Verdict[]): Parts => ({
    reports: parameters.reports,
    rules: [...withPositionTables(rules.filter((rule) => !asMoves(rule))), ...parameters.rules],
    imports: importMapFor(
      [...moves, ...rules.flatMap((rule) => asMoves(rule) ?? [...movesBeside(rule), ...movesInBarrels(rule)])],
      rules,
      diffs,
    ),
    cleanup: followUps(edited, rules, declarations, moves).filter(({ document }) => isValid(document)),
    leftovers: leftoverDocuments({ ...choice, rules }, ground, moves).filter(isValid),
    results: diffs.map(({ after }) => after.program),
  });
  let rules = choice.rules.filter((rule) => isValid(documentOf(rule).document));
  let parts = partsWith(rules);
  let trials = await tryOn(edited, recipeOf(parts));
  // A rule that came out right nowhere is run alone, in case the engine reads it otherwise.
  const isVouchedFor = ({ hits }: Verdict): boolean =>
    trials.some((trial) => hits.some((hit) => hit.diff === trial.diff && cameOutRight(hit.node, trial)));
  const working = rules.filter((rule) => rule.isImplied || isVouchedFor(rule) || works(rule));
  if (working.length < rules.length) {
    [rules, parts] = [working, partsWith(working)];
    trials = await tryOn(edited, recipeOf(parts));
  }

  return {
    ...recipeOf(await withoutSilence(parts, trials, rules)),
    unexplained: unexplainedIn(trials, choice),
    contradictions: contradictionsOf([...rules, ...choice.disputed]),
  };
}
