import { childOf, isDirective, isString, type Node } from "../../tree/node.ts";

/**
 * How a list sits in its node. The text of a list includes the white space just inside its brackets.
 * - `block`: a line each, inside braces.  `indented`: the same with nothing to close it.  `lines`: not indented.
 * - `braces`, `brackets`: with commas, on one line if that fits.  `bare`: on one line, with no brackets.
 * - `attributes`: white space before each.  `jsx`: the children of an element.
 */
export type Layout = "block" | "indented" | "lines" | "braces" | "brackets" | "bare" | "attributes" | "jsx";

export interface List {
  key: string;
  field: string;
  items: Node[];
  layout: Layout;
}

/** Undefined for a field whose items are not simply one after another. */
export function layoutOf(node: Node, field: string): Layout | undefined {
  const { type } = node;
  if (field === "children") return "jsx";
  if (field === "attributes" && type === "JSXOpeningElement") return "attributes";
  if (field === "consequent") return "indented";
  if (field === "decorators" || (type === "Program" && (field === "body" || field === "directives"))) return "lines";
  if (field === "body" || field === "cases" || (field === "members" && type === "TSTypeLiteral")) return "block";
  if (/^(?:FunctionTypeAnnotation|ObjectTypeAnnotation|TemplateLiteral|Enum\w+Body)$/.test(type)) return undefined;
  if (field === "elements" && (node.elements as unknown[]).includes(null)) return undefined;
  if (/^(?:properties|specifiers|members|attributes)$/.test(field)) return "braces";
  if (/^(?:arguments|params|parameters|elements|elementTypes)$/.test(field)) return "brackets";
  return /^(?:declarations|expressions|types|implements|extends)$/.test(field) ? "bare" : undefined;
}

export function isVertical(layout: Layout): boolean {
  return layout === "block" || layout === "indented" || layout === "lines";
}

/** What goes after each item but the last. */
export function separatorOf(parent: Node, { field, layout }: List): string {
  if (isVertical(layout) || layout === "attributes") return "";
  if (field !== "types" || parent.type === "TupleTypeAnnotation") return ",";
  return parent.type.includes("Union") ? " |" : " &";
}

export function takesTrailingComma(item: Node): boolean {
  return !/^Rest|^Spread\w+Pattern$/.test(item.type);
}

/** A statement or member, ended so that it cannot run into what follows. `memberEnd` is for the members of a type. */
export function ended(code: string, item: Node, memberEnd: string, isFollowedOnLine: boolean): string {
  if (/[;,]$/.test(code) || typeof item === "string") return code;
  if (/^TS\w+Signature(?:Declaration)?$/.test(item.type)) return code + (memberEnd || (isFollowedOnLine ? ";" : ""));
  return isFollowedOnLine && isOpenEnded(code, item) ? `${code};` : code;
}

/** Whether a statement would be read as going on from the one before, which has no semicolon. */
export function runsOn(previous: { code: string; item: Node } | undefined, code: string): boolean {
  return previous !== undefined && /^(?:[([`+\-*<]|\/(?![/*]))/.test(code) && isOpenEnded(previous.code, previous.item);
}

function isOpenEnded(code: string, item: Node): boolean {
  if (/[;,:]$/.test(code) || item.type === "Decorator") return false;
  if (!code.endsWith("}")) return true;
  const inner =
    childOf(item, "declaration") ?? childOf(item, "alternate") ?? childOf(item, "consequent") ?? childOf(item, "body");
  if (inner && !item.params) return isOpenEnded(code, inner);
  return /Expression|^(?:Return|Throw|Variable|TSTypeAlias)|(?:Property|Signature)$/.test(item.type);
}

/** The number of line ends between two statements of which at least one is new here. */
export function breaksBetween(previous: { code: string; item: Node }, code: string, item: Node): number {
  const isImport = (node: Node, text: string): boolean =>
    node.type === "ImportDeclaration" || (node.type === "VariableDeclaration" && /= require\(/.test(text));
  const standsApart = (node: Node, text: string): boolean =>
    /^(?:Function|Class|Export|TSInterface)\w*Declaration$|Method/.test(node.type) && text.includes("\n");
  const isPrologue = (node: Node): boolean => isDirective(node) || isString(childOf(node, "expression") ?? node);
  if (isPrologue(previous.item)) return isPrologue(item) ? 1 : 2;
  if (previous.item.type === "ImportDeclaration") return isImport(item, code) ? 1 : 2;
  return standsApart(previous.item, previous.code) || standsApart(item, code) ? 2 : 1;
}
