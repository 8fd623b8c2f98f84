import { createRequire } from "node:module";
import { parse, registerDynamicLanguage, type DynamicLangRegistrations, type SgNode } from "@ast-grep/napi";
import type { Grammar } from "./language.ts";
import { counted } from "./native-memory.ts";
import { once } from "./once.ts";

/** The syntax tree of a file or a fragment, as ast-grep sees it. */
export function parseTree(grammar: Grammar, text: string): SgNode {
  if (grammar === "Python") registerPython();
  return parse(grammar, counted(text)).root();
}

const registerPython = once(() => {
  const Python = createRequire(import.meta.url)("@ast-grep/lang-python") as DynamicLangRegistrations[string];
  registerDynamicLanguage({ Python });
});

export function rangeOf(node: SgNode): { start: number; end: number } {
  const { start, end } = node.range();
  return { start: start.index, end: end.index };
}

export function kindOf(node: SgNode): string {
  return node.kind() as string;
}

/** Whether `node` is what its parent holds under that field name. */
export function isField(parent: SgNode, field: string, node: SgNode): boolean {
  return parent.field(field)?.id() === node.id();
}

/** The named children, comments aside. */
export function partsOf(node: SgNode): SgNode[] {
  return node.namedChildren().filter((child) => child.kind() !== "comment");
}

/** The nearest sibling on that side which is not a comment. */
export function neighbour(node: SgNode, side: "prev" | "next"): SgNode | undefined {
  let sibling = node[side]();
  while (sibling?.kind() === "comment") sibling = sibling[side]();
  return sibling ?? undefined;
}
