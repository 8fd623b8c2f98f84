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

/** Code with none of these is grouped as the language would, so its outermost operator is its loosest. */
const MAY_BE_LOOSER = /\b(?:as|satisfies|new|await|yield)\b|<|[^\s(!]\s*!(?!=)|=>/;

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
  const own = levelOfOperator(operatorOf(expression));
  return MAY_BE_LOOSER.test(expression.text()) ? Math.min(own, levelOf(expression.field("left")!)) : own;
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

/** Nested matches are rewritten from the inside out, and parsing each result whole would cost the square of their number. */
const LONG_CODE = 500;
let lastLong: { code: string; standIn: string } | undefined;

/** Undefined where the code is something else, such as a statement. A long part may be shown as one that binds alike. */
export function parseExpression(code: string, grammar: Grammar): SgNode | undefined {
  const abridged = lastLong ? code.replace(lastLong.code, lastLong.standIn) : code;
  const statement = onlyPart(parseTree(grammar, `(${abridged}\n)`));
  const wrapper = statement && onlyPart(statement);
  const expression = wrapper && kindOf(wrapper) === "parenthesized_expression" ? onlyPart(wrapper) : undefined;
  if (!expression || kindOf(expression) === "ERROR") return undefined;
  const standIn = code.length > LONG_CODE && /^\w/.test(code) ? standInFor(expression) : undefined;
  if (standIn) lastLong = { code, standIn };
  // The grammar reads a block of statements as an object with errors in it.
  return kindOf(expression) === "object" && expression.find({ rule: { kind: "ERROR" } }) ? undefined : expression;
}

function standInFor(expression: SgNode): string | undefined {
  const kind = kindOf(expression);
  if (kind === "binary_expression")
    return MAY_BE_LOOSER.test(expression.text()) ? undefined : `_ ${operatorOf(expression)} _`;
  const isPlainCall = kind === "call_expression" && !isOptionalChain(expression);
  return isPlainCall && levelOf(expression) === LEVEL.member ? "_()" : undefined;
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
