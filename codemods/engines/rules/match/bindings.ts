// What the names of one file stand for, in the terms of `metadata.bindings`.
import type { Program } from "../../../source/language.ts";
import type { Range } from "../../../source/text/edits.ts";
import type { Binding } from "../rule.ts";

export function standsFor(program: Program, range: Range, bindings: readonly Binding[]): boolean {
  return bindings.some((binding) =>
    typeof binding === "string" ? program.originOf(range)?.kind === binding : program.refersTo(range, binding),
  );
}

const PATH_BEFORE = /(?<=((?:[\p{L}\p{N}_$]+(?:\([^()\n]*\))?\s*\??\.\s*){0,6}))/uy;
const MEMBER_AFTER = /\s*\??\.\s*[\p{L}\p{N}_$]+/uy;

/** Each way in which the file refers to what `name` is bound to: `get`, an alias, `http.get`, `require("m").get`. */
export function spellingsOf(program: Program, name: string, bindings: readonly Binding[]): string[] {
  const { text } = program;
  const words = bindings.flatMap((binding) => {
    if (typeof binding === "string") return [name];
    const imports = program.imports().filter((bound) => program.refersTo(bound, { module: binding.module }));
    return [...imports.map(({ local }) => local), ...(binding.export === "*" ? [] : [binding.export ?? name])];
  });
  if (words.length === 0) return [];

  const spellings = new Set<string>();
  const search = new RegExp(String.raw`(?<![\w$])(?:${words.map(escapeRegex).join("|")})(?![\w$])`, "g");
  for (const { 0: word, index } of text.matchAll(search)) {
    const wordEnd = index + word.length;
    [PATH_BEFORE.lastIndex, MEMBER_AFTER.lastIndex] = [index, wordEnd];
    const start =
      text[index - 1] === "." || /\s/.test(text[index - 1] ?? "") ? index - PATH_BEFORE.exec(text)![1]!.length : index;
    for (const range of [
      { start: index, end: wordEnd },
      { start, end: wordEnd },
      { start, end: wordEnd + (MEMBER_AFTER.exec(text)?.[0].length ?? 0) },
    ]) {
      const spelling = text.slice(range.start, range.end);
      if (!spellings.has(spelling) && standsFor(program, range, bindings)) spellings.add(spelling);
    }
  }
  return [...spellings].sort();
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

/** Safe for JavaScript's expressions and for Rust's. */
export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
