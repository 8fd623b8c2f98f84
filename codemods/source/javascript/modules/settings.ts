// What the tsconfig and package.json files around a source file say about it. Read once a folder.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, posix, relative, resolve, sep } from "node:path";
import type * as GetTsconfig from "get-tsconfig";
import { diskQuestion, isOnDisk } from "../../disk.ts";

/** A spelling for project files. `pattern` and `targets` may each hold one `*`; targets are relative to the project. */
export interface Alias {
  pattern: string;
  targets: string[];
}

export interface Settings {
  /** From tsconfig's `paths`, package.json's `imports`, and last `baseUrl`, as the pattern `*`. Best match first. */
  aliases: Alias[];
  /** Whether JSX is known to compile with no `React` in scope. */
  hasAutomaticJsx: boolean;
  /** The names that JSX is compiled to, where the project sets its own. */
  jsxFactories: string[];
  packageType?: string;
}

export interface Manifest {
  name?: string;
  type?: string;
  main?: string;
  module?: string;
  types?: string;
  imports?: Record<string, unknown>;
  exports?: unknown;
  workspaces?: string[] | { packages?: string[] };
}

type Config = Omit<Settings, "packageType">;

const NO_CONFIG: Config = { aliases: [], hasAutomaticJsx: false, jsxFactories: [] };

const load = createRequire(import.meta.url);
const known = new Map<string, { config: Config; imports: Alias[]; settings: Settings }>();

export function settingsFor(root: string, path: string): Settings {
  return folderSettings(root, posix.dirname(path)).settings;
}

const answers = new WeakMap<Settings, Map<string, unknown>>();

/** Keeps an answer that took a look at the disk for as long as these settings are kept. */
export function remembered<T>(settings: Settings, question: string, answer: () => T): T {
  if (!answers.has(settings)) answers.set(settings, new Map());
  const kept = answers.get(settings)!;
  if (!kept.has(question)) kept.set(question, answer());
  return kept.get(question) as T;
}

/** For a process that outlives one run, since the files may have been edited. */
export function forgetSettings(): void {
  known.clear();
}

function folderSettings(root: string, folder: string): { config: Config; imports: Alias[]; settings: Settings } {
  const absolute = join(root, folder);
  const key = `${root}\0${folder}`;
  const kept = known.get(key);
  if (kept) return kept;

  const above = folder === "." || folder === "/" ? undefined : folderSettings(root, posix.dirname(folder));
  const manifest = readManifest(absolute);
  const configFile = ["tsconfig.json", "jsconfig.json"]
    .map((name) => join(absolute, name))
    .find((file) => isOnDisk(file));
  const config = configFile ? readConfig(root, configFile) : (above?.config ?? NO_CONFIG);
  const imports = manifest ? aliasesOf(manifest.imports ?? {}, folder) : (above?.imports ?? []);
  const settings = {
    ...config,
    aliases: [...config.aliases, ...imports].sort((a, b) => precision(b) - precision(a)),
    packageType: manifest ? manifest.type : above?.settings.packageType,
  };
  known.set(key, { config, imports, settings });
  return { config, imports, settings };
}

function precision({ pattern }: Alias): number {
  return pattern.includes("*") ? pattern.indexOf("*") : Number.MAX_SAFE_INTEGER;
}

const readManifest = diskQuestion("manifest", (folder: string): Manifest | undefined => {
  const file = join(folder, "package.json");
  return existsSync(file) ? parseManifest(readFileSync(file, "utf8")) : undefined;
});

/** A broken manifest says nothing: it is not what the user asked to have checked. */
export function parseManifest(text: string): Manifest {
  try {
    return (JSON.parse(text.replace(/^\uFEFF/, "")) as Manifest | null) ?? {};
  } catch {
    return {};
  }
}

/** The aliases of an `imports` or `exports` map, under every condition. */
export function aliasesOf(map: object, folder: string): Alias[] {
  const leaves = (value: unknown): string[] =>
    typeof value === "string" ? [value] : Object.values(value ?? {}).flatMap(leaves);
  return Object.entries(map).map(([pattern, value]) => ({
    pattern,
    targets: leaves(value).flatMap((target) => (target.startsWith("./") ? posix.join(folder, target) : [])),
  }));
}

