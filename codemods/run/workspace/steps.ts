// Runs each step in turn over the whole workspace.
import type { Finding, ProjectEngine, Remarks } from "../../engines/engine.ts";
import { InputError, messageOf } from "../../errors.ts";
import type { Workspace } from "../../project/workspace.ts";
import type { MovesStep, TsMorphStep } from "../../recipe/recipe.ts";
import type { Source } from "../../source/language.ts";
import { type FileStep, isFileStep, joinRemarks } from "../file/file-steps.ts";
import type { Memory } from "../memory/store.ts";
import { type Outcome, isBlocked, textAfter } from "../outcome.ts";
import { type Setup, localRunner } from "../workers/job.ts";

/** The sites that a step left alone, and the text that they refer to. */
type Declined = Source & { findings: Finding[] };

export interface Attempt {
  workspace: Workspace;
  declined: Declined[];
  /** The files that a step could not do, by their path before the run. */
  refused: Map<string, Outcome>;
  remarks: Map<string, Remarks | undefined>;
  /** The files that had been changed when the last step that sees the whole project ended, by their path before. */
  entangled: Set<string>;
}

export async function runAllSteps(
  setup: Setup,
  workspace: Workspace,
  paths: readonly string[],
  memory: Memory,
): Promise<Attempt> {
  const attempt: Attempt = { workspace, declined: [], refused: new Map(), remarks: new Map(), entangled: new Set() };
  for (const step of setup.recipe.steps) {
    const moves = new Map(workspace.changes().map(({ movedFrom, path }) => [movedFrom, path]));
    const origins = new Map(
      paths.filter((path) => !attempt.refused.has(path)).map((path) => [moves.get(path) ?? path, path]),
    );
    const current = [...origins.keys()].filter((path) => workspace.exists(path));
    const outcomes = isFileStep(step)
      ? await runFileStep(step, setup, attempt, current, memory)
      : await runProjectStep(step, attempt, current);
    for (const [path, outcome] of outcomes) attempt.refused.set(origins.get(path)!, outcome);
    if (!isFileStep(step))
      attempt.entangled = new Set(workspace.changes().map(({ movedFrom, path }) => movedFrom ?? path));
  }
  return attempt;
}

async function runFileStep(
  step: FileStep,
  { recipe, root }: Setup,
  { workspace, declined, remarks }: Attempt,
  paths: string[],
  memory: Memory,
): Promise<[string, Outcome][]> {
  const runner = localRunner({ root, recipe: { ...recipe, steps: [step], leftovers: [], checks: [] } });
  const jobs = paths.flatMap((path) => {
    const text = workspace.read(path);
    return text === undefined ? [] : [{ path, content: text, past: memory(path) }];
  });
  const results = await runner.run(jobs).finally(() => runner.close());
  return jobs.flatMap(({ path, content: before }, i): [string, Outcome][] => {
    const { outcome, remarks: said } = results[i]!;
    remarks.set(path, joinRemarks([remarks.get(path), said]));
    if ("reason" in outcome || isBlocked(outcome)) return [[path, outcome]];
    const text = textAfter(outcome, before);
    if (text !== before) workspace.write(path, text);
    if (outcome.status === "residual") declined.push({ path, text, findings: outcome.sites });
    return [];
  });
}

async function runProjectStep(
  step: TsMorphStep | MovesStep,
  { workspace, declined }: Attempt,
  paths: string[],
): Promise<[]> {
  const engine: ProjectEngine =
    step.kind === "moves"
      ? (await import("../../engines/moves/engine.ts")).movesEngine(step)
      : (await import("../../engines/ts-morph/engine.ts")).tsMorphEngine(step);
  const { residual } = await engine(workspace, paths).catch((error: unknown) => {
    throw error instanceof InputError
      ? error
      : new InputError(`a ${step.kind} step failed, so nothing was changed: ${messageOf(error)}`);
  });
  for (const { path, ...finding } of residual)
    declined.push({ path, text: workspace.read(path) ?? "", findings: [finding] });
  return [];
}
