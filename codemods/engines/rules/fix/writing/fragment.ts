import type { SgNode } from "@ast-grep/napi";
import type { Context } from "../../../../source/fit/fit.ts";
import { kindOf, parseTree } from "../../../../source/grammars.ts";
import type { Grammar } from "../../../../source/language.ts";
import { descendants } from "../../match/pattern.ts";

export interface Fragment {
  /** Every node of the fragment and of its context, parents first. */
  nodes: SgNode[];
  context: Context;
}

/** Parses a piece of code in the first of the contexts in which it is valid. */
export function parseFragment(code: string, contexts: readonly Context[], grammar: Grammar): Fragment | undefined {
  for (const context of contexts) {
    const nodes = descendants(parseTree(grammar, `${context.before}${code}${context.after}`));
    // The parser makes up for a missing token with an empty one.
    const isBroken = nodes.some((node, index) => kindOf(node) === "ERROR" || (index > 0 && node.text() === ""));
    if (!isBroken) return { nodes, context };
  }
  return undefined;
}
