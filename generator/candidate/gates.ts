// The gates: every candidate, whoever wrote it, is judged by running it the way `apply` would.
import { InputError } from "../../codemods/errors.ts";
import { parseRecipe } from "../../codemods/recipe/read.ts";
import type { Recipe, RecipeFiles } from "../../codemods/recipe/recipe.ts";
import { createMigrator, type Migrator } from "../../codemods/run/file/migrator.ts";
import { textAfter, type Outcome } from "../../codemods/run/outcome.ts";
import { differences, type Difference } from "../../codemods/source/differences.ts";
import type { Source } from "../../codemods/source/language.ts";
import { parse } from "../../codemods/source/languages.ts";
import { afterOf, beforeOf, type Example } from "../examples/example.ts";
import { parsed } from "../examples/parsed.ts";
import { isLastResort } from "../learner/leftovers/unreproduced.ts";

/** What a candidate must do to one file. Where `before` and `after` are the same, it must change nothing. */
export interface Demand {
  example: Example;
  author: "user" | "model";
  /** The case that holds it, if there is one yet. */
  caseName?: string;
  /** Its case is to be written once the recipe is chosen. */
  unsettled?: boolean;
  /** A fix from a review: worth learning, but no fault of the recipe's while it is not learned. */
  awaited?: boolean;
  /** Whether the recipe must report a residual site there. */
  residual?: boolean;
}

/** What a candidate did with one demand. */
export interface Trial {
  demand: Demand;
  outcome: Outcome;
  actual: string;
  /** Where `actual` (a) is not the example's result (b). */
  gaps: Difference[];
  /** A second run on the same text gave something else. */
  varies: boolean;
  /** What it would turn the example's result into. That is right only for a chain: small to medium to large. */
  resultBecomes?: string;
  /** It reports the example's result, as if that were still the old form. */
  reportsResult: boolean;
  /** Its leftovers find the old form in the example's text before the edit. */
  findsOldForm: boolean;
}

export interface Verdict {
  files: RecipeFiles;
  recipe: Recipe;
  trials: Trial[];
}

/** Throws InputError for a candidate that cannot be loaded. */
export async function judge(
  root: string,
  name: string,
  files: RecipeFiles,
  demands: readonly Demand[],
): Promise<Verdict> {
  const recipe = parseRecipe(name, files);
  // Rules and import maps are data, and only code can give two results for one text.
  const mayVary = recipe.steps.some(({ kind }) => kind === "jscodeshift");
  const trials = await withMigrator(recipe, root, async (migrator) => {
    const tried: Trial[] = [];
    for (const demand of demands) tried.push(await attempt(migrator, root, demand, mayVary));
    return tried;
  });
  return { files, recipe, trials };
}

/** For a candidate that is not ours to vouch for: why it cannot be loaded, or else the result. */
export async function orProblem<T>(work: Promise<T>): Promise<T | string> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

export function passes(trial: Trial): boolean {
  return trial.gaps.length === 0 && problemOf(trial) === undefined;
}

/** What is wrong with a trial, apart from its gaps. */
export function problemOf({ demand, outcome, varies }: Trial): string | undefined {
  if ("reason" in outcome) return outcome.reason;
  if (varies) return "two runs on the same text gave different results";
  return demand.residual && outcome.status !== "residual" ? "it must be reported as residual, but is not" : undefined;
}

/** Whether the file is residual for a reason that would hold in other files too. */
export function isFound(outcome: Outcome): boolean {
  return outcome.status === "residual" && !outcome.sites.every(isLastResort);
}

export function isEdit({ example }: Demand): boolean {
  return example.before !== example.after;
}

/** What the learner may learn from: only what the user has vouched for. */
export function lessonsIn(demands: readonly Demand[]): { examples: Example[]; unchanged: Source[] } {
  const users = demands.filter(({ author }) => author === "user");
  return {
    examples: users.filter(isEdit).map(({ example }) => example),
    unchanged: users.filter((demand) => !isEdit(demand) && !demand.residual).map(({ example }) => beforeOf(example)),
  };
}

export async function withMigrator<T>(
  recipe: Recipe,
  root: string,
  work: (migrator: Migrator) => Promise<T>,
): Promise<T> {
  const migrator = createMigrator(recipe, root);
  try {
    return await work(migrator);
  } finally {
    await migrator.close();
  }
}

/** One run of an example, and where the result falls short. */
export async function tryOn(
  migrator: Migrator,
  root: string,
  example: Example,
): Promise<Pick<Trial, "outcome" | "actual" | "gaps">> {
  const outcome = await migrator.migrate(beforeOf(example));
  const actual = textAfter(outcome, example.before);
  const { after, edit } = parsed(example, root);
  const gaps =
    actual === example.before ? edit() : differences(parse({ path: example.path, text: actual }, root), after);
  return { outcome, actual, gaps };
}

async function attempt(migrator: Migrator, root: string, demand: Demand, mayVary: boolean): Promise<Trial> {
  const [before, after] = [beforeOf(demand.example), afterOf(demand.example)];
  const first = await tryOn(migrator, root, demand.example);
  const migrated = async (source: Source): Promise<string> => textAfter(await migrator.migrate(source), source.text);
  const onResult = isEdit(demand) ? await migrator.migrate(after) : undefined;
  const again = onResult ? textAfter(onResult, after.text) : after.text;
  return {
    demand,
    ...first,
    varies: mayVary && (await migrated(before)) !== first.actual,
    resultBecomes: again === after.text ? undefined : again,
    reportsResult: onResult?.status === "residual",
    findsOldForm: isFound(first.outcome) || !migrator.leftovers(before).every(isLastResort),
  };
}
