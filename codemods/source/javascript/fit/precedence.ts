// How tightly each form of expression and of type binds.
import type { SgNode } from "@ast-grep/napi";
import { kindOf, parseTree, partsOf } from "../../grammars.ts";
import type { Grammar } from "../../language.ts";
import { rankOfOperator } from "../operators.ts";

export const LEVEL = {
  sequence: 0,
  assignment: 1,
  conditional: 2,
  logical: 3,
  relational: 9,
  exponent: 13,
  unary: 14,
  update: 15,
  bareNew: 16,
  member: 17,
} as const;

const LEVELS: Record<string, number> = {
  sequence_expression: LEVEL.sequence,
  assignment_expression: LEVEL.assignment,
  augmented_assignment_expression: LEVEL.assignment,
  arrow_function: LEVEL.assignment,
  yield_expression: LEVEL.assignment,
  ternary_expression: LEVEL.conditional,
  unary_expression: LEVEL.unary,
  await_expression: LEVEL.unary,
  type_assertion: LEVEL.unary,
  update_expression: LEVEL.update,
  instantiation_expression: LEVEL.bareNew,
};

export function levelOf(expression: SgNode): number {
  const kind = kindOf(expression);
  if (kind === "new_expression" && !expression.field("arguments")) {
    // With no arguments to end it, the grammar may take in the operator after it, as in `new A < b`.
    return /^new [\w$.]+$/.test(expression.text()) ? LEVEL.bareNew : LEVEL.assignment;
  }
  // The grammar lets `as`, `!` and `<T>()` take operands that the language does not, so the operand may be looser.
  if (isCast(kind)) return Math.min(LEVEL.relational, levelOf(expression.child(0)!));
  if (headOf(expression))
    return /[<!]/.test(expression.text()) ? levelOf(headOf(linksOf(expression).at(-1)!)!) : LEVEL.member;
  if (kind !== "binary_expression") return LEVELS[kind] ?? LEVEL.member;
  return Math.min(levelOfOperator(operatorOf(expression)), levelOf(expression.field("left")!));
}

export function levelOfOperator(operator: string): number {
  return LEVEL.logical + rankOfOperator(operator);
}

export function operatorOf(expression: SgNode): string {
  return expression.field("operator")?.text() ?? "";
}

export function isCast(kind: string): boolean {
  return kind === "as_expression" || kind === "satisfies_expression";
}

export const TYPE_LEVEL = { function: 0, union: 1, intersection: 2, operator: 3, primary: 4 } as const;

export function levelOfType(type: SgNode): number {
  const kind = kindOf(type);
  if (/^(?:function|constructor|conditional)_type$/.test(kind)) return TYPE_LEVEL.function;
  if (kind === "union_type") return TYPE_LEVEL.union;
  if (kind === "intersection_type") return TYPE_LEVEL.intersection;
  if (kind === "readonly_type") return Math.min(TYPE_LEVEL.operator, levelOfType(partsOf(type)[0]!));
  return kind === "index_type_query" || kind === "infer_type" ? TYPE_LEVEL.operator : TYPE_LEVEL.primary;
}

/** Undefined where the code is something else, such as a statement. */
export function parseExpression(code: string, grammar: Grammar): SgNode | undefined {
  const statement = onlyPart(parseTree(grammar, `(${code}\n)`));
  const wrapper = statement && onlyPart(statement);
  const expression = wrapper && kindOf(wrapper) === "parenthesized_expression" ? onlyPart(wrapper) : undefined;
  if (!expression || kindOf(expression) === "ERROR") return undefined;
  // The grammar reads a block of statements as an object with errors in it.
  return kindOf(expression) === "object" && expression.find({ rule: { kind: "ERROR" } }) ? undefined : expression;
}

export function parseType(code: string, grammar: Grammar): SgNode | undefined {
  return onlyPart(parseTree(grammar, `type T = ${code}\n`))?.field("value") ?? undefined;
}

function onlyPart(node: SgNode): SgNode | undefined {
  const [part, extra] = partsOf(node);
  return extra ? undefined : part;
}

/** What the next link of a chain hangs on: the `a` of `a.b`, `a[b]`, `a(b)` and `a!`. */
export function headOf(node: SgNode): SgNode | undefined {
  return /^(?:member|subscript|call|non_null)_expression$/.test(kindOf(node))
    ? (node.child(0) ?? undefined)
    : undefined;
}

export function linksOf(chain: SgNode): SgNode[] {
  const links = [];
  for (let link: SgNode | undefined = chain; link && headOf(link); link = headOf(link)) links.push(link);
  return links;
}

export function isOptionalLink(link: SgNode): boolean {
  return link.children().some((child) => kindOf(child) === "optional_chain" || kindOf(child) === "?.");
}

export function isOptionalChain(expression: SgNode): boolean {
  return expression.text().includes("?.") && linksOf(expression).some(isOptionalLink);
}
