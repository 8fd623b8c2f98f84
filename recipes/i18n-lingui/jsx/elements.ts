// What kind of place an element is for text.
import type { ASTNode, ASTPath, Collection, JSCodeshift, JSXAttribute } from "jscodeshift";
import { dottedName, lineage, type File } from "../syntax.ts";

const NOT_PROSE = /^(?:code|pre|kbd|samp|var|style|script|Code|Kbd|Keys?|\w*Icon)$/;
const TRANSLATED = /^(?:Trans\d*|Translate|Translation|Plural\d*|SelectOrdinal|Formatted\w+)$/;
const INLINE =
  /^(?:a|abbr|b|br|cite|code|del|em|i|ins|kbd|mark|q|s|samp|small|span|strong|sub|sup|time|u|var|\w*Link|Anchor|Code|Strong|Bold|Em)$/;
const BLOCK =
  /^(?:div|p|h[1-6]|[uod]l|li|table|form|section|header|footer|nav|hr|pre|select|textarea|svg|style|script)$/;

export function tagOf(node: ASTNode): string {
  return (node.type === "JSXElement" && dottedName(node.openingElement.name)) || "";
}

export function attributeOf(node: ASTNode, name: string): JSXAttribute | undefined {
  const attributes = (node.type === "JSXElement" && node.openingElement.attributes) || [];
  return attributes.find((one): one is JSXAttribute => one.type === "JSXAttribute" && one.name.name === name);
}

export function attributeText(node: ASTNode, name: string): string {
  const value = attributeOf(node, name)?.value;
  return value?.type === "StringLiteral" ? value.value : "";
}

/** Whether the children here are code, an icon's name, or translated already. */
export function isLeftAlone(path: ASTPath): boolean {
  return lineage(path).some(({ value }) => NOT_PROSE.test(tagOf(value)) || isTranslated(value) || optsOut(value));
}

export function isTranslated(node: ASTNode): boolean {
  return TRANSLATED.test(tagOf(node)) || (tagOf(node) === "Select" && attributeOf(node, "other") !== undefined);
}

export function optsOut(node: ASTNode): boolean {
  return (
    attributeText(node, "translate") === "no" ||
    /notranslate|material-(?:icons|symbols)/.test(attributeText(node, "className"))
  );
}

/** These take a string, and no element. */
export function takesOnlyText(node: ASTNode, { textOnly }: File): boolean {
  if (node.type !== "JSXElement") return false;
  // A library's select may search the text of its options.
  const isOption = tagOf(node).endsWith("Option") && !node.children?.some(({ type }) => type === "JSXElement");
  return isOption || textOnly.has(tagOf(node)) || /^(?:option|title|textarea)$/.test(tagOf(node));
}

/** Those that say so in their type, or call a string's method on their children. */
export function textOnlyComponents(root: Collection, j: JSCodeshift, source: string): Set<string> {
  const sign = /\bchildren(?:\??: string\b(?! \|)|\??\.(?:to\w+Case|trim|split|replace\w*|slice|substring|charAt)\()/;
  if (!sign.test(source)) return new Set();
  const declarations = [...root.find(j.FunctionDeclaration).paths(), ...root.find(j.VariableDeclarator).paths()];
  return new Set(
    declarations
      .filter((path) => sign.test(source.slice(path.get("start").value as number, path.get("end").value as number)))
      .flatMap(({ node }) => dottedName(node.id) ?? []),
  );
}

export function isInline(node: ASTNode): boolean {
  return INLINE.test(tagOf(node));
}

export function isBlock(node: ASTNode): boolean {
  return BLOCK.test(tagOf(node)) || isTranslated(node);
}

export function isIcon(node: ASTNode): boolean {
  return tagOf(node).endsWith("Icon") || optsOut(node);
}
