// JavaScript's lists of keys: objects, their patterns and their types.
import type { Node } from "../trees/node.ts";
import { isName } from "../trees/roles.ts";

const KEYED_KINDS = ["object", "object_pattern", "object_type", "interface_body"];

export function isKeyList(node: Node | undefined): boolean {
  return node !== undefined && KEYED_KINDS.includes(node.kind);
}

export function keysIn(list: Node): string[] {
  return list.children.flatMap((entry) => [entry, ...entry.children.slice(0, 1)].find(isName)?.word ?? []);
}
