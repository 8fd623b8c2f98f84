import type { SgNode } from "@ast-grep/napi";
import { Misfit, type Spot } from "../../fit/fit.ts";
import { kindOf, parseTree, rangeOf } from "../../grammars.ts";

const FUNCTION = /^(?:(?:generator_)?function(?:_declaration|_expression)?|arrow_function|method_definition)$/;

/** Refuses to bring an `await` into a function that is not async, unless the same pass may make it so. */
export function requireAsync({ node, grammar, isMatched, isCaptured }: Spot, code: string): void {
  if (isCaptured || !code.includes("await")) return;
  const around = functionAround(node);
  if (!around || around.children().some((child) => kindOf(child) === "async")) return;
  if (isMatched({ start: rangeOf(around).start, end: rangeOf(around.field("body")!).start })) return;
  const awaits = parseTree(grammar, code).findAll({ rule: { kind: "await_expression" } });
  if (awaits.some((expression) => !functionAround(expression))) {
    throw new Misfit("the fix awaits, and the function around this code is not async");
  }
}

function functionAround(node: SgNode): SgNode | undefined {
  return node.ancestors().find((outer) => FUNCTION.test(kindOf(outer)));
}
