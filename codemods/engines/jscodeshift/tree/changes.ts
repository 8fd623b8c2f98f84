// What a transform did to a tree, found by comparing each node with its original.
import { FLAGS, forEachChild, isAbsent, isNode, kindOf, originalOf } from "./node.ts";
import type { Comment, Node, Original } from "./node.ts";

export interface Changes {
  /** The nodes that are new or edited, or that hold one that is. */
  changed: Set<Node>;
  /** The originals whose nodes are still somewhere in the tree. */
  present: Set<Original>;
  /** The originals that are present, or that hold one that is. */
  surviving: Set<Original>;
  /** The original comments that some node still has, each with the comment as it is now. */
  held: Map<Original, Comment>;
}

/** Most files are left as they were, so this is asked first: it allocates next to nothing. */
export function isUnchanged(node: Node): boolean {
  let isSame = isAsParsed(node);
  if (isSame) forEachChild(node, (child) => (isSame &&= isUnchanged(child) && hasOwnComments(child)));
  return isSame;
}

export function changesIn(root: Node): Changes {
  const changes: Changes = { changed: new Set(), present: new Set(), surviving: new Set(), held: new Map() };
  (function visit(node: Node): boolean {
    const original = originalOf(node);
    if (original) changes.present.add(original);
    for (let at = original; at && !changes.surviving.has(at); at = at.parent) changes.surviving.add(at);
    for (const comment of node.comments ?? []) if (comment.original) changes.held.set(comment.original, comment);

    let isChanged = !isAsParsed(node) || (!hasOwnComments(node) && [node, original].some(hasInnerComments));
    forEachChild(node, (child) => (isChanged = visit(child) || !hasOwnComments(child) || isChanged));
    if (isChanged) changes.changed.add(node);
    return isChanged;
  })(root);
  return changes;
}

/** Whether the node has its original's values and the same children, whatever has happened inside those. */
function isAsParsed(node: Node): boolean {
  const original = originalOf(node);
  if (original?.type !== node.type) return false;
  // The one place where `false` and `null` differ.
  if (node.type === "Literal" && node.value !== original.value) return false;
  const { children, values, takesModifiers } = kindOf(node);
  for (const field of values) if (!isSameValue(node[field], original[field])) return false;
  for (const field of children) if (!isSameChild(node[field], original[field])) return false;
  return !takesModifiers || hasSameFlags(node, original);
}

export function hasSameFlags(node: Node, other: Node): boolean {
  for (const field in node) if (FLAGS.has(field) && !isSameFlag(node[field], other[field])) return false;
  for (const field in other) if (FLAGS.has(field) && !isSameFlag(node[field], other[field])) return false;
  return true;
}

/** A builder spells out that an import is of values, where a parser may not. */
function isSameFlag(now: unknown, then: unknown): boolean {
  return isSameValue(now === "value" ? undefined : now, then === "value" ? undefined : then);
}

function isSameChild(now: unknown, then: unknown): boolean {
  if (now === then) return true;
  if (isNode(now)) return now.original === then && isNode(then);
  if (!Array.isArray(now) || !Array.isArray(then)) return isSameValue(now, then);
  return now.length === then.length && now.every((item, i) => isSameChild(item, then[i]));
}

export function isSameValue(now: unknown, then: unknown): boolean {
  if (now === then || (isAbsent(now) && isAbsent(then))) return true;
  if (typeof now !== "object" || typeof then !== "object" || !now || !then) return false;
  if (now instanceof RegExp) return then instanceof RegExp && String(now) === String(then);
  return "raw" in now && "raw" in then && now.raw === then.raw;
}

function hasOwnComments(node: Node): boolean {
  const [now, then] = [node.comments, node.original?.comments];
  if (!now || !then) return !now?.length && !then?.length;
  return (
    now.length === then.length &&
    now.every((comment, i) => comment.original === then[i] && comment.value === then[i]!.value)
  );
}

function hasInnerComments(node: Node | undefined): boolean {
  return node?.comments?.some((comment) => !comment.leading && !comment.trailing) ?? false;
}
