// Whether a file keeps its imports sorted, and where a new one then belongs.

export type Order = (a: string, b: string) => number;

const byCode: Order = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const byLetter: Order = (a, b) => byCode(a.toLowerCase(), b.toLowerCase());
/** `../../a` before `../a` before `./a`, whatever their names. */
const byDistance: Order = (a, b) => b.split("../").length - a.split("../").length || byLetter(a, b);

/**
 * The order that all these lists follow. Short lists are often sorted by chance, so there is none unless at least
 * `evidence` neighbouring pairs show it.
 */
export function orderOf(lists: readonly (readonly string[])[], evidence: number): Order | undefined {
  const pairs = lists.flatMap((list) => list.slice(1).map((key, i) => [list[i]!, key] as const));
  if (pairs.filter(([a, b]) => a !== b).length < evidence) return undefined;
  return [byLetter, byCode, byDistance].find((order) => pairs.every(([a, b]) => order(a, b) <= 0));
}

export function sortedIndex(keys: readonly string[], key: string, order: Order): number {
  const index = keys.findIndex((other) => order(key, other) < 0);
  return index < 0 ? keys.length : index;
}
