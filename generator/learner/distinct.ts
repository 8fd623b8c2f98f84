import { groupBy } from "../../codemods/source/group-by.ts";

/** The first item of each key, in order. */
export function distinct<T>(items: Iterable<T>, keyOf: (item: T) => unknown): T[] {
  return [...groupBy(items, keyOf).values()].map((group) => group[0]!);
}
