// Finds the sentences among an element's children: runs of text, values and inline elements.
import type { ASTNode } from "jscodeshift";
import { isBlock, isIcon, isInline } from "./elements.ts";
import { pluralOf } from "../plurals.ts";
import { phraseOf, type Child } from "../syntax.ts";
import { hasWords, HOLE } from "../wording.ts";

/** Text that carries on a sentence. */
export const GOES_ON = /^\s*\p{Ll}/u;

export function sentencesIn(children: Child[]): Child[][] {
  const runs: Child[][] = [[]];
  for (const [i, child] of children.entries()) {
    if (fitsInSentence(child) && (child.type !== "JSXElement" || isInline(child) || isAmidSentence(children, i)))
      runs.at(-1)!.push(child);
    else runs.push([]);
  }
  const isSentence = (run: Child[]): boolean =>
    run.length === 1
      ? run[0]!.type === "JSXText" && hasWords(ownText(run[0]!))
      : hasWords(run.map(ownText).join("")) || run.some(pluralIn);
  return runs.map(trimmed).filter(isSentence);
}

/** Whether the text after an element goes on in lower case, or the text before it is waiting for its words. */
function isAmidSentence(children: Child[], index: number): boolean {
  const [before, after] = [children.slice(0, index), children.slice(index + 1)].map((side) =>
    side.map(ownText).join(""),
  );
  const hasText = childrenOf(children[index]!).length > 0;
  const isFlanked = /\p{L}[ \uFFFC]*$/u.test(before!) && /^ *[\p{L}.,!?]/u.test(after!);
  return isFlanked || GOES_ON.test(after!) || (hasText && /\p{L} \p{Ll}+ \s*$/u.test(before!));
}

export function expressionOf(child: Child): ASTNode | undefined {
  return child.type === "JSXExpressionContainer" ? child.expression : undefined;
}

export function pluralIn(child: Child): ReturnType<typeof pluralOf> {
  return pluralOf(expressionOf(child));
}

/** The text of a child, with a hole for whatever else it is. */
export function ownText(child: Child): string {
  if (child.type === "JSXText") return child.value;
  return expressionOf(child)?.type === "JSXEmptyExpression"
    ? ""
    : (phraseOf(expressionOf(child))?.texts.join(HOLE) ?? HOLE);
}

export function childrenOf(child: ASTNode): Child[] {
  return (child.type === "JSXElement" || child.type === "JSXFragment" ? child.children : undefined) ?? [];
}

function fitsInSentence(child: Child): boolean {
  if (child.type === "JSXText") return true;
  if (child.type !== "JSXElement") return child.type === "JSXExpressionContainer" && !holdsMarkup(child.expression);
  // An icon's name would be offered for translation with the rest.
  return !isBlock(child) && !(isIcon(child) && childrenOf(child).length > 0) && childrenOf(child).every(fitsInSentence);
}

function holdsMarkup(node: unknown): boolean {
  if (typeof node !== "object" || node === null) return false;
  const { type } = node as ASTNode;
  if (
    type === "JSXElement" ||
    type === "JSXFragment" ||
    type === "ArrowFunctionExpression" ||
    type === "FunctionExpression"
  )
    return true;
  return Object.entries(node).some(([field, value]) => field !== "loc" && field !== "comments" && holdsMarkup(value));
}

/** Leaves out what is at either end and no part of the sentence: white space, icons, and things on a line of their own. */
function trimmed(run: Child[]): Child[] {
  const isApart = (edge: Child, next: Child | undefined, lineBreak: RegExp): boolean => {
    if (/^[ \t\n]*$/.test(ownText(edge))) return true;
    if (edge.type === "JSXElement" && childrenOf(edge).length === 0) return true;
    const isOnOwnLine = next?.type === "JSXText" && lineBreak.test(next.value);
    return isOnOwnLine && ownText(edge) === HOLE && !pluralIn(edge);
  };
  if (run.length === 0) return run;
  const opensSentence =
    run[0]!.type === "JSXElement" &&
    !isIcon(run[0]!) &&
    !isInline(run[0]!) &&
    GOES_ON.test(run.slice(1).map(ownText).join(""));
  if (!opensSentence && isApart(run[0]!, run[1], /^[ \t]*\n\s*\p{Lu}/u)) return trimmed(run.slice(1));
  return isApart(run.at(-1)!, run.at(-2), /\S[ \t]*\n\s*$/) ? trimmed(run.slice(0, -1)) : run;
}
