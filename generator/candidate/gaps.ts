import type { Difference } from "../../codemods/source/differences.ts";
import type { Range } from "../../codemods/source/text/edits.ts";
import { lineEnd, lineStart, locator } from "../../codemods/source/text/positions.ts";
import type { Trial } from "./gates.ts";

/** Whole lines that a recipe does not reproduce. Lines count from 1, in the example's text after the edit. */
export interface GapLines {
  line: number;
  endLine: number;
  /** What the example has. Empty where it only removes something. */
  wanted: string;
  /** What the recipe gives. Empty where it only lacks something. */
  actual: string;
  gaps: Difference[];
}

/** A trial's gaps as a person would point at them: by whole lines, with those that share a line joined. */
export function gapLinesOf({ demand, actual, gaps }: Trial): GapLines[] {
  const { after } = demand.example;
  const locate = locator(after);
  const groups: Difference[][] = [];
  for (const gap of gaps) {
    const last = groups.at(-1)?.at(-1);
    const sharesLine = last && locate(last.b.end).line >= locate(gap.b.start).line;
    const isNear =
      last && !actual.slice(last.a.end, gap.a.start).includes("\n\n") && lineStart(actual, last.a.end) <= gap.a.start;
    if (sharesLine && isNear) groups.at(-1)!.push(gap);
    else groups.push([gap]);
  }
  return groups.map((group) => {
    const [a, b] = [spanOf(group.map((gap) => gap.a)), spanOf(group.map((gap) => gap.b))];
    const [wanted, given] = [linesAt(after, b), linesAt(actual, a)];
    // An empty range lies on a neighbour's line, which is worth showing only if the two sides differ within it.
    const isBeside = (range: Range, lines: string, other: string): boolean =>
      range.start === range.end && other.includes(`${lines}\n`);
    return {
      line: locate(b.start).line,
      endLine: locate(b.end).line,
      wanted: isBeside(b, wanted, actual) ? "" : wanted,
      actual: isBeside(a, given, after) ? "" : given,
      gaps: group,
    };
  });
}

function spanOf(ranges: Range[]): Range {
  return { start: Math.min(...ranges.map(({ start }) => start)), end: Math.max(...ranges.map(({ end }) => end)) };
}

function linesAt(text: string, { start, end }: Range): string {
  return text.slice(lineStart(text, start), lineEnd(text, end));
}
