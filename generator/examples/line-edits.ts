import { shapeOf } from "../../codemods/run/sites/shape.ts";
import { languageOf } from "../../codemods/source/languages.ts";
import { lineChanges, type LineChange } from "../../codemods/source/text/line-changes.ts";
import type { Example } from "./example.ts";

const STRING = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;

/** A run of lines that an example changes. */
export interface LineEdit extends LineChange {
  removed: string[];
  added: string[];
}

export function lineEditsOf(example: Example): LineEdit[] {
  return editsBetween(example, (line) => line);
}

/** As a reader wants them: code that is only indented anew, or blank lines that come and go, are no edits. */
export function codeEditsOf(example: Example): LineEdit[] {
  const isIndentationCode = languageOf(example.path)?.name === "python";
  return editsBetween(example, (line) => (isIndentationCode ? line.trimEnd() : line.trim())).filter(
    ({ removed, added }) => [...removed, ...added].some((line) => line.trim()),
  );
}

function editsBetween({ before, after }: Example, compared: (line: string) => string): LineEdit[] {
  const [oldLines, newLines] = [before.split("\n"), after.split("\n")];
  return lineChanges(oldLines.map(compared), newLines.map(compared)).map((change) => ({
    ...change,
    removed: oldLines.slice(change.oldStart, change.oldEnd),
    added: newLines.slice(change.newStart, change.newEnd),
  }));
}

/** The same for edits with the same shapes before and after, unless only one of them writes a string of its own. */
export function kindOf({ removed, added }: LineEdit): string {
  const shape = (text: string): string => shapeOf({ path: "", text }, { start: 0, end: text.length });
  const [old, now] = [removed.join("\n").trim(), added.join("\n").trim()];
  const writesText = now.match(STRING)?.some((string) => !old.includes(string.slice(1, -1)));
  return `${shape(old)}\n${shape(now)}${writesText ? '\n""' : ""}`;
}

/** The text with only these of its edits made. */
export function withLineEdits(before: string, edits: readonly LineEdit[]): string {
  const lines = before.split("\n");
  const pieces = edits.flatMap(({ oldStart, added }, i) => [
    ...lines.slice(edits[i - 1]?.oldEnd ?? 0, oldStart),
    ...added,
  ]);
  return [...pieces, ...lines.slice(edits.at(-1)?.oldEnd ?? 0)].join("\n");
}

export const WORD = /[\p{L}_$][\p{L}\p{N}_$]*/gu;

/** Words that nearly every file has, and that so point to nothing. */
const COMMONPLACE = new Set(
  "as const def else export false from function if import let new null require return self this true var".split(" "),
);

export function wordsIn(text: string): string[] {
  return text.match(WORD)?.filter((word) => !COMMONPLACE.has(word)) ?? [];
}

/** The words that some edit has fewer of afterwards: the names of the old form. */
export function lostWords(edits: readonly LineEdit[]): Set<string> {
  const lost = new Set<string>();
  for (const { removed, added } of edits) {
    const balance = new Map<string, number>();
    for (const word of wordsIn(removed.join("\n"))) balance.set(word, (balance.get(word) ?? 0) + 1);
    for (const word of wordsIn(added.join("\n"))) balance.set(word, (balance.get(word) ?? 0) - 1);
    for (const [word, surplus] of balance) if (surplus > 0) lost.add(word);
  }
  return lost;
}

/** Whether one side of an edit has this code, white space aside. The code may be quoted from a diff, with its marks. */
export function holdsCode({ removed, added }: LineEdit, code: string): boolean {
  const quoted = squeezed(code.replace(/^[-+]/gm, ""));
  return quoted !== "" && [removed, added].some((lines) => squeezed(lines.join("")).includes(quoted));
}

export function squeezed(code: string): string {
  return code.replace(/\s+/g, "");
}
