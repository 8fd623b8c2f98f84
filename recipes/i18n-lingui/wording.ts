// What counts as words for people, and which of them Lingui can carry unchanged.
import type { ASTNode, ASTPath } from "jscodeshift";
import type { TransformApi } from "likewise-codemod";
import { phraseOf } from "./syntax.ts";

/** Stands for a value in a message. */
export const HOLE = "\uFFFC";

const UNITS = /\b(?:px|em|rem|pt|ms|[kKMGT]i?B|[cmk]m|kg|Hz|fps)\b/g;

export function hasWords(text: string): boolean {
  const trimmed = text.trim();
  // An address, a path, a key or a name in code.
  const isToken =
    !/\s/.test(trimmed) &&
    /[\w\uFFFC][._@][\w\uFFFC]|:\/\/|^[/#.@]\w|^[a-z]+[A-Z]|^[a-z]+\/|^[a-z-]+-\uFFFC|\uFFFC-[a-z]/.test(trimmed);
  return !isToken && /\p{L}{2}|\p{Lo}/u.test(trimmed.replace(UNITS, ""));
}

/** A stricter test, for places where a string may as well be a key: it opens with a capital or has several words. */
export function isProse(text: string): boolean {
  return hasWords(text) && /^\P{L}*(?:\p{Lu}\p{Ll}|OK\b|\p{Lo})|[\p{L}\uFFFC][,:]? [\p{L}\uFFFC]/u.test(text.trim());
}

/** The words that an expression may put on the screen by itself, joined by `+` or chosen by a condition. */
export function wordsIn(node: ASTNode | null | undefined): string {
  const phrase = phraseOf(node);
  if (phrase)
    return phrase.texts.map((text, i) => text + (i < phrase.values.length ? wordsIn(phrase.values[i]) : "")).join("");
  if (node?.type === "ConditionalExpression") return `${wordsIn(node.consequent)} ${wordsIn(node.alternate)}`;
  if (node?.type === "LogicalExpression") return wordsIn(node.right);
  if (node?.type === "BinaryExpression" && node.operator === "+") return wordsIn(node.left) + wordsIn(node.right);
  return HOLE;
}

/** Lingui reads messages as ICU MessageFormat, and its macros escape nothing. */
export function hasIcuSyntax(message: string, isPlural = false): boolean {
  return /[{}\\]|''|'\uFFFC|<\/?\w+\/?>/.test(message) || (isPlural && /#|'$/.test(message));
}

export function decline(
  site: ASTPath,
  { reason, hint }: { reason: string; hint: string },
  api: TransformApi,
): undefined {
  api.markResidual(site, reason, { hint });
  return undefined;
}

export const PIECES = {
  reason: "This sentence is built from pieces, which other languages may need in another order",
  hint: "Write each variant as a whole sentence in its own <Trans> or t`...`, or use <Select> or <Plural>.",
};

export const SYNTAX = {
  reason: "This text has braces, quotes or signs that Lingui would read as message syntax",
  hint: "Double an apostrophe that stands before a value, and pass braces, tags, # and backslashes in as values.",
};

export const MODULE_LEVEL = {
  reason: "This string is made when the module loads, before a language is chosen",
  hint: "Define it with msg`...` from @lingui/core/macro, and translate it with t(message) where it is shown.",
};
