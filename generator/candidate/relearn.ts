// Has the learner propose a candidate, on top of whatever a person or a model has written.
import { parseRecipe } from "../../codemods/recipe/read.ts";
import type { RecipeFiles } from "../../codemods/recipe/recipe.ts";
import type { Migrator } from "../../codemods/run/file/migrator.ts";
import { parse } from "../../codemods/source/languages.ts";
import { locator } from "../../codemods/source/text/positions.ts";
import { beforeOf, type Example } from "../examples/example.ts";
import { holdsCode, lineEditsOf, withLineEdits, type LineEdit } from "../examples/line-edits.ts";
import { isSound } from "../examples/parsed.ts";
import type { Lesson } from "../learner/lesson.ts";
import { learnFromCuts } from "./from-cuts.ts";
import { judge, lessonsIn, orProblem, tryOn, withMigrator, type Demand, type Verdict } from "./gates.ts";
import { leftoversOf, manifestOf, withLayer, withoutLayer } from "./layers.ts";
import { costOf, gapsInCommon, losesGround } from "./ranking.ts";

export interface Proposal {
  verdict: Verdict;
  lesson: Lesson;
  /** Whether the learner wrote every step, from the examples as they are. */
  learnerAlone: boolean;
}

const NO_LESSON: Lesson = { files: {}, steps: [], learned: [], unexplained: [], contradictions: [] };

/** Learns afresh where it may. If that loses something that the recipe had, it adds to the recipe, or leaves it be. */
export async function relearn(
  root: string,
  name: string,
  current: RecipeFiles,
  demands: readonly Demand[],
): Promise<Proposal> {
  const base = withoutLayer(current, "learner");
  const afresh = await learnOnTop(root, name, base, demands);
  if (isEmpty(current)) return afresh;

  const standing = await judge(root, name, current, demands);
  const lesson = { ...NO_LESSON, contradictions: afresh.lesson.contradictions };
  const proposals = [afresh, { verdict: standing, lesson, learnerAlone: false }];
  if (base !== current && losesGround(afresh.verdict, standing)) {
    const added = await learnOnTop(root, name, current, demands);
    proposals.push({ ...added, lesson: { ...added.lesson, contradictions: lesson.contradictions } });
  }
  const excuse = gapsInCommon(afresh.verdict, standing);
  const cost = ({ verdict }: Proposal): number => costOf(verdict, root, excuse);
  return proposals.reduce((best, next) => (cost(next) < cost(best) ? next : best));
}

/** Steps that are already there run first, and the learner is shown only what they leave undone. */
export async function learnOnTop(
  root: string,
  name: string,
  base: RecipeFiles,
  demands: readonly Demand[],
): Promise<Proposal> {
  const { examples: whole, unchanged } = lessonsIn(demands);
  const { examples, needsLeftovers } = isEmpty(base)
    ? { examples: whole, needsLeftovers: true }
    : await withMigrator(parseRecipe(name, base), root, (migrator) => whatIsLeft(migrator, root, whole, base));

  const lesson = examples.length > 0 ? await learnFromCuts({ root, examples, unchanged }) : NO_LESSON;
  const files = Object.fromEntries(
    Object.entries(lesson.files).filter(([file]) => needsLeftovers || !leftoversOf(lesson).includes(file)),
  );
  const verdict = await orProblem(
    judge(root, name, withLayer(base, { files, steps: lesson.steps }, "learner"), demands),
  );
  if (typeof verdict === "string") throw new Error(`the learner wrote a recipe that cannot be loaded: ${verdict}`);
  return { verdict, lesson, learnerAlone: manifestOf(base).steps.length === 0 };
}

export function isEmpty(files: RecipeFiles): boolean {
  const { steps, leftovers = [] } = manifestOf(files);
  return steps.length + leftovers.length === 0;
}

async function whatIsLeft(
  migrator: Migrator,
  root: string,
  whole: Example[],
  base: RecipeFiles,
): Promise<{ examples: Example[]; needsLeftovers: boolean }> {
  const { unrelated = [] } = manifestOf(base).generated ?? {};
  const examples: Example[] = [];
  let needsLeftovers = false;
  for (const example of whole) {
    const { actual, gaps } = await tryOn(migrator, root, example);
    const isUnrelated = (edit: LineEdit): boolean =>
      unrelated.some(({ path, code }) => path === example.path && holdsCode(edit, code));
    const rest = gaps.length > 0 ? remainder(example, actual, root, isUnrelated) : undefined;
    if (!rest) continue;
    examples.push(rest);
    needsLeftovers ||= migrator.leftovers(beforeOf(rest)).length === 0;
  }
  return { examples, needsLeftovers };
}

/**
 * The part of an example's edit that the steps did not attempt. Where they wrote something other than the example has,
 * whoever wrote them meant it, and a rule that changed it back would overrule them. Nor is an edit that a model
 * has named as unrelated any part of it.
 */
function remainder(
  example: Example,
  actual: string,
  root: string,
  isUnrelated: (edit: LineEdit) => boolean,
): Example | undefined {
  if (actual === example.before && !lineEditsOf(example).some(isUnrelated)) return example;
  const original = new Set(example.before.split("\n").map((line) => line.trim()));
  const locate = locator(actual);
  const imports = parse({ path: example.path, text: actual }, root).imports();
  const importLines = new Set(imports.map(({ start }) => locate(start).line - 1));

  const rest = { ...example, before: actual };
  const edits = lineEditsOf(rest);
  const isImport = ({ oldStart, removed }: LineEdit): boolean => removed.some((_, i) => importLines.has(oldStart + i));
  const unattempted = edits.filter(
    (edit) => !isUnrelated(edit) && edit.removed.every((line) => original.has(line.trim())),
  );
  if (unattempted.length === 0) return undefined;
  const after = withLineEdits(
    actual,
    edits.filter((edit) => unattempted.includes(edit) || isImport(edit)),
  );
  const left = { ...rest, after };
  return isSound(left, root) ? left : undefined;
}
