// Finding masks exactly takes a second parser, and a first parse that is slow with errors. The two commonest in
// TypeScript can be told from the text alone, and the tree that results shows whether the guess was right.
import type { SgNode } from "@ast-grep/napi";
import { parseTree } from "../../grammars.ts";
import { mask } from "../../mask.ts";
import type { Edit } from "../../text/edits.ts";
import { lineStart } from "../../text/positions.ts";

/** The modifiers of `<in out T>`. */
const VARIANCE = /\b(?:in out|in|out) (?=[A-Z_]\w*(?:[,>\n]| extends | = ))(?<=[<,]\s*(?:in out|in|out) )/g;
/** The space before an overload `<T>(a: T): T` that only a line break parts from the one above. */
const OVERLOAD = / (?=<(?:[A-Z\n]|const ))(?<=(?:[\w)\]}"']|[^=]>|\*\/)\n\s+)/g;

/** An error, or what a mask leaves behind where it has split an expression or fallen into a literal. */
const WRONG_GUESS = {
  rule: {
    any: [
      { kind: "ERROR" },
      { kind: "expression_statement", regex: "^<" },
      { any: [{ kind: "string_fragment" }, { kind: "regex_pattern" }], regex: String.raw`;<|[<,]\s{3,}[A-Z_]` },
    ],
  },
};

/** A tree of TypeScript without JSX. Undefined where there is nothing to guess. */
export function treeByGuess(code: string): SgNode | "wrong" | undefined {
  const masks = [...masksAt(code, VARIANCE, ""), ...masksAt(code, OVERLOAD, ";")];
  if (masks.length === 0) return undefined;
  const root = parseTree("TypeScript", mask(code, masks));
  return root.find(WRONG_GUESS) ? "wrong" : root;
}

function masksAt(code: string, pattern: RegExp, text: string): Edit[] {
  const isInComment = (offset: number): boolean => /^\s*\*|\/[/*]/.test(code.slice(lineStart(code, offset), offset));
  return Array.from(code.matchAll(pattern), ({ 0: found, index }) => ({
    start: index,
    end: index + found.length,
    text,
  })).filter(({ start }) => !isInComment(start));
}
