// Which parts of a file the model gets to see.
import { declarationAround, importsOf, surroundings } from "../../../codemods/checks/draft/nearness.ts";
import type { Program } from "../../../codemods/source/language.ts";
import type { Range } from "../../../codemods/source/text/edits.ts";
import { withLinesAround } from "../../../codemods/source/text/positions.ts";

const LONG_FILE_LINES = 300;
/** A file with sites all over may take this many times the usual room. */
const STRETCH = 3;
/** A gap shorter than this is shown, since saying that it is left out would take as much. */
const SMALLEST_GAP = 120;

/**
 * Whole lines, in order. A short file is shown whole; a long one as its imports and the declarations around its sites,
 * or where those are too long, the lines around them. Undefined if not even that fits.
 */
export function partsToShow(program: Program, sites: readonly Range[], room: number): Range[] | undefined {
  const { text } = program;
  if (text.length <= room && text.split("\n").length <= LONG_FILE_LINES) return [{ start: 0, end: text.length }];

  const around = (range: Range, lines: number): Range => withLinesAround(text, range, lines);
  const views: ((site: Range) => Range[])[] = [
    (site) => [declarationAround(program, site), ...surroundings(program, site), around(site, 3)],
    (site) => [declarationAround(program, site)],
    (site) => [around(site, 8)],
    (site) => [around(site, 1)],
  ];
  for (const view of views) {
    const parts = joined([...importsOf(program), ...sites.flatMap(view)].map((range) => around(range, 0)));
    if (parts.reduce((sum, { start, end }) => sum + end - start, 0) <= room * STRETCH) return parts;
  }
  return undefined;
}

function joined(ranges: Range[]): Range[] {
  const parts: Range[] = [];
  for (const { start, end } of ranges.sort((a, b) => a.start - b.start)) {
    const last = parts.at(-1);
    if (last && start <= last.end + SMALLEST_GAP) last.end = Math.max(last.end, end);
    else parts.push({ start: !last && start <= SMALLEST_GAP ? 0 : start, end });
  }
  return parts;
}
