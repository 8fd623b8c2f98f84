// Module resolution for a move, which has to find every importer. Beyond what tsconfig and package.json declare, it
// knows a workspace package's sources behind its built entries, and the aliases that bundlers set up by custom.
import { existsSync } from "node:fs";
import { join, posix } from "node:path";

import { CODE_EXTENSION } from "../../../source/javascript/modules/identity.ts";
import {
  aliasTargets,
  fileAt,
  isRelative,
  resolveFile,
  type Files,
} from "../../../source/javascript/modules/resolve.ts";
import {
  aliasesOf,
  parseManifest,
  settingsFor,
  workspacePackages,
  type Alias,
} from "../../../source/javascript/modules/settings.ts";
import { once } from "../../../source/once.ts";

export interface Resolver {
  root: string;
  files: Files;
  resolve(from: string, specifier: string): string | undefined;
  /** The folder of the nearest package.json, or `.`. */
  packageOf(path: string): string;
  /** The ways to spell a project's file that are in no tsconfig. */
  otherAliases(from: string): Alias[];
}

export function resolverFor(root: string, files: Files): Resolver {
  const packages = once(() =>
    [...workspacePackages(root)].flatMap(([name, folder]) => packageAliases(name, folder, files)),
  );
  const packageAround: (folder: string) => string = remembered((folder) => {
    if (/^[./]*$/.test(folder)) return ".";
    return files.exists(`${folder}/package.json`) ? folder : packageAround(posix.dirname(folder));
  });
  const aliasesIn = remembered((folder): Alias[] => {
    const declared = new Set(settingsFor(root, `${folder}/file`).aliases.map(({ pattern }) => pattern));
    return [
      ...packages(),
      ...customaryAliases(root, packageAround(folder)).filter(({ pattern }) => !declared.has(pattern)),
    ];
  });
  const otherAliases = (from: string): Alias[] => aliasesIn(posix.dirname(from));
  const resolve = (from: string, specifier: string): string | undefined => {
    const file = resolveFile(root, from, specifier, files);
    const mayBeBuilt = file !== undefined && /(^|\/)(dist|lib|build|out)\//.test(file) && !/(^|\/)src\//.test(file);
    if (isRelative(specifier) || (file && !mayBeBuilt)) return file;
    const places = aliasTargets(otherAliases(from), specifier.replace(/(?<=.)[?#].*/, ""));
    return places.map((place) => fileAt(place, files)).find(Boolean) ?? file;
  };
  return { root, files, resolve, packageOf: (path) => packageAround(posix.dirname(path)), otherAliases };
}

/** No package can have these names, so they are aliases: those of Vite's, Nuxt's and SvelteKit's templates. */
function customaryAliases(root: string, folder: string): Alias[] {
  const sources = ["src", "app"].find((name) => existsSync(join(root, folder, name))) ?? ".";
  const targets = {
    "@/*": `${sources}/*`,
    "~/*": `${sources}/*`,
    "~~/*": "*",
    "$lib/*": "src/lib/*",
    $lib: "src/lib/",
  };
  return Object.entries(targets).map(([pattern, target]) => ({ pattern, targets: [posix.join(folder, target)] }));
}

/** Each ends with `/`, unless it is the root, which is empty. */
export interface BuildFolders {
  source: string;
  built: string;
}

/** Where tsc is told to compile a package's sources to. */
export function buildFolders(folder: string, files: Files): BuildFolders | undefined {
  const configs = ["tsconfig.build.json", "tsconfig.json"].map((name) => files.read(posix.join(folder, name)) ?? "");
  const uncommented = configs.join("\n").replace(/^\s*\/[/*].*/gm, "");
  const option = (name: string): string | undefined => new RegExp(`"${name}"\\s*:\\s*"([^"]*)"`).exec(uncommented)?.[1];
  const inFolder = (path: string): string => posix.join(folder, path, "/").replace(/^\.\/$/, "");
  const outDir = option("outDir");
  return outDir === undefined ? undefined : { source: inFolder(option("rootDir") ?? "src"), built: inFolder(outDir) };
}

const BUILT = /^(?:dist|lib|build|out)\/(?:(?:cjs|esm?|types)\/)?(.+)$/;

function packageAliases(name: string, folder: string, files: Files): Alias[] {
  const { exports, main = "./", types = main } = parseManifest(files.read(posix.join(folder, "package.json")) ?? "{}");
  if (!exports && folder === ".") return [];
  const hasSubpaths = typeof exports === "object" && Object.keys(exports ?? {}).some((key) => key.startsWith("."));
  const entries = hasSubpaths
    ? exports!
    : exports
      ? { ".": exports }
      : { ".": [`./${main}`, `./${types}`], "./*": "./*" };
  const { source, built } = buildFolders(folder, files) ?? {
    source: posix.join(folder, "src/"),
    built: posix.join(folder, "dist/"),
  };
  const sourceOf = (target: string): string[] =>
    target.startsWith(built) ? [posix.normalize(source + target.slice(built.length).replace(CODE_EXTENSION, ""))] : [];
  // An entry such as lib/esm/index.js, in a package that has not been built.
  const unbuilt = (target: string): string[] => {
    const [, path] = BUILT.exec(posix.relative(folder, target)) ?? [];
    return path ? [posix.normalize(source + path.replace(CODE_EXTENSION, ""))] : [];
  };
  return aliasesOf(entries, folder).map(({ pattern, targets }) => ({
    pattern: name + pattern.slice(1),
    targets: [...targets.flatMap(sourceOf), ...targets, ...targets.flatMap(unbuilt)],
  }));
}

/** A function that works each answer out once. */
export function remembered<T>(compute: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => (known.has(key) ? known : known.set(key, compute(key))).get(key) as T;
}
