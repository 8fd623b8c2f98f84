// A mask hides text from a parser and keeps every offset and line where it was.
import { applyEdits, type Edit, type Range } from "./text/edits.ts";

export function blank(text: string): string {
  return text.replace(/[^\n]+/g, (line) => " ".repeat(line.length));
}

/** Overwrites each range with its text, padded with blanks. A range inside an earlier one is already hidden. */
export function mask(text: string, masks: readonly Edit[]): string {
  const edits: Edit[] = [];
  for (const { start, end, text: shown } of masks.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (start < (edits.at(-1)?.end ?? 0) || shown.length > end - start) continue;
    edits.push({ start, end, text: shown + blank(text.slice(start + shown.length, end)) });
  }
  return applyEdits(text, edits);
}

/** Blanks all but the ranges, which are in order. */
export function maskAround(text: string, kept: readonly Range[]): string {
  const gaps = [0, ...kept.map(({ end }) => end)].map((start, i) => ({
    start,
    end: kept[i]?.start ?? text.length,
    text: "",
  }));
  return mask(text, gaps);
}
