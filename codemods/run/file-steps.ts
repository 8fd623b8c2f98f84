// The steps that see one file at a time.
import type { FileEngine, Finding, Remarks, StepResult } from "../engines/engine.ts";
import { importMapEngine } from "../engines/import-map/engine.ts";
import { transformEngine } from "../engines/jscodeshift/engine.ts";
import { rulesEngine } from "../engines/rules/engine.ts";
import { wordFilter } from "../engines/word-filter.ts";
import { StepError } from "../errors.ts";
import type { ImportMapStep, RulesStep, Step, TransformStep } from "../recipe/recipe.ts";
import type { Program } from "../source/language.ts";
import { limitProblem, parse } from "../source/languages.ts";
import { carried } from "../source/text/hunks.ts";

export type FileStep = RulesStep | TransformStep | ImportMapStep;

export interface ReadyStep {
  engine: FileEngine;
  mayMatch: (text: string) => boolean;
}

/** What the steps made of a file, before any check. */
export interface Edited {
  after: Program;
  /** The sites left alone, in the text after the steps. */
  declined: Finding[];
  /** The sites rewritten, in the text before the steps. Few callers want them, and carrying them back has a cost. */
  rewritten: () => Finding[];
  remarks?: Remarks;
}

export function isFileStep(step: Step): step is FileStep {
  return step.kind !== "ts-morph" && step.kind !== "moves";
}

export function readyStep(step: FileStep, root: string): ReadyStep {
  const engine = engineOf(step, root);
  return { engine, mayMatch: wordFilter(engine.needs) };
}

export async function runSteps(steps: readonly ReadyStep[], before: Program): Promise<Edited> {
  const results: (StepResult & { input: string })[] = [];
  let program = before;
  for (const { engine, mayMatch } of steps) {
    if (!mayMatch(program.text)) continue;
    const result = await engine.run(program);
    results.push({ ...result, input: program.text });
    program = withText(program, result.text);
  }
  const after = program.text === before.text ? before : program;
  return {
    after,
    remarks: joinRemarks(results.map(({ remarks }) => remarks)),
    declined: results.flatMap(({ residual, input }) => carried(residual, input, after.text)),
    rewritten: () => results.flatMap(({ rewritten, input }) => carried(rewritten, input, before.text)),
  };
}

/** The same file with another text. An unchanged text keeps its trees, so steps and leftovers share one parse. */
export function withText(program: Program, text: string): Program {
  if (text === program.text) return program;
  const source = { path: program.path, text };
  const problem = limitProblem(source);
  if (problem) throw new StepError(`the result is refused: ${problem}`);
  return parse(source, program.root);
}

export function joinRemarks(all: readonly (Remarks | undefined)[]): Remarks | undefined {
  const some = all.filter((remarks) => remarks !== undefined);
  if (some.length === 0) return undefined;
  return { reports: some.flatMap(({ reports }) => reports), stats: some.flatMap(({ stats }) => stats) };
}

function engineOf(step: FileStep, root: string): FileEngine {
  if (step.kind === "rules") return rulesEngine(step);
  return step.kind === "imports" ? importMapEngine(step) : transformEngine(step, root);
}
