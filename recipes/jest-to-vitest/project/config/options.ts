// Jest's options, in Vitest's terms.
import { posix } from "node:path";
import { globsOf } from "./globs.ts";
import type { Entry } from "./read.ts";
import { configOf, type Code } from "./write.ts";

/** Vitest's options by their dotted paths. Nothing where the value has no counterpart. */
type Translation = Record<string, unknown> | undefined;

const JEST_TEST_MATCH = ["**/__tests__/**/*.[jt]s?(x)", "**/?(*.)+(spec|test).[jt]s?(x)"];
const COMPILERS = /^(?:ts-jest|babel-jest|@swc\/jest)\b/;
/** Vitest compiles and resolves by itself, and the rest only change what is printed. */
const NEEDLESS =
  /^(?:moduleFileExtensions|extensionsToTreatAsEsm|transformIgnorePatterns|watch\w+|cacheDirectory|verbose|coverageProvider|rootDir|roots)$/;
const RENAMED: Record<string, string> = {
  clearMocks: "clearMocks",
  resetMocks: "mockReset",
  restoreMocks: "restoreMocks",
  passWithNoTests: "passWithNoTests",
  displayName: "name",
  coverageReporters: "coverage.reporter",
};

/** `code` is a whole vitest.config.mjs. */
export function translate(entries: Entry[], needsGlobals: boolean): { code: string; untranslated: Entry[] } {
  const given = (key: string): unknown => entries.find((entry) => entry.key === key)?.value;
  const [rootDir = "."] = listOf(given("rootDir"));
  const pathOf = (path: string): string => posix.join(rootDir, path.replace("<rootDir>", "."));
  const options = new Map<string, unknown>();
  const untranslated: Entry[] = [];
  // Jest runs the files of setupFiles first, wherever that key stands.
  for (const entry of entries.toSorted((a, b) => Number(b.key === "setupFiles") - Number(a.key === "setupFiles"))) {
    const translation = entry.value === undefined ? undefined : translationOf(entry, pathOf);
    if (!translation) untranslated.push(entry);
    for (const [key, value] of Object.entries(translation ?? {}))
      options.set(key, Array.isArray(value) ? [...listOf(options.get(key)), ...value] : value);
  }

  const roots = listOf(given("roots") ?? ".");
  const within = (glob: string): string[] =>
    glob.startsWith("**") ? roots.map((root) => posix.join(pathOf(root), glob)) : [pathOf(glob)];
  options.set("include", listOf(options.get("include") ?? JEST_TEST_MATCH).flatMap(within));
  if (options.has("exclude"))
    options.set("exclude", [...new Set(["**/node_modules/**", ...listOf(options.get("exclude"))])]);
  // Vitest would run the `after` hooks in reverse.
  options.set("sequence.hooks", "list");
  if (needsGlobals) options.set("globals", true);
  return { code: configOf(options), untranslated };
}

function translationOf({ key, value }: Entry, pathOf: (path: string) => string): Translation {
  const list = listOf(value);
  const asGlobs = (name: string, place = pathOf): Translation => {
    const globs = list.map(globsOf);
    return globs.every((some) => some !== undefined) ? { [name]: globs.flat().map(place) } : undefined;
  };
  const split = (name: string, place = pathOf): Translation => {
    const excluded = list.filter((glob) => glob.startsWith("!")).map((glob) => pathOf(glob.slice(1)));
    const included = list.filter((glob) => !glob.startsWith("!")).map(place);
    return { [`${name}include`]: included, ...(excluded.length > 0 && { [`${name}exclude`]: excluded }) };
  };
  const moduleOf = (path: string): string =>
    /^[.<]/.test(path) ? `./${pathOf(path)}` : path.replace(/(?<=jest-dom)(?:\/extend-expect)?$/, "/vitest");

  if (NEEDLESS.test(key)) return {};
  if (Object.hasOwn(RENAMED, key)) return { [RENAMED[key]!]: value };
  switch (key) {
    case "testMatch":
      return split("", String);
    case "testRegex":
      return asGlobs("include", String);
    case "testPathIgnorePatterns":
    case "modulePathIgnorePatterns":
      return asGlobs("exclude");
    case "testTimeout":
      return { testTimeout: value, hookTimeout: value };
    case "testEnvironment":
      return /^(?:jest-environment-)?(?:node|jsdom)$/.test(list[0]!)
        ? { environment: list[0]!.split("-").at(-1) }
        : undefined;
    case "setupFiles":
    case "setupFilesAfterEnv":
      return list.some((path) => path.startsWith("jest-")) ? undefined : { setupFiles: list.map(moduleOf) };
    case "moduleNameMapper":
      return Object.values(value!).every((to) => typeof to === "string")
        ? { alias: Object.entries(value as Record<string, string>).map(([from, to]) => aliasOf(from, to, pathOf)) }
        : undefined;
    case "preset":
      return COMPILERS.test(list[0]!) ? {} : undefined;
    case "transform":
      return Object.values(value!).every((one) => COMPILERS.test(listOf(one)[0]!)) ? {} : undefined;
    case "globals":
      return Object.keys(value!).every((name) => name === "ts-jest") ? {} : undefined;
    // Vitest would not start without its coverage package.
    case "collectCoverage":
      return value ? undefined : {};
    case "collectCoverageFrom":
      return split("coverage.");
    case "coveragePathIgnorePatterns":
      return asGlobs("coverage.exclude");
    case "coverageDirectory":
      return { "coverage.reportsDirectory": pathOf(list[0]!) };
    case "coverageThreshold":
      return Object.keys(value!).join() === "global" ? { "coverage.thresholds": Object.values(value!)[0] } : undefined;
    default:
      return undefined;
  }
}

/** Jest replaces the whole name, and Vite only the part that matched. */
function aliasOf(pattern: string, to: string, pathOf: (path: string) => string): Code {
  const whole = /^\^[^|]*\$$/.test(pattern) ? pattern : `^.*?(?:${pattern}).*$`;
  const replacement = to.startsWith("<rootDir>") ? `root + ${JSON.stringify(pathOf(to))}` : JSON.stringify(to);
  return { code: `{ find: ${String(new RegExp(whole))}, replacement: ${replacement} }` };
}

function listOf(value: unknown): string[] {
  return [value ?? []].flat() as string[];
}
