// Rules cannot match in code that their grammar cannot read, so there the words that they need are the only sign.
import type { Finding, Needs } from "../../engines/engine.ts";
import { placesOf, wordFilter } from "../../engines/word-filter.ts";
import { wordSearch } from "../../engines/word-search.ts";
import type { Program } from "../../source/language.ts";
import { carried } from "../../source/text/hunks.ts";

const REASON = "the old form may be here, in syntax that rules cannot read";

/** The unread parts of a file that still hold the words after the steps, at offsets of that text. */
export function unreadFinder(needs: Needs): (before: Program, after: string) => Finding[] {
  const [holdsWords, search] = [wordFilter(needs), wordSearch(needs)];
  return (before, after) => {
    const holds = search(before.text);
    if (!holdsWords(after) || !needs.some(holds)) return [];
    const places = placesOf(before.text, needs, holds);
    const unread = (places ? before.around(places) : before).unread();
    if (unread.length === 0) return [];
    return carried(unread, before.text, after)
      .filter(({ start, end }) => holdsWords(after.slice(start, end)))
      .map(({ start, end }) => ({ start, end, reason: REASON }));
  };
}
