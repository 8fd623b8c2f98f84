// What `generate` says of its work: plain data, printed as it is by `--json`.
import { excerpt } from "../codemods/source/text/wording.ts";
import type { Usage } from "../model/model.ts";
import type { Authored } from "./author/author.ts";
import { gapLinesOf, type GapLines } from "./candidate/gaps.ts";
import { isEdit, passes, problemOf, type Trial, type Verdict } from "./candidate/gates.ts";
import { editedFiles } from "./candidate/layers.ts";
import type { Prediction } from "./candidate/prediction.ts";
import type { KeptCase, Stored } from "./corpus/stored.ts";
import type { Example, SetAside } from "./examples/example.ts";
import { lineEditsOf } from "./examples/line-edits.ts";
import { parsed, slipIn } from "./examples/parsed.ts";
import type { Given } from "./examples/read.ts";
import type { Contradiction, Learned, Lesson } from "./learner/lesson.ts";
import type { Survey } from "./survey/survey.ts";

export interface GenerateReport {
  formatVersion: 1;
  name: string;
  folder: string;
  written: boolean;
  /** Every example and case is reproduced, and no model was cut short. */
  complete: boolean;
  learned: Learned[];
  /** The new examples, and the cases of earlier ones. */
  examples: ExampleReport[];
  setAside: SetAside[];
  contradictions: Contradiction[];
  /** Generated files that a person has edited, and that were left as they are. */
  kept: string[];
  corpus: { cases: number; added: number; unconfirmed: number };
  survey: Survey;
  model?: { name: string; rounds: number; chosen: boolean; usage: Usage; stopped?: string; prompt?: string };
}

export interface ExampleReport {
  path: string;
  /** Its lines are those of this case of the corpus, not those of the project's file. */
  case?: string;
  reproduced: boolean;
  /** Why not, where the cause is not in `gaps`. */
  problem?: string;
  /** Lines of the text after the edit that the recipe does not give. */
  gaps: { line: number; endLine: number; wanted: string; actual: string; reason?: string }[];
  /** The recipe would change the example's result too. */
  changesResult: boolean;
  /** An error in the text after the edit that did not stop the learning, such as a name that is declared twice. */
  slip?: { line: number; message: string };
  /** What the other examples alone make of this one. */
  predicted?: Prediction;
}

export interface Work {
  root: string;
  stored: Stored;
  given: Given;
  verdict: Verdict;
  cases: KeptCase[];
  lesson: Lesson;
  predictions: Map<Example, Prediction> | undefined;
  found: Survey;
  authored: Authored | undefined;
  dryRun: boolean;
}

export function reportOf(work: Work): GenerateReport {
  const { stored, given, verdict, cases, lesson, authored } = work;
  const examples = verdict.trials
    .filter(
      (trial) => trial.demand.author === "user" && !trial.demand.awaited && (isEdit(trial.demand) || !passes(trial)),
    )
    .map((trial) => exampleReport(trial, work));
  const earlier = new Set(stored.cases.map(({ name }) => name));
  return {
    formatVersion: 1,
    name: verdict.recipe.name,
    folder: stored.folder,
    written: !work.dryRun,
    complete: examples.every(({ reproduced }) => reproduced) && authored?.stopped === undefined,
    learned: lesson.learned,
    examples,
    setAside: given.setAside,
    contradictions: lesson.contradictions,
    kept: editedFiles(verdict.files),
    corpus: {
      cases: cases.length,
      added: cases.filter(({ name }) => !earlier.has(name)).length,
      unconfirmed: cases.filter(({ author }) => author === "model").length,
    },
    survey: work.found,
    model: authored && { ...authored.about, stopped: authored.stopped },
  };
}

function exampleReport(trial: Trial, { root, lesson, predictions, authored }: Work): ExampleReport {
  const { example, caseName, unsettled } = trial.demand;
  return {
    path: example.path,
    case: unsettled ? undefined : caseName,
    reproduced: passes(trial),
    problem: problemOf(trial),
    gaps: gapLinesOf(trial).map((lines) => ({
      line: lines.line,
      endLine: lines.endLine,
      wanted: excerpt(lines.wanted, 200),
      actual: excerpt(lines.actual, 200),
      reason: authored?.whyUnrelated(trial, lines.gaps[0]!) ?? learnersReason(example, lines, lesson),
    })),
    changesResult: trial.resultBecomes !== undefined,
    slip: slipIn(parsed(example, root).after),
    predicted: predictions?.get(example),
  };
}

/** The learner counts lines before the edit, and a gap counts them after it. */
function learnersReason(example: Example, { line, endLine }: GapLines, { unexplained }: Lesson): string | undefined {
  const own = unexplained.filter(({ path }) => path === example.path);
  const edits =
    own.length > 0
      ? lineEditsOf(example).filter(({ newStart, newEnd }) => newStart <= endLine && line <= newEnd + 1)
      : [];
  return own.find((place) => edits.some(({ oldStart, oldEnd }) => oldStart <= place.line && place.line <= oldEnd + 1))
    ?.reason;
}
