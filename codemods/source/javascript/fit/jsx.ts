// Code that crosses between JSX and plain JavaScript, where braces and strings follow other rules.
import type { SgNode } from "@ast-grep/napi";
import { Misfit } from "../../fit/fit.ts";
import { isField, kindOf } from "../../grammars.ts";
import { excerpt } from "../../text/wording.ts";

const ENTITY = /&#?\w+;/;
const COMPONENT = /^(?:(?![a-z])[\p{L}_$][\p{L}\p{N}_$]*|[\p{L}\p{N}_$]+(?:\.[\p{L}\p{N}_$]+)+)$/u;
const isAttributeValue = (node: SgNode): boolean => node.parent()?.kind() === "jsx_attribute";

/** An attribute's string knows entities and no escapes, so any string that has either goes in braces. */
export function asAttributeValue(code: string, from?: SgNode): string {
  const isJsx = from === undefined || isAttributeValue(from) || kindOf(from) === "jsx_expression";
  if (isJsx && /^(?:\{[^]*\}|"[^"]*"|'[^']*')$/.test(code)) return code;
  return /^(?:"[^"\\]*"|'[^'\\]*')$/.test(code) && !ENTITY.test(code) ? code : `{${code}}`;
}

export function asChild(code: string, from: SgNode): string {
  return /^jsx_|^string_fragment$|^html_/.test(kindOf(from)) ? code : `{${outOfJsx(code, from)}}`;
}

export function isTagName(node: SgNode): boolean {
  const parent = node.parent()!;
  return /^jsx_\w+_element$/.test(kindOf(parent)) && isField(parent, "name", node);
}

/** A tag that opens with a small letter is HTML's, and no longer the variable of that name. */
export function asTagName(code: string, from?: SgNode): string {
  if (!from || isTagName(from) || /^string_fragment$|property_identifier$/.test(kindOf(from))) return code;
  const value = outOfJsx(code, from);
  if (COMPONENT.test(value)) return value;
  throw new Misfit(`the fix uses \`${excerpt(value, 40)}\` as a tag, which only a capitalised name or a member can be`);
}

/** A captured attribute value or child, as an expression. */
export function outOfJsx(code: string, from: SgNode): string {
  const kind = kindOf(from);
  if (kind === "jsx_expression" && code.startsWith("{")) return code.slice(1, -1).trim();
  const readsOtherwise =
    kind === "jsx_text" || (kind === "string" && /[\\\n\uFDD0]|&#?\w+;/.test(code) && isAttributeValue(from));
  if (readsOtherwise) throw new Misfit(`\`${excerpt(code, 40)}\` is JSX text, which would mean something else as code`);
  return code;
}
