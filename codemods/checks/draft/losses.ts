import type { Finding } from "../../engines/engine.ts";
import type { Range } from "../../source/text/edits.ts";
import { hunksOf } from "../../source/text/hunks.ts";
import { lineEnd, lineStart } from "../../source/text/positions.ts";
import { count } from "../../source/text/wording.ts";
import type { Check } from "../check.ts";

/** A draft may shorten a file by this many lines beyond its sites' own, or by a fifth of a short one. */
const MOST_LINES_LOST = 15;
const FEW_LINES = 4;
/** Of a site that is a whole class or function, most is the user's code, which must survive. */
const SITE_LINES_DISPOSABLE = 8;

export const keepsExports: Check = (before, after) => {
  const [earlier, now] = [new Set(before.exportedNames()), new Set(after.exportedNames())];
  // Without `__all__`, Python offers every function, so a new one is no decision to export it.
  const offersAll = after.language.name === "python" && !after.text.includes("__all__");
  return [
    ...[...earlier].filter((name) => !now.has(name)).map((name) => wholeFile(`the export ${name} is gone`)),
    ...[...now]
      .filter((name) => !offersAll && !earlier.has(name))
      .map((name) => wholeFile(`the export ${name} is new`)),
  ];
};

/** Catches the answer that leaves out "the rest of the code". */
export function deletesLittle(sites: readonly Range[]): Check {
  return ({ text: before }, { text: after }) => {
    const disposable = sites
      .map(({ start, end }) => codeLines(before.slice(lineStart(before, start), lineEnd(before, end))))
      .reduce((sum, lines) => sum + Math.max(Math.min(lines, SITE_LINES_DISPOSABLE), lines / 2), 0);
    const lost = codeLines(before) - codeLines(after);
    if (lost - disposable <= Math.min(MOST_LINES_LOST, Math.max(FEW_LINES, codeLines(before) / 5))) return [];

    const lossOf = (hunk: { old: Range; new: Range }): number =>
      hunk.old.end - hunk.old.start - (hunk.new.end - hunk.new.start);
    const [largest] = hunksOf(before, after).sort((a, b) => lossOf(b) - lossOf(a));
    return [{ ...largest!.new, reason: `the file is ${count(lost, "line")} shorter, more than its sites explain` }];
  };
}

function codeLines(text: string): number {
  return text.split("\n").filter((line) => line.trim() !== "").length;
}

/** An empty range at the start stands for no line in particular. */
function wholeFile(reason: string): Finding {
  return { start: 0, end: 0, reason };
}
