// A change is often too small to make a rule of: `0` became `{ limit: 0 }`. Its site is the phrase around it that a
// person would name: that call, that member, that attribute. Changes in one phrase are one site, and happen together.
import { groupBy } from "../../../codemods/source/group-by.ts";
import type { Change, Diff } from "../diff/diff.ts";
import { namesakesIn } from "../trees/names.ts";
import { descendants, type Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";

export interface Site {
  node: Node;
  changes: Change[];
  diff: Diff;
}

export function sitesOf(changes: readonly Change[], diff: Diff): Site[] {
  const phrases = new Map(changes.map((change) => [change, phraseOf(change, diff)]));
  const roots = new Set(phrases.values());
  const groups = groupBy(changes, (change) => outermost(phrases.get(change)!, roots));
  return [...groups].map(([node, together]) => ({ node, changes: together, diff }));
}

function phraseOf(change: Change, diff: Diff): Node {
  if (change.type !== "replace" && role.isEntry(change.after ?? change.before)) return change.before;
  if (change.type === "delete" && change.before.kind === "type_annotation") return change.before;
  if (isOnlyRenamed(change, diff)) return change.before;
  let node = change.before;
  let anchored = change.type === "replace" ? standsAlone(change, diff) : change.type === "insert" && isAnchor(node);
  while (node.parent && !isWhole(node) && (!anchored || isFragment(node))) {
    node = node.parent;
    anchored ||= isAnchor(node);
  }
  return node;
}

/** A variable that has a new name in all its uses is the same variable, whatever else its declaration has undergone. */
function isOnlyRenamed({ before, after }: Change, diff: Diff): boolean {
  if (!isDeclaredName(before) || !role.isName(after) || !role.isDeclaration(before)) return false;
  const starts = new Set(before.program.usesOf(before).map(({ start }) => start));
  const uses = namesakesIn(diff.before, before.word!).filter((use) => starts.has(use.start) && role.isVariable(use));
  const isRenamed = (use: Node): boolean => diff.becomes.get(use)?.word === after!.word;
  return uses.length > 0 && uses.every(isRenamed);
}

/** A statement, an item of an array or a child of an element has nothing to do with its neighbours. */
function isWhole(node: Node): boolean {
  return role.isEntry(node) && !role.isDeclarator(node);
}

/** Whether a rule could find others like the replaced code by what it is, with no regard to where it stands. */
function standsAlone({ before, after }: Change, diff: Diff): boolean {
  const isDropped = (node: Node): boolean => !diff.carried.has(node);
  // A call may be wrapped for what it is, but a value is put in an object for where it stands.
  if (!isDropped(before))
    return (
      ((role.isCall(before) || role.isElement(before)) && !role.isOpenList(after)) ||
      role.isElement(after) ||
      (isAnchor(before) && role.isCallee(diff.carried.get(before)!))
    );
  const tells = (node: Node): boolean => role.isName(node) || (!node.named && /[^()[\]{}:.`$]/.test(node.kind));
  return isAnchor(before) || [...descendants(before, isDropped)].some((node) => isDropped(node) && tells(node));
}

function isAnchor(node: Node): boolean {
  const named =
    role.isCall(node) || role.isMember(node) || role.isKeyed(node) || role.isTag(node) || role.isElement(node);
  return named || node.kind === "binary_expression" || node.kind === "comparison_operator";
}

/** A part that means nothing without its parent. */
function isFragment(node: Node): boolean {
  if (!node.named || role.isPositional(node) || role.isCallee(node) || role.isTagName(node)) return true;
  if (/^(optional_chain|type_annotation|import_clause)$/.test(node.kind)) return true;
  if (isDeclaredName(node) && role.isName(node)) return true;
  const renamesTag = node.kind === "jsx_opening_element";
  return renamesTag || (role.isLabel(node) && role.isMember(node.parent));
}

/** A phrase that heads another, as `a.b` heads `a.b.c(d)`, is a part of it. */
function outermost(phrase: Node, roots: Set<Node>): Node {
  let found = phrase;
  for (let node = phrase; node.parent; node = node.parent) {
    const renamedKey = (role.isLabel(node) && role.isKeyed(node.parent)) || role.isDeclarator(node.parent);
    const heads =
      role.isCallee(node) || node.kind === "jsx_opening_element" || (role.isReceiver(node) && !role.isCall(node));
    if (!heads && !renamedKey) break;
    if (roots.has(node.parent)) found = node.parent;
  }
  return found;
}

function isDeclaredName(node: Node): boolean {
  return role.isDeclarator(node.parent) && role.headOf(node.parent!) === node;
}
