// The commas, semicolons and lines around a hole, which may be empty or bring its own.
import type { Part } from "./template.ts";

/** One token of a fix, as it will be written. */
export interface Piece {
  part: Part;
  gap: string;
  text: string;
  /** The gap is the site's, and not the fix's. */
  isGapKept?: boolean;
  /** The text's lines are indented for the line on which this offset lies. */
  indentedFor?: number;
  endsInLineComment?: boolean;
  /** Text between tags, where a space is content. */
  isMarkup?: boolean;
}

/** Changes the pieces in place. */
export function tidyLists(pieces: Piece[]): Piece[] {
  for (let index = pieces.length - 1; index >= 0; index--) {
    const piece = pieces[index];
    if (piece?.part.hole === undefined || piece.part.within) continue;
    if (piece.text === "") dropEmpty(pieces, index);
    else dropDoubled(piece, pieces, index);
  }
  return pieces;
}

const isMark = (piece: Piece | undefined, marks: string): boolean =>
  piece !== undefined && piece.part.hole === undefined && piece.text !== "" && marks.includes(piece.text);

/** An empty entry takes one comma with it, and its line if it has one to itself. */
function dropEmpty(pieces: Piece[], index: number): void {
  const [before, piece, after] = [pieces[index - 1], pieces[index]!, pieces[index + 1]];
  const isEntry = !before || isMark(before, ",([{<");
  const takesNext = (isEntry && isMark(after, ",")) || (isMark(after, ";") && (!before || isMark(before, "{;}")));
  const takesPrevious = !takesNext && isMark(before, ",") && (!after || isMark(after, ")]}>"));
  const from = takesPrevious ? index - 1 : index;
  const [first] = pieces.splice(from, takesNext || takesPrevious ? 2 : 1);
  const [left, right] = [pieces[from - 1], pieces[from]];
  if (!right || right.isGapKept) return;
  if (isMark(left, "([{") && isMark(right, ")]}")) right.gap = "";
  else if (
    !takesPrevious &&
    !isMark(right, ")]}>/") &&
    (takesNext || !left || first!.gap.includes("\n") || right.gap === "")
  )
    right.gap = piece.gap;
}

/** A captured list may end in a comma, and a captured statement in a semicolon. */
function dropDoubled(piece: Piece, pieces: Piece[], index: number): void {
  const after = pieces[index + 1];
  const isList = piece.part.text.startsWith("$$$");
  if (isMark(after, ";") && piece.text.endsWith(";")) pieces.splice(index + 1, 1);
  if (!isList) return;

  const [, entries = "", comments = ""] =
    /^([^]*?)((?:\s*(?:\/\*(?:(?!\*\/)[^])*\*\/|(?:\/\/|#).*))*)$/.exec(
      piece.endsInLineComment || piece.text.endsWith("*/") ? piece.text : "",
    ) ?? [];
  if (comments !== "") {
    // The comma goes before the comments, where no line comment can swallow it.
    const hasComma = entries === "" || entries.endsWith(",");
    if (isMark(after, ",") || after?.gap.startsWith(",")) {
      piece.text = hasComma ? piece.text : `${entries},${comments}`;
      if (after?.gap.startsWith(",")) after.gap = after.gap.slice(1);
      else pieces.splice(index + 1, 1);
    }
  } else if (piece.text.endsWith(",") && !piece.isMarkup) {
    const keepsComma = after?.isGapKept && !after.gap.startsWith(",") && !isMark(after, ",");
    if (!keepsComma && !/(?:^|,)\s*,$/.test(piece.text)) piece.text = piece.text.slice(0, -1);
  }
}
