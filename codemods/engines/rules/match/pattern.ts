// What a pattern is made of, by the grammar that is to match it.
import type { NapiConfig, SgNode } from "@ast-grep/napi";
import { messageOf } from "../../../errors.ts";
import { kindOf, parseTree, rangeOf } from "../../../source/grammars.ts";
import type { Grammar } from "../../../source/language.ts";
import { recentAnswers } from "../../../source/recent-answers.ts";
import type { Pattern, Query } from "../rule.ts";
import { withStandIns } from "../tokens.ts";

/** Validating a rule, finding its words and compiling it all ask the same of the parser, and rules share patterns. */
const trees = recentAnswers<SgNode>(100_000);
const refusals = recentAnswers<string | undefined>(1_000_000);

/** The node that a pattern stands for, in a tree whose offsets are those of the pattern's `context`. */
export function patternNode({ context, selector }: Pattern, grammar: Grammar): SgNode | undefined {
  let node = treeOf(context, grammar);
  if (selector) return descendants(node).find((inner) => kindOf(inner) === selector);
  for (;;) {
    const children = node.children().filter((child) => child.text() !== "");
    if (children.length !== 1) return node;
    node = children[0]!;
  }
}

/** The node and all below it, parents first. For small trees: each node is a call into native code. */
export function descendants(node: SgNode): SgNode[] {
  return [node, ...node.children().flatMap(descendants)];
}

export function textOf(node: SgNode, source: string): string {
  const { start, end } = rangeOf(node);
  return source.slice(start, end);
}

/** Why ast-grep will not run this query under that grammar, in its own last words. */
export function refusalOf(query: Query & { transform?: unknown }, grammar: Grammar): string | undefined {
  return refusals(grammar + JSON.stringify(query), () => {
    try {
      treeOf("", grammar).find(query as NapiConfig);
      return undefined;
    } catch (error) {
      return messageOf(error).split("|->").at(-1)!.trim();
    }
  });
}

function treeOf(context: string, grammar: Grammar): SgNode {
  return trees(`${grammar} ${context}`, () => parseTree(grammar, withStandIns(context)));
}
