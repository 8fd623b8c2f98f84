// Takes code out of a text, with the lines and spaces that it alone needed, and with every comment left.
import type { Edit, Range } from "../text/edits.ts";
import { firstAtOrAfter, indentAt, lineEnd, lineStart } from "../text/positions.ts";

export interface Page {
  text: string;
  /** In order. */
  comments(): readonly Range[];
}

export function cut(page: Page, ranges: readonly Range[]): Edit[] {
  const { text } = page;
  const edits = joined(text, ranges).map((range) => cutOne(page, range));
  // Two cuts may claim the same blank line or spaces.
  return edits.map((edit, i) => ({ ...edit, start: Math.min(edit.end, Math.max(edit.start, edits[i - 1]?.end ?? 0)) }));
}

export function commentsIn(page: Page, { start, end }: Range): Range[] {
  const comments = page.comments();
  const first = firstAtOrAfter(comments, start);
  let last = first;
  while (last < comments.length && comments[last]!.end <= end) last++;
  return comments.slice(first, last);
}

/** Ranges with only white space between them are cut as one, and those inside another go with it. */
function joined(text: string, ranges: readonly Range[]): Range[] {
  const runs: Range[] = [];
  for (const { start, end } of ranges.toSorted((a, b) => a.start - b.start)) {
    const last = runs.at(-1);
    const gap = last && text.slice(last.end, Math.max(start, last.end));
    if (last && /^[ \t]*\n?[ \t]*$/.test(gap!)) last.end = Math.max(last.end, end);
    else runs.push({ start, end });
  }
  return runs;
}

function cutOne(page: Page, { start, end }: Range): Edit {
  const { text } = page;
  const [first, last] = [lineStart(text, start), lineEnd(text, end)];
  const [left, right] = [text.slice(first, start), text.slice(end, last)];
  const comments = commentsIn(page, { start, end }).map((comment) => text.slice(comment.start, comment.end));
  if (comments.length > 0) {
    const lineBreak = `\n${indentAt(text, start)}`;
    const mustBreak = right.trim() !== "" && !comments.at(-1)!.endsWith("*/");
    const after = mustBreak ? end + right.length - right.trimStart().length : end;
    return { start, end: after, text: comments.join(lineBreak) + (mustBreak ? lineBreak : "") };
  }
  if (right.trim() !== "") return { start, end: end + right.length - right.trimStart().length, text: "" };
  if (left.trim() !== "") return { start: first + left.trimEnd().length, end: last, text: "" };
  return { ...withBlankLines(text, first, last), text: "" };
}

/** Whole lines, and the blank ones that would otherwise double up, or open or close a block. */
function withBlankLines(text: string, first: number, last: number): Range {
  let above = first;
  while (above > 0 && text.slice(lineStart(text, above - 1), above).trim() === "") above = lineStart(text, above - 1);
  const next = Math.min(last + 1, text.length);
  let below = next;
  while (below < text.length && text.slice(below, lineEnd(text, below)).trim() === "") {
    below = Math.min(lineEnd(text, below) + 1, text.length);
  }
  const opens = above === 0 || /(?:[{:]|<script.*>)\s*$/.test(text.slice(lineStart(text, above - 1), above));
  const closes = below === text.length || /^\s*(?:\}|<\/script)/.test(text.slice(below, lineEnd(text, below)));
  if (last === text.length && above > 0) return { start: above - 1, end: last };
  if (closes) return { start: above, end: opens ? below : next };
  if (opens && above === first) return { start: first, end: below };
  // Of two gaps, the wider stays.
  const isWiderAbove = first - above >= below - next;
  return isWiderAbove ? { start: first, end: below } : { start: above, end: next };
}
