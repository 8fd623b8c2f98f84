// Cuts the text of a list into entries, each an item with what belongs to it, and matches new items to them.
import type { Range } from "../../../../source/text/edits.ts";
import { originalOf, type Node, type Original, type ParsedFile } from "../../tree/node.ts";
import { commentsIn, headerOf, skipTrivia } from "../comments.ts";
import type { Splice } from "../context.ts";
import { outerRange } from "../parentheses.ts";
import type { Layout } from "./layout.ts";

/** In the text these follow one another: lead, item, pause, separator, tail. */
export interface Entry {
  old: Original;
  /** White space, then the comments above the item. */
  lead: Range;
  /** What lies between the item and its separator. */
  pause: Range;
  hasSeparator: boolean;
  /** The comments that end the item's line. */
  tail: Range;
}

export interface Entries extends Range {
  entries: Entry[];
  /** From the last tail to the closing bracket. */
  closing: Range;
}

export function entriesOf(items: Original[], layout: Layout, separator: string): Entries {
  const { file } = items[0]!;
  const isClosed = layout === "block" || layout === "braces" || layout === "brackets";
  const start = startOf(items[0]!, layout);
  let at = start;
  const entries = items.map((old, i): Entry => {
    const range = outerRange(old);
    const isLast = i === items.length - 1;
    const token = skipTrivia(file, range.end, 1);
    const hasSeparator =
      separator !== "" && (isLast ? isClosed && file.text[token] === "," : /[,;|&]/.test(file.text[token]!));
    const after = hasSeparator ? token + 1 : range.end;
    const isOpenEnd = isLast && (layout === "bare" || old.field === "decorators");
    const lead = { start: at, end: range.start };
    at = isOpenEnd ? after : (lineEndBefore(file, after, skipTrivia(file, after, 1)) ?? after);
    return {
      old,
      lead,
      pause: { start: range.end, end: hasSeparator ? token : range.end },
      hasSeparator,
      tail: { start: after, end: at },
    };
  });
  const end = isClosed ? skipTrivia(file, at, 1) : at;
  return { start, end, entries, closing: { start: at, end } };
}

/** A comment on the line of the opening bracket, and a file's header, belong to no entry. */
function startOf(first: Original, layout: Layout): number {
  const { file } = first;
  const { start } = outerRange(first);
  if (layout === "bare" || first.field === "decorators") return start;
  const opening = skipTrivia(file, start, -1);
  if (layout !== "lines") return lineEndBefore(file, opening, start) ?? opening;
  const from = Math.max(opening, headerOf(file).at(-1)?.end ?? 0);
  const above = from === 0 ? 0 : (lineEndBefore(file, from, start) ?? from);
  return commentsIn(file, { start: above, end: start })[0]?.start ?? start;
}

/** The first line end in a stretch of white space and comments, other than one inside a comment. */
function lineEndBefore(file: ParsedFile, start: number, end: number): number | undefined {
  for (const comment of [...commentsIn(file, { start, end }), { start: end, end }]) {
    const at = file.text.slice(start, comment.start).indexOf("\n");
    if (at >= 0) return start + at;
    start = comment.end;
  }
  return end === file.text.length ? end : undefined;
}

/** A new item with the entry whose place it takes, an item that is inserted, or an entry that is removed. */
export type Pair = { item: Node; entry?: Entry } | { item?: undefined; entry: Entry };

/** Items that are still in order keep their entries. Between those, new items take over the entries that are free. */
export function pairUp(splice: Splice, items: Node[], entries: Entry[]): Pair[] {
  const indexes = new Map<Original | undefined, number>(entries.map(({ old }, i) => [old, i]));
  const anchors = longestRise(items.map((item) => indexes.get(originalOf(item)) ?? -1));
  const pairs: Pair[] = [];
  let [nextItem, nextEntry] = [0, 0];
  for (const anchor of [...anchors, items.length]) {
    const entryIndex = anchor < items.length ? indexes.get(originalOf(items[anchor]!))! : entries.length;
    for (const pair of pairRun(splice, items.slice(nextItem, anchor), entries.slice(nextEntry, entryIndex)))
      pairs.push(pair);
    if (anchor < items.length) pairs.push({ item: items[anchor]!, entry: entries[entryIndex] });
    [nextItem, nextEntry] = [anchor + 1, entryIndex + 1];
  }
  return pairs;
}

function pairRun(splice: Splice, items: Node[], entries: Entry[]): Pair[] {
  const pairs: Pair[] = [];
  let next = 0;
  for (const [i, item] of items.entries()) {
    // While one side has more, only a likely pair is made: an import put above a rebuilt statement does not replace it.
    const isLikely = (entry: Entry): boolean => entry.old.type === item.type;
    while (
      entries.length - next > items.length - i &&
      (!isLikely(entries[next]!) || !splice.surviving.has(entries[next]!.old))
    ) {
      pairs.push({ entry: entries[next++]! });
    }
    const entry = entries[next];
    const isSpare = items.length - i > entries.length - next;
    const isAhead =
      entry && isSpare && !isLikely(entry) && items.slice(i + 1, i + 9).some(({ type }) => type === entry.old.type);
    pairs.push(entry && !isAhead ? { item, entry: entries[next++]! } : { item });
  }
  return pairs.concat(entries.slice(next).map((entry) => ({ entry })));
}

/** The positions of a longest increasing run among the numbers that are not negative. */
function longestRise(numbers: number[]): number[] {
  if (numbers.every((number, i) => number > (i > 0 ? numbers[i - 1]! : -1))) return [...numbers.keys()];
  const ends: number[] = [];
  const previous: number[] = [];
  for (const [i, number] of numbers.entries()) {
    if (number < 0) continue;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (numbers[ends[middle]!]! < number) low = middle + 1;
      else high = middle;
    }
    previous[i] = ends[low - 1] ?? -1;
    ends[low] = i;
  }
  const rise: number[] = [];
  for (let i = ends.at(-1) ?? -1; i >= 0; i = previous[i]!) rise.push(i);
  return rise.reverse();
}
