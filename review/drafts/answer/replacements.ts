import { applyEdits, contains, overlaps, type Edit, type Range } from "../../../codemods/source/text/edits.ts";
import { indentAt } from "../../../codemods/source/text/positions.ts";
import { escapeRegex } from "../../../codemods/source/text/regex.ts";
import { excerpt } from "../../../codemods/source/text/wording.ts";
import type { Subject } from "./answer.ts";

/** Lines to find and the lines to put in their place, each line with its `\n`. */
export interface Replacement {
  search: string;
  replace: string;
}

/** Every replacement refers to the file as it was shown, not as earlier ones leave it. */
export function applyReplacements(replacements: Replacement[], subject: Subject): string | { problem: string } {
  // The last line of a block ends in a line break, even where the file's does not.
  const padding = subject.text.endsWith("\n") ? "" : "\n";
  const text = subject.text + padding;
  const edits: Edit[] = [];

  for (const [index, replacement] of replacements.entries()) {
    const block = `Block ${index + 1} (${excerpt(replacement.search, 60)})`;
    if (!replacement.search.trim()) return { problem: `${block} has nothing to find. Quote a line to insert next to.` };
    const matches = matchesOf(replacement, text);
    const free = matches.filter((match) => !edits.some((edit) => overlaps(edit, match)));
    const edit = choose(free, subject, replacements.slice(index));
    if (edit) edits.push(edit);
    else if (matches.length === 0) return { problem: `${block} is not in the file. Copy its lines exactly.` };
    else if (free.length === 0) return { problem: `${block} overlaps an earlier block. Join the two.` };
    else return { problem: `${block} matches ${free.length} places. Add neighbouring lines that tell them apart.` };
  }
  const edited = applyEdits(text, edits);
  return padding ? edited.replace(/\n$/, "") : edited;
}

/** Whole lines as given; failing that, whole lines indented differently; failing that, part of a line. */
function matchesOf({ search, replace }: Replacement, text: string): Edit[] {
  const find = (pattern: string, replacementAt: (start: number) => string): Edit[] =>
    Array.from(text.matchAll(new RegExp(pattern, "gm")), ({ index, 0: found }) => ({
      start: index,
      end: index + found.length,
      text: replacementAt(index),
    }));

  const exact = find(`^${escapeRegex(search)}`, () => replace);
  if (exact.length > 0) return exact;
  const lines = search.slice(0, -1).split("\n");
  const loose = find(
    `^${lines.map((line) => `[ \\t]*${line.trim() && `${escapeRegex(line.trim())}[ \\t]*`}\n`).join("")}`,
    (start) => reindented(replace, indentAt(search, 0), indentAt(text, start)),
  );
  return loose.length > 0 ? loose : find(escapeRegex(search.slice(0, -1)), () => replace.slice(0, -1));
}

function reindented(code: string, from: string, to: string): string {
  return code.replace(/^.+$/gm, (line) => (line.startsWith(from) ? to + line.slice(from.length) : line));
}

/** Of several matches, the model meant one that it saw, at a site. As many equal blocks as matches take them in order. */
function choose(matches: Edit[], { shown, sites }: Subject, remaining: Replacement[]): Edit | undefined {
  const equalBlocks = remaining.filter(({ search }) => search === remaining[0]!.search).length;
  const isShown = (match: Range): boolean => shown.some((part) => contains(part, { ...match, end: match.end - 1 }));
  const seen = matches.filter(isShown);
  const atSites = seen.filter((match) => sites.some((site) => overlaps(site, match)));
  return [matches, seen, atSites].find(({ length }) => length > 0 && length <= equalBlocks)?.[0];
}
