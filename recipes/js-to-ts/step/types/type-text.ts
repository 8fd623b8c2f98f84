// A JSDoc type in TypeScript's syntax.
import { ts } from "ts-morph";
import { edited, replace, type Edit } from "../syntax.ts";

const BARE: Record<string, string> = {
  String: "string",
  Number: "number",
  Boolean: "boolean",
  Symbol: "symbol",
  BigInt: "bigint",
  Void: "void",
  Null: "null",
  Undefined: "undefined",
  int: "number",
  integer: "number",
  float: "number",
  bool: "boolean",
  function: "Function",
  Object: "Record<string, unknown>",
  Array: "unknown[]",
  array: "unknown[]",
  Promise: "Promise<unknown>",
  promise: "Promise<unknown>",
  Map: "Map<unknown, unknown>",
  Set: "Set<unknown>",
};

/** `any` by any name, a type that only describes what one function happened to touch, or one that no reader wants. */
export const USELESS =
  /\b(?:any|never|this)\b|\{\s*\}|\barg\d+:|import\(|\.\.\. \d+ more|\n|^(?:undefined|null|void)(?: \| (?:undefined|null))?$|^.{120}/;

export function typeText(type: ts.Node): string {
  if (ts.isParenthesizedTypeNode(type) && ts.isJSDocTypeExpression(type.parent)) return typeText(type.type);
  if (ts.isJSDocTypeExpression(type) || ts.isJSDocNonNullableType(type) || ts.isJSDocOptionalType(type))
    return typeText(type.type);
  if (ts.isJSDocAllType(type) || ts.isJSDocUnknownType(type)) return "unknown";
  if (ts.isJSDocNullableType(type)) return `${operand(type.type, /=>/)} | null`;
  if (ts.isJSDocVariadicType(type)) return `${operand(type.type, /[|&]|=>/)}[]`;
  if (ts.isJSDocFunctionType(type)) return closureSignature(type);
  if (ts.isJSDocTypeLiteral(type)) return `{ ${membersOf(type).join("; ")} }${type.isArrayType ? "[]" : ""}`;
  // Line ends may be all that parts the members.
  if (ts.isTypeLiteralNode(type) && type.members.length > 0)
    return `{ ${type.members.map((member) => typeText(member).replace(/[;,]$/, "")).join("; ")} }`;
  if (ts.isTypeReferenceNode(type)) {
    const [name, args] = [type.typeName.getText(), type.typeArguments?.map(typeText)];
    if (!args) return Object.hasOwn(BARE, name) ? BARE[name]! : name;
    return `${/^object$/i.test(name) ? "Record" : name.replace(/^(?:array|promise)$/, (word) => word[0]!.toUpperCase() + word.slice(1))}<${args.join(", ")}>`;
  }
  const edits: Edit[] = [];
  const isOperand = ts.isUnionTypeNode(type) || ts.isArrayTypeNode(type);
  type.forEachChild((child) => {
    const text = isOperand
      ? operand(child, ts.isArrayTypeNode(type) ? /^[^(<{]*(?:\||\) =>)|^\(.*=>/ : /^\(.*=>/)
      : typeText(child);
    edits.push(replace(child, text));
  });
  return edited(type.getSourceFile().text.slice(0, type.end), edits)
    .slice(type.getStart())
    .replace(/\s*\n\s*(?:\* ?)?\s*/g, " ");
}

/** Whether the type says next to nothing, as `*` and `Object` do. In JavaScript the compiler reads those as `any`. */
export function isVague(type: ts.Node): boolean {
  const written = type.getText();
  return (/\bunknown\b/.test(typeText(type)) && !/\bunknown\b/.test(written)) || /^\{?object=?\}?$/.test(written);
}

export function isOptional({ isBracketed, typeExpression }: ts.JSDocPropertyLikeTag): boolean {
  return isBracketed || (!!typeExpression && ts.isJSDocOptionalType(typeExpression.type));
}

export function membersOf({ jsDocPropertyTags = [] }: ts.JSDocTypeLiteral): string[] {
  return jsDocPropertyTags.map(memberOf);
}

export function memberOf(tag: ts.JSDocPropertyLikeTag): string {
  const name = ts.isIdentifier(tag.name) ? tag.name.text : tag.name.right.text;
  const key = /^[\w$]+$/.test(name) ? name : JSON.stringify(name);
  const isRest = tag.typeExpression && ts.isJSDocVariadicType(tag.typeExpression.type);
  return `${isRest ? "..." : ""}${key}${isOptional(tag) ? "?" : ""}: ${tag.typeExpression ? typeText(tag.typeExpression) : "unknown"}`;
}

function operand(type: ts.Node, needsParentheses: RegExp): string {
  const text = typeText(type);
  return !ts.isParenthesizedTypeNode(type) && needsParentheses.test(text) ? `(${text})` : text;
}

/** `function(string, number=): boolean` */
function closureSignature({ parameters, type }: ts.JSDocFunctionType): string {
  const list = parameters.map(({ name, type: given }, i) => {
    if (!given) return `arg${i}: unknown`;
    if (ts.isJSDocVariadicType(given)) return `...rest: ${typeText(given)}`;
    const isThis = name && ts.isIdentifier(name) && name.text === "this";
    return `${isThis ? "this" : `arg${i}`}${ts.isJSDocOptionalType(given) ? "?" : ""}: ${typeText(given)}`;
  });
  return `(${list.join(", ")}) => ${type ? typeText(type) : "void"}`;
}
