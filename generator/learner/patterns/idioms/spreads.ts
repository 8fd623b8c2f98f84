// A function that merges or joins its operands gives way to a literal that spreads them: `{ ...a, b: 1, ...c }`. One
// reading takes any number of operands, and opens up those that are literals, as a person would.
import type { Diff } from "../../diff/diff.ts";
import { isShared } from "../../trees/common-names.ts";
import type { Node } from "../../trees/node.ts";
import * as role from "../../trees/roles.ts";
import type { Reading } from "../readings.ts";
import type { Site } from "../sites.ts";
import { anyEntries, literal, type Hole, type Literal, type Term } from "../term.ts";

export function spreadings({ node, diff }: Site): Reading[] {
  const [result, callee, list] = [diff.becomes.get(node), role.headOf(node), node.children.at(-1)];
  if (node.kind !== "call_expression" || !role.isArguments(list) || !result) return [];
  const receiver = role.isMember(callee) && !isShared(role.rootOf(callee!)) ? role.headOf(callee!) : undefined;
  return [[], ...(receiver ? [[receiver]] : [])].flatMap((first): Reading[] => {
    const operands = [...first, ...role.argumentsOf(node)];
    if (operands.length < 2 || !spreadsAll(operands, result, diff)) return [];
    const [open, close] = [result.children[0]!, result.children.at(-1)!];
    const hole = (id: number, many: boolean, nodes: Node[]): Hole => ({ type: "hole", id, many, nodes });
    const head = literal(callee!);
    const method: Literal = { ...head, children: head.children.toSpliced(0, 1, hole(1, false, first)) };
    const entries: Term[] = [...first.map(() => hole(1, false, [open])), hole(0, true, [open])];
    return [
      {
        scope: "phrase",
        spreads: true,
        pattern: { type: "literal", node, children: [first.length > 0 ? method : head, anyEntries(list!, 0)] },
        fix: [{ type: "literal", node: result, children: [literal(open), ...entries, literal(close)] }],
      },
    ];
  });
}

/** Whether the literal holds these operands in turn: each spread, or if it is a literal itself, its entries. */
export function spreadsAll(operands: Node[], result: Node, diff: Diff): boolean {
  if (result.kind !== "object" && result.kind !== "array") return false;
  const isFrom = (old: Node, node: Node | undefined): boolean =>
    node !== undefined && (node.hash === old.hash || diff.source.get(node) === old || isKeyedAlike(old, node));
  const entries = role.entriesOf(result);
  const isNext = (operand: Node): boolean => {
    if (operand.kind === result.kind) return role.entriesOf(operand).every((entry) => isFrom(entry, entries.shift()));
    const entry = entries.shift();
    if (!role.isSpread(entry)) return result.kind === "array" && isFrom(operand, entry);
    return [operand, withoutFallback(operand)].some((old) => isFrom(old, entry!.children.at(-1)));
  };
  return operands.every(isNext) && entries.length === 0;
}

function isKeyedAlike(a: Node, b: Node): boolean {
  return role.isKeyed(a) && role.isKeyed(b) && role.nameOf(a) === role.nameOf(b);
}

/** The `a` of `a || {}`. Spreading nothing into an object does no harm. */
export function withoutFallback(operand: Node): Node {
  const [value, operator, fallback] = operand.children;
  const isEmpty = fallback?.kind === "object" && role.entriesOf(fallback).length === 0;
  return isEmpty && /^(\|\||\?\?)$/.test(operator!.kind) ? value! : operand;
}
