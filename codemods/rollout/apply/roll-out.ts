// `apply` with a pilot, a type check, a command to pass or commits to make. It holds every change in memory.
import type { Journal } from "../../journal/journal.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import type { Report } from "../../run/report.ts";
import type { FileRun } from "../../run/run.ts";
import { writeRuns } from "../../run/write.ts";
import { committerFor } from "./commits.ts";
import type { RolloutOptions } from "./options.ts";
import { pilotOf } from "./pilot.ts";
import { verifierFor } from "./verify.ts";

export interface Rollout {
  root: string;
  recipe: Recipe;
  /** A dry run has none. */
  journal: Journal | undefined;
}

export type RolledOut = { runs: FileRun[] } & Pick<Report, "deferred" | "commits" | "uncommitted">;

export async function rollOut(
  batches: AsyncIterable<FileRun[]>,
  { root, recipe, journal }: Rollout,
  options: RolloutOptions,
): Promise<RolledOut> {
  const { limit, typecheck, commitBy, onStage } = options;
  // Whatever could stop the run is found out before anything is written.
  const committer = commitBy && committerFor(root, recipe, commitBy);
  const typeGate = typecheck && (await import("./typecheck.ts")).typeGateFor(root, recipe);
  const verify = journal && (await verifierFor(root, recipe, journal, options));

  let runs: FileRun[] = [];
  for await (const batch of batches) for (const run of batch) runs.push(run);

  const planned = runs.length;
  if (limit !== undefined) runs = pilotOf(runs, limit);
  const pilot = limit !== undefined && { deferred: planned - runs.length };
  if (typeGate) {
    onStage?.("Checking types");
    runs = await typeGate(runs);
  }
  if (!journal) return { runs, ...pilot };

  committer?.noteCleanFiles();
  runs = writeRuns(runs, journal, root, recipe);
  if (verify) runs = await verify(runs);
  return { runs, ...pilot, ...committer?.commit(runs) };
}
