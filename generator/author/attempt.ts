// One try at the recipe by someone other than the learner: put together, held to the gates, and run over the project.
import type { RecipeFiles } from "../../codemods/recipe/recipe.ts";
import type { StepYaml } from "../../codemods/recipe/schema.ts";
import { judge, lessonsIn, orProblem, type Demand, type Verdict } from "../candidate/gates.ts";
import {
  fileOf,
  layerAbove,
  manifestOf,
  withDescription,
  withLayer,
  withoutLayer,
  type Layer,
} from "../candidate/layers.ts";
import { costOf, type Excuse } from "../candidate/ranking.ts";
import { stepFilesAmong, yamlStep } from "../step-files.ts";
import { survey, type Survey } from "../survey/survey.ts";
import type { Answer } from "./answer.ts";
import { gatherEvidence, type Evidence } from "./evidence/evidence.ts";
import { memorising } from "./memorising.ts";

export interface Setting {
  root: string;
  name: string;
  /** Files that are migrated already. */
  except: ReadonlySet<string>;
  onProgress?: (done: number, total: number) => void;
}

export interface Attempt {
  /** What a person wrote or edited. It runs first, and no answer can change it. */
  base: RecipeFiles;
  layer: Layer;
  verdict: Verdict;
  survey: Survey;
  evidence: Evidence;
}

export interface Refused {
  layer: Layer;
  problem: string;
}

export async function openingAttempt(verdict: Verdict, setting: Setting): Promise<Attempt> {
  const base = withoutLayer(verdict.files, "anyone");
  return { base, layer: layerAbove(base, verdict.files), verdict, ...(await lookAround(verdict, setting)) };
}

/** Makes an answer's changes to the last attempt, or to the layer that was refused since. */
export async function revise(
  last: Attempt,
  refused: Layer | undefined,
  answer: Answer,
  setting: Setting,
): Promise<Attempt | Refused> {
  const { root, name } = setting;
  const layer = changed(refused ?? last.layer, answer);
  if (answer.problem) return { layer, problem: answer.problem };

  const isUnnamed = manifestOf(last.base).description === name;
  const base = isUnnamed && answer.description ? withDescription(last.base, answer.description) : last.base;
  const verdict = await orProblem(judge(root, name, withLayer(base, layer, "author"), demandsAfter(last, answer)));
  if (typeof verdict === "string") return { layer, problem: verdict };
  const problem = await memorising(verdict, layer, root);
  if (problem) return { layer, problem };
  const around = await orProblem(lookAround(verdict, setting));
  return typeof around === "string" ? { layer, problem: around } : { base, layer, verdict, ...around };
}

/** A tie goes to the later attempt, whose writer has seen more of the project than the examples can show. */
export function isAsGood(later: Attempt, earlier: Attempt, root: string, excuse?: Excuse): boolean {
  const hasExamples = lessonsIn(later.verdict.trials.map(({ demand }) => demand)).examples.length > 0;
  if (!hasExamples && later.verdict.trials.length === 0) return false;
  if (!hasExamples && earlier.verdict.trials.length === 0) return Object.keys(later.layer.files).length > 0;
  const dearer = costOf(later.verdict, root, excuse) - costOf(earlier.verdict, root, excuse);
  return dearer === 0 ? paysForFailures(later.survey, earlier.survey) : dearer < 0;
}

/** A failed file is left as it was and reported, so each further one is made up for by a further migrated file. */
function paysForFailures({ files: later }: Survey, { files: earlier }: Survey): boolean {
  return later.failed - earlier.failed <= Math.max(later.migrated - earlier.migrated, 0);
}

async function lookAround(
  verdict: Verdict,
  { root, except, onProgress }: Setting,
): Promise<Pick<Attempt, "survey" | "evidence">> {
  const { examples } = lessonsIn(verdict.trials.map(({ demand }) => demand));
  const evidence = gatherEvidence(root, examples, manifestOf(verdict.files).generated?.intent);
  return { evidence, survey: await survey(verdict.recipe, root, { except, onProgress, observe: evidence.observe }) };
}

/** A file that the answer leaves out stays as it is, and one that it leaves empty goes. */
function changed(layer: Layer, { files: written, needs }: Answer): Layer {
  const files = Object.fromEntries(
    Object.entries({ ...layer.files, ...written }).filter(([, text]) => /^\s*[^#\s]/m.test(text)),
  );
  const steps = stepFilesAmong(Object.keys(files)).map((file): StepYaml => {
    if (!file.startsWith("transform")) return yamlStep(file);
    const earlier = layer.steps.find((step) => fileOf(step) === file);
    const words = needs ?? (earlier && "needs" in earlier ? earlier.needs : undefined);
    return { jscodeshift: file, ...(words?.length && { needs: words }) };
  });
  return { files, steps };
}

/** The cases of an answer take the place of those of this run's earlier answers. */
function demandsAfter({ verdict }: Attempt, { cases }: Answer): Demand[] {
  const demands = verdict.trials.map(({ demand }) => demand);
  if (!cases) return demands;
  return [...demands.filter(({ author, caseName }) => author === "user" || caseName !== undefined), ...cases];
}
