import { existsSync, readFileSync, realpathSync } from "node:fs";
import { posix, sep } from "node:path";
import { InMemoryFileSystemHost, Project, ts } from "ts-morph";
import { isFile } from "../../../project/paths.ts";
import { codeOf } from "../../../source/javascript/parsing/scripts.ts";
import { defaultOptions } from "../../../source/types/compiler.ts";
import { isJavaScript, type Codebase } from "../codebase.ts";

export interface Compiler {
  service: ts.LanguageService;
  fileNameOf: (path: string) => string;
  /** Undefined for a file that is not the project's own. */
  pathOf: (fileName: string) => string | undefined;
}

const COMPONENT = /\.(?:vue|svelte)$/;

const OPTIONS: ts.CompilerOptions = { ...defaultOptions(), checkJs: true, types: [] };

/**
 * One program of these files and what they import, as the workspace has them. Imports are resolved as in every other
 * move, so it spans all of a monorepo's tsconfigs, and needs none.
 */
export function openCompiler(codebase: Codebase, paths: readonly string[]): Compiler {
  const root = `${codebase.root.replaceAll(sep, "/")}/`;
  // A component is shown as its scripts, under a name that the compiler takes.
  const fileNameOf = (path: string): string => root + (COMPONENT.test(path) ? `${path}.tsx` : path);
  const pathOf = (fileName: string): string | undefined =>
    fileName.startsWith(root) && !fileName.includes("/node_modules/", root.length - 1)
      ? fileName.slice(root.length).replace(/(?<=\.(?:vue|svelte))\.tsx$/, "")
      : undefined;
  const read = (fileName: string): string | undefined => {
    const path = pathOf(fileName);
    if (path === undefined) return isFile(fileName) ? readFileSync(fileName, "utf8") : undefined;
    const text = codebase.workspace.read(path);
    return text !== undefined && COMPONENT.test(path) ? codeOf({ path, text }).code : text;
  };

  const fileSystem = new InMemoryFileSystemHost();
  const memory = { read: fileSystem.readFileSync.bind(fileSystem), exists: fileSystem.fileExistsSync.bind(fileSystem) };
  fileSystem.readFileSync = (fileName) => read(fileName) ?? memory.read(fileName);
  fileSystem.fileExistsSync = (fileName) => read(fileName) !== undefined || memory.exists(fileName);

  const installed = {
    fileExists: isFile,
    directoryExists: existsSync,
    readFile: read,
    realpath: (path: string) => realpathSync(path),
  };
  const cache = ts.createModuleResolutionCache(root, (name) => name, OPTIONS);
  const resolve = (specifier: string, importer: string): ts.ResolvedModuleFull | undefined => {
    const from = pathOf(importer);
    const file = from && codebase.resolve(from, specifier);
    if (!file || !isJavaScript(file))
      return ts.resolveModuleName(specifier, importer, OPTIONS, installed, cache).resolvedModule;
    return { resolvedFileName: fileNameOf(file), extension: posix.extname(fileNameOf(file)) };
  };
  const project = new Project({
    fileSystem,
    compilerOptions: OPTIONS,
    resolutionHost: () => ({
      resolveModuleNames: (specifiers, importer) => specifiers.map((one) => resolve(one, importer)),
    }),
  });
  for (const path of paths) project.addSourceFileAtPath(fileNameOf(path));
  return { service: project.getLanguageService().compilerObject, fileNameOf, pathOf };
}
