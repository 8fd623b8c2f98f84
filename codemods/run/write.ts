import { reasonOf } from "../journal/disk.ts";
import type { Journal } from "../journal/journal.ts";
import type { Recipe } from "../recipe/recipe.ts";
import { remember } from "./memory/store.ts";
import type { FileRun } from "./run.ts";

/** Makes the runs' changes. A file that cannot be written has failed, and is as it was. */
export function writeRuns(runs: FileRun[], journal: Journal, root: string, recipe: Recipe): FileRun[] {
  const changes = runs.flatMap(({ change }) => change ?? []);
  if (changes.length === 0) return runs;
  try {
    const migrations = runs.flatMap(({ migration }) => migration ?? []);
    remember(root, recipe, migrations);
  } catch (error) {
    // A file that was migrated but not remembered could be migrated twice.
    return runs.map((run) => (run.change ? failed(run, `no journal entry: ${reasonOf(error)}`) : run));
  }
  const refusals = new Map(journal.write(changes).map(({ path, reason }) => [path, reason]));
  return runs.map((run) => (refusals.has(run.path) ? failed(run, refusals.get(run.path)!) : run));
}

function failed({ path }: FileRun, reason: string): FileRun {
  return { path, outcome: { status: "failed", reason } };
}
