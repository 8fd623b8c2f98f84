import { existsSync, statSync } from "node:fs";
import type { Dirent } from "node:fs";
import { join } from "node:path";
import { InputError } from "../errors.ts";
import { git, gitList, isGitProject } from "./git.ts";
import { isReserved, requireProjectPath } from "./paths.ts";
import { entriesOf, isIgnoredByFiles, walkFiles } from "./walk.ts";

/**
 * The project's regular files, sorted: those that git tracks or would add, else those that no ignore file excludes.
 * `named` (absolute files and folders) narrows the list, and each is taken even if it is itself ignored.
 * `listed` is an earlier result for the whole project, which saves looking again.
 */
export function listFiles(
  root: string,
  { named, listed }: { named?: readonly string[]; listed?: readonly string[] } = {},
): string[] {
  let all = listed;
  const everything = (): readonly string[] => (all ??= isGitProject(root) ? filesFromGit(root) : walkFiles(root, ""));
  const files = named?.length ? named.flatMap((absolute) => namedFiles(root, absolute, everything)) : everything();
  return [...new Set(files)].filter((path) => !isReserved(path)).sort();
}

function namedFiles(root: string, absolute: string, everything: () => readonly string[]): readonly string[] {
  const path = requireProjectPath(root, absolute);
  if (!existsSync(absolute)) throw new InputError(`${path}: there is no such file or folder in the project.`);
  if (path === "") return everything();
  const stats = statSync(absolute);
  if (!stats.isDirectory()) return stats.isFile() ? [path] : [];

  // A folder with nothing listed is a submodule, or has all of its contents ignored.
  const listed = everything().filter((file) => file.startsWith(`${path}/`));
  return listed.length === 0 || isIgnoredFolder(root, path) ? [...listed, ...walkFiles(root, path)] : listed;
}

function filesFromGit(root: string): string[] {
  const args = ["ls-files", "-z", "--cached", "--others", "--exclude-standard", "--exclude=node_modules/"];
  return gitList(root, args).filter(regularFileTest(root));
}

function isIgnoredFolder(root: string, path: string): boolean {
  if (!isGitProject(root)) return isIgnoredByFiles(root, `${path}/`);
  // This command takes no patterns, and refuses to be told so.
  const options = { allow: [1], env: { GIT_LITERAL_PATHSPECS: "0" } };
  return git(root, ["check-ignore", "--no-index", `./${path}`], options) !== "";
}

/**
 * Git also lists deleted files, links, submodules, and files whose folder has become a link.
 * Reading each folder once rules them out sooner than asking about each file.
 */
function regularFileTest(root: string): (path: string) => boolean {
  const folders = new Map<string, Map<string, Dirent>>();
  const entryAt = (path: string): Dirent | undefined => {
    const slash = path.lastIndexOf("/");
    const folder = path.slice(0, Math.max(slash, 0));
    let entries = folders.get(folder);
    if (!entries) {
      const isReal = folder === "" || entryAt(folder)?.isDirectory();
      const found = isReal ? entriesOf(join(root, folder)) : [];
      folders.set(folder, (entries = new Map(found.map((entry) => [entry.name, entry]))));
    }
    const name = path.slice(slash + 1);
    return entries.get(name) ?? (existsSync(join(root, path)) ? respelled(entries, name) : undefined);
  };
  return (path) => entryAt(path)?.isFile() === true;
}

/** Where the file system ignores letter case or Unicode form, git's spelling of a name may not be the disk's. */
function respelled(entries: Map<string, Dirent>, name: string): Dirent | undefined {
  const folded = name.normalize().toLowerCase();
  return [...entries.values()].find((entry) => entry.name.normalize().toLowerCase() === folded);
}
