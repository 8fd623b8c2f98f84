// `generate` ends with a dry run of its recipe, and `apply` mostly comes next. So the dry run's outcomes are kept.
// They are written to source files, and so hold only while the recipe and every file of the project are as they were,
// and all that the engines asked about other files, such as ignored or installed ones, has the same answer.
import { type Cache, dropCache, hasCache, openCache } from "../../project/cache.ts";
import { listFiles } from "../../project/list-files.ts";
import { stampOf } from "../../project/stamp.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import { diskNotes, startNoting } from "../../source/disk.ts";
import { forgetSettings } from "../../source/javascript/modules/settings.ts";
import { hashOf } from "../../source/text/hash.ts";
import { type Outcome, textAfter } from "../outcome.ts";
import { type FileRun, type RunOptions, runRecipe } from "../run.ts";
import { dependsOnTextAlone, runsCode } from "../workers/job.ts";
import { readMemory } from "./store.ts";

/** Characters of results. Files past that are worked out again, so that memory does not grow with the project. */
const ROOM = 16_000_000;

type Rehearsal = Cache<{ hash: string; outcome: Outcome }>;

/** For `work` that leads to a rehearsal. Answers from the disk are reused, so they are noted from the first. */
export async function towardsRehearsal<T>(work: () => Promise<T>): Promise<T> {
  const stopNoting = startNoting();
  forgetSettings();
  return work().finally(stopNoting);
}

/** As `runRecipe` with no formatter, and keeps the outcomes. `listed` is all of the project's files. */
export async function* rehearse(
  recipe: Recipe,
  root: string,
  listed: readonly string[],
  options: Pick<RunOptions, "paths" | "sites" | "onProgress">,
): AsyncGenerator<FileRun[]> {
  const notes = diskNotes();
  const rehearsal = notes && openRehearsal(recipe, root, listed);
  if (!rehearsal) return yield* runRecipe(recipe, root, options);

  const memory = readMemory(root, recipe);
  const hashes = new Map<string, string>();
  const isKnown = (path: string, bytes: Buffer): boolean => {
    hashes.set(path, hashOf(bytes));
    return false;
  };
  let used = 0;
  for await (const runs of runRecipe(recipe, root, { ...options, isKnown })) {
    for (const { path, outcome } of runs) {
      const hash = hashes.get(path);
      // A failure may be the moment's, and a file that was migrated before has had edits held back.
      if (hash === undefined || outcome.status === "failed" || memory(path).length > 0 || used > ROOM) continue;
      rehearsal.files[path] = { hash, outcome };
      used += textAfter(outcome, "").length;
    }
    yield runs;
  }
  rehearsal.save(notes);
}

/** What was kept for this recipe, if it still holds. It is given out once, unless the run is a dry one too. */
export function takeRehearsal(
  recipe: Recipe,
  root: string,
  { listed, dryRun }: { listed?: readonly string[]; dryRun: boolean },
): RunOptions["rehearsed"] {
  if (!hasCache(root, nameOf(recipe))) return undefined;
  const files = openRehearsal(recipe, root, listed ?? listFiles(root))?.files;
  if (!dryRun) dropCache(root, nameOf(recipe));
  return files && ((path, bytes) => (files[path]?.hash === hashOf(bytes) ? files[path].outcome : undefined));
}

function openRehearsal(recipe: Recipe, root: string, listed: readonly string[]): Rehearsal | undefined {
  if (runsCode(recipe) || !dependsOnTextAlone(recipe)) return undefined;
  const stamps = listed.map((path) => stampOf(root, path));
  if (stamps.includes(undefined)) return undefined;
  const project = [listed.join("\0"), stamps.join()];
  return openCache(root, nameOf(recipe), [], [recipe.fingerprint, JSON.stringify(recipe.fine ?? {}), ...project]);
}

function nameOf({ name }: Recipe): string {
  return `rehearsal.${name}.json`;
}
