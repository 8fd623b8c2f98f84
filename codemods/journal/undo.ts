import { existsSync, rmSync } from "node:fs";
import { findRoot } from "../project/root.ts";
import { statePath } from "../project/state.ts";
import type { Refusal } from "./change.ts";
import { takeLock } from "./lock.ts";
import { batchesOf, readBatch, recordedRuns } from "./records.ts";
import { revert } from "./revert.ts";

export interface UndoReport {
  formatVersion: 1;
  /** The run that was taken back, such as `apply http-kit`; null if there was none. */
  run: string | null;
  restored: string[];
  /** Files that were left alone, since they have been edited after the run. */
  left: Refusal[];
  /** Files that could not be written. The next undo tries them again. */
  failed: Refusal[];
  /** How many runs can still be undone. */
  runsLeft: number;
}

/** Takes back the last run that wrote something. Called again, it takes back the one before. */
export function undo({ cwd }: { cwd?: string } = {}): UndoReport {
  const root = findRoot(cwd);
  const nothing: UndoReport = { formatVersion: 1, run: null, restored: [], left: [], failed: [], runsLeft: 0 };
  if (!existsSync(statePath(root))) return nothing;

  const release = takeLock(root);
  try {
    const run = recordedRuns(root).at(-1);
    if (run === undefined) return nothing;
    const batches = batchesOf(run);
    // Reading every batch first finds a damaged one while nothing has been written.
    const [label] = batches.map((batch) => readBatch(batch).label);
    const reverted = revert(root, batches, () => true);
    if (reverted.failed.length === 0) rmSync(run, { recursive: true });
    return { formatVersion: 1, run: label!, ...reverted, runsLeft: recordedRuns(root).length };
  } finally {
    release();
  }
}
