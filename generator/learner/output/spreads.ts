// Arguments that each become a spread entry, as when a merging function gives way to `{ ...a, ...b }`. One rule takes
// any number of them, and opens up those that are literals, as a person would.
import { holesOf, nodeOf, type Hole, type Literal, type Rewrite, type Term } from "../patterns/term.ts";
import { isBuiltInMethod, isShared } from "../trees/common-names.ts";
import { originOf } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import type { RuleDocument } from "./document.ts";

export interface Spreading extends Rewrite {
  /** The run of arguments. In the fix it stands for their spreads. */
  run: Hole;
}

export function asSpreading({ pattern, fix }: Rewrite): Spreading | undefined {
  const [result] = fix;
  const list = pattern.type === "literal" && role.isCall(pattern.node) ? pattern.children.at(-1) : undefined;
  if (list?.type !== "literal" || result?.type !== "literal" || !/^(object|array)$/.test(result.node.kind))
    return undefined;
  const [olds, news] = [list.children.slice(1, -1), result.children.slice(1, -1)];
  let count = 0;
  while (count < Math.min(olds.length, news.length) && isSpreadOf(news.at(-1 - count)!, olds.at(-1 - count)!)) count++;
  if (count < (isBuiltIn(pattern) ? 1 : 2)) return undefined;

  const run: Hole = {
    type: "hole",
    id: holesOf(olds.at(-1)!)[0]!.id,
    many: true,
    nodes: olds.slice(-count).map(nodeOf),
  };
  const ending = (term: Literal, hole: Hole): Literal => ({
    ...term,
    children: term.children.toSpliced(-1 - count, count, hole),
  });
  return {
    run,
    pattern: { ...(pattern as Literal), children: (pattern as Literal).children.with(-1, ending(list, run)) },
    fix: [ending(result, { ...run, nodes: news.slice(-count).map(nodeOf) })],
  };
}

function isSpreadOf(entry: Term, argument: Term): boolean {
  const inner = entry.type === "literal" && role.isSpread(entry.node) ? entry.children.at(-1) : undefined;
  return inner?.type === "hole" && argument.type === "hole" && !argument.many && inner.id === argument.id;
}

function isBuiltIn(call: Term): boolean {
  const start = role.chainStartOf(nodeOf(call));
  return isBuiltInMethod(role.nameOf(nodeOf(call)) ?? "") || (isShared(start) && originOf(start)?.kind === "global");
}

/** `name` is the run's metavariable. */
export function withSpreads(document: RuleDocument, name: string, kind: string): RuleDocument {
  const { fix, metadata, ...head } = document;
  const [open, close] = kind === "object" ? ["{ ", " }"] : ["[", "]"];
  const isArgument = { inside: { kind: "arguments" } };
  const literal = { pattern: { context: `(${open}$$$INNER${close})`, selector: kind }, ...isArgument };
  return {
    ...head,
    rule: {
      ...document.rule,
      all: [
        ...((document.rule.all as unknown[] | undefined) ?? []),
        { not: { has: { kind: "arguments", has: { kind: "spread_element" } } } },
      ],
    },
    rewriters: [
      { id: "open-literal", rule: literal, fix: "$$$INNER" },
      { id: "spread", rule: { pattern: "$ARGUMENT", not: { kind: "comment" }, ...isArgument }, fix: "...$ARGUMENT" },
    ],
    transform: {
      ...document.transform,
      SPREADS: { rewrite: { source: name, rewriters: ["open-literal", "spread"], joinBy: ", " } },
    },
    fix: fix!.replace(name, () => "$SPREADS"),
    ...(metadata && { metadata }),
  };
}
