import type { SgNode } from "@ast-grep/napi";
import { rangeOf } from "../../../source/grammars.ts";
import type { Program } from "../../../source/language.ts";
import type { Range } from "../../../source/text/edits.ts";
import type { Rule } from "../rule.ts";
import type { Compiled } from "./compile.ts";

export interface Match extends Range {
  rule: Rule;
  compiled: Compiled;
  node: SgNode;
  /** Why the match may not be rewritten, though nothing says that it is not the old form. */
  doubt?: string;
}

export interface Capture extends Range {
  /** One for `$A`; for `$$$A` the entries with their commas and comments. */
  nodes: SgNode[];
  isList: boolean;
}

/** Undefined for an empty list, and for a metavariable that only another branch of the rule binds. */
export function captureOf(node: SgNode, name: string): Capture | undefined {
  const single = node.getMatch(name);
  if (single) return { ...rangeOf(single), nodes: [single], isList: false };
  const nodes = node.getMultipleMatches(name);
  if (nodes.length === 0) return undefined;
  return { start: rangeOf(nodes[0]!).start, end: rangeOf(nodes.at(-1)!).end, nodes, isList: true };
}

export function capturedText(program: Program, node: SgNode, name: string): string | undefined {
  const capture = captureOf(node, name);
  return capture && program.text.slice(capture.start, capture.end);
}
