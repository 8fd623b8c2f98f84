// A gap is the text between two of a model's children. It can stand for a piece of a shell that says the same.
import type { Shell } from "./shells/shell.ts";

const TOKEN = /\/\/.*|\/\*[^]*?\*\/|[\p{ID_Continue}$]+|[-+*/%&|^<>=!]+|\S/gu;

/** For each piece of `shell`, the gap that it is taken from. `oldIndexes` has each hole's place among the model's. */
export function sourcesOf(
  shell: Shell,
  old: Shell,
  oldIndexes: number[],
  textOf: (gap: number) => string,
): (number | undefined)[] {
  const taken = new Set<number>();
  return shell.pieces.map((piece, i) => {
    const afterPrevious = i === 0 ? 0 : oldIndexes[i - 1]! + 1 || -1;
    const beforeNext = oldIndexes[i] ?? old.holes.length;
    const fits = (gap: number): boolean =>
      old.pieces[gap] === piece
        ? afterPrevious === beforeNext || piece !== ""
        : afterPrevious === beforeNext && isRewording(textOf(gap), old.pieces[gap]!, piece);
    const gap = [beforeNext, afterPrevious].find((each) => each >= 0 && !taken.has(each) && fits(each));
    if (gap !== undefined) taken.add(gap);
    return gap;
  });
}

/** A new name, keyword or operator takes the place of the old one, and the layout around it stays. */
export function reworded(gap: string, oldPiece: string, piece: string): string {
  if (piece === oldPiece) return gap;
  const tokens = tokensOf(piece).values();
  return gap.replace(TOKEN, (token) => (isComment(token) ? token : tokens.next().value!));
}

function isRewording(gap: string, oldPiece: string, piece: string): boolean {
  if (/["'`/]/.test(oldPiece + piece)) return false;
  const [written, before, after] = [tokensOf(gap), tokensOf(oldPiece), tokensOf(piece)];
  const outline = (text: string): string => text.replace(TOKEN, (token) => (/\w/.test(token) ? "a" : "+"));
  return (
    outline(oldPiece) === outline(piece) && before.length === after.length && written.join(" ") === before.join(" ")
  );
}

function tokensOf(text: string): string[] {
  return (text.match(TOKEN) ?? []).filter((token) => !isComment(token));
}

function isComment(token: string): boolean {
  return token.startsWith("//") || token.startsWith("/*");
}
