// The only code that changes a project's files.
import { lstatSync, mkdirSync, readFileSync, renameSync, rmSync, rmdirSync } from "node:fs";
import { basename, dirname, join, posix } from "node:path";
import { StepError, codeOf, messageOf } from "../errors.ts";
import { foldersAbove, isSameFileByCase, projectPath } from "../project/paths.ts";
import { replaceFile } from "../project/replace-file.ts";
import type { Replacement } from "../project/replace-file.ts";
import { statePath } from "../project/state.ts";
import type { Change } from "./change.ts";

/** Files are put together in the state folder. On another file system, it has to be beside the file, under this name. */
export const DRAFT_NAME = ".likewise-draft";

const REASONS: Record<string, string> = {
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the write is over this process's file size limit",
  EACCES: "there is no permission to write it",
  EPERM: "there is no permission to write it",
  EROFS: "the file system is read-only",
};

/** Makes one change, or throws and leaves the file as it is. It needs the lock, and paths that `pathGuard` passed. */
export function makeChange(root: string, { path, before, after, mode, movedFrom }: Change): void {
  if (!after) {
    expectAt(root, path, before);
    return rmSync(join(root, path));
  }
  if (!before) mkdirSync(dirname(join(root, path)), { recursive: true });
  if (movedFrom === undefined) return put(root, path, after, before, mode);

  expectAt(root, movedFrom, before);
  move(root, movedFrom, path);
  try {
    if (!before || Buffer.compare(before, after) !== 0) put(root, path, after, before, mode);
  } catch (error) {
    move(root, path, movedFrom);
    throw error;
  }
}

/** Returns a test that throws for a path which may not be written. It resolves each folder once. */
export function pathGuard(root: string): (path: string) => void {
  const folders = new Map<string, string | undefined>();
  return (path) => {
    const folder = posix.dirname(path);
    if (!folders.has(folder)) folders.set(folder, projectPath(root, join(root, folder)));
    const real = folders.get(folder);
    if (real === undefined || /^\/|(^|[/\\])\.\.([/\\]|$)/.test(path))
      throw new StepError("it lies outside the project");
    if (/(^|\/)(\.git|\.likewise\/state)(\/|$)/i.test(`${real}/${basename(path)}`)) {
      throw new StepError("it belongs to git or to likewise's state");
    }
  };
}

/** The bytes at a path; undefined if nothing is there. Throws for a link or a folder. */
export function contentAt(root: string, path: string): Buffer | undefined {
  const stats = lstatSync(join(root, path), { throwIfNoEntry: false });
  if (stats && !stats.isFile()) throw new StepError("it is a link or a folder, not a regular file");
  return stats && readFileSync(join(root, path));
}

/** Stops at the first folder that still holds something. */
export function removeEmptyFolders(root: string, deepestFirst: readonly string[]): void {
  for (const folder of deepestFirst) {
    try {
      rmdirSync(join(root, folder));
    } catch (error) {
      if (codeOf(error) !== "ENOENT") return;
    }
  }
}

/** Why a write failed, in a report's words. */
export function reasonOf(error: unknown): string {
  return REASONS[codeOf(error) ?? ""] ?? messageOf(error);
}

function put(root: string, path: string, bytes: Buffer, expected: Buffer | undefined, newMode?: number): void {
  const target = join(root, path);
  const old = lstatSync(target, { throwIfNoEntry: false });
  const how: Replacement = {
    draft: statePath(root, DRAFT_NAME),
    mode: old ? old.mode & 0o7777 : newMode,
    owner: old,
    lastCheck: () => expectAt(root, path, expected),
  };
  try {
    replaceFile(target, bytes, how);
  } catch (error) {
    if (codeOf(error) !== "EXDEV") throw error;
    replaceFile(target, bytes, { ...how, draft: join(dirname(target), DRAFT_NAME) });
  }
}

function expectAt(root: string, path: string, expected: Buffer | undefined): void {
  const actual = contentAt(root, path);
  if (actual && expected ? actual.equals(expected) : actual === expected) return;
  throw new StepError(expected ? "it changed after it was read; run the command again" : "a file is already there");
}

function move(root: string, from: string, to: string): void {
  if (!isSameFileByCase(root, from, to)) {
    expectAt(root, to, undefined);
    mkdirSync(dirname(join(root, to)), { recursive: true });
    return renameSync(join(root, from), join(root, to));
  }
  // The file system takes both for one file, so each part of the path is respelled where it stands.
  const targets = [to, ...foldersAbove(to)];
  for (const [depth, part] of [from, ...foldersAbove(from)].entries()) {
    if (basename(part) !== basename(targets[depth]!)) renameSync(join(root, part), join(root, targets[depth]!));
  }
}
