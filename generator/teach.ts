// A fix that a person has accepted becomes a case, and the recipe learns again. No model is asked.
import type { Journal } from "../codemods/journal/journal.ts";
import { parseRecipe, readRecipeFiles } from "../codemods/recipe/read.ts";
import type { Recipe } from "../codemods/recipe/recipe.ts";
import { isFileStep } from "../codemods/run/file/file-steps.ts";
import type { Outcome } from "../codemods/run/outcome.ts";
import { runRecipe } from "../codemods/run/run.ts";
import type { Source } from "../codemods/source/language.ts";
import { judge, type Demand, type Verdict } from "./candidate/gates.ts";
import { costOf, losesGround } from "./candidate/ranking.ts";
import { learnOnTop, relearn, type Proposal } from "./candidate/relearn.ts";
import { corpusFor } from "./corpus/cases.ts";
import { demandsOf } from "./corpus/demands.ts";
import { changesTo, readStoredRecipe } from "./corpus/stored.ts";
import type { Example } from "./examples/example.ts";
import { isSound } from "./examples/parsed.ts";
import type { Learned } from "./learner/lesson.ts";

export interface Teaching {
  /** The cases that were added to the corpus. */
  cases: string[];
  /** The rules that are new. */
  learned: Learned[];
  /** The other residual sites that the recipe now migrates, and the files that are no longer residual. */
  cleared: { sites: number; paths: string[] };
  /** Why the recipe is as it was. */
  reason?: string;
}

export interface TeachOptions {
  /** The run that wrote the fixes, so that one `undo` takes back what they taught too. */
  journal: Journal;
  /** The other residual files, those that may dispute a lesson first. */
  others: readonly string[];
  /** Whether what is known of another file, such as its draft, speaks against the recipe turning it into this text. */
  disputes?: (result: Source, isFinished: boolean) => boolean;
}

/** What a lesson does to the other residual files. */
interface Effect {
  cleared: Teaching["cleared"];
  /** The files that it must not be left to edit, as they are without it. */
  disputed: Source[];
}

type Gain = Effect & { proposal: Proposal };

const FIRST_FEW = 50;
const MOST_DISPUTES_SHOWN = 8;

const NOTHING: Teaching = { cases: [], learned: [], cleared: { sites: 0, paths: [] } };

/** Keeps what a person or a model wrote, every case that passed, and every site that was migrated. */
export async function teach(
  root: string,
  recipe: Recipe,
  examples: readonly Example[],
  options: TeachOptions,
): Promise<Teaching> {
  const { journal } = options;
  if (recipe.origin !== "project" || !recipe.steps.every(isFileStep))
    return { ...NOTHING, reason: "only a recipe in .likewise/recipes/ whose steps see one file at a time can learn" };
  const stored = readStoredRecipe(root, recipe.name);
  const demands = demandsOf(stored.cases, soundOnes(examples, root)).map((demand) => ({
    ...demand,
    awaited: demand.unsettled,
  }));
  const standing = await judge(root, recipe.name, stored.files, demands);
  const first = await gainOver(standing, root, demands, options);
  const lesson = first?.disputed.length ? await narrowed(first, standing, root, options) : first;

  const verdict = lesson?.proposal.verdict ?? standing;
  const cases = await corpusFor(root, verdict, stored.cases);
  const changes = changesTo(root, stored, { files: verdict.files, cases });
  const [refusal] = journal.write(changes);
  if (refusal) {
    journal.takeBack(changes.map(({ path }) => path));
    return { ...NOTHING, reason: `${refusal.path} cannot be written: ${refusal.reason}` };
  }
  const added = cases.map(({ name }) => name).filter((name) => !stored.cases.some((old) => old.name === name));
  if (!lesson)
    return {
      ...NOTHING,
      cases: added,
      reason: first
        ? `the rule that follows would edit ${first.disputed[0]!.path} against its draft or your decision on it`
        : "no rule follows from this fix that keeps all that the recipe does now",
    };
  const known = Object.values(stored.files).join("\n");
  const learned = lesson.proposal.lesson.learned.filter(({ id }) => !known.includes(`id: ${id}\n`));
  return {
    cases: added,
    learned: learned.length > 0 ? learned : lesson.proposal.lesson.learned,
    cleared: lesson.cleared,
  };
}

