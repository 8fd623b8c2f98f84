// Lays a pattern's tokens over the code that it matched, to see what ast-grep passed over: layout, comments,
// a trailing comma, an `async` or a `?.` that the pattern does not have, and everything after its last token.
import type { Program } from "../../../../source/language.ts";
import type { Range } from "../../../../source/text/edits.ts";
import type { Outline } from "../../match/compile.ts";
import { captureOf, type Match } from "../../match/match.ts";
import type { Token } from "../../tokens.ts";

export interface Alignment {
  outline: Outline;
  tokens: Aligned[];
  /** Where the pattern's last token ends, which may be before the node does. */
  end: number;
}

export interface Aligned extends Range {
  token: Token;
  /** Where the token before it ends. */
  gapStart: number;
  /** Tokens in the gap that have a meaning. */
  skipped: string[];
}

const MOST_SKIPPED = 4;
const SITE_TOKEN = /[\p{L}\p{N}_$]+|\?\.|\S/uy;
const blanks = new WeakMap<RegExp, RegExp>();

/** By the pattern that fits best. Undefined for a rule with none, such as one that has only a `kind`. */
export function align(program: Program, match: Match): Alignment | undefined {
  const skips = ({ tokens }: Alignment): number => tokens.reduce((sum, { skipped }) => sum + skipped.length, 0);
  return match.compiled.outlines
    .flatMap((outline) => alignOutline(program, match, outline) ?? [])
    .sort((a, b) => skips(a) - skips(b) || b.end - a.end)[0];
}

function alignOutline(program: Program, match: Match, outline: Outline): Alignment | undefined {
  const { text } = program;
  const blank = blankOf(program.language.fit.comment);
  const tokens: Aligned[] = [];
  let at = match.start;

  for (const token of outline.tokens) {
    const capture = token.hole === undefined ? undefined : captureOf(match, token.hole);
    const isRepeated = capture && outline.tokens.some((other) => other !== token && other.hole === token.hole);
    const sought = capture ? text.slice(capture.start, capture.end) : token.text;
    const isHere = (offset: number): boolean =>
      capture && !isRepeated
        ? offset === capture.start
        : text.startsWith(sought, offset) || (isQuote(sought) && isQuote(text[offset]));
    const aligned: Aligned = { token, gapStart: at, start: at, end: at, skipped: [] };
    tokens.push(aligned);
    if (token.hole !== undefined && !capture) {
      if (token.text.startsWith("$$$")) continue;
      return undefined;
    }

    let offset = at;
    while (!isHere(offset) && offset < match.end) {
      const next = endOfMatch(blank, text, offset) ?? offset;
      if (next === offset && (sought === "," || sought === ";")) break;
      const end = next > offset ? next : endOfMatch(SITE_TOKEN, text, offset)!;
      if (next === offset && !",;".includes(text[offset]!)) aligned.skipped.push(text.slice(offset, end));
      if (aligned.skipped.length > MOST_SKIPPED) return undefined;
      offset = end;
    }
    if (isHere(offset) && offset + sought.length <= match.end)
      [aligned.start, aligned.end, at] = [offset, offset + sought.length, offset + sought.length];
    else if (sought !== "," && sought !== ";") return undefined;
  }
  return { outline, tokens, end: at };
}

const isQuote = (text: string | undefined): boolean => text === '"' || text === "'";

/** Matches white space, a line continuation or a comment, at `lastIndex`. */
function blankOf(comment: RegExp): RegExp {
  if (!blanks.has(comment)) blanks.set(comment, new RegExp(String.raw`\s|\\\n|${comment.source}`, "y"));
  return blanks.get(comment)!;
}

function endOfMatch(sticky: RegExp, text: string, offset: number): number | undefined {
  sticky.lastIndex = offset;
  return sticky.test(text) ? sticky.lastIndex : undefined;
}
