import { lineChanges } from "./line-changes.ts";

/** The text with `\n` for each CRLF and each lone CR. */
export function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

/**
 * Gives an edited, LF-only text the line ends of the original. Where those are mixed, each line keeps its own,
 * and a new line takes that of the line which it replaces or follows.
 */
export function restoreLineEnds(original: string, edited: string): string {
  if (!original.includes("\r")) return edited;
  const oldEnds = original.match(/\r\n?|\n/g)!;
  if (oldEnds.every((end) => end === oldEnds[0])) return edited.replaceAll("\n", oldEnds[0]);

  const lines = edited.split("\n");
  const ends = oldLineOfEach(original.split(/\r\n?|\n/), lines).map((i) => oldEnds[i] ?? oldEnds.at(-1)!);
  for (let i = 1; i < lines.length; i++) {
    // A CR, an empty line and an LF would be read back as one CRLF.
    if (ends[i - 1] === "\r" && lines[i] === "" && ends[i] === "\n") ends[i] = "\r";
  }
  return lines.map((line, i) => (i < lines.length - 1 ? line + ends[i]! : line)).join("");
}

function oldLineOfEach(before: readonly string[], after: readonly string[]): number[] {
  const sources: number[] = [];
  let next = 0;
  for (const { oldStart, oldEnd, newStart, newEnd } of lineChanges(before, after)) {
    while (next < oldStart) sources.push(next++);
    const last = Math.max(oldEnd - 1, 0);
    for (let i = newStart; i < newEnd; i++) {
      sources.push(i === newEnd - 1 ? last : Math.min(oldStart + i - newStart, last));
    }
    next = oldEnd;
  }
  while (next < before.length) sources.push(next++);
  return sources;
}
