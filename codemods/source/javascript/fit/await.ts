// An `await` is valid only in an async function.
import type { SgNode } from "@ast-grep/napi";
import { Misfit, type Spot } from "../../fit/fit.ts";
import { kindOf, parseTree, rangeOf } from "../../grammars.ts";
import type { Edit } from "../../text/edits.ts";

const FUNCTION = /^(?:(?:generator_)?function(?:_declaration|_expression)?|arrow_function|method_definition)$/;

/** Refuses to bring an `await` into a function that is not async, unless the same pass may make it so. */
export function requireAsync({ node, grammar, isMatched, isCaptured, makesAsync }: Spot, code: string): void {
  const around = code.includes("await") ? functionAround(node) : undefined;
  if (!around || isAsync(around) || (makesAsync && canBeAsync(around))) return;
  if (
    !makesAsync &&
    (isCaptured || isMatched({ start: rangeOf(around).start, end: rangeOf(around.field("body")!).start }))
  )
    return;
  if (awaitsIn(parseTree(grammar, code)).some((expression) => !functionAround(expression))) {
    throw new Misfit(
      `the fix awaits, and the function around this code ${makesAsync ? "cannot simply be made" : "is not"} async`,
    );
  }
}

/** An `async` for each function that awaits and lacks one. */
export function makeAsync(tree: SgNode): Edit[] {
  const lacking = awaitsIn(tree)
    .flatMap((expression) => functionAround(expression) ?? [])
    .filter((one) => !isAsync(one));
  const starts = lacking.map((one) => rangeOf(kindOf(one) === "method_definition" ? one.field("name")! : one).start);
  return [...new Set(starts)].map((start) => ({ start, end: start, text: "async " }));
}

function awaitsIn(tree: SgNode): SgNode[] {
  return tree.findAll({ rule: { kind: "await_expression" } });
}

function functionAround(node: SgNode): SgNode | undefined {
  return node.ancestors().find((outer) => FUNCTION.test(kindOf(outer)));
}

function isAsync(callable: SgNode): boolean {
  return callable.children().some((child) => kindOf(child) === "async");
}

/** An array's methods do not wait for their callback. */
const LOOP = /\.(?:every|filter|find(?:Last)?(?:Index)?|flatMap|forEach|map|reduce(?:Right)?|some|sort)$/;

/** Accessors and constructors cannot be; a generator would change its protocol, and a declared result its type. */
function canBeAsync(callable: SgNode): boolean {
  const call = callable.parent()?.kind() === "arguments" ? callable.parent()!.parent() : undefined;
  if (LOOP.test(call?.field("function")?.text() ?? "")) return false;
  const result = callable.field("return_type")?.text();
  if (callable.field("name")?.text() === "constructor" || (result && !/^:\s*Promise\b/.test(result))) return false;
  return !callable.children().some((child) => /^(?:get|set|\*|static get)$/.test(kindOf(child)));
}
