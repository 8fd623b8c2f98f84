// What the names of one file stand for, in the terms of `metadata.bindings`.
import type { Program } from "../../../source/language.ts";
import type { Range } from "../../../source/text/edits.ts";
import type { Binding } from "../rule.ts";
import { isCaptureName } from "../tokens.ts";

export function standsFor(program: Program, range: Range, bindings: readonly Binding[]): boolean {
  return bindings.some((binding) =>
    typeof binding === "string" ? program.originOf(range)?.kind === binding : program.refersTo(range, binding),
  );
}

/**
 * Each way in which a file refers to what a name is bound to: `get`, an alias, `http.get`, `require("m").get`.
 * Undefined where they cannot be listed, as for a capture that may be any global.
 */
export type Spell = (bound: { name: string; bindings: readonly Binding[] }) => string[] | undefined;

export function spellerOf(program: Program): Spell {
  const known = new Map<string, string[]>();
  return (bound) => {
    if (!canBeListed(bound)) return undefined;
    const key = JSON.stringify([bound.name, bound.bindings]);
    if (!known.has(key)) known.set(key, spellingsOf(program, bound.name, bound.bindings));
    return known.get(key);
  };
}

export function canBeListed({ name, bindings }: Parameters<Spell>[0]): boolean {
  return !isCaptureName(name) || bindings.every((binding) => typeof binding === "object");
}

const GLOBAL_OBJECT = /^(?:globalThis|global|window|self)\s*\??\.\s*/;

function spellingsOf(program: Program, name: string, bindings: readonly Binding[]): string[] {
  const { text } = program;
  const spellings = new Set<string>();
  for (const word of new Set(bindings.flatMap((binding) => wordsFor(program, name, binding)))) {
    for (let start = text.indexOf(word); start >= 0; start = text.indexOf(word, start + word.length)) {
      const end = start + word.length;
      if (/[\w$]/.test((text[start - 1] ?? "") + (text[end] ?? ""))) continue;
      for (const path of pathsAround(text, { start, end })) {
        const spelling = text.slice(path.start, path.end);
        // A path is global when its head is, but only the global object's member is the global of that name.
        const isName = spelling.replace(GLOBAL_OBJECT, "") === name;
        const possible = bindings.filter((binding) => isName || typeof binding === "object");
        if (!spellings.has(spelling) && standsFor(program, path, possible)) spellings.add(spelling);
      }
    }
  }
  return [...spellings].sort();
}

/** Every reference holds one of these: a name that an import binds, or the export's own. */
function wordsFor(program: Program, name: string, binding: Binding): string[] {
  if (typeof binding === "string") return [name];
  const locals = program
    .imports()
    .filter((bound) => bound.local !== "" && mayBe(bound.export, binding.export) && program.refersTo(bound, binding))
    .map(({ local }) => local);
  return binding.export === "*" ? locals : [...locals, binding.export ?? name];
}

/** Saves resolving each import's module for each of many rules. */
function mayBe(imported: string, wanted = imported): boolean {
  return imported === wanted || wanted === "*" || wanted === "default";
}

const PATH_BEFORE = /(?<=((?:[\p{L}\p{N}_$]+(?:\([^()\n]*\))?\s*\??\.\s*){0,6}))/uy;
const MEMBER_AFTER = /\s*\??\.\s*[\p{L}\p{N}_$]+/uy;

/** The word; with the path that leads to it; and with the member after it. */
function pathsAround(text: string, word: Range): Range[] {
  [PATH_BEFORE.lastIndex, MEMBER_AFTER.lastIndex] = [word.start, word.end];
  const start = word.start - PATH_BEFORE.exec(text)![1]!.length;
  const end = word.end + (MEMBER_AFTER.exec(text)?.[0].length ?? 0);
  return [word, ...(start < word.start ? [{ start, end: word.end }] : []), ...(end > word.end ? [{ start, end }] : [])];
}

/** Whether the range is the name that an import binds, or the value of `const name = require("m").name`. */
export function isPartOfImport(program: Program, { start }: Range): boolean {
  return program
    .imports()
    .some(
      (bound) =>
        bound.start === start || (start - bound.end < 9 && /^[\s}]*=\s*$/.test(program.text.slice(bound.end, start))),
    );
}
