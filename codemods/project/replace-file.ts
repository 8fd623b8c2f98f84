import { closeSync, fchmodSync, fchownSync, fstatSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { codeOf } from "../errors.ts";

export interface Replacement {
  /** Where the content is put together. It must be on the same file system, and is gone afterwards. */
  draft: string;
  mode?: number;
  owner?: { uid: number; gid: number };
  /** Runs just before the file is replaced, and may throw to prevent it. */
  lastCheck?: () => void;
}

/** Writes a file so that, whenever the process dies, it is wholly old or wholly new. */
export function replaceFile(target: string, content: Uint8Array | string, how: Replacement): void {
  try {
    writeDraft(content, how);
    how.lastCheck?.();
    renameSync(how.draft, target);
  } catch (error) {
    rmSync(how.draft, { force: true });
    throw error;
  }
}

function writeDraft(content: Uint8Array | string, { draft, mode, owner }: Replacement): void {
  const descriptor = createAfresh(draft, mode);
  try {
    writeFileSync(descriptor, content);
    const made = fstatSync(descriptor);
    if (owner && (made.uid !== owner.uid || made.gid !== owner.gid)) giveTo(descriptor, owner);
    if (mode !== undefined && (made.mode & 0o7777) !== mode) fchmodSync(descriptor, mode);
  } finally {
    closeSync(descriptor);
  }
}

/** Whatever a dead run left at the path is removed, never written through. */
function createAfresh(path: string, mode: number | undefined): number {
  const permissions = (mode ?? 0o666) & 0o777;
  try {
    return openSync(path, "wx", permissions);
  } catch (error) {
    if (codeOf(error) !== "EEXIST") throw error;
    rmSync(path);
    return openSync(path, "wx", permissions);
  }
}

/** Only root may give a file away. Anyone else becomes its owner, as with any editor that saves by renaming. */
function giveTo(descriptor: number, { uid, gid }: { uid: number; gid: number }): void {
  try {
    fchownSync(descriptor, process.getuid?.() === 0 ? uid : -1, gid);
  } catch (error) {
    if (codeOf(error) !== "EPERM" && codeOf(error) !== "EINVAL") throw error;
  }
}
