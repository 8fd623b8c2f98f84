// A recipe's fix is written once and lands in many files, so its quotes and semicolons follow each file's.
import type { Job } from "../fill.ts";
import type { Piece } from "./lists.ts";

export function restyle(job: Job, pieces: Piece[]): Piece[] {
  const { rule } = job.match;
  const shortened = rule.shorthand ? withShorthands(pieces) : pieces;
  if (rule.bare || !pieces.some(({ part }) => part.isPlainQuote || part.endsStatement)) return shortened;
  const { quote, semicolons } = job.pass.program.style();
  return withSemicolons(quote ? withQuotes(shortened, quote) : shortened, semicolons);
}

function withQuotes(pieces: Piece[], quote: string): Piece[] {
  const isSafe = !pieces.some(({ part, text }) => part.within && part.hole !== undefined && /["']/.test(text));
  return isSafe ? pieces.map((piece) => (piece.part.isPlainQuote ? { ...piece, text: quote } : piece)) : pieces;
}

function withSemicolons(pieces: Piece[], semicolons: boolean | undefined): Piece[] {
  return pieces.flatMap((piece, index) => {
    if (!piece.part.endsStatement || semicolons === undefined) return [piece];
    const next = pieces[index + 1];
    if (piece.part.text !== ";") {
      const needsOne = semicolons && !piece.text.endsWith(";") && !piece.part.text.startsWith("$$$");
      return needsOne
        ? [piece, { part: { text: ";", start: piece.part.start, gap: "" }, gap: "", text: ";" }]
        : [piece];
    }
    const isOptional = !next || next.text === "}" || (next.gap.includes("\n") && /^[\p{L}_$]/u.test(next.text));
    return !semicolons && isOptional && piece.gap === "" ? [] : [piece];
  });
}

/** `{ a: a }` becomes `{ a }`. */
function withShorthands(pieces: Piece[]): Piece[] {
  const isRepeat = (colon: number): boolean =>
    pieces[colon]?.text === ":" &&
    !pieces[colon].part.within &&
    /^[{,]$/.test(pieces[colon - 2]?.text ?? "") &&
    /^[},]$/.test(pieces[colon + 2]?.text ?? "") &&
    /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(pieces[colon - 1]!.text) &&
    pieces[colon - 1]!.text === pieces[colon + 1]!.text;
  return pieces.filter((_, index) => !isRepeat(index) && !isRepeat(index - 1));
}
