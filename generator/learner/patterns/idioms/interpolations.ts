// Texts and values that are joined by `+` give way to a template. One reading takes any number of them.
import { flag } from "../../guards/feature.ts";
import { textOf, type Node } from "../../trees/node.ts";
import type { Reading } from "../readings.ts";
import type { Site } from "../sites.ts";
import type { Hole } from "../term.ts";
import { flattened, isQuoted } from "./splices.ts";

export function interpolations({ changes }: Site): Reading[] {
  return changes.flatMap(({ type, before, after }): Reading[] => {
    if (type !== "replace" || !isConcatenation(before) || !interpolatesAll(before, after)) return [];
    const hole: Hole = { type: "hole", id: 0, many: false, nodes: [before] };
    return [{ scope: "phrase", interpolates: true, pattern: hole, fix: [{ ...hole, nodes: [after] }] }];
  });
}

export function interpolatesAll(sum: Node, result: Node): boolean {
  const parts = operandsOf(sum).map((operand) => (isQuoted(operand) ? flattened(operand) : `\${${operand.hash}}`));
  return result.kind === "template_string" && flattened(result) === parts.join("");
}

const IS_SUM = { pattern: "$_ + $_" };
const IS_QUOTED = { any: [{ kind: "string" }, { kind: "template_string" }] };
const among = (operand: object): object => ({ has: { ...operand, stopBy: { not: IS_SUM } } });

/** A sum is a text if one of its operands is. */
export const HOLDS_TEXT = among(IS_QUOTED);

/** A whole sum of texts and values, with nothing in its texts that a template would read otherwise. */
export const IS_CONCATENATION = flag(
  "is a concatenation",
  0,
  {
    all: [
      IS_SUM,
      HOLDS_TEXT,
      among({ pattern: "$_", not: { any: [IS_SUM, ...IS_QUOTED.any] } }),
      { not: among({ any: [{ kind: "comment" }, { kind: "string", regex: "`|\\$(\\{|.$)" }] }) },
      { not: { inside: IS_SUM } },
    ],
  },
  isConcatenation,
);

function isConcatenation(node: Node): boolean {
  const operands = isSum(node) && !isSum(node.parent!) ? operandsOf(node) : [];
  const isUnsafe = (operand: Node): boolean => operand.kind === "string" && /`|\$(\{|.$)/.test(textOf(operand));
  return operands.some(isQuoted) && !operands.every(isQuoted) && !operands.some(isUnsafe);
}

/** The numbers of `a + b + "px"` are added before they are joined, and so are one operand. */
function operandsOf(node: Node): Node[] {
  const operands = isSum(node) ? [...operandsOf(node.children[0]!), node.children[2]!] : [];
  return operands.some(isQuoted) ? operands : [node];
}

function isSum({ kind, children }: Node): boolean {
  return kind === "binary_expression" && children[1]!.kind === "+";
}
