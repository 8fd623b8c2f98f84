import { rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { StepError } from "../errors.ts";
import { isSameFileByCase } from "../project/paths.ts";
import { hashOf } from "../source/text/hash.ts";
import type { Refusal } from "./change.ts";
import { DRAFT_NAME, contentAt, makeChange, pathGuard, reasonOf, removeEmptyFolders } from "./disk.ts";
import { readBatch, writeBatch } from "./records.ts";
import type { Entry } from "./records.ts";
import { freeRoom } from "./reserve.ts";

export interface Reverted {
  restored: string[];
  /** Files that have been edited since. The journal gives them up. */
  left: Refusal[];
  /** Files that could not be written. The journal keeps them for another try. */
  failed: Refusal[];
}

/** Undoes the chosen entries of some batches, the latest first, and strikes them from the journal. */
export function revert(root: string, batches: readonly string[], chosen: (entry: Entry) => boolean): Reverted {
  freeRoom(root);
  const guard = pathGuard(root);
  const restored = new Set<string>();
  const [left, failed] = [new Map<string, Refusal>(), new Map<string, Refusal>()];

  for (const file of batches.toReversed()) {
    const { label, entries } = readBatch(file);
    for (const entry of entries.filter(chosen).reverse()) {
      const { path, movedFrom } = entry;
      if (left.has(path) || failed.has(path)) continue;
      try {
        for (const touched of [path, movedFrom ?? path, ...(entry.folders ?? [])]) guard(touched);
        if (revertEntry(root, entry)) restored.add(movedFrom ?? path);
      } catch (error) {
        (error instanceof StepError ? left : failed).set(path, { path, reason: reasonOf(error) });
      }
    }
    strikeOut(file, label, entries, (entry) => chosen(entry) && !failed.has(entry.path));
  }
  return { restored: [...restored].sort(), left: [...left.values()].reverse(), failed: [...failed.values()].reverse() };
}

/** Failing to shorten a batch is harmless: an entry whose file is already as it was is passed over. */
export function strikeOut(file: string, label: string, entries: Entry[], isDone: (entry: Entry) => boolean): void {
  const kept = entries.filter((entry) => !isDone(entry));
  try {
    if (kept.length < entries.length) writeBatch(file, { label, entries: kept });
  } catch {
    return;
  }
}

/** Returns whether there was anything to do. The run may have died before this change, or half way through a move. */
function revertEntry(root: string, { path, before, afterHash, mode, movedFrom, folders = [] }: Entry): boolean {
  rmSync(join(root, dirname(path), DRAFT_NAME), { force: true });
  const now = contentAt(root, path);
  const isOld = (bytes: Buffer | undefined): boolean => (bytes && before ? bytes.equals(before) : bytes === before);
  const hasMoved = movedFrom !== undefined && now !== undefined;
  const isUnchanged = movedFrom === undefined ? isOld(now) : !hasMoved && isOld(contentAt(root, movedFrom));

  if (!isUnchanged) {
    if (!isOld(now) && (now && hashOf(now)) !== afterHash) {
      throw new StepError(now ? "it has been edited since" : "it has been moved or deleted since");
    }
    if (hasMoved && contentAt(root, movedFrom) && !isSameFileByCase(root, movedFrom, path)) {
      throw new StepError(`another file is now at its old place, ${movedFrom}`);
    }
    if (hasMoved) makeChange(root, { path: movedFrom, movedFrom: path, before: now, after: before });
    else makeChange(root, { path, before: now, after: before, mode });
  }
  removeEmptyFolders(root, folders);
  return !isUnchanged;
}
