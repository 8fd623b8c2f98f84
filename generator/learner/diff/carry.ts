// Finds what a rewrite carried over from the old code to the new. Those parts become a rule's holes.
import { groupBy } from "../../../codemods/source/group-by.ts";
import { ancestors, descendants, type Node } from "../trees/node.ts";
import {
  isArguments,
  isBlock,
  isCall,
  isElement,
  isFunction,
  isKeyed,
  isLabel,
  isMember,
  isShorthand,
  isStatement,
  nameOf,
} from "../trees/roles.ts";
import { similarity, sizeOf } from "./similarity.ts";

/** Pairs of an old part and the new part that it lives on as, equal or edited in its turn. */
export function carriedOver(before: Node, after: Node): [Node, Node][] {
  const olds = [...descendants(before)].filter(canBeCarried);
  const byHash = groupBy(olds, keyOf);
  const chunks = olds.filter((node) => node !== before && (isChunk(node) || isArguments(node.parent)));
  const pairs: [Node, Node][] = [];
  const taken = new Set<Node>();
  const split = new Set<Node>();
  const isFree = (old: Node): boolean => !split.has(old) && !ancestors(old).some((above) => taken.has(above));

  // Larger parts choose first, so that a name is not taken from the middle of a function that moved whole.
  const pending = [after];
  while (pending.length > 0) {
    const node = pending.sort((a, b) => sizeOf(b) - sizeOf(a) || a.start - b.start).shift()!;
    const equals = canBeCarried(node) ? (byHash.get(keyOf(node)) ?? []).filter(isFree) : [];
    const old =
      equals.find((equal) => !taken.has(equal)) ??
      equals[0] ??
      (node === after
        ? undefined
        : editedFrom(
            node,
            chunks.filter((chunk) => isFree(chunk) && !taken.has(chunk)),
          ));
    if (!old) {
      pending.push(...node.children.filter((child) => child.named));
      continue;
    }
    pairs.push([old, node]);
    taken.add(old);
    for (const above of ancestors(old)) split.add(above);
  }
  return pairs;
}

/**
 * The `a` of `{ a }` is the same in an object, a pattern, an import and an export; a class is, declared or as a value;
 * and a key is, with quotes or without.
 */
export function isSameCode(before: Node, after: Node): boolean {
  const isRequoted = isLabel(before) && isLabel(after) && before.word === after.word;
  return before.kind !== after.kind && (isRequoted || keyOf(before) === keyOf(after));
}

function keyOf(node: Node): number | string {
  if (/^(class|function)(_expression|_declaration)?$/.test(node.kind) && node.named)
    return node.children.map(({ hash }) => hash).join();
  const isName = isShorthand(node) || (node.kind.endsWith("port_specifier") && node.children.length === 1);
  return isName ? node.children[0]!.word! : node.hash;
}

function canBeCarried(node: Node): boolean {
  const isWhole =
    node.kind.endsWith("parameters") ||
    isBlock(node) ||
    isFunction(node) ||
    (isArguments(node.parent) && /^(object|array)$/.test(node.kind));
  return node.named && !isLabel(node) && (isWhole || sizeOf(node) > 0);
}

/** Code that is often moved whole while other edits happen inside it. */
function isChunk(node: Node): boolean {
  const kinds = [isFunction, isBlock, isStatement, isElement, isKeyed, isCall];
  return kinds.some((is) => is(node)) || /^(object|array|variable_declarator)$/.test(node.kind);
}

function editedFrom(node: Node, olds: Node[]): Node | undefined {
  const scored = olds
    .filter((old) => old.kind === node.kind || (isCall(old) && isCall(node)))
    .map((old) => ({ old, score: similarity(old, node) - leastLikeness(old, node) }));
  return scored.filter(({ score }) => score >= 0).sort((a, b) => b.score - a.score)[0]?.old;
}

/** How alike two nodes must be for the second to be the first, edited. */
function leastLikeness(old: Node, node: Node): number {
  if (isFunction(node) || isBlock(node)) return 0.4;
  // An operand may hold a variable that was renamed along the way.
  if (isArguments(old.parent) && isArguments(node.parent) && isMember(node) && nameOf(old) === nameOf(node)) return 0.5;
  const isOtherCall = isCall(node) && nameOf(old) !== nameOf(node);
  const isOperandCall = isCall(node) && isArguments(old.parent) && isArguments(node.parent);
  return isChunk(node) && sizeOf(node) >= (isOtherCall ? 8 : isOperandCall ? 2 : 4) ? 0.7 : Infinity;
}
