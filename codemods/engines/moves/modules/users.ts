// Who uses an export, across the project. Only files that hold its name, or that take a module whole, are parsed.
import { posix } from "node:path";
import { groupBy } from "../../../source/group-by.ts";
import { isRelative } from "../../../source/javascript/modules/resolve.ts";
import type { JavaScriptProgram } from "../../../source/javascript/program.ts";
import type { Mention } from "../../../source/language.ts";
import { isJavaScript, type Codebase } from "../codebase.ts";
import { stemOf } from "../paths/path-names.ts";
import { linksAt, type Keys, type Link } from "./links.ts";
import { isCommonJs, offersOf } from "./offers.ts";

export type Use = Link & {
  program: JavaScriptProgram;
  mention: Mention;
  /** False where it comes through a barrel's `export *`. */
  isDirect: boolean;
};

/** The uses of a name that `file` exports. They are followed through `export *`, but not through `export { name }`. */
export type UseFinder = (file: string) => Use[];

/** Whatever may be a specifier. The group matches where the module is taken whole, with no name to show what for. */
const SPECIFIER =
  /(?:(\*\s*(?:as\s+\S+\s+)?from|\b(?:require|import)\()|\bfrom|\bmodule|\(|\*\/)\s*["'`]([^"'`\s]+)["'`]/g;

/** Reads the project once, so that a name can be followed from file to file. */
export function useFinder(codebase: Codebase, name: string): UseFinder {
  const importersOf = importerIndex(codebase);
  const usesOf = (file: string, keys: Keys, seen: Set<string>): Use[] => {
    if (seen.has(`${file} ${keys[0]}`)) return [];
    const isDirect = seen.size === 0;
    seen.add(`${file} ${keys[0]}`);
    const defaultIsWhole = isCommonJs(codebase.program(file)!);
    const direct = importersOf(file, keys[0]!).flatMap((program) =>
      program
        .mentions()
        .filter(({ specifier }) => codebase.resolve(program.path, specifier) === file)
        .flatMap((mention) =>
          linksAt(program, mention, keys, defaultIsWhole).map((link): Use => ({ ...link, program, mention, isDirect })),
        ),
    );
    return direct.flatMap((use) => {
      if (use.kind !== "passed-on") return use;
      // A barrel's own export hides one of the same name that `export *` would bring.
      const isStar = use.node.type === "ExportAllDeclaration" && !use.node.exported;
      const isHidden = isStar && offersOf(use.program).some((offer) => offer.name === keys[0]);
      return isHidden ? [] : [use, ...usesOf(use.program.path, use.keys, seen)];
    });
  };
  return (file) => usesOf(file, [name], new Set());
}

/** The files that import a file and can use one of its exports, judged on their text. */
function importerIndex(codebase: Codebase): (file: string, name: string) => JavaScriptProgram[] {
  const { workspace } = codebase;
  const loads = workspace
    .paths()
    .filter(isJavaScript)
    .flatMap((path) =>
      Array.from((workspace.skim(path) ?? "").matchAll(SPECIFIER), ([, whole, specifier]) => ({
        path,
        // A slice of a text would keep all of that text in memory.
        specifier: Buffer.from(specifier!).toString(),
        isWhole: whole !== undefined,
      })),
    );
  // A relative specifier shows the name of its file or folder, so most need never be resolved.
  const byStem = groupBy(loads, ({ specifier }) =>
    isRelative(specifier) && !/[./]$/.test(specifier) ? stemOf(specifier) : "",
  );
  const byFile = groupBy(byStem.get("") ?? [], ({ path, specifier }) => codebase.resolve(path, specifier));
  return (file, name) => {
    const stems = new Set([file, posix.dirname(file), codebase.packageOf(file)].map(stemOf).filter(Boolean));
    const named = [...stems]
      .flatMap((stem) => byStem.get(stem) ?? [])
      .filter(({ path, specifier }) => codebase.resolve(path, specifier) === file);
    const word = wordPattern(name);
    // A default export can be imported under any name.
    const able = [...named, ...(byFile.get(file) ?? [])].filter(
      ({ path, isWhole }) => isWhole || name === "default" || word.test(workspace.skim(path) ?? ""),
    );
    return [...new Set(able.map(({ path }) => path))].sort().flatMap((path) => codebase.program(path) ?? []);
  };
}

/** Whether a file exports a name, itself or through `export *`. */
export function exportsName(codebase: Codebase, file: string, name: string, seen = new Set<string>()): boolean {
  const program = seen.has(file) ? undefined : codebase.program(file);
  seen.add(file);
  if (!program) return false;
  if (program.exportedNames().includes(name)) return true;
  return starSourcesOf(codebase, program).some((source) => exportsName(codebase, source, name, seen));
}

export function starSourcesOf(codebase: Codebase, program: JavaScriptProgram): string[] {
  return program
    .scopes()
    .program.body.flatMap((node) =>
      node.type === "ExportAllDeclaration" && !node.exported
        ? (codebase.resolve(program.path, node.source.value) ?? [])
        : [],
    );
}

export function wordPattern(word: string, flags = ""): RegExp {
  return new RegExp(
    String.raw`(?<![\p{ID_Continue}$])${word.replaceAll("$", "\\$")}(?![\p{ID_Continue}$])`,
    `u${flags}`,
  );
}
