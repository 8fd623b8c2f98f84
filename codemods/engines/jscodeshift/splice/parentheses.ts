import { rankOfOperator } from "../../../source/javascript/operators.ts";
import type { Range } from "../../../source/text/edits.ts";
import { childOf, originalOf, type Node, type Original } from "../tree/node.ts";
import { skipTrivia } from "./comments.ts";
import type { Slot } from "./context.ts";

const [SEQUENCE, ASSIGNMENT, CONDITIONAL, BINARY, RELATIONAL, UNARY, POSTFIX, PRIMARY] = [0, 1, 2, 3, 9, 14, 15, 16];

/** How tightly each kind of node holds together. Types have a scale of their own, on the same numbers. */
const LEVELS: Record<string, number> = {
  SequenceExpression: SEQUENCE,
  AssignmentExpression: ASSIGNMENT,
  ArrowFunctionExpression: ASSIGNMENT,
  YieldExpression: ASSIGNMENT,
  ConditionalExpression: CONDITIONAL,
  TSAsExpression: RELATIONAL,
  TSSatisfiesExpression: RELATIONAL,
  UnaryExpression: UNARY,
  AwaitExpression: UNARY,
  TSTypeAssertion: UNARY,
  UpdateExpression: POSTFIX,
  TSFunctionType: ASSIGNMENT,
  TSConstructorType: ASSIGNMENT,
  TSConditionalType: ASSIGNMENT,
  FunctionTypeAnnotation: ASSIGNMENT,
  TSUnionType: BINARY,
  UnionTypeAnnotation: BINARY,
  TSIntersectionType: BINARY + 1,
  IntersectionTypeAnnotation: BINARY + 1,
  TSTypeOperator: UNARY,
  TSInferType: UNARY,
  NullableTypeAnnotation: UNARY,
};
const HEADS = new Set(["object", "callee", "tag", "superClass", "elementType", "objectType"]);

/** Whether `text`, which is the slot's node as printed, would be read as something else there. */
export function needsParentheses(slot: Slot, text: string): boolean {
  const { node, field } = slot;
  const parent = slot.parent?.node;
  if (!parent || parent.type === "ParenthesizedExpression") return false;
  if (levelOf(node) < levelNeeded(parent, field) || misleads(slot, text)) return true;
  if (parent.type === "LogicalExpression" && node.type === "LogicalExpression") {
    return (parent.operator === "??") !== (node.operator === "??");
  }
  if (node.operator === "in") return isInLoopStart(slot);
  if (!HEADS.has(field)) return false;
  if (parent.type === "NewExpression") return holdsCall(node);
  if (node.type === "NewExpression") return !text.endsWith(")");
  if (isChain(node)) return field === "tag" || endsChain(node, parent);
  return field === "object" && !parent.computed && /^[\d_]+$/.test(text);
}

function levelOf(node: Node): number {
  if (node.type === "BinaryExpression" || node.type === "LogicalExpression") {
    return BINARY + rankOfOperator(node.operator as string);
  }
  return typeof node.value === "number" && node.value < 0 ? UNARY : (LEVELS[node.type] ?? PRIMARY);
}

function levelNeeded(parent: Node, field: string): number {
  if (HEADS.has(field)) return /^(?:WithStatement|TSNamedTupleMember)$/.test(parent.type) ? SEQUENCE : PRIMARY;
  switch (parent.type) {
    case "BinaryExpression":
    case "LogicalExpression":
      if (parent.operator === "**") return field === "left" ? POSTFIX : levelOf(parent);
      return levelOf(parent) + (field === "left" ? 0 : 1);
    case "ConditionalExpression":
      return field === "test" ? BINARY : ASSIGNMENT;
    case "TSConditionalType":
      return field === "checkType" ? BINARY : ASSIGNMENT;
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSTypeAssertion":
      return field === "expression" ? levelOf(parent) : ASSIGNMENT;
    case "AssignmentExpression":
      return field === "left" ? UNARY : ASSIGNMENT;
    case "UpdateExpression":
    case "TSNonNullExpression":
    case "TSInstantiationExpression":
    case "Decorator":
      return PRIMARY;
    case "ForOfStatement":
      return ASSIGNMENT;
  }
  if (/^(?:Unary|Await)Expression$|^TSTypeOperator$|^Nullable/.test(parent.type) || field === "types")
    return levelOf(parent);
  return /Statement$|^SwitchCase$|^TemplateLiteral$|MemberExpression$/.test(parent.type) ? SEQUENCE : ASSIGNMENT;
}

/** Some places give a meaning of their own to the way that the text starts. */
function misleads({ node, field, parent }: Slot, text: string): boolean {
  const { type, operator } = parent!.node;
  const opensDeclaration = /^(?:async\s+)?(?:function|class)\b(?!\$)/.test(text);
  if (node.type === "Identifier" && /[{(]/.test(text)) return false;
  switch (type) {
    case "ExpressionStatement":
      return !/Statement$|Declaration$/.test(node.type) && (opensDeclaration || text.startsWith("{"));
    case "ArrowFunctionExpression":
      return field === "body" && node.type !== "BlockStatement" && text.startsWith("{");
    case "ExportDefaultDeclaration":
      return opensDeclaration && !/^(?:Function|Class|TSDeclare)/.test(node.type);
    case "UnaryExpression":
      return (operator === "-" || operator === "+") && text.startsWith(operator);
    default:
      return false;
  }
}

function isInLoopStart(slot: Slot): boolean {
  for (let at: Slot | undefined = slot; at && !at.node.type.endsWith("Statement"); at = at.parent) {
    if (at.field === "init" && at.parent?.node.type === "ForStatement") return true;
  }
  return false;
}

function holdsCall(node: Node | undefined): boolean {
  if (!node) return false;
  return (
    node.type.endsWith("CallExpression") ||
    isChain(node) ||
    holdsCall(
      childOf(node, "object") ??
        childOf(node, "tag") ??
        (node.type === "TSNonNullExpression" ? childOf(node, "expression") : undefined),
    )
  );
}

function isChain(node: Node): boolean {
  return node.type === "ChainExpression" || node.type.startsWith("Optional");
}

/** `a?.b` that was whole where it stood stays whole: `(a?.b).c` throws where `a?.b.c` would not. */
function endsChain(node: Node, parent: Node): boolean {
  const original = originalOf(node);
  return original !== undefined && !HEADS.has(original.field)
    ? !parent.optional && !isChain(parent)
    : isParenthesized(original);
}

export function isParenthesized(original: Original | undefined): boolean {
  return original !== undefined && outerRange(original).start < original.start;
}

/** The node with the parentheses around it that are its own. */
export function outerRange(original: Original): Range {
  const { file } = original;
  const { parenStart } = (original.extra ?? {}) as { parenStart?: number };
  let { start, end } = original;
  while (parenStart !== undefined && start > parenStart) {
    const [open, close] = [skipTrivia(file, start, -1) - 1, skipTrivia(file, end, 1)];
    if (file.text[open] !== "(" || file.text[close] !== ")") break;
    [start, end] = [open, close + 1];
  }
  return { start, end };
}
