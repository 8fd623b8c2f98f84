import type { SgNode } from "@ast-grep/napi";
import { Misfit, type Place } from "../../fit/fit.ts";
import { isField, kindOf, parseTree, partsOf } from "../../grammars.ts";
import { excerpt } from "../../text/wording.ts";
import { LEVEL, demandOn, formOf, type Form } from "./precedence.ts";

const NOT_A_VALUE =
  /_(?:statement|definition|clause|splat)$|^(?:block|comment|pair|keyword_argument|(?:augmented_)?assignment)$/;
const BRACKETED =
  /^(?:parenthesized_expression|argument_list|parameters|list|set|tuple|dictionary|subscript|generator_expression|\w+_comprehension)$/;

/** How code must be written to stand, as one expression, where this node stands. */
export function placeOf(node: SgNode): Place {
  const parent = node.parent()!;
  const least = node.isNamed() && !NOT_A_VALUE.test(kindOf(node)) ? demandOn(node, parent) : undefined;
  if (least === undefined) return (code) => code;
  return (code, from) => {
    const form = /^[A-Za-z_][\w.]*$/.test(code) || (from && NOT_A_VALUE.test(kindOf(from))) ? undefined : formOf(code);
    if (!form) return code;
    if (isTarget(node, parent) && !/^(?:identifier|attribute|subscript|tuple|list)$/.test(form.kind)) {
      throw new Misfit(`this is written to, and \`${excerpt(code, 40)}\` cannot be`);
    }
    if (kindOf(parent) === "interpolation") return inFormatString(code, form, parent);
    const isLoose = form.level < least && !isAllowedBare(form, parent);
    const isNumberWithDot = form.kind === "integer" && kindOf(parent) === "attribute";
    return isLoose || isNumberWithDot || breaksLine(code, node) ? `(${code})` : code;
  };
}

function isTarget(node: SgNode, parent: SgNode): boolean {
  return /assignment$|^for_/.test(kindOf(parent)) && isField(parent, "left", node);
}

function isAllowedBare({ level }: Form, parent: SgNode): boolean {
  const kind = kindOf(parent);
  if (level === LEVEL.generator)
    return kind === "parenthesized_expression" || (kind === "argument_list" && partsOf(parent).length === 1);
  return level === LEVEL.named && /^(?:argument_list|list|tuple|if_statement|elif_clause|while_statement)$/.test(kind);
}

/** Outside brackets, a line break ends the statement. */
function breaksLine(code: string, node: SgNode): boolean {
  if (!code.includes("\n")) return false;
  const statement = node
    .ancestors()
    .find((outer) => BRACKETED.test(kindOf(outer)) || /_statement$|^module$/.test(kindOf(outer)));
  if (statement && BRACKETED.test(kindOf(statement))) return false;
  // The grammar is lenient about line breaks, so the tokens are counted.
  let depth = 0;
  const strings = parseTree("Python", `(${code}\n)`).findAll({ rule: { kind: "string" } });
  const bare = strings.reduce((text, string) => text.replace(string.text(), "_"), code).replace(/#.*|\\\n/g, "");
  for (const character of bare) {
    if ("([{".includes(character)) depth++;
    else if (")]}".includes(character)) depth--;
    else if (character === "\n" && depth === 0) return true;
  }
  return false;
}

/** Before Python 3.12, an f-string's expression may hold neither its quote, nor a backslash, nor a line break. */
function inFormatString(code: string, { level }: Form, interpolation: SgNode): string {
  const quote = /["']+$/.exec(interpolation.parent()!.child(0)!.text())![0];
  if (code.includes(quote) || /[\\\n]/.test(code)) {
    throw new Misfit(`\`${excerpt(code, 40)}\` cannot stand in this f-string before Python 3.12`);
  }
  return level < LEVEL.conditional || code.startsWith("{") ? `(${code})` : code;
}
