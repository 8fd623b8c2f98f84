// How tightly each form of expression binds, and what each position asks.
import type { SgNode } from "@ast-grep/napi";
import { isField, kindOf, parseTree, partsOf } from "../../grammars.ts";

export const LEVEL = {
  generator: 0,
  named: 1,
  yield: 2,
  tuple: 3,
  lambda: 4,
  conditional: 5,
  or: 6,
  and: 7,
  not: 8,
  comparison: 9,
  bitwiseOr: 10,
  unary: 16,
  power: 17,
  await: 18,
  primary: 19,
} as const;

/** From the loosest, at LEVEL.bitwiseOr, to the tightest. */
const BINARY = ["|", "^", "&", "<< >>", "+ -", "* / // % @"];

const LEVELS: Record<string, number> = {
  named_expression: LEVEL.named,
  yield: LEVEL.yield,
  lambda: LEVEL.lambda,
  conditional_expression: LEVEL.conditional,
  not_operator: LEVEL.not,
  comparison_operator: LEVEL.comparison,
  unary_operator: LEVEL.unary,
  await: LEVEL.await,
};

export interface Form {
  level: number;
  kind: string;
}

/** Undefined where the code is no expression. */
export function formOf(code: string): Form | undefined {
  const root = parseTree("Python", `(${code}\n)`);
  const [statement, extra] = partsOf(root);
  const wrapper = statement && kindOf(statement) === "expression_statement" ? partsOf(statement)[0] : statement;
  if (!wrapper || extra || root.find({ rule: { kind: "ERROR" } })) return undefined;
  if (kindOf(wrapper) === "tuple") return { level: LEVEL.tuple, kind: "tuple" };
  if (kindOf(wrapper) === "generator_expression") return { level: LEVEL.generator, kind: "generator" };
  const expression = partsOf(wrapper)[0]!;
  return { level: levelOf(expression), kind: kindOf(expression) };
}

function levelOf(expression: SgNode): number {
  const kind = kindOf(expression);
  if (kind !== "binary_operator" && kind !== "boolean_operator") return LEVELS[kind] ?? LEVEL.primary;
  const operator = expression.field("operator")!.text();
  if (operator === "or" || operator === "and") return LEVEL[operator];
  return operator === "**"
    ? LEVEL.power
    : LEVEL.bitwiseOr + BINARY.findIndex((group) => group.split(" ").includes(operator));
}

const BY_PARENT: Record<string, number> = {
  parenthesized_expression: LEVEL.named,
  expression_statement: LEVEL.yield,
  module: LEVEL.yield,
  block: LEVEL.yield,
  assignment: LEVEL.yield,
  augmented_assignment: LEVEL.yield,
  return_statement: LEVEL.tuple,
  for_statement: LEVEL.tuple,
  // A lambda's colon would start the format.
  interpolation: LEVEL.conditional,
  for_in_clause: LEVEL.or,
  if_clause: LEVEL.or,
  not_operator: LEVEL.not,
  comparison_operator: LEVEL.bitwiseOr,
  list_splat: LEVEL.bitwiseOr,
  dictionary_splat: LEVEL.bitwiseOr,
  unary_operator: LEVEL.unary,
  await: LEVEL.primary,
};

const HOLDS_ONE_EXPRESSION =
  /^(?:argument_list|list|set|tuple|pair|slice|expression_list|keyword_argument|named_expression|lambda|yield|type|decorator|as_pattern|with_item|(?:typed_)?default_parameter|\w+_comprehension|generator_expression|(?:if|while|assert|raise|print|match)_statement|elif_clause)$/;

/** The loosest form that needs no parentheses. Undefined where the node does not stand in an expression's position. */
export function demandOn(node: SgNode, parent: SgNode): number | undefined {
  const kind = kindOf(parent);
  const isFirst = (): boolean => parent.child(0)?.id() === node.id();
  if (/^(?:list|dictionary)_splat$/.test(kind) && parent.parent()?.kind() === "argument_list") return LEVEL.lambda;
  if (kind in BY_PARENT) return BY_PARENT[kind];
  if (kind === "attribute" || kind === "call") return isFirst() ? LEVEL.primary : undefined;
  if (kind === "subscript") return isFirst() ? LEVEL.primary : LEVEL.lambda;
  if (kind === "conditional_expression") return partsOf(parent).at(-1)!.id() === node.id() ? LEVEL.lambda : LEVEL.or;
  if (kind === "binary_operator" || kind === "boolean_operator") {
    const [level, isLeft] = [levelOf(parent), isField(parent, "left", node)];
    // `**` groups to the right, and takes a unary operator there.
    if (level === LEVEL.power) return isLeft ? LEVEL.await : LEVEL.unary;
    return isLeft ? level : level + 1;
  }
  return HOLDS_ONE_EXPRESSION.test(kind) ? LEVEL.lambda : undefined;
}
