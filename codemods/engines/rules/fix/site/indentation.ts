// Moved code is indented anew, except within literals. While a site is being rewritten, each line break that is a
// literal's content is held as another character, which no indenting touches.
import { rangeOf } from "../../../../source/grammars.ts";
import type { Program } from "../../../../source/language.ts";
import { once } from "../../../../source/once.ts";
import type { Range } from "../../../../source/text/edits.ts";
import { locator } from "../../../../source/text/positions.ts";

/** A noncharacter: Unicode sets these aside for a program's own use. */
export const HELD_BREAK = "\uFDD0";

export interface Lines {
  /** The text of the range, with the line breaks of literals held. */
  slice: (range: Range) => string;
  /** The indentation of the line on which the offset lies. */
  indentAt(offset: number): string;
}

export function linesOf(program: Program): Lines {
  const { text } = program;
  const held = once(() => holdBreaks(program));
  const locate = once(() => locator(text));
  return {
    slice({ start, end }) {
      const plain = text.slice(start, end);
      return plain.includes("\n") ? held().slice(start, end) : plain;
    },
    indentAt(offset) {
      const indent = /[ \t]*/y;
      indent.lastIndex = offset - locate()(offset).column + 1;
      return indent.exec(text)![0];
    },
  };
}

function holdBreaks(program: Program): string {
  const { text } = program;
  if (!program.language.fit.mayBreakInLiteral.test(text)) return text;
  const any = program.language.fit.literalKinds.map((kind) => ({ kind }));
  let [result, done] = ["", 0];
  for (const { start, end } of program
    .tree()
    .findAll({ rule: { any, regex: "\n" } })
    .map(rangeOf)) {
    if (start < done) continue;
    result += text.slice(done, start) + hold(text.slice(start, end));
    done = end;
  }
  return result + text.slice(done);
}

export function hold(text: string): string {
  return text.replaceAll("\n", HELD_BREAK);
}

export function release(text: string): string {
  return text.replaceAll(HELD_BREAK, "\n");
}

/** Moves every line but the first from one indentation to another. Empty lines stay empty. */
export function reindent(code: string, from: string, to: string): string {
  if (from === to) return code;
  return code.replace(/\n([ \t]*)(?![ \t]*\n)/g, (line, own: string) =>
    own.startsWith(from) ? `\n${to}${own.slice(from.length)}` : line,
  );
}

/** The indentation of the code's last line, where its first line has `first`. */
export function lastIndent(code: string, first: () => string): string {
  const at = code.lastIndexOf("\n");
  return at < 0 ? first() : /^[ \t]*/.exec(code.slice(at + 1))![0];
}
