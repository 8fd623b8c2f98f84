// Where a name is still written, after a move, in a way that cannot be proved to mean it or not to.
import type { JavaScriptProgram } from "../../../source/javascript/program.ts";
import { contains, type Range } from "../../../source/text/edits.ts";
import { isJavaScript, soundProgram } from "../codebase.ts";
import { wordPattern } from "../modules/users.ts";
import type { Leftover } from "../move.ts";
import type { Plan } from "./plan.ts";

export interface OldName {
  path: string;
  name: string;
  isExported: boolean;
  isMember?: boolean;
  /** Then it is only out of date where its old file is named too. */
  keepsName?: boolean;
  /** What became of it, to follow its name in a sentence: `is now parseDate`. */
  fate: string;
}

const GENERATED = /(?:^|\/)(?:package-lock\.json|yarn\.lock|pnpm-lock\.yaml)$|\.(?:map|svg)$/;

export function nameLeftovers(plan: Plan, old: OldName): Leftover[] {
  const { codebase } = plan;
  const related = new Set([old.path, ...plan.programs().map(({ path }) => path)]);
  const origin = codebase.program(old.path);
  // The top-level names of a plain script are global.
  const reachesFar = old.isExported || (origin?.exportedNames().length === 0 && origin.imports().length === 0);
  const doubts = plan.doubts();
  const mentions = (reachesFar ? codebase.workspace.paths() : [old.path]).flatMap((path) => {
    const text = GENERATED.test(path) ? undefined : codebase.workspace.skim(path);
    if (!text?.includes(old.name)) return [];
    if (
      old.keepsName &&
      (isJavaScript(path) || !text.includes(old.path.replace(/(?:\/index)?\.\w+$/, "").replace(/.*\//, "")))
    )
      return [];
    const words = Array.from(text.matchAll(wordPattern(old.name, "g")), ({ index }) => ({
      start: index,
      end: index + old.name.length,
    }));
    const program = words.length > 0 && isJavaScript(path) ? soundProgram(codebase.root, path, text) : undefined;
    return words
      .filter((word) =>
        program
          ? isUnproven(program, word, old, related.has(path))
          : isJavaScript(path) || looksLikeCode(text, word, path),
      )
      .filter((word) => !doubts.some((doubt) => doubt.path === path && contains(doubt, word)))
      .map((word) => ({ ...word, path, reason: `this may mean ${old.name} of ${old.path}, which ${old.fate}` }));
  });
  return [...doubts, ...mentions];
}

/** In code, a name that is bound, or is a property, is known to be something else. Strings and comments may be it. */
function isUnproven(program: JavaScriptProgram, word: Range, old: OldName, isRelated: boolean): boolean {
  const { text } = program;
  const occurrence = program.scopes().names.get(word.start);
  if (occurrence) return !occurrence.binding && !old.isMember;
  const { name } = old;
  if (!program.code().scripts.some((script) => contains(script, word))) {
    return !old.isMember && !program.scopes().top.bindings.has(name) && program.hiddenUses().has(name);
  }
  const mention = program.mentions().find((one) => contains(one, word));
  if (mention) return false;
  if (program.comments().some((comment) => contains(comment, word)))
    return isRelated && looksLikeCode(text, word, ".md");
  const isWholeString = /["'`]/.test(text[word.start - 1] ?? "") && text[word.start - 1] === text[word.end];
  const isOwnExport = isRelated && text.endsWith("this.", word.start) && text.includes("module.exports");
  const isStubbed =
    program.mentions().some(({ kind }) => kind === "mock") &&
    /^\s*[:(]/.test(text.slice(word.end, word.end + 3)) &&
    text[word.start - 1] !== ".";
  return isOwnExport || (isRelated && isStubbed) || (isWholeString && (isRelated || !isPlainWord(name)));
}

/** A name that is also an English word counts, in a stylesheet or a lock file, for nothing. */
function looksLikeCode(text: string, word: Range, path: string): boolean {
  if (!isPlainWord(text.slice(word.start, word.end))) return true;
  return (
    !/\.(?:s?css|less)$/.test(path) &&
    text[word.start - 1] !== "-" &&
    text[word.end] !== "-" &&
    word.end - word.start > 2
  );
}

function isPlainWord(name: string): boolean {
  return /^[A-Z]?[a-z]*$/.test(name);
}
