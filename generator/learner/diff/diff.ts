// The smallest changes that turn one tree into another, and which node became which.
import { descendants, type Node } from "../trees/node.ts";
import { isBlock, isEntry, isPositional } from "../trees/roles.ts";
import { align, type Pair } from "./align.ts";
import { carriedOver, isSameCode } from "./carry.ts";
import { bagOf, surplus, type Bag } from "./similarity.ts";

/** `before` is the node that was replaced or deleted, or the one that gained a child. */
export type Change =
  | { type: "replace"; before: Node; after: Node }
  | { type: "delete"; before: Node; after?: undefined }
  | { type: "insert"; before: Node; after: Node };

export interface Diff {
  before: Node;
  after: Node;
  changes: Change[];
  /** What stands in each old node's place. A node that was dropped has nothing. */
  becomes: Map<Node, Node>;
  /** The old node that each new one stems from. New code has none. */
  source: Map<Node, Node>;
  /** Where each part of a replaced node lives on. */
  carried: Map<Node, Node>;
}

export function diffTrees(before: Node, after: Node): Diff {
  const diff: Diff = { before, after, changes: [], becomes: new Map(), source: new Map(), carried: new Map() };
  compare(before, after, diff);
  return diff;
}

function compare(before: Node, after: Node, diff: Diff): void {
  if (!diff.becomes.has(before)) diff.becomes.set(before, after);
  diff.source.set(after, before);
  if (before.hash === after.hash) {
    before.children.forEach((child, i) => compare(child, after.children[i]!, diff));
    return;
  }
  if (isSameCode(before, after)) return;
  const pairs = independentParts(before, after);
  if (!pairs) {
    diff.changes.push({ type: "replace", before, after });
    for (const [old, kept] of carriedOver(before, after)) {
      if (!diff.carried.has(old)) diff.carried.set(old, kept);
      compare(old, kept, diff);
    }
    return;
  }
  for (const pair of pairs) {
    if (pair.before && pair.after) compare(pair.before, pair.after, diff);
    else if (pair.before) diff.changes.push({ type: "delete", before: pair.before });
    else diff.changes.push({ type: "insert", before, after: pair.after! });
  }
}

/** The children, paired, if each changed on its own. Otherwise the node was rewritten as a whole. */
function independentParts(before: Node, after: Node): Pair[] | undefined {
  if (before.kind !== after.kind || before.word !== undefined || after.word !== undefined) return undefined;
  if (isBlock(before)) return align(before, after);
  if (holds(before, after) || holds(after, before)) return undefined;
  const pairs = align(before, after);
  const shifted = pairs.some((pair) => !(pair.before && pair.after) && !isEntry((pair.before ?? pair.after)!));
  return (isPositional(before) && shifted) || tradeWords(pairs) ? undefined : pairs;
}

/** Wrapping and unwrapping. */
function holds(outer: Node, inner: Node): boolean {
  if (isPositional(outer) || outer.end - outer.start <= (inner.end - inner.start) / 2) return false;
  return outsideBlocks(outer).some((node) => node.hash === inner.hash);
}

/** Whether something left one child and turned up in another, as an argument does that becomes the receiver. */
function tradeWords(pairs: Pair[]): boolean {
  const changed = pairs.filter(({ before, after }) => before?.hash !== after?.hash);
  if (changed.length < 2) return false;
  const bags = changed.map(({ before, after }) => [wordsIn(before), wordsIn(after)] as const);
  const lost = new Set(bags.flatMap(([before, after]) => surplus(before, after)));
  return bags.some(([before, after]) => surplus(after, before).some((word) => lost.has(word)));
}

function wordsIn(node: Node | undefined): Bag {
  return bagOf(node ? outsideBlocks(node).filter((part) => part.named && part.word !== undefined) : []);
}

function outsideBlocks(node: Node): Node[] {
  return [...descendants(node, (part) => !isBlock(part))];
}
