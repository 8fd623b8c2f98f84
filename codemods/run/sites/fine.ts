// A mark names a site by its code, not its place: it survives moved lines, and lapses when the line is edited.
import type { FineSite } from "../../recipe/recipe.ts";
import type { Range } from "../../source/text/edits.ts";
import { carried } from "../../source/text/hunks.ts";
import { lineEnd, lineStart } from "../../source/text/positions.ts";
import { excerpt } from "../../source/text/wording.ts";

const LONGEST_LINE = 200;

export function markOf(text: string, site: Range): FineSite {
  const { line, code } = codeAt(text, site);
  const linesAbove = text.slice(0, lineStart(text, site.start)).split("\n");
  const repeats = linesAbove.filter((above) => excerpt(above, LONGEST_LINE) === line).length;
  return { line, site: code, ...(repeats > 0 && { occurrence: repeats + 1 }) };
}

/** Drops the marked sites of `text`. A mark may have been made before the steps or after, so `other` is tried too. */
export function withoutFine<T extends Range>(
  sites: T[],
  marks: readonly FineSite[] | undefined,
  { text, other }: { text: string; other: string },
): T[] {
  if (!marks?.length) return sites;
  const isMarked = (version: string, site: Range): boolean => {
    const { line, code } = codeAt(version, site);
    return marks.some(
      (mark) => mark.line === line && mark.site === code && mark.occurrence === markOf(version, site).occurrence,
    );
  };
  const inOther = carried(sites, text, other);
  return sites.filter((site, index) => !isMarked(text, site) && !isMarked(other, inOther[index]!));
}

function codeAt(text: string, { start, end }: Range): { line: string; code: string } {
  const endOfLine = lineEnd(text, start);
  return {
    line: excerpt(text.slice(lineStart(text, start), endOfLine), LONGEST_LINE),
    code: excerpt(text.slice(start, Math.min(end, endOfLine))),
  };
}
