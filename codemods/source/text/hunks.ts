import { editBetween } from "./common-ends.ts";
import type { Range } from "./edits.ts";
import { lineChanges, linesOf } from "./line-changes.ts";
import { lineEnd, lineStart } from "./positions.ts";

/** Whole lines of an old text, and the lines of the new text that took their place. */
export interface Hunk {
  old: Range;
  new: Range;
}

/** Where two texts differ, in order. Lines that were edited in place are a hunk each. */
export function hunksOf(before: string, after: string): Hunk[] {
  if (before === after) return [];
  const { start, end } = differingLines(before, after);
  const oldLines = linesOf(before.slice(start, end));
  const newLines = linesOf(after.slice(start, end + after.length - before.length));
  const [oldStarts, newStarts] = [startsOf(oldLines, start), startsOf(newLines, start)];
  const hunk = (oldStart: number, oldEnd: number, newStart: number, newEnd: number): Hunk => ({
    old: { start: oldStarts[oldStart]!, end: oldStarts[oldEnd]! },
    new: { start: newStarts[newStart]!, end: newStarts[newEnd]! },
  });
  return lineChanges(oldLines, newLines).flatMap(({ oldStart, oldEnd, newStart, newEnd }) =>
    oldEnd - oldStart === newEnd - newStart
      ? Array.from({ length: oldEnd - oldStart }, (_, i) =>
          hunk(oldStart + i, oldStart + i + 1, newStart + i, newStart + i + 1),
        )
      : [hunk(oldStart, oldEnd, newStart, newEnd)],
  );
}

/** Carries ranges of one text over to another version of it. One whose code is gone lands on the lines that replaced it. */
export function carried<T extends Range>(ranges: readonly T[], from: string, to: string): T[] {
  const hunks = ranges.length > 0 ? hunksOf(from, to) : [];
  return ranges.map((range) => {
    const hunk = lastHunkFrom(hunks, range.start);
    if (!hunk) return range;
    const length = range.end - range.start;
    const start =
      range.start >= hunk.old.end ? range.start + hunk.new.end - hunk.old.end : startWithin(hunk, range, from, to);
    return { ...range, start, end: Math.min(start + length, to.length) };
  });
}

/** Whole lines of the old text, outside which the two are the same. Most edits touch a small part of a file. */
function differingLines(before: string, after: string): Range {
  const { start, end } = editBetween(before, after);
  return { start: lineStart(before, start), end: Math.min(lineEnd(before, end) + 1, before.length) };
}

function startWithin(hunk: Hunk, range: Range, from: string, to: string): number {
  const opening = from.slice(range.start, Math.min(range.end, range.start + 24)).split("\n")[0]!;
  const lines = to.slice(hunk.new.start, hunk.new.end);
  const expected = range.start - hunk.old.start;
  const [nearest = Math.max(lines.search(/\S/), 0)] = [
    lines.indexOf(opening, expected),
    lines.lastIndexOf(opening, expected),
  ]
    .filter((at) => at >= 0)
    .sort((a, b) => Math.abs(a - expected) - Math.abs(b - expected));
  return hunk.new.start + nearest;
}

function lastHunkFrom(hunks: readonly Hunk[], offset: number): Hunk | undefined {
  let [low, high] = [0, hunks.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (hunks[middle]!.old.start <= offset) low = middle + 1;
    else high = middle;
  }
  return hunks[low - 1];
}

function startsOf(lines: readonly string[], first: number): number[] {
  const starts = [first];
  for (const line of lines) starts.push(starts.at(-1)! + line.length);
  return starts;
}
