// A run sees each text once, and lets its trees go. Learning tries one candidate after another on the same few texts.
import type { Language, Program } from "./language.ts";
import { recentAnswers, type Answers } from "./recent-answers.ts";

/** In characters. A tree takes some fifty times the memory of its text. */
const ROOM = 1_000_000;

let programs: Answers<Program> | undefined;

/** While `work` lasts, parsing a text again gives the same program, with all that has been worked out about it. */
export async function sharingParses<T>(work: () => Promise<T>): Promise<T> {
  if (programs) return work();
  programs = recentAnswers(ROOM);
  try {
    return await work();
  } finally {
    programs = undefined;
  }
}

export function sharable(parse: Language["parse"]): Language["parse"] {
  return (source, root) =>
    programs?.([root, source.path, source.text].join("\0"), () => parse(source, root)) ?? parse(source, root);
}
