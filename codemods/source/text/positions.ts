import type { Range } from "./edits.ts";

/** Both count from 1, as in editors. */
export interface Position {
  line: number;
  column: number;
}

/** Indexes a text's lines once, so that each look-up is a binary search. */
export function locator(text: string): (offset: number) => Position {
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return (offset) => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low]! + 1 };
  };
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

/** The offset of the line's `\n`, or the end of the text. */
export function lineEnd(text: string, offset: number): number {
  const at = text.indexOf("\n", offset);
  return at < 0 ? text.length : at;
}

/** The white space that opens the line on which `offset` lies. */
export function indentAt(text: string, offset: number): string {
  const indent = /[ \t]*/y;
  indent.lastIndex = lineStart(text, offset);
  return indent.exec(text)![0];
}

/** The index of the first of these ranges, sorted by their starts, that starts at the offset or later. */
export function firstAtOrAfter(ranges: readonly { start: number }[], offset: number): number {
  let [low, high] = [0, ranges.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ranges[middle]!.start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The whole lines of a range, and as many more on each side. */
export function withLinesAround(text: string, range: Range, lines: number): Range {
  let [start, end] = [lineStart(text, range.start), lineEnd(text, Math.max(range.start, range.end - 1))];
  for (let n = 0; n < lines; n++) [start, end] = [lineStart(text, Math.max(start - 1, 0)), lineEnd(text, end + 1)];
  return { start, end: Math.min(end + 1, text.length) };
}
