import { groupBy } from "../../../codemods/source/group-by.ts";
import { descendants, type Node } from "./node.ts";
import { isName } from "./roles.ts";

const indexes = new WeakMap<Node, Map<string, Node[]>>();

/** A tree's variables, members and keys, by their words. */
export function namesIn(tree: Node): ReadonlyMap<string, readonly Node[]> {
  if (!indexes.has(tree))
    indexes.set(
      tree,
      groupBy([...descendants(tree)].filter(isName), ({ word }) => word!),
    );
  return indexes.get(tree)!;
}

export function namesakesIn(tree: Node, word: string): readonly Node[] {
  return namesIn(tree).get(word) ?? [];
}
