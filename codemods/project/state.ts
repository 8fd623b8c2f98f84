import { mkdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError, messageOf } from "../errors.ts";
import { requireProjectPath } from "./paths.ts";

/** A path under `.likewise/state/`, for reading. Nothing is made. */
export function statePath(root: string, ...parts: string[]): string {
  return join(root, ".likewise", "state", ...parts);
}

/** A folder under `.likewise/state/`, made on demand. The state ignores itself, so git never shows it. */
export function stateFolder(root: string, ...parts: string[]): string {
  const folder = statePath(root, ...parts);
  requireProjectPath(root, folder);
  mkdirSync(folder, { recursive: true });

  // A run that was killed may have left this file empty.
  const ignoreFile = statePath(root, ".gitignore");
  if (!statSync(ignoreFile, { throwIfNoEntry: false })?.size) ignoreAll(ignoreFile);
  return folder;
}

/** An empty file would show in `git status`, so a full disk leaves none. */
function ignoreAll(file: string): void {
  rmSync(file, { force: true });
  try {
    writeFileSync(file, "*\n");
  } catch (error) {
    rmSync(file, { force: true });
    throw new InputError(`${file} cannot be written, so nothing was changed: ${messageOf(error)}`);
  }
}
