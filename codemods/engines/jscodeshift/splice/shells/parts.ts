// What shells are written with.
import { isNode, itemsOf, originalOf, type Node, type Original } from "../../tree/node.ts";
import type { Slot } from "../context.ts";
import { layoutOf } from "../lists/layout.ts";
import type { Style } from "../style.ts";
import type { Hole } from "./shell.ts";

export type Part = string | Hole | false | undefined | Part[];

export interface Setting {
  slot: Slot;
  style: Style;
  model: Original | undefined;
}

/** By node type. */
export type Shells = Record<string, (node: Node, setting: Setting) => Part[]>;

/** The child in a field with the text around it, or nothing if there is no child. */
export function child(node: Node, field: string, before = "", after = ""): Part {
  const value = node[field];
  if (typeof value === "string") return [before, value, after];
  return isNode(value) && [before, { key: field, field, node: value }, after];
}

export function list(node: Node, field: string, before = "", after = "", items = itemsOf(node, field)): Part {
  return items.length > 0 && [before, { key: field, field, items, layout: layoutOf(node, field)! }, after];
}

/** The word of each of these flags that the node has. */
export function modifiers(node: Node, ...flags: string[]): Part {
  return flags.map((flag) => Boolean(node[flag]) && `${node[flag] === true ? flag : (node[flag] as string)} `);
}

export function isMethodValue({ node, field, parent }: Slot): boolean {
  return field === "value" && node.type === "FunctionExpression" && isMethod(parent!.node);
}

/** One of ESTree's, whose function is a node of its own that starts at the parameters. */
export function isMethod({ type, kind, method }: Node): boolean {
  return type === "MethodDefinition" || (type === "Property" && (method === true || kind === "get" || kind === "set"));
}

/** An exported class's decorators stand before `export`, unless the file had them after it. */
export function hasDecoratorsOutside(node: Node, field: string): boolean {
  if (field !== "declaration" || itemsOf(node, "decorators").length === 0) return false;
  const original = "file" in node ? (node as Original) : originalOf(node);
  return original?.field !== "declaration" || original.file.text[original.start] !== "@";
}
