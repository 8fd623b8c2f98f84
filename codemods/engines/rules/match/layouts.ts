// In a recipe, the quotes and semicolons of a pattern are layout: it matches code that is written the other way too.
import type { SgNode } from "@ast-grep/napi";
import { kindOf, rangeOf } from "../../../source/grammars.ts";
import type { Grammar } from "../../../source/language.ts";
import { applyEdits, type Edit } from "../../../source/text/edits.ts";
import type { Pattern } from "../rule.ts";
import { languageFor } from "./dialects.ts";
import { descendants, patternNode, textOf } from "./pattern.ts";

/** Past this many strings, a pattern's are taken to change their quotes together. */
const MOST_STRINGS = 3;

/** The pattern itself comes first. Every layout has the same length, so that offsets hold for all. */
export function layoutsOf(pattern: Pattern, grammar: Grammar): Pattern[] {
  const { context } = pattern;
  const root = /["';]/.test(context) ? patternNode(pattern, grammar) : undefined;
  if (!root) return [pattern];
  const nodes = descendants(root);
  const strings = nodes.flatMap((node) => otherQuotes(node, context));
  const semicolons = nodes.flatMap((node) => withoutSemicolon(node, context, grammar));

  const choices = [...(strings.length > MOST_STRINGS ? [strings] : strings.map((edit) => [edit])), semicolons];
  return choices
    .filter((edits) => edits.length > 0)
    .reduce<Edit[][]>((sets, edits) => sets.flatMap((set) => [set, [...set, ...edits]]), [[]])
    .map((edits) => {
      // Without its semicolon, a statement's text would stand for the expression in it.
      const selector = pattern.selector ?? (edits.includes(semicolons[0]!) ? kindOf(root) : undefined);
      return { ...pattern, context: applyEdits(context, edits), ...(selector && { selector }) };
    });
}

function otherQuotes(node: SgNode, context: string): Edit[] {
  const [, quote, content] = (kindOf(node) === "string" && /^(["'])([^"']*)\1$/.exec(textOf(node, context))) || [];
  const other = quote === '"' ? "'" : '"';
  return quote ? [{ ...rangeOf(node), text: `${other}${content}${other}` }] : [];
}

function withoutSemicolon(node: SgNode, context: string, grammar: Grammar): Edit[] {
  const text = textOf(node, context);
  // A hole that is all of a statement would stand for any statement.
  if (!text.endsWith(";") || /^\$+\w*\s*;$/.test(text) || !languageFor(grammar).fit.takesSemicolon(node)) return [];
  const { end } = rangeOf(node);
  return [{ start: end - 1, end, text: "\n" }];
}
