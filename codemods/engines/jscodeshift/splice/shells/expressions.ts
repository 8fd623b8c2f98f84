// The shells of expressions that are common, or whose layout matters. recast has those of the rest.
import { KEPT_LINE_END, childOf, isAbsent, itemsOf, type Node, type Original } from "../../tree/node.ts";
import { jsxText, literal } from "./literals.ts";
import { child, isMethod, isMethodValue, list, modifiers, type Part, type Setting, type Shells } from "./parts.ts";

export const EXPRESSIONS: Shells = {
  Identifier: (node) => [list(node, "decorators", "", " "), String(node.name), ...annotation(node)],
  JSXIdentifier: (node) => [String(node.name)],
  Literal: literal,
  StringLiteral: literal,
  DirectiveLiteral: literal,
  NumericLiteral: literal,
  BooleanLiteral: literal,
  BigIntLiteral: literal,
  RegExpLiteral: literal,
  TemplateLiteral: template,
  MemberExpression: member,
  OptionalMemberExpression: member,
  CallExpression: call,
  OptionalCallExpression: call,
  NewExpression: (node) => ["new ", call(node)],
  AssignmentExpression: (node) => [child(node, "left"), ` ${node.operator as string} `, child(node, "right")],
  ObjectExpression: (node) => ["{", list(node, "properties"), "}"],
  ObjectPattern: (node) => [list(node, "decorators", "", " "), "{", list(node, "properties"), "}", ...annotation(node)],
  Property: property,
  ObjectProperty: property,
  MethodDefinition: property,
  FunctionExpression: (node, { slot }) => [
    !isMethodValue(slot) && [modifiers(node, "async"), node.generator ? "function* " : "function ", child(node, "id")],
    [
      child(node, "typeParameters"),
      "(",
      list(node, "params"),
      ")",
      child(node, "returnType"),
      child(node, "body", " "),
    ],
  ],
  ArrowFunctionExpression: arrow,
  JSXElement: (node) => [
    child(node, "openingElement"),
    !childOf(node, "openingElement")!.selfClosing && [list(node, "children"), child(node, "closingElement")],
  ],
  JSXFragment: (node) => ["<>", list(node, "children"), "</>"],
  JSXOpeningElement: (node) => [
    ["<", child(node, "name"), child(node, "typeParameters"), child(node, "typeArguments")],
    [list(node, "attributes"), node.selfClosing ? " />" : ">"],
  ],
  JSXText: (node) => [jsxText(String(node.value), undefined)],
};

function annotation(node: Node): Part[] {
  return [Boolean(node.optional) && "?", child(node, "typeAnnotation")];
}

function template(node: Node): Part[] {
  const expressions = itemsOf(node, "expressions");
  const parts = itemsOf(node, "quasis").map((quasi, i): Part => {
    const text = (quasi.value as { raw: string }).raw.replaceAll("\n", KEPT_LINE_END);
    const expression = expressions[i];
    return [text, expression && ["${", { key: `expressions.${i}`, field: "expressions", node: expression }, "}"]];
  });
  return ["`", parts, "`"];
}

function member(node: Node): Part[] {
  const link = node.optional ? "?." : node.computed ? "" : ".";
  return [child(node, "object"), link, node.computed ? child(node, "property", "[", "]") : child(node, "property")];
}

function call(node: Node): Part[] {
  const types = [child(node, "typeParameters"), child(node, "typeArguments")];
  return [child(node, "callee"), Boolean(node.optional) && "?.", types, "(", list(node, "arguments"), ")"];
}

function property(node: Node): Part[] {
  const value = node.value as Node;
  const key = node.computed ? child(node, "key", "[", "]") : child(node, "key");
  if (isMethod(node)) {
    return [
      list(node, "decorators", "", "\n"),
      modifiers(node, "accessibility", "static", "override", "abstract"),
      [
        modifiers(value, "async"),
        Boolean(value.generator) && "*",
        (node.kind === "get" || node.kind === "set") && `${node.kind} `,
      ],
      [key, Boolean(node.optional) && "?", child(node, "value")],
    ];
  }
  const name = (value.type === "AssignmentPattern" ? childOf(value, "left")! : value).name;
  const isShorthand = node.shorthand && !node.computed && name !== undefined && name === childOf(node, "key")?.name;
  return isShorthand ? [child(node, "value")] : [key, ": ", child(node, "value")];
}

function arrow(node: Node, { style, model }: Setting): Part[] {
  const [only, second] = itemsOf(node, "params");
  const isPlain = only?.type === "Identifier" && /^[\w$]+$/.test(String(only.name)) && !second;
  const mayBeBare =
    isPlain && [only.typeAnnotation, only.optional, node.returnType, node.typeParameters].every(isAbsent);
  const prefersBare =
    model && itemsOf(model, "params").length === 1 ? hasBareParameter(model) : style.arrowParen === "";
  // Some transforms write a whole parameter list as one name, brackets and all.
  const isWhole = only !== undefined && !second && String(only.name).startsWith("(");
  const isBare = only !== undefined && (isWhole || (mayBeBare && prefersBare));
  const parameters = isBare ? { key: "parameter", field: "params", node: only } : ["(", list(node, "params"), ")"];
  return [
    modifiers(node, "async"),
    child(node, "typeParameters"),
    parameters,
    child(node, "returnType"),
    " => ",
    child(node, "body"),
  ];
}

function hasBareParameter(arrow: Original): boolean {
  return !arrow.file.text.slice(arrow.start, itemsOf(arrow, "params")[0]!.start).includes("(");
}
