// Loads a trusted transform as jscodeshift does: with `require`, compiling its own files on the way.
import { readFileSync } from "node:fs";
import Module, { createRequire } from "node:module";
import { dirname, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { packageFile } from "../../package-file.ts";
import { toCommonJs } from "./compile.ts";
import { PROVIDED_MODULES } from "./runtime/jscodeshift.ts";

interface LoadedModule {
  meta?: object;
  _compile: (code: string, file: string, format: string) => void;
}

/** The parts of Node's CommonJS loader that every compile-on-require tool has to use. */
interface Loader {
  _extensions: Record<string, (module: LoadedModule, file: string) => void>;
  _load: (request: string, parent: NodeJS.Module | undefined, ...rest: unknown[]) => unknown;
}

const EXTENSIONS = [".js", ".cjs", ".mjs", ".jsx", ".ts", ".cts", ".mts", ".tsx"];

export async function loadTransform(file: string): Promise<unknown> {
  const loader = Module as unknown as Loader;
  compileOnRequire(loader, file);
  provideModules(loader);
  try {
    return createRequire(file)(file);
  } catch (error) {
    // Only Node's own loader can wait at the top level of a module.
    if (error instanceof Error && /top-level await/i.test(error.message)) return import(pathToFileURL(file).href);
    throw error;
  }
}

function compileOnRequire(loader: Loader, entry: string): void {
  const loadAsItIs = loader._extensions[".js"]!;
  const packagesOf = (file: string): string => file.slice(0, file.lastIndexOf(`${sep}node_modules${sep}`) + 1);
  const isOwn = (file: string): boolean =>
    packagesOf(file) === "" || /\.[cm]?tsx?$/.test(file) || (packagesOf(entry) !== "" && inPackageOf(entry, file));
  for (const extension of EXTENSIONS) {
    loader._extensions[extension] = (module, file) => {
      if (!isOwn(file)) return loadAsItIs(module, file);
      module.meta = { url: pathToFileURL(file).href, filename: file, dirname: dirname(file) };
      module._compile(toCommonJs(file, readFileSync(file, "utf8"), "kept"), file, "commonjs");
    };
  }
}

/** Published transforms are run from inside node_modules, and are often published as they were written. */
function inPackageOf(entry: string, file: string): boolean {
  const packageOf = (path: string): string | undefined =>
    /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0];
  return packageOf(entry) === packageOf(file);
}

function provideModules(loader: Loader): void {
  const load = loader._load.bind(loader);
  loader._load = (request, parent, ...rest) => {
    const provided = PROVIDED_MODULES.get(request.replace(/\.js$/, ""));
    if (provided) return provided;
    const found = parent?.filename && !Module.isBuiltin(request) ? fallbackFor(request, parent.filename) : undefined;
    return load(found ?? request, parent, ...rest);
  };
}

/** Where Node finds nothing: the TypeScript behind a `.js` path, or our copy of what jscodeshift would have brought. */
function fallbackFor(request: string, from: string): string | undefined {
  const isTyped = /^\.\.?\/.*\.[cm]?js$/.test(request);
  if (!isTyped && !/^(?:jscodeshift\/|recast\/|@babel\/parser$)/.test(request)) return undefined;
  if (resolved(request, from)) return undefined;
  return isTyped ? resolved(request.replace(/js$/, "ts"), from) : resolved(request, packageFile("package.json"));
}

function resolved(request: string, from: string): string | undefined {
  try {
    return createRequire(from).resolve(request);
  } catch {
    return undefined;
  }
}
