// The steps that see one file at a time.
import type { FileEngine, Finding, Remarks, StepResult } from "../../engines/engine.ts";
import { importMapEngine } from "../../engines/import-map/engine.ts";
import { transformEngine } from "../../engines/jscodeshift/engine.ts";
import { rulesEngine } from "../../engines/rules/engine.ts";
import { wordFilter } from "../../engines/word-filter.ts";
import { StepError } from "../../errors.ts";
import type { ImportMapStep, RulesStep, Step, TransformStep } from "../../recipe/recipe.ts";
import type { Program } from "../../source/language.ts";
import { limitProblem, parse } from "../../source/languages.ts";
import { contains } from "../../source/text/edits.ts";
import { carried } from "../../source/text/hunks.ts";
import { overlapFinder } from "../../source/text/range-index.ts";

/** Parsers crash at ten times the nesting limit. These few more characters cannot take a file from one to the other. */
const HARMLESS_GROWTH = 4000;

export type FileStep = RulesStep | TransformStep | ImportMapStep;

export interface ReadyStep {
  kind: FileStep["kind"];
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

type Declined = Finding & { by: FileStep["kind"] };

export function isFileStep(step: Step): step is FileStep {
  return step.kind !== "ts-morph" && step.kind !== "moves";
}

export function readyStep(step: FileStep, root: string): ReadyStep {
  const engine = engineOf(step, root);
  return { kind: step.kind, engine, mayMatch: wordFilter(engine.needs) };
}

export async function runSteps(steps: readonly ReadyStep[], before: Program): Promise<Edited> {
  const results: (StepResult & { input: string })[] = [];
  let program = before;
  let declined: Declined[] = [];
  const declinedCode = new Set<string>();
  for (const { kind, engine, mayMatch } of steps) {
    if (!mayMatch(program.text)) continue;
    const result = await engine.run(program, declinedCode);
    if (kind === "jscodeshift")
      for (const { start, end } of result.residual) declinedCode.add(program.text.slice(start, end));
    results.push({ ...result, input: program.text });
    declined = [
      ...stillOpen(declined, program.text, result),
      ...carried(result.residual, program.text, result.text).map((finding) => ({ ...finding, by: kind })),
    ];
    program = withText(program, result.text);
  }
  const after = program.text === before.text ? before : program;
  return {
    after,
    remarks: joinRemarks(results.map(({ remarks }) => remarks)),
    declined: declined.map(withoutStep),
    rewritten: () => results.flatMap(({ rewritten, input }) => carried(rewritten, input, before.text)),
  };
}

/**
 * A later step may finish what an import map or a transform had to leave. What a rule with no fix reports stands, since
 * such a rule is put before the others precisely to speak of the text as it was.
 */
function stillOpen(declined: Declined[], input: string, { text, rewritten }: StepResult): Declined[] {
  if (declined.length === 0) return declined;
  const rewriteAt = overlapFinder(rewritten);
  return carried(declined, input, text).filter((now, i) => {
    const was = declined[i]!;
    if (was.by === "rules" || text.startsWith(input.slice(was.start, was.end), now.start)) return true;
    const rewrite = rewriteAt(was);
    return was.by === "jscodeshift" && !(rewrite && contains(rewrite, was));
  });
}

function withoutStep(declined: Declined): Finding {
  const { by: _, ...finding } = declined;
  return finding;
}

/** The same file with another text. An unchanged text keeps its trees, so steps and leftovers share one parse. */
export function withText(program: Program, text: string): Program {
  if (text === program.text) return program;
  const source = { path: program.path, text };
  const problem = text.length - program.text.length > HARMLESS_GROWTH && limitProblem(source);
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
