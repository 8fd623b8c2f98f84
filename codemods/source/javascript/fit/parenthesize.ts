import type { SgNode } from "@ast-grep/napi";
import { Misfit } from "../../fit/fit.ts";
import { isField, kindOf, partsOf, rangeOf } from "../../grammars.ts";
import type { Grammar } from "../../language.ts";
import { excerpt } from "../../text/wording.ts";
import { demandOn, type Demand } from "./demands.ts";
import {
  LEVEL,
  headOf,
  isCast,
  isOptionalChain,
  isOptionalLink,
  levelOf,
  linksOf,
  operatorOf,
  parseExpression,
} from "./precedence.ts";

export interface Position {
  node: SgNode;
  demand: Demand;
  grammar: Grammar;
  /** What precedes the node now will not precede the code. */
  opensCapture?: boolean;
}

const LEADING_LINES = /^(?:\s*\/\/|\s*\n|\s*\/\*(?:(?!\*\/).)*(?:\*\/\s*)?\n)/;
const PATH = /^[A-Za-z_$][\w$.]*$/;

/** The code, in parentheses if it would not be one expression there. `from` is the node whose place in a chain it had. */
export function parenthesize(code: string, position: Position, from: SgNode | undefined): string {
  const { node, demand, grammar } = position;
  if (from && isMisparsed(from))
    throw new Misfit("ast-grep's grammar groups this code otherwise than the language does");
  if (from !== node && from && continuesChain(from) && !isHead(demand)) {
    throw new Misfit(`the fix would cut the optional chain \`${excerpt(code, 40)}\`, and run what it skips`);
  }
  if (PATH.test(code)) return code;
  if (LEADING_LINES.test(code) && followsKeyword(node)) return `(${code})`;
  const mayBeLoose = demand.least > LEVEL.assignment || (demand.least === LEVEL.assignment && code.includes(","));
  const isMisread =
    (!position.opensCapture && isMisreadAtStart(code, node)) || (/\bin\b/.test(code) && isInForHead(node));
  const expression = mayBeLoose || isMisread ? parseExpression(code, grammar) : undefined;
  // The grammar lacks a few valid forms, and where an operand is wanted, parentheses are the safe guess.
  if (!expression) return demand.least > LEVEL.assignment && demand.role !== "target" ? `(${code})` : code;
  if (demand.role === "target" && !isAssignable(expression, node)) {
    throw new Misfit(`this is written to, and \`${excerpt(code, 40)}\` cannot be`);
  }
  const isLoose = levelOf(expression) < demand.least || clashes(expression, demand, from);
  return isLoose || (isMisread && misleads(expression, code, node)) ? `(${code})` : code;
}

const isHead = ({ role }: Demand): boolean => role === "head" || role === "optionalHead";

/** Whether the tree holds the node where it could not stand bare, as it does the `await f` of `await f<T>()`. */
function isMisparsed(node: SgNode): boolean {
  if (!/^(?:(?:await|unary|binary|ternary)_expression|arrow_function)$/.test(kindOf(node))) return false;
  const parent = node.parent()!;
  if (levelOf(node) < (demandOn(node, parent)?.least ?? LEVEL.sequence)) return true;
  // Type arguments may be cut off from their call further out, as in (() => a && f<T>)().
  return node.text().endsWith(">") && rangeOf(parent).end === rangeOf(node).end && isMisparsed(parent);
}

/** The cases that precedence alone does not decide. */
function clashes(expression: SgNode, { role, operator = "" }: Demand, from: SgNode | undefined): boolean {
  const kind = kindOf(expression);
  if (role === "constructor")
    return linksOf(expression).some((link) => kindOf(link) === "call_expression" || isOptionalLink(link));
  if (role === "tag") return isOptionalChain(expression);
  if (role === "head" && kind === "number") return operator === "." && /^[\d_]+$/.test(expression.text());
  if (role === "head") return isOptionalChain(expression) && !(from && continuesChain(from));
  // The type of a cast would swallow the operator.
  if (role === "left" && /^(?:[|&]|<.?)$/.test(operator) && endsInType(expression)) return true;
  const pair = [operator, kind === "binary_expression" ? operatorOf(expression) : ""];
  return pair.includes("??") && (pair.includes("||") || pair.includes("&&"));
}

/** Whether the node is an optional chain that goes on, so that the rest is skipped when it is. */
function continuesChain(node: SgNode): boolean {
  if (!headOf(node) || !node.text().includes("?.")) return false;
  const parent = node.parent()!;
  return headOf(parent)?.id() === node.id() && !isOptionalLink(parent) && isOptionalChain(node);
}

function endsInType(expression: SgNode): boolean {
  const kind = kindOf(expression);
  return isCast(kind) || (kind === "binary_expression" && endsInType(expression.field("right")!));
}

function isAssignable(expression: SgNode, node: SgNode): boolean {
  const kind = kindOf(expression);
  if (kind === "parenthesized_expression" || kind === "non_null_expression" || isCast(kind)) {
    return isAssignable(partsOf(expression)[0]!, node);
  }
  const isDeleted = kindOf(node.parent()!) === "unary_expression";
  if (kind === "member_expression" || kind === "subscript_expression") return isDeleted || !isOptionalChain(expression);
  return kind === "identifier" || kind === "object" || kind === "array" || kind === "object_pattern";
}

const DECLARATION_START = /^(?:(?:async\s+)?function|class)\b/;

/** Whether the code would open a statement, an arrow's body or a default export as a block or a declaration does. */
function isMisreadAtStart(code: string, node: SgNode): boolean {
  const isBrace = code.startsWith("{");
  if (!isBrace && !DECLARATION_START.test(code)) return false;
  const outer = widestOpenedBy(node);
  if (kindOf(outer) === "expression_statement") return true;
  const parent = outer.parent();
  if (parent?.kind() === "arrow_function") return isBrace && isField(parent, "body", outer);
  return parent?.kind() === "export_statement" && !isBrace;
}

/** After these keywords, a line break ends the statement. */
function followsKeyword(node: SgNode): boolean {
  return /^(?:return_statement|throw_statement|yield_expression)$/.test(kindOf(widestOpenedBy(node).parent() ?? node));
}

/** The widest expression, or else the statement, that starts where the node does. */
function widestOpenedBy(node: SgNode): SgNode {
  const parent = kindOf(node) === "expression_statement" ? null : node.parent();
  return parent && rangeOf(parent).start === rangeOf(node).start ? widestOpenedBy(parent) : node;
}

/** A function or class that is all of a default export, or all of a statement and named, may be the declaration. */
function misleads(expression: SgNode, code: string, node: SgNode): boolean {
  if (!DECLARATION_START.test(code)) return code.startsWith("{") || levelOf(expression) <= LEVEL.relational;
  if (!/^(?:function_expression|generator_function|class)$/.test(kindOf(expression))) return true;
  const parent = kindOf(node.parent()!);
  return parent !== "export_statement" && !(parent === "expression_statement" && expression.field("name"));
}

/** There a bare `in` would make it a for-in loop. */
function isInForHead(node: SgNode): boolean {
  let inner = node;
  for (const outer of node.ancestors()) {
    if (kindOf(outer) === "for_statement") return isField(outer, "initializer", inner);
    if (/^(?:parenthesized_expression|arguments|array|object|statement_block)$/.test(kindOf(outer))) return false;
    inner = outer;
  }
  return false;
}
