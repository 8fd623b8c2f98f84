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
  /** Those that have been asked for: each asking is a call into native code. */
  captures: Record<string, Capture | undefined>;
  /** Why the match may not be rewritten, though nothing says that it is not the old form. */
  doubt?: string;
}

export interface Capture extends Range {
  /** One for `$A`; for `$$$A` the entries with their commas and comments. */
  nodes: SgNode[];
  isList: boolean;
}

export function matchAt(node: SgNode, rule: Rule, compiled: Compiled): Match {
  const { start, end } = rangeOf(node);
  return { start, end, rule, compiled, node, captures: {} };
}

/** Undefined for an empty list, and for a metavariable that only another branch of the rule binds. */
export function captureOf({ node, captures }: Match, name: string): Capture | undefined {
  if (!(name in captures)) captures[name] = readCapture(node, name);
  return captures[name];
}

function readCapture(node: SgNode, name: string): Capture | undefined {
  const single = node.getMatch(name);
  const nodes = single ? [single] : node.getMultipleMatches(name);
  if (nodes.length === 0) return undefined;
  const { start, end } = rangeOf(nodes[0]!);
  return { start, end: nodes.length === 1 ? end : rangeOf(nodes.at(-1)!).end, nodes, isList: !single };
}

export function capturedText(program: Program, match: Match, name: string): string | undefined {
  const capture = captureOf(match, name);
  return capture && program.text.slice(capture.start, capture.end);
}
