// Rules cannot match in code that their grammar cannot read, so there the words that they need are the only sign.
import type { Finding, Needs } from "../../engines/engine.ts";
import { placesOf, wordFilter } from "../../engines/word-filter.ts";
import type { Program } from "../../source/language.ts";
import { carried } from "../../source/text/hunks.ts";

const REASON = "the old form may be here, in syntax that rules cannot read";

/** The unread parts of a file that still hold the words after the steps, at offsets of that text. */
export function unreadFinder(needs: Needs): (before: Program, after: string) => Finding[] {
  const holdsWords = wordFilter(needs);
  return (before, after) => {
    if (!holdsWords(after) || !holdsWords(before.text)) return [];
    const places = placesOf(before.text, needs);
    const unread = (places ? before.around(places) : before).unread();
    if (unread.length === 0) return [];
    return carried(unread, before.text, after)
      .filter(({ start, end }) => holdsWords(after.slice(start, end)))
      .map(({ start, end }) => ({ start, end, reason: REASON }));
  };
}
