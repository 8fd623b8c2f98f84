import { existsSync, lstatSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, posix, relative, sep } from "node:path";
import { InputError, codeOf } from "../errors.ts";

/**
 * The project's path for an absolute one, with links followed; `""` for the root. The file need not exist.
 * Undefined where it lies outside the project.
 */
export function projectPath(root: string, absolute: string): string | undefined {
  const real = followLinks(absolute);
  const path = real && relative(realpathSync.native(root), real);
  if (path === undefined || isAbsolute(path) || path.split(sep)[0] === "..") return undefined;
  return path.replaceAll(sep, "/");
}

/** Like `projectPath`, for a path that the user gave. */
export function requireProjectPath(root: string, absolute: string): string {
  const path = projectPath(root, absolute);
  if (path === undefined)
    throw new InputError(`${absolute} leads outside the project, ${root}. Name a path inside it.`);
  return path;
}

/** Whether a path is git's own or likewise's own, and so is no source file. */
export function isReserved(path: string): boolean {
  return /(^|\/)\.(git|likewise)(\/|$)/i.test(path);
}

/** The folders above a path, the nearest first. The root is not among them. */
export function foldersAbove(path: string): string[] {
  const folder = posix.dirname(path);
  return folder === "." || folder === path ? [] : [folder, ...foldersAbove(folder)];
}

export function isFile(absolute: string): boolean {
  return existsSync(absolute) && statSync(absolute).isFile();
}

/** Whether two paths differ only in letter case, on a file system where that makes them one file. */
export function isSameFileByCase(root: string, a: string, b: string): boolean {
  if (a.toLowerCase() !== b.toLowerCase()) return false;
  const [first, second] = [a, b].map((path) => lstatSync(join(root, path), { bigint: true, throwIfNoEntry: false }));
  return first !== undefined && first.ino === second?.ino;
}

/** Undefined for a link that leads nowhere, since a write through it could land anywhere. */
function followLinks(absolute: string): string | undefined {
  try {
    return realpathSync.native(absolute);
  } catch (error) {
    const code = codeOf(error);
    if (code !== "ENOENT" && code !== "ENOTDIR") throw error;
    if (dirname(absolute) === absolute) return undefined;
    if (code === "ENOENT" && lstatSync(absolute, { throwIfNoEntry: false })) return undefined;
    const folder = followLinks(dirname(absolute));
    return folder && join(folder, basename(absolute));
  }
}
