// Module resolution for a move, which has to find every importer. Beyond what tsconfig and package.json declare, it
// knows a workspace package's sources behind its built entries, and the aliases that bundlers set up by custom.
import { posix } from "node:path";
import { foldersAbove } from "../../../project/paths.ts";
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

/** No package can have these names, so they are aliases: of Vite, Nuxt and SvelteKit templates, among others. */
const CUSTOMARY: Record<string, string[]> = {
  "@/*": ["src/*", "app/*", "*"],
  "~/*": ["src/*", "app/*", "*"],
  "~~/*": ["*"],
  "$lib/*": ["src/lib/*"],
  $lib: ["src/lib/"],
};

export function resolverFor(root: string, files: Files): Resolver {
  const packages = once(() =>
    [...workspacePackages(root)].flatMap(([name, folder]) => packageAliases(name, folder, files)),
  );
  const packageOf = (path: string): string =>
    foldersAbove(path).find((folder) => files.exists(`${folder}/package.json`)) ?? ".";
  const otherAliases = (from: string): Alias[] => {
    const folder = packageOf(from);
    const customary = Object.entries(CUSTOMARY).map(([pattern, targets]) => ({
      pattern,
      targets: targets.map((target) => posix.join(folder, target)),
    }));
    return [...packages(), ...customary];
  };
  const resolve = (from: string, specifier: string): string | undefined => {
    const file = resolveFile(root, from, specifier, files);
    if (isRelative(specifier) || (file && !/(^|\/)(dist|lib|build|out)\//.test(file))) return file;
    const places = aliasTargets(otherAliases(from), specifier.replace(/(?<=.)[?#].*/, ""));
    return places.map((place) => fileAt(place, files)).find(Boolean) ?? file;
  };
  return { root, files, resolve, packageOf, otherAliases };
}

/** Where tsc is told to compile a package's sources to. */
export function buildFolders(folder: string, files: Files): { source: string; built: string } | undefined {
  const configs = ["tsconfig.build.json", "tsconfig.json"].map((name) => files.read(posix.join(folder, name)) ?? "");
  const option = (name: string): string | undefined =>
    new RegExp(String.raw`^[^/\n]*(?:\.\/[^/\n]*)*"${name}"\s*:\s*"([^"]*)"`, "m").exec(configs.join("\n"))?.[1];
  const outDir = option("outDir");
  if (outDir === undefined) return undefined;
  return { source: posix.join(folder, option("rootDir") ?? "src", "/"), built: posix.join(folder, outDir, "/") };
}

function packageAliases(name: string, folder: string, files: Files): Alias[] {
  const { exports, main = "./", types = main } = parseManifest(files.read(posix.join(folder, "package.json")) ?? "{}");
  if (!exports && folder === ".") return [];
  const hasSubpaths = typeof exports === "object" && Object.keys(exports ?? {}).some((key) => key.startsWith("."));
  const entries = hasSubpaths
    ? exports!
    : exports
      ? { ".": exports }
      : { ".": [`./${main}`, `./${types}`], "./*": "./*" };
  const { source, built } = buildFolders(folder, files) ?? { source: `${folder}/src/`, built: `${folder}/dist/` };
  const sourceOf = (target: string): string[] =>
    target.startsWith(built) ? [posix.normalize(source + target.slice(built.length).replace(CODE_EXTENSION, ""))] : [];
  return aliasesOf(entries, folder).map(({ pattern, targets }) => ({
    pattern: name + pattern.slice(1),
    targets: [...targets.flatMap(sourceOf), ...targets],
  }));
}
