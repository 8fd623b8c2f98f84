import { descendants, type Node } from "../trees/node.ts";

export type Bag = Map<string, number>;

const bags = new WeakMap<Node, { bag: Bag; size: number }>();

/** The share of their names and literals that two nodes have in common, from 0 to 1. */
export function similarity(a: Node, b: Node): number {
  if (a.hash === b.hash) return 1;
  const [small, large] = [wordsOf(a), wordsOf(b)].sort((x, y) => x.bag.size - y.bag.size);
  let shared = 0;
  for (const [word, count] of small!.bag) shared += Math.min(count, large!.bag.get(word) ?? 0);
  return shared === 0 ? 0 : (2 * shared) / (small!.size + large!.size);
}

export function sizeOf(node: Node): number {
  return wordsOf(node).size;
}

function wordsOf(node: Node): { bag: Bag; size: number } {
  let known = bags.get(node);
  if (!known) {
    const leaves = [...descendants(node)].filter((part) => part.named && part.word !== undefined);
    known = { bag: bagOf(leaves), size: leaves.length };
    bags.set(node, known);
  }
  return known;
}

export function bagOf(leaves: readonly Node[]): Bag {
  const bag: Bag = new Map();
  for (const { word } of leaves) bag.set(word!, (bag.get(word!) ?? 0) + 1);
  return bag;
}

/** The words that `a` has more of than `b`. */
export function surplus(a: Bag, b: Bag): string[] {
  return [...a].filter(([word, count]) => count > (b.get(word) ?? 0)).map(([word]) => word);
}
