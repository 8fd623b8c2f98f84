import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";

/** The project's root, with links resolved: the git work tree around `cwd`, else `cwd` itself. */
export function findRoot(cwd: string = process.cwd()): string {
  const start = realpathSync.native(cwd);
  for (let folder = start; ; folder = dirname(folder)) {
    if (isWorkTree(folder)) return folder;
    if (dirname(folder) === folder) return start;
  }
}

/** In a submodule or a linked work tree, `.git` is a file. Looking for it is far quicker than asking git. */
export function isWorkTree(folder: string): boolean {
  const marker = join(folder, ".git");
  return existsSync(join(marker, "HEAD")) || statSync(marker, { throwIfNoEntry: false })?.isFile() === true;
}
