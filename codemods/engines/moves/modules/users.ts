// Who uses an export, across the project. Only files that hold its name, or that take a module whole, are parsed.
import { posix } from "node:path";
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

const TAKES_WHOLE = /(?:\*\s*(?:as\s+\S+\s+)?from\s*|\b(?:require|import)\(\s*)["']([^"'\n]+)/g;

/** Reads the project once, so that a name can be followed from file to file. */
export function useFinder(codebase: Codebase, name: string): UseFinder {
  const { workspace } = codebase;
  const holders = new Map<string, string[]>();
  const takers: { path: string; specifier: string }[] = [];
  const holdsWord = (text: string, word: string): boolean => text.includes(word) && wordPattern(word).test(text);
  const sources = workspace.paths().filter(isJavaScript);
  const holdersOf = (word: string): string[] => {
    if (!holders.has(word))
      holders.set(
        word,
        sources.filter((path) => holdsWord(workspace.skim(path) ?? "", word)),
      );
    return holders.get(word)!;
  };
  holders.set(name, []);
  for (const path of sources) {
    const text = workspace.skim(path) ?? "";
    if (holdsWord(text, name)) holders.get(name)!.push(path);
    // A default export can be imported under any name.
    for (const [, specifier] of text.matchAll(name === "default" ? /["']([^"'\s]+)["']/g : TAKES_WHOLE)) {
      takers.push({ path, specifier: Buffer.from(specifier!).toString() });
    }
  }

  const usesOf = (file: string, keys: Keys, seen: Set<string>): Use[] => {
    if (seen.has(`${file} ${keys[0]}`)) return [];
    const isDirect = seen.size === 0;
    seen.add(`${file} ${keys[0]}`);
    const stems = [stemOf(file), stemOf(posix.dirname(file)), "."];
    const leadsHere = (path: string, specifier: string): boolean =>
      (!isRelative(specifier) || /[./]$/.test(specifier) || stems.includes(stemOf(specifier))) &&
      codebase.resolve(path, specifier) === file;
    const paths = [
      ...holdersOf(keys[0]!),
      ...takers.filter(({ path, specifier }) => leadsHere(path, specifier)).map(({ path }) => path),
    ];
    const defaultIsWhole = isCommonJs(codebase.program(file)!);
    return [...new Set(paths)].flatMap((path) => {
      const program = codebase.program(path);
      const mentions = program?.mentions().filter(({ specifier }) => codebase.resolve(path, specifier) === file) ?? [];
      const links = mentions.flatMap((mention) =>
        linksAt(program!, mention, keys, defaultIsWhole).map((link): Use => ({
          ...link,
          program: program!,
          mention,
          isDirect,
        })),
      );
      return links.flatMap((use) => {
        if (use.kind !== "passed-on") return use;
        // A barrel's own export hides one of the same name that `export *` would bring.
        const isHidden =
          use.node.type === "ExportAllDeclaration" &&
          !use.node.exported &&
          offersOf(use.program).some((offer) => offer.name === keys[0]);
        return isHidden ? [] : [use, ...usesOf(path, use.keys, seen)];
      });
    });
  };
  return (file) => usesOf(file, [name], new Set());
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
