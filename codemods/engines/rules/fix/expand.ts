import type { NapiConfig, SgNode } from "@ast-grep/napi";
import { rangeOf } from "../../../source/grammars.ts";
import type { Range } from "../../../source/text/edits.ts";
import type { Match } from "../match/match.ts";
import type { Fix, Matcher, Relation } from "../rule.ts";

/** The match's range, grown over the siblings that `expandStart` and `expandEnd` name. */
export function expand(match: Match, { expandStart, expandEnd }: Fix): Range {
  const [first, last] = [
    expandStart && sibling(match, expandStart, "prev"),
    expandEnd && sibling(match, expandEnd, "next"),
  ];
  return { start: first ? rangeOf(first).start : match.start, end: last ? rangeOf(last).end : match.end };
}

function sibling(
  match: Match,
  { stopBy = "neighbor", ...wanted }: Relation,
  side: "prev" | "next",
): SgNode | undefined {
  // ast-grep takes a `field` here, and gives it no meaning.
  delete wanted.field;
  const is = (node: SgNode, rule: Matcher): boolean => node.matches({ rule, utils: match.rule.utils } as NapiConfig);
  for (let node = match.node[side](); node; node = node[side]()) {
    if (is(node, wanted)) return node;
    if (stopBy === "neighbor" || (stopBy !== "end" && is(node, stopBy))) break;
  }
  return undefined;
}