/** A solution-style tsconfig holds no options itself, so those of the projects beside it that it refers to count. */
const readConfig = diskQuestion("config", (root: string, file: string): Config => {
  const own = parseConfig(file);
  const siblings = (own.references ?? [])
    .map(({ path }) => resolve(dirname(file), path))
    .filter((path) => dirname(path) === dirname(file) && path.endsWith(".json") && existsSync(path));
  const all = [own, ...siblings.map(parseConfig)].map(({ compilerOptions = {} }) => compilerOptions);
  const fromRoot = (...parts: string[]): string =>
    relative(root, resolve(dirname(file), ...parts)).replaceAll(sep, "/");
  return {
    aliases: all.flatMap((options) => [
      ...Object.entries(options.paths ?? {}).map(([pattern, targets]) => ({
        pattern,
        targets: [targets].flat().map((target) => fromRoot(options.baseUrl ?? pathsBase(options), String(target))),
      })),
      ...(options.baseUrl === undefined ? [] : [{ pattern: "*", targets: [fromRoot(options.baseUrl, "*")] }]),
    ]),
    hasAutomaticJsx: all.some(({ jsx, jsxImportSource }) => jsx?.startsWith("react-jsx") || jsxImportSource),
    jsxFactories: all
      .flatMap(({ jsxFactory, jsxFragmentFactory }) => [jsxFactory, jsxFragmentFactory])
      .flatMap((factory) => factory?.split(".")[0] ?? []),
  };
});

/** With no `baseUrl`, inherited paths start from the file that declares them, which get-tsconfig keeps under a symbol. */
function pathsBase(options: object): string {
  const symbol = Object.getOwnPropertySymbols(options).find(({ description }) => description === "implicitBaseUrl");
  return symbol ? String(Reflect.get(options, symbol)) : ".";
}

function parseConfig(file: string): GetTsconfig.TsConfigJsonResolved {
  const { parseTsconfig } = load("get-tsconfig") as typeof GetTsconfig;
  try {
    return parseTsconfig(file);
  } catch {
    // It extends a file that is not installed or generated yet. Its own options still hold.
    try {
      const text = readFileSync(file, "utf8").replace(/"extends"(?=\s*:)/, '"unread"');
      return parseTsconfig(file, new Map([[`readFileSync:${file}:utf8`, text]]));
    } catch {
      return {};
    }
  }
}

/** The folders of a monorepo's packages, by name. */
export function workspacePackages(root: string): Map<string, string> {
  return new Map(
    [".", ...workspaceFolders(root)].flatMap((folder) => {
      const name = readManifest(join(root, folder))?.name;
      return typeof name === "string" ? [[name, folder] as const] : [];
    }),
  );
}

const workspaceFolders = diskQuestion("workspaces", (root: string): string[] => {
  const workspaces = readManifest(root)?.workspaces;
  const pnpmFile = join(root, "pnpm-workspace.yaml");
  const pnpm = existsSync(pnpmFile) ? readFileSync(pnpmFile, "utf8").matchAll(/^\s*-\s*["']?([^\s"'#]+)/gm) : [];
  const globs = [
    ...(Array.isArray(workspaces) ? workspaces : (workspaces?.packages ?? [])),
    ...Array.from(pnpm, (match) => match[1]!),
  ];
  return globs.flatMap((glob) => foldersMatching(root, ".", glob.split("/").filter(Boolean)));
});

function foldersMatching(root: string, folder: string, [first, ...rest]: string[]): string[] {
  if (!existsSync(join(root, folder, "/"))) return [];
  if (first === undefined) return [folder];
  if (!first.includes("*")) return foldersMatching(root, posix.join(folder, first), rest);
  const [prefix = "", suffix = ""] = first.split(/\*+/);
  const inside = readdirSync(join(root, folder), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !/^\.|^node_modules$/.test(entry.name))
    .filter(({ name }) => name.startsWith(prefix) && name.endsWith(suffix))
    .flatMap(({ name }) => foldersMatching(root, posix.join(folder, name), first === "**" ? [first, ...rest] : rest));
  return first === "**" ? [...foldersMatching(root, folder, rest), ...inside] : inside;
}
