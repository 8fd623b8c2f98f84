import type { Range } from "./edits.ts";

/** Indexes ranges, so that finding one that overlaps a given range is a binary search. */
export function overlapFinder<T extends Range>(ranges: readonly T[]): (range: Range) => T | undefined {
  const sorted = ranges.toSorted((a, b) => a.start - b.start);
  const furthest: T[] = [];
  for (const range of sorted) furthest.push((furthest.at(-1)?.end ?? -1) > range.end ? furthest.at(-1)! : range);

  return ({ start, end }) => {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sorted[middle]!.start < end) low = middle + 1;
      else high = middle;
    }
    const found = furthest[low - 1];
    return found && found.end > start ? found : undefined;
  };
}
