// Lines up two texts side by side.
import { diffArrays } from "diff";
import type { Range } from "../../../../codemods/source/text/edits.ts";
import { lineChanges } from "../../../../codemods/source/text/line-changes.ts";

export interface Cell {
  /** From 1. */
  line: number;
  /** The words of the line that differ. */
  words: Range[];
}

export interface DiffRow {
  left?: Cell;
  right?: Cell;
  changed: boolean;
}

/** A run of rows that is hidden until asked for. */
export interface Fold {
  from: number;
  size: number;
}

const CONTEXT = 4;
const SMALLEST_FOLD = 4;
const MOST_WORD_EDITS = 400;

export function diffRows(beforeText: string, afterText: string): DiffRow[] {
  const [before = [], after = []] = [beforeText, afterText].map((text) => text.replace(/\n$/, "").split("\n"));
  const end = { oldStart: before.length, oldEnd: before.length, newStart: after.length, newEnd: after.length };
  const rows: DiffRow[] = [];
  let [left, right] = [0, 0];
  for (const { oldStart, oldEnd, newStart, newEnd } of [...lineChanges(before, after), end]) {
    while (left < oldStart)
      rows.push({ left: { line: ++left, words: [] }, right: { line: ++right, words: [] }, changed: false });
    const [removed, added] = changedWords(before.slice(oldStart, oldEnd), after.slice(newStart, newEnd));
    while (left < oldEnd || right < newEnd)
      rows.push({
        left: left < oldEnd ? { words: removed[left - oldStart] ?? [], line: ++left } : undefined,
        right: right < newEnd ? { words: added[right - newStart] ?? [], line: ++right } : undefined,
        changed: true,
      });
  }
  return rows;
}

/** Hides the rows that are far from every row that matters, but for the folds that have been opened. */
export function folded(rows: DiffRow[], matters: (row: DiffRow) => boolean, opened: number[]): (DiffRow | Fold)[] {
  const anchors = [...rows.keys()].filter((index) => matters(rows[index]!));
  let next = 0;
  return [...anchors, rows.length + CONTEXT].flatMap((anchor) => {
    const [from, start] = [next, Math.max(next, anchor - CONTEXT)];
    next = anchor + CONTEXT + 1;
    const isHidden = start - from >= SMALLEST_FOLD && !opened.includes(from);
    return isHidden ? [{ from, size: start - from }, ...rows.slice(start, next)] : rows.slice(from, next);
  });
}

/** Compares two runs of lines word by word, across line breaks, so that re-wrapped code shows only what is new. */
function changedWords(before: string[], after: string[]): [Range[][], Range[][]] {
  if (before.length === 0 || after.length === 0) return [[], []];
  const [olds, news] = [wordsOf(before), wordsOf(after)];
  const comparator = (a: Word, b: Word): boolean => a.text === b.text;
  const parts = diffArrays(olds, news, { comparator, maxEditLength: MOST_WORD_EDITS }) ?? [];
  const on = (side: "removed" | "added"): Word[] => parts.flatMap((part) => (part[side] ? part.value : []));
  return [rangesByLine(on("removed"), before), rangesByLine(on("added"), after)];
}

interface Word {
  text: string;
  row: number;
  start: number;
}

function wordsOf(lines: string[]): Word[] {
  return lines.flatMap((line, row) =>
    Array.from(line.matchAll(/[\p{L}\p{N}_$]+|\S/gu), ({ 0: text, index }) => ({ text, row, start: index })),
  );
}

/** Words with only spaces between them make one range. */
function rangesByLine(words: Word[], lines: string[]): Range[][] {
  const ranges = lines.map((): Range[] => []);
  for (const { text, row, start } of words) {
    const last = ranges[row]!.at(-1);
    if (last && lines[row]!.slice(last.end, start).trim() === "") last.end = start + text.length;
    else ranges[row]!.push({ start, end: start + text.length });
  }
  return ranges;
}
