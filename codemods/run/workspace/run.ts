// Runs a recipe that has steps which see the whole project. All edits are held in a workspace, and judged at the end.
import type { Workspace } from "../../project/workspace.ts";
import { formatterFor } from "../file/format.ts";
import type { Memory } from "../memory/store.ts";
import { createMigrator } from "../file/migrator.ts";
import type { FileRun } from "../run.ts";
import type { Setup } from "../workers/job.ts";
import { judgeAll } from "./judge.ts";
import { runAllSteps } from "./steps.ts";

const MOST_ATTEMPTS = 3;

/**
 * One file cannot be taken out of an edit that spans several. So where such a file must stay as it was, the steps start
 * over without it, and if they still cannot leave it alone, nothing is changed.
 */
export async function runOnWorkspace(
  setup: Setup,
  openWorkspace: () => Workspace,
  paths: readonly string[],
  memory: Memory,
): Promise<FileRun[]> {
  const { recipe, root } = setup;
  const migrator = createMigrator({ ...recipe, steps: [] }, root, setup.format ? formatterFor(root) : undefined);
  const held = new Map<string, FileRun>();
  for (let attempts = 1; ; attempts++) {
    const open = paths.filter((path) => !held.has(path));
    const attempt = await runAllSteps(setup, openWorkspace(), open, memory);
    const { runs, mustStay } = await judgeAll(setup, attempt, open, migrator, memory);
    for (const run of runs) run.remarks = attempt.remarks.get(run.change?.movedFrom ?? run.path);
    const written = new Set(runs.flatMap(({ change }) => (change ? [change.movedFrom ?? change.path] : [])));
    const sorted = (all: FileRun[]): FileRun[] => all.sort((a, b) => (a.path < b.path ? -1 : 1));
    const alreadyHeld = [...held.values()].filter(({ path }) => !written.has(path));
    if (!mustStay.some(({ path }) => attempt.entangled.has(path)))
      return sorted([...runs, ...mustStay, ...alreadyHeld]);

    for (const run of mustStay) held.set(run.path, run);
    if (attempts < MOST_ATTEMPTS) continue;
    const reason = `it is part of one edit with ${mustStay[0]!.path}, which has to stay as it was`;
    const others = runs.map((run): FileRun =>
      run.change ? { path: run.change.movedFrom ?? run.path, outcome: { status: "failed", reason } } : run,
    );
    return sorted([...others.filter(({ path }) => !held.has(path)), ...held.values()]);
  }
}
