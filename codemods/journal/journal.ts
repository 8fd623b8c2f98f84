import { existsSync, renameSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { InputError } from "../errors.ts";
import { foldersAbove } from "../project/paths.ts";
import { stateFolder } from "../project/state.ts";
import { hashOf } from "../source/text/hash.ts";
import type { Change, Refusal } from "./change.ts";
import { makeChange, pathGuard, reasonOf, removeEmptyFolders } from "./disk.ts";
import { takeLock } from "./lock.ts";
import { batchesOf, readBatch, recordedRuns, writeBatch } from "./records.ts";
import type { Entry } from "./records.ts";
import { reserveRoom } from "./reserve.ts";
import { revert, strikeOut } from "./revert.ts";

const RUNS_KEPT = 50;

/** A batch is held in memory whole, when it is written and when it is undone. */
const BATCH_BYTES = 4 << 20;

export interface Journal {
  /** Records the changes, then makes them. Returns those that were not made. Pass many at a time. */
  write(changes: readonly Change[]): Refusal[];
  /** Undoes this run's changes to some files, as if it had never made them. Returns those that it could not. */
  takeBack(paths: readonly string[]): Refusal[];
  /** Ends the run and gives up the lock. */
  close(): void;
}

/** Starts a run that `undo` can take back, such as `apply http-kit`. Throws InputError while another is writing. */
export function openJournal(root: string, label: string): Journal {
  stateFolder(root, "journal");
  const release = takeLock(root);
  const run = folderFor(root, label);
  const firstBatch = numberOf(batchesOf(run).at(-1)) + 1;
  let nextBatch = firstBatch;
  let isOpen = true;

  return {
    write: (changes) =>
      inBatches(changes).flatMap((batch) => writeAll(root, join(run, `${nextBatch++}`), label, batch)),
    takeBack(paths) {
      const chosen = new Set(paths);
      const own = batchesOf(run).filter((batch) => numberOf(batch) >= firstBatch);
      const { left, failed } = revert(root, own, ({ path }) => chosen.has(path));
      return [...left, ...failed];
    },
    close() {
      if (!isOpen) return;
      isOpen = false;
      try {
        finish(root, run);
      } finally {
        release();
      }
    },
  };
}

/** Makes all of the changes, as one run, or throws InputError and makes none. */
export function writeTransaction(root: string, label: string, changes: readonly Change[]): void {
  const journal = openJournal(root, label);
  try {
    const [refusal] = journal.write(changes);
    if (!refusal) return;
    const [stuck] = journal.takeBack(changes.map(({ path }) => path));
    const outcome = stuck ? "Run `likewise undo` to take back the other files." : "Nothing was changed.";
    throw new InputError(`${refusal.path} cannot be written: ${refusal.reason}. ${outcome}`);
  } finally {
    journal.close();
  }
}

/** A run that finishes the job of an interrupted one joins it, so that one undo takes back the whole job. */
function folderFor(root: string, label: string): string {
  const last = recordedRuns(root).at(-1);
  if (last?.endsWith(".open") && labelOf(last) === label) return last;
  return join(stateFolder(root, "journal"), `${numberOf(last) + 1}.open`);
}

/** A damaged journal is undo's to report. It must not stand in the way of new runs. */
function labelOf(run: string): string | undefined {
  try {
    return readBatch(batchesOf(run)[0]!).label;
  } catch {
    return undefined;
  }
}

function finish(root: string, run: string): void {
  if (batchesOf(run).length === 0) return rmSync(run, { recursive: true, force: true });
  const finished = run.replace(/\.open$/, "");
  rmSync(finished, { recursive: true, force: true });
  renameSync(run, finished);
  for (const old of recordedRuns(root).slice(0, -RUNS_KEPT)) rmSync(old, { recursive: true });
}

function writeAll(root: string, file: string, label: string, changes: readonly Change[]): Refusal[] {
  const refusals = new Map<string, Refusal>();
  const succeeds = (path: string, action: () => void): boolean => {
    try {
      action();
      return true;
    } catch (error) {
      refusals.set(path, { path, reason: reasonOf(error) });
      return false;
    }
  };

  const guard = pathGuard(root);
  const allowed = changes.filter(({ path, movedFrom = path }) =>
    succeeds(path, () => [path, movedFrom].forEach(guard)),
  );
  const entries = allowed.map((change) => entryOf(root, change));
  try {
    reserveRoom(root, entries);
    writeBatch(file, { label, entries });
  } catch (error) {
    return changes.map(({ path }) => refusals.get(path) ?? { path, reason: `no journal entry: ${reasonOf(error)}` });
  }

  for (const [index, change] of allowed.entries()) {
    const vacated = change.after ? change.movedFrom : change.path;
    const isMade = succeeds(change.path, () => makeChange(root, change));
    if (!isMade) removeEmptyFolders(root, entries[index]!.folders ?? []);
    else if (vacated !== undefined) removeEmptyFolders(root, foldersAbove(vacated));
  }
  strikeOut(file, label, entries, ({ path }) => refusals.has(path));
  return [...refusals.values()];
}

function entryOf(root: string, { path, before, after, mode, movedFrom }: Change): Entry {
  const isNewPath = !before || movedFrom !== undefined;
  const folders = isNewPath ? foldersAbove(path).filter((folder) => !existsSync(join(root, folder))) : undefined;
  return { path, before, afterHash: after && hashOf(after), mode, movedFrom, folders };
}

function inBatches(changes: readonly Change[]): Change[][] {
  const batches: Change[][] = [];
  let size = Infinity;
  for (const change of changes) {
    if (size > BATCH_BYTES) {
      batches.push([]);
      size = 0;
    }
    batches.at(-1)!.push(change);
    size += change.before?.length ?? 0;
  }
  return batches;
}

function numberOf(runOrBatch: string | undefined): number {
  return runOrBatch === undefined ? 0 : parseInt(basename(runOrBatch), 10);
}