/** The recipe as it would be with one more step, learned from these examples. Nothing is written. */
export async function recipeTaught(
  root: string,
  recipe: Recipe,
  examples: readonly Example[],
): Promise<Recipe | undefined> {
  if (!recipe.folder || !recipe.steps.every(isFileStep)) return undefined;
  const demands = demandsOf([], soundOnes(examples, root));
  const files = readRecipeFiles(recipe.folder);
  const { verdict, lesson } = await learnOnTop(root, recipe.name, files, demands);
  return lesson.steps.length > 0 ? parseRecipe(recipe.name, verdict.files) : undefined;
}

/** Learning afresh gives the fewest rules. Where that would lose something, the recipe gains a step instead. */
async function gainOver(
  standing: Verdict,
  root: string,
  demands: Demand[],
  { others, disputes }: TeachOptions,
): Promise<Gain | undefined> {
  for (const propose of [relearn, learnOnTop]) {
    const proposal = await propose(root, standing.recipe.name, standing.files, demands);
    const { verdict } = proposal;
    if (losesGround(verdict, standing) || costOf(verdict, root) >= costOf(standing, root)) continue;
    const effectOn = (paths: readonly string[]): Promise<Effect | undefined> =>
      effectOf(verdict.recipe, standing.recipe, root, { others: paths, disputes });
    // A lesson that is no good mostly shows it in the first few files, and there may be thousands.
    let effect = await effectOn(others.slice(0, FIRST_FEW));
    if (effect?.disputed.length === 0 && others.length > FIRST_FEW) effect = await effectOn(others);
    if (effect) return { proposal, ...effect };
  }
  return undefined;
}

async function effectOf(
  taught: Recipe,
  standing: Recipe,
  root: string,
  { others, disputes }: Omit<TeachOptions, "journal">,
): Promise<Effect | undefined> {
  const [was, now] = [await outcomesOf(standing, root, others), await outcomesOf(taught, root, others)];
  const cleared = clearedBy(now, was);
  const disputed = [...was].flatMap(([path, old]) => {
    const outcome = now.get(path)!;
    if (old.status !== "residual" || !("text" in outcome) || outcome.text === old.text) return [];
    return disputes?.({ path, text: outcome.text }, outcome.status === "migrated") ? { path, text: old.text } : [];
  });
  return cleared && { cleared, disputed };
}

/** Learns again with the disputed files as ones to leave alone. Nobody has vouched for them, so they become no cases. */
async function narrowed(
  { disputed }: Gain,
  standing: Verdict,
  root: string,
  options: TeachOptions,
): Promise<Gain | undefined> {
  const own = standing.trials.map(({ demand }) => demand);
  const demands = [...own, ...demandsOf([], [], disputed.slice(0, MOST_DISPUTES_SHOWN))];
  const gain = await gainOver(await judge(root, standing.recipe.name, standing.files, demands), root, demands, options);
  if (!gain || gain.disputed.length > 0) return undefined;
  const { verdict } = gain.proposal;
  return {
    ...gain,
    proposal: { ...gain.proposal, verdict: { ...verdict, trials: verdict.trials.slice(0, own.length) } },
  };
}

/** Undefined if a file fares worse: it now fails, or its sites are no longer reported though nothing migrated them. */
function clearedBy(now: Map<string, Outcome>, was: Map<string, Outcome>): Teaching["cleared"] | undefined {
  const cleared = { sites: 0, paths: [] as string[] };
  for (const [path, old] of was) {
    const outcome = now.get(path)!;
    if (old.status !== "residual") continue;
    if (!("text" in outcome)) return undefined;
    const left = outcome.status === "residual" ? outcome.sites.length : 0;
    if (outcome.text === old.text && left === 0) return undefined;
    if (outcome.text !== old.text) cleared.sites += Math.max(old.sites.length - left, 0);
    if (left === 0) cleared.paths.push(path);
  }
  return cleared;
}

async function outcomesOf(recipe: Recipe, root: string, paths: readonly string[]): Promise<Map<string, Outcome>> {
  const outcomes = new Map<string, Outcome>();
  for await (const batch of runRecipe(recipe, root, { paths }))
    for (const { path, outcome } of batch) outcomes.set(path, outcome);
  return outcomes;
}

function soundOnes(examples: readonly Example[], root: string): Example[] {
  return examples.filter((example) => example.before !== example.after && isSound(example, root));
}
