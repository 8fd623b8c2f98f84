import { posix } from "node:path";
import { InputError } from "../../../errors.ts";
import { foldersAbove, isReserved, isSameFileByCase } from "../../../project/paths.ts";
import type { Workspace } from "../../../project/workspace.ts";

export interface PathMove {
  from: string;
  to: string;
}

/** Where things go when some files and folders move at once. */
export interface Relocation {
  /** The new path of each file, those inside folders included. */
  files: Map<string, string>;
  folders: Map<string, string>;
  /** The new path of any file or folder, which is the old one if it stays. It need not exist. */
  placeOf(path: string): string;
}

/** Throws InputError for a move that would lose a file or leave the project. */
export function planRelocation(workspace: Workspace, moves: readonly PathMove[]): Relocation {
  const paths = workspace.paths();
  const allFolders = new Set(paths.flatMap(foldersAbove));
  const [files, folders] = [new Map<string, string>(), new Map<string, string>()];
  for (const { from, to } of moves) {
    requireInside(from);
    requireInside(to);
    if (from === to) throw new InputError(`${from} is already there. Name another place to move it to.`);
    if (to.startsWith(`${from}/`)) throw new InputError(`${from} cannot move into itself.`);
    if (allFolders.has(to)) throw new InputError(`${to} already exists. Name a path that is free.`);
    if (workspace.exists(from)) files.set(from, to);
    else if (allFolders.has(from)) folders.set(from, to);
    else throw new InputError(`${from}: there is no such file or folder in the project.`);
  }

  const placeOf = (path: string): string => {
    const folder = folders.size > 0 ? [path, ...foldersAbove(path)].find((above) => folders.has(above)) : undefined;
    return files.get(path) ?? (folder === undefined ? path : folders.get(folder)! + path.slice(folder.length));
  };
  for (const path of paths) if (placeOf(path) !== path) files.set(path, placeOf(path));
  requireFreeTargets(workspace, files);
  return { files, folders, placeOf };
}

export function requireInside(path: string): void {
  if (posix.isAbsolute(path) || /^\.\.?(\/|$)/.test(path) || path === "") {
    throw new InputError(`${path || "."} is not inside the project. Name a path that is.`);
  }
  if (isReserved(path)) throw new InputError(`${path} belongs to git or to likewise. Name another path.`);
}

function requireFreeTargets(workspace: Workspace, files: Map<string, string>): void {
  const taken = new Set<string>();
  for (const [from, to] of files) {
    const isThere = workspace.exists(to) && !isSameFileByCase(workspace.root, from, to);
    if (isThere || taken.has(to)) throw new InputError(`${to} already exists. Name a path that is free.`);
    const blocker = foldersAbove(to).find((folder) => workspace.exists(folder));
    if (blocker) throw new InputError(`${blocker} is a file, so ${to} cannot be made. Name another path.`);
    taken.add(to);
  }
}
