import { hashOf } from "../../source/text/hash.ts";
import { hunksOf } from "../../source/text/hunks.ts";
import { lineEnd, lineStart } from "../../source/text/positions.ts";

/** What one run, or the person who wrote an example, did to one file. */
export interface Migration {
  path: string;
  /** The recipe's fingerprint at the time. An example has none. */
  by?: string;
  /** Hashes of the whole text. */
  before: string;
  after: string;
  /** The offset in the new text, the old lines, and the new lines, which are never none. */
  edits: [number, string, string][];
}

export function migrationOf(path: string, before: string, after: string, by?: string): Migration {
  const edits = hunksOf(before, after).map((hunk): Migration["edits"][number] => {
    const { start, end } = hunk.new;
    const removed = before.slice(hunk.old.start, hunk.old.end);
    if (start < end) return [start, removed, after.slice(start, end)];

    // A deletion leaves nothing to find again, so it takes a neighbouring line along.
    const next = after.slice(start, lineEnd(after, start) + 1);
    if (next) return [start, removed + next, next];
    const last = after.slice(lineStart(after, Math.max(start - 1, 0)));
    return [start - last.length, last + removed, last];
  });
  return { path, by, before: hashOf(before), after: hashOf(after), edits };
}
