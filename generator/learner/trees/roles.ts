// All that the learner knows of the grammars: which kinds of node play which part, in JavaScript and in Python.
import { namedChildren, originOf, type Node } from "./node.ts";

function kinds(list: string): (node: Node | undefined) => boolean {
  const known = new Set(list.split(/\s+/));
  return (node) => node !== undefined && node.named && known.has(node.kind);
}

export const isCall = kinds("call_expression new_expression call");
export const isMember = kinds("member_expression nested_type_identifier nested_identifier attribute");
export const isArguments = kinds("arguments argument_list");
export const isTag = kinds("jsx_opening_element jsx_self_closing_element");
export const isElement = kinds("jsx_element jsx_self_closing_element");
export const isObject = kinds("object object_pattern dictionary");
export const isBlock = kinds("program module statement_block block class_body switch_body switch_case");
export const isSpread = kinds("spread_element list_splat dictionary_splat");
export const isText = kinds("string template_string jsx_text");
/** A string, or a stretch of a template's text. */
export const isWording = kinds("string string_fragment string_content");
export const isDeclarator = kinds("variable_declarator assignment");
export const isFunction = kinds(`arrow_function function_expression function_declaration generator_function
  generator_function_declaration method_definition function_definition lambda`);

/** An entry that is known by its key, not by its position. */
export const isKeyed = kinds(`pair pair_pattern jsx_attribute keyword_argument property_signature method_definition
  public_field_definition field_definition`);

/** A list in which an entry's meaning depends on its position. */
export const isPositional = kinds("arguments argument_list formal_parameters parameters type_arguments array_pattern");

const isCollection = kinds(`object object_pattern dictionary array list object_type interface_body named_imports
  export_clause jsx_element jsx_opening_element jsx_self_closing_element lexical_declaration variable_declaration`);

/** A list whose entries come and go without changing what their neighbours mean. */
export function isOpenList(node: Node | undefined): boolean {
  return isBlock(node) || isCollection(node);
}

/** A part of a construct that is no expression, so that no metavariable can stand in its place. */
export function isSyntax(node: Node): boolean {
  const parts = /(_clause|_heritage|_modifier|_substitution|_parameters|_annotation|_fragment|_chain|^named_imports)$/;
  const wrappers = /^(jsx_opening_element|jsx_expression|parenthesized_expression)$/;
  return isBlock(node) || isPositional(node) || parts.test(node.kind) || wrappers.test(node.kind);
}

export function isStatement(node: Node): boolean {
  return node.named && isBlock(node.parent);
}

export function isName(node: Node | undefined): boolean {
  return node?.word !== undefined && node.kind.endsWith("identifier");
}

/** The entries of a list, without its brackets, keyword or tag. */
export function entriesOf(list: Node): Node[] {
  const named = namedChildren(list);
  return isTag(list) || list.kind === "jsx_element" ? named.slice(1) : named;
}

export function isEntry(node: Node): boolean {
  const list = node.parent;
  if (!list || !node.named) return false;
  if (node.kind === "keyword_argument" || node.kind === "decorator") return true;
  return isOpenList(list) && !((isTag(list) || list.kind === "jsx_element") && headOf(list) === node);
}

/** The callee of a call, the receiver of a member, the name of a tag, the key of an entry. */
export function headOf(node: Node): Node | undefined {
  return node.children.find((child) => child.named && child.kind !== "decorator" && !child.kind.endsWith("_modifier"));
}

export function argumentsOf(call: Node): Node[] {
  const list = call.children.find(isArguments);
  return list ? entriesOf(list) : [];
}

export function isCallee(node: Node): boolean {
  return isCall(node.parent) && headOf(node.parent!) === node;
}

export function isReceiver(node: Node): boolean {
  return isMember(node.parent) && headOf(node.parent!) === node;
}

export function isTagName(node: Node): boolean {
  return isTag(node.parent) && headOf(node.parent!) === node;
}

/** A member's name or an entry's key: a word that refers to no variable. */
export function isLabel(node: Node): boolean {
  const { parent } = node;
  if (!parent || node.word === undefined) return false;
  return isMember(parent) ? parent.children.at(-1) === node : isKeyed(parent) && headOf(parent) === node;
}

/** A name that refers to a variable or a type, or declares one. */
export function isVariable(node: Node): boolean {
  return isName(node) && !isLabel(node);
}

/** The word that a person would call this code by: `c` for `a.b.c(d)`, the key of an entry, the tag of an element. */
export function nameOf(node: Node): string | undefined {
  if (isName(node)) return node.word;
  if (isMember(node)) return node.children.at(-1)!.word;
  if (isKeyed(node)) return headOf(node)?.word;
  const head =
    isCall(node) || isTag(node) || isElement(node) || node.kind === "generic_type" ? headOf(node) : undefined;
  return head && nameOf(head);
}

/** The `a` of `a.b.c`. */
export function rootOf(path: Node): Node {
  return isMember(path) ? rootOf(headOf(path)!) : path;
}

/** The `a` of `a(b).c.d(e)`. */
export function chainStartOf(node: Node): Node {
  return isMember(node) || isCall(node) ? chainStartOf(headOf(node)!) : node;
}

/** `{ a }`, which the tree holds as `{ a: a }`. */
export function isShorthand(node: Node): boolean {
  return isKeyed(node) && node.children.length === 3 && node.children[0]!.start === node.children[2]!.start;
}

export function isDeclaration(name: Node): boolean {
  const origin = isVariable(name) ? originOf(name) : undefined;
  return origin?.kind === "local" && origin.declaration.start === name.start;
}
