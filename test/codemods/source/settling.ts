// Edits a text as a step would, through `reach` and `settle`.
import { expect } from "vitest";
import { parse } from "../../../codemods/source/languages.ts";

export const NOWHERE = "/no-such-project";

/** Replaces each `OLD` (or what `old` matches) that is called, or marked as a tag, with the wanted import. */
export function switchTo(wanted, path, text, { old = /\bold(?=\()|(?<=<\/?)Old\b/g, root = NOWHERE } = {}) {
  const program = parse({ path, text }, root);
  const offsets = Array.from(text.matchAll(old), ({ index }) => index);
  const { code, missing } = program.reach({ local: wanted.export, ...wanted }, offsets);
  const edited = text.replace(old, () => code);
  return checked(program, program.language.settle(program, edited, missing ? [missing] : []));
}

/** Replaces some text, and lets go of what that made dead. */
export function rewrite(path, text, from, to, root = NOWHERE) {
  const program = parse({ path, text }, root);
  expect(text).toContain(from);
  return checked(program, program.language.settle(program, text.replace(from, to), []));
}

function checked(before, text) {
  const after = parse({ path: before.path, text }, before.root);
  const commentsOf = (program) => program.comments().map(({ start, end }) => program.text.slice(start, end));
  expect(after.syntaxProblem(), text).toBeUndefined();
  expect(commentsOf(after)).toEqual(commentsOf(before));
  return text;
}
