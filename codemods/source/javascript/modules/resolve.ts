// From a specifier to the project's file that it names.
import { readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { diskQuestion } from "../../disk.ts";
import { aliasesOf, parseManifest, remembered, settingsFor, workspacePackages, type Alias } from "./settings.ts";

/** The disk, or a workspace laid over it. */
export interface Files {
  /** False for a folder. */
  exists(path: string): boolean;
  read(path: string): string | undefined;
}

const IMPLIED = [".ts", ".tsx", ".js", ".jsx", ".d.ts", ".mjs", ".cjs", ".mts", ".cts", ".json", ".vue", ".svelte"];
/** TypeScript has its files imported by the names that they will be compiled to. */
const COMPILED_FROM: Record<string, string[]> = {
  ".js": [".ts", ".tsx", ".d.ts", ".jsx"],
  ".jsx": [".tsx"],
  ".mjs": [".mts", ".d.mts"],
  ".cjs": [".cts", ".d.cts"],
};

/** Undefined for an installed package, a built-in module, or a file that is not there. */
export function resolveFile(
  root: string,
  fromPath: string,
  specifier: string,
  files: Files = diskFiles(root),
): string | undefined {
  const bare = specifier.replace(/(?<=.)[?#].*/, "");
  const places = isRelative(bare)
    ? [posix.join(posix.dirname(fromPath), bare, /(?:^|\/)\.\.?$/.test(bare) ? "/" : "")]
    : [...aliasTargets(settingsFor(root, fromPath).aliases, bare), ...packageTargets(root, bare, files)];
  for (const place of places) {
    const file = fileAt(place, files);
    if (file && !/(?:^|\/)node_modules\//.test(file)) return file;
  }
  return undefined;
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier);
}

const isFile = diskQuestion("file", (absolute: string) => {
  try {
    return statSync(absolute, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
});
const textOf = diskQuestion("text", (absolute: string) => readFileSync(absolute, "utf8"));

export function diskFiles(root: string): Files {
  const exists = (path: string): boolean => isFile(join(root, path));
  return { exists, read: (path) => (exists(path) ? textOf(join(root, path)) : undefined) };
}

/** The file that a path stands for, once an extension, an index or a folder's `main` is filled in. */
export function fileAt(place: string, files: Files): string | undefined {
  const firstOf = (paths: string[]): string | undefined => paths.find((path) => files.exists(path));
  const asIndex = (folder: string): string | undefined =>
    firstOf(IMPLIED.map((extension) => posix.join(folder, `index${extension}`)));
  const asFile = (path: string): string | undefined => {
    if (path.endsWith("/") || path === ".") return undefined;
    const extension = posix.extname(path);
    const sources = (COMPILED_FROM[extension] ?? []).map((other) => path.slice(0, -extension.length) + other);
    return firstOf([path, ...sources, ...IMPLIED.map((implied) => path + implied)]);
  };
  const asPackage = (): string | undefined => {
    const { main, module, types } = parseManifest(files.read(posix.join(place, "package.json")) ?? "{}");
    return [main, module, types]
      .flatMap((entry) => (typeof entry === "string" ? posix.join(place, entry) : []))
      .map((entry) => asFile(entry) ?? asIndex(entry))
      .find(Boolean);
  };
  return asFile(place) ?? asPackage() ?? asIndex(place);
}

export function aliasTargets(aliases: readonly Alias[], specifier: string): string[] {
  return aliases.flatMap(({ pattern, targets }) => {
    const star = starIn(pattern, specifier);
    return star === undefined ? [] : targets.map((target) => posix.normalize(target.replace("*", () => star)));
  });
}

/** What the pattern's `*` stands for in the text; undefined if they do not match. */
export function starIn(pattern: string, text: string): string | undefined {
  const [prefix = "", suffix] = pattern.split("*");
  if (suffix === undefined) return pattern === text ? "" : undefined;
  const matches = text.length >= pattern.length && text.startsWith(prefix) && text.endsWith(suffix);
  return matches ? text.slice(prefix.length, text.length - suffix.length) : undefined;
}

function packageTargets(root: string, specifier: string, files: Files): string[] {
  const packages = remembered(settingsFor(root, "."), "packages", () => workspacePackages(root));
  const name = /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? "";
  const folder = packages.get(name);
  if (folder === undefined) return [];
  const subpath = `.${specifier.slice(name.length)}`;
  const { exports } = parseManifest(files.read(posix.join(folder, "package.json")) ?? "{}");
  // A package can import itself by name only through its `exports`.
  if (!exports) return folder === "." ? [] : [posix.join(folder, subpath, subpath === "." ? "/" : "")];
  const hasSubpaths = typeof exports === "object" && Object.keys(exports).some((key) => key.startsWith("."));
  return aliasTargets(aliasesOf(hasSubpaths ? exports : { ".": exports }, folder), subpath);
}
