// The learner's view of a syntax tree: plain objects with no comments, punctuation, quotes or redundant parentheses,
// so that two nodes have the same hash exactly when they are the same code.
import type { Origin, Program } from "../../../codemods/source/language.ts";
import type { Range } from "../../../codemods/source/text/edits.ts";

export interface Node extends Range {
  /** As tree-sitter names it. A token's kind is its text. */
  kind: string;
  /** False for a token: an operator, keyword or bracket. */
  named: boolean;
  /** A leaf's text; a string's is what lies between its quotes. */
  word?: string;
  children: Node[];
  parent?: Node;
  /** The range with the parentheses around it. */
  outer: Range;
  hash: number;
  program: Program;
}

/** The node and all below it, in the order of the text, without looking into those that `enters` refuses. */
export function descendants(node: Node, enters?: (node: Node) => boolean): readonly Node[] {
  const isWholeTree = !enters && !node.parent;
  if (isWholeTree && wholeTrees.has(node)) return wholeTrees.get(node)!;
  const [found, pending]: [Node[], Node[]] = [[], [node]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    found.push(next);
    if (enters && !enters(next)) continue;
    for (let i = next.children.length - 1; i >= 0; i--) pending.push(next.children[i]!);
  }
  if (isWholeTree) wholeTrees.set(node, found);
  return found;
}

const wholeTrees = new WeakMap<Node, Node[]>();

export function forgetDescendants(tree: Node): void {
  wholeTrees.delete(tree);
}

/** From the parent up to the root. */
export function ancestors(node: Node): Node[] {
  const found: Node[] = [];
  for (let above = node.parent; above; above = above.parent) found.push(above);
  return found;
}

export function isWithin(node: Node, outer: Node): boolean {
  for (let above: Node | undefined = node; above; above = above.parent) if (above === outer) return true;
  return false;
}

export function namedChildren(node: Node): Node[] {
  return node.children.filter((child) => child.named);
}

export function textOf(node: Node): string {
  return node.program.text.slice(node.start, node.end);
}

const origins = new WeakMap<Node, Origin | undefined>();

export function originOf(node: Node): Origin | undefined {
  if (!origins.has(node)) origins.set(node, node.program.originOf(node));
  return origins.get(node);
}
