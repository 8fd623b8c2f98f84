// A shell is a node's own text, with a hole for each child or list of children.
import { isNode, itemsOf, kindOf, type Node, type Original } from "../../tree/node.ts";
import type { Slot } from "../context.ts";
import { layoutOf, type List } from "../lists/layout.ts";
import type { Style } from "../style.ts";
import { EXPRESSIONS } from "./expressions.ts";
import { hasDecoratorsOutside, isMethodValue, type Part } from "./parts.ts";
import { recastParts } from "./recast.ts";
import { STATEMENTS } from "./statements.ts";

/** `key` tells the holes of one node apart. */
export type Hole = { key: string; field: string; node: Node } | List;

/** There is one more piece than there are holes, and they alternate. */
export interface Shell {
  pieces: string[];
  holes: Hole[];
}

const SHELLS = { ...EXPRESSIONS, ...STATEMENTS };

export function hasOwnShell(node: Node): boolean {
  return node.type in SHELLS;
}

/** `model` is the node whose choices, such as its quotes, this one should follow. */
export function shellOf(slot: Slot, style: Style, model?: Original): Shell {
  const parts = SHELLS[slot.node.type]?.(slot.node, { slot, style, model }) ?? recastParts(slot, style);
  const shell: Shell = { pieces: [""], holes: [] };
  (function add(part: Part): void {
    if (Array.isArray(part)) part.forEach(add);
    else if (typeof part === "string") shell.pieces[shell.holes.length] += part;
    else if (part) {
      shell.holes.push(part);
      shell.pieces.push("");
    }
  })(parts);
  return shell;
}

/** A hole for each child, in no particular order. */
export function holesOf(node: Node): Hole[] {
  return kindOf(node).children.flatMap((field): Hole[] => {
    const value = node[field];
    if (isNode(value)) return [{ key: field, field, node: value }];
    if (!Array.isArray(value)) return [];
    const [layout, items] = [layoutOf(node, field), itemsOf(node, field)];
    if (layout) return items.length > 0 ? [{ key: field, field, items, layout }] : [];
    return items.flatMap((item, i) => (item ? [{ key: `${field}.${i}`, field, node: item }] : []));
  });
}

/** A few kinds of node are written differently in different places. Text is kept only within one setting. */
export function settingOf(slot: Slot): string {
  const { node, field, parent } = slot;
  if (isMethodValue(slot)) return "method";
  if (hasDecoratorsOutside(node, field)) return "exported";
  if (node.type === "VariableDeclaration") return field === "init" || field === "left" ? "loop" : "";
  if (node.type === "TSTypeAnnotation")
    return /^TS(?:(?:Function|Constructor)Type|TypePredicate)$/.test(parent?.node.type ?? "") ? "arrow" : "";
  return parent?.node.type === "JSXAttribute" && field === "value" && node.type.endsWith("Literal") ? "attribute" : "";
}
