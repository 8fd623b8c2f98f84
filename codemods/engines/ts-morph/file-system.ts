// What ts-morph takes for the disk: the workspace for the project's files, the real disk for installed packages.
// It only notes what is written to it, so a step that saves changes nothing behind the journal's back.
import { existsSync, readFileSync, readdirSync, realpathSync } from "node:fs";
import { sep } from "node:path";
import type { FileSystemHost } from "ts-morph";
import { StepError } from "../../errors.ts";
import { foldersAbove, isFile } from "../../project/paths.ts";
import type { Workspace } from "../../project/workspace.ts";
import { loadTsMorph } from "../../source/types/compiler.ts";

export interface StepFileSystem {
  host: FileSystemHost;
  /** Absolute, with `/`. */
  root: string;
  /** The path from the root, for a file that is the project's own. */
  pathOf: (file: string) => string | undefined;
  /** What was saved, by path from the root. Undefined for what was deleted. */
  saved: Map<string, string | undefined>;
}

export function fileSystemOver(workspace: Workspace): StepFileSystem {
  const root = workspace.root.replaceAll(sep, "/");
  const saved = new Map<string, string | undefined>();
  const folders = new Set(workspace.paths().flatMap(foldersAbove));
  const pathOf = (file: string): string | undefined =>
    file.startsWith(`${root}/`) && !`${file}/`.includes("/node_modules/", root.length)
      ? file.slice(root.length + 1)
      : undefined;
  const ownPath = (file: string): string => {
    const path = pathOf(file);
    if (path === undefined) throw new StepError(`${file} is not one of the project's own files`);
    return path;
  };
  const read = (file: string): string | undefined => {
    const path = pathOf(file);
    if (path === undefined) return isFile(file) ? readFileSync(file, "utf8") : undefined;
    return saved.has(path) ? saved.get(path) : workspace.read(path);
  };
  const refuse = (): never => {
    throw new StepError("a ts-morph step moves and copies files one by one, and has them in `project` without a glob");
  };

  const sync = {
    readFileSync: (file: string) => {
      const text = read(file);
      if (text === undefined) throw notFound(file);
      return text;
    },
    writeFileSync: (file: string, text: string) => void saved.set(ownPath(file), text),
    deleteSync: (file: string) => {
      const path = ownPath(file);
      const inside = folders.has(path) ? workspace.paths().filter((each) => each.startsWith(`${path}/`)) : [path];
      for (const each of inside) saved.set(each, undefined);
    },
    fileExistsSync: (file: string) => (pathOf(file) === undefined ? isFile(file) : read(file) !== undefined),
    directoryExistsSync: (folder: string) =>
      folders.has(pathOf(folder) ?? "/") || (existsSync(folder) && !isFile(folder)),
    mkdirSync: () => {},
  };
  const later =
    <Args extends unknown[], Result>(work: (...args: Args) => Result) =>
    (...args: Args): Promise<Result> =>
      Promise.resolve().then(() => work(...args));

  const host: FileSystemHost = {
    ...sync,
    readFile: later(sync.readFileSync),
    writeFile: later(sync.writeFileSync),
    delete: later(sync.deleteSync),
    fileExists: later(sync.fileExistsSync),
    directoryExists: later(sync.directoryExistsSync),
    mkdir: later(sync.mkdirSync),
    move: refuse,
    moveSync: refuse,
    copy: refuse,
    copySync: refuse,
    glob: refuse,
    globSync: refuse,
    isCaseSensitive: () => true,
    getCurrentDirectory: () => root,
    realpathSync: (file) =>
      pathOf(file) === undefined && existsSync(file) ? realpathSync(file).replaceAll(sep, "/") : file,
    readDirSync: (folder) =>
      (existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : []).map((entry) => ({
        name: `${folder}/${entry.name}`,
        isFile: entry.isFile(),
        isDirectory: entry.isDirectory() || (entry.isSymbolicLink() && !isFile(`${folder}/${entry.name}`)),
        isSymlink: entry.isSymbolicLink(),
      })),
  };
  return { host, root, pathOf, saved };
}

/** ts-morph knows a missing file only by this class, which it exports but leaves out of its declarations. */
function notFound(file: string): Error {
  const { FileNotFoundError } = loadTsMorph() as unknown as { FileNotFoundError: new (path: string) => Error };
  return new FileNotFoundError(file);
}
