// What each position in the syntax asks of the expression or type that stands there.
import type { SgNode } from "@ast-grep/napi";
import { isField, kindOf } from "../../grammars.ts";
import { LEVEL, TYPE_LEVEL, headOf, isOptionalLink, levelOfOperator, operatorOf } from "./precedence.ts";

export interface Demand {
  /** The loosest form that needs no parentheses. */
  least: number;
  role?: "left" | "right" | "head" | "optionalHead" | "constructor" | "tag" | "target";
  /** The binary operator beside it, or the `.` after it. */
  operator?: string;
}

const ANY: Demand = { least: LEVEL.sequence };
const ONE: Demand = { least: LEVEL.assignment };
const TARGET: Demand = { least: LEVEL.member, role: "target" };

/** Parents in which every expression stands alike. */
const BY_PARENT: Record<string, Demand> = {
  expression_statement: ANY,
  parenthesized_expression: ANY,
  return_statement: ANY,
  throw_statement: ANY,
  template_substitution: ANY,
  arguments: ONE,
  array: ONE,
  spread_element: ONE,
  sequence_expression: ONE,
  yield_expression: ONE,
  computed_property_name: ONE,
  jsx_expression: ONE,
  await_expression: { least: LEVEL.unary },
  update_expression: TARGET,
  class_heritage: { least: LEVEL.bareNew },
  decorator: { least: LEVEL.member },
};

/** Undefined where the node does not stand in an expression's position. */
export function demandOn(node: SgNode, parent: SgNode): Demand | undefined {
  const kind = kindOf(parent);
  const is = (field: string): boolean => isField(parent, field, node);
  const isFirst = (): boolean => parent.child(0)?.id() === node.id();
  if (BY_PARENT[kind]) return BY_PARENT[kind];
  if (headOf(parent)?.id() === node.id()) return demandOnHead(parent);
  switch (kind) {
    case "binary_expression":
      return demandOnOperand(operatorOf(parent), is("left") ? "left" : "right");
    case "unary_expression":
      return operatorOf(parent) === "delete" ? TARGET : { least: LEVEL.unary };
    case "ternary_expression":
      return is("condition") ? { least: LEVEL.logical } : ONE;
    case "assignment_expression":
    case "augmented_assignment_expression":
      return is("left") ? TARGET : ONE;
    case "for_in_statement":
      return is("left") ? TARGET : is("right") ? ONE : undefined;
    case "new_expression":
      return is("constructor") ? { least: LEVEL.member, role: "constructor" } : undefined;
    case "subscript_expression":
      return is("index") ? ANY : undefined;
    case "for_statement":
      return is("body") ? undefined : ANY;
    case "arrow_function":
      return is("body") ? ONE : undefined;
    case "assignment_pattern":
    case "object_assignment_pattern":
      return is("right") ? ONE : undefined;
    case "as_expression":
    case "satisfies_expression":
      return isFirst() ? { least: LEVEL.relational } : undefined;
    case "type_assertion":
      return isFirst() ? undefined : { least: LEVEL.unary };
    case "instantiation_expression":
      return isFirst() ? { least: LEVEL.member } : undefined;
    case "extends_clause":
      return { least: LEVEL.bareNew };
    default:
      return /^(?:type_|pair_pattern|jsx_)/.test(kind) || !is("value") ? undefined : ONE;
  }
}

function demandOnHead(link: SgNode): Demand {
  const least = LEVEL.member;
  if (link.field("arguments")?.kind() === "template_string") return { least, role: "tag" };
  if (isOptionalLink(link)) return { least, role: "optionalHead" };
  return { least, role: "head", operator: kindOf(link) === "member_expression" ? "." : undefined };
}

function demandOnOperand(operator: string, role: "left" | "right"): Demand {
  // `**` groups to the right, and refuses a unary operator on its left.
  if (operator === "**") return { least: role === "left" ? LEVEL.update : LEVEL.exponent, role, operator };
  return { least: levelOfOperator(operator) + (role === "right" ? 1 : 0), role, operator };
}

/** The loosest type that needs no parentheses here. Undefined where any will do, or none stands. */
export function demandOnType(node: SgNode, parent: SgNode): number | undefined {
  switch (kindOf(parent)) {
    case "array_type":
    case "optional_type":
      return TYPE_LEVEL.primary;
    case "lookup_type":
      return parent.child(0)?.id() === node.id() ? TYPE_LEVEL.primary : undefined;
    case "index_type_query":
    case "readonly_type":
      return TYPE_LEVEL.operator;
    case "intersection_type":
      return TYPE_LEVEL.intersection;
    case "union_type":
      return TYPE_LEVEL.union;
    case "conditional_type":
      return isField(parent, "left", node) || isField(parent, "right", node) ? TYPE_LEVEL.union : undefined;
    default:
      return undefined;
  }
}
