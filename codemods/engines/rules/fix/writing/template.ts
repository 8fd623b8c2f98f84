// A fix's text, read once: which tokens are holes, how each hole must be filled, and what is only style.
import type { SgNode } from "@ast-grep/napi";
import type { Context, Fit, Place } from "../../../../source/fit/fit.ts";
import { kindOf, rangeOf } from "../../../../source/grammars.ts";
import type { Grammar } from "../../../../source/language.ts";
import type { Fix } from "../../rule.ts";
import { replaceHoles, tokenize, withStandIns, type Token } from "../../tokens.ts";
import { parseFragment, type Fragment } from "./fragment.ts";

export interface Template {
  parts: Part[];
  /** White space after the last token. */
  tail: string;
  /** One level of the fix's own indentation. */
  indent?: string;
  /** The kind of node that the whole fix is. */
  kind?: string;
}

export interface Part extends Token {
  /** Set where the token is a whole node: a hole or a name. */
  place?: Place;
  /** A name that refers to a binding, as a key or a property does not. */
  isReference?: boolean;
  isShorthand?: boolean;
  /** The quote of the string or template literal whose text it is in. */
  within?: string;
  /** The gap before it is a literal's content. */
  isGapContent?: boolean;
  /** A quote that may be exchanged for the file's. */
  isPlainQuote?: boolean;
  /** The last token of a statement that takes a semicolon, be it that semicolon or not. */
  endsStatement?: boolean;
}

const templates = new WeakMap<Fix, Map<readonly Context[], Partial<Record<Grammar, Template>>>>();

export function templateOf(fix: Fix, site: SgNode, fit: Fit, grammar: Grammar): Template {
  const contexts = fit.contextsFor(site);
  if (!templates.has(fix)) templates.set(fix, new Map());
  const byContexts = templates.get(fix)!;
  if (!byContexts.has(contexts)) byContexts.set(contexts, {});
  return (byContexts.get(contexts)![grammar] ??= readTemplate(fix.template, contexts, fit, grammar));
}

function readTemplate(text: string, contexts: readonly Context[], fit: Fit, grammar: Grammar): Template {
  const parts: Part[] = tokenize(text);
  const fragment = parseFragment(standInsFor(text), contexts, grammar);
  const kind = fragment && annotate(parts, text, fragment, fit, grammar);
  const indents = parts.flatMap((part) => (part.isGapContent ? [] : (/\n([ \t]+)$/.exec(part.gap)?.[1] ?? [])));
  return { parts, tail: /\s*$/.exec(text)![0], indent: indents.sort((a, b) => a.length - b.length)[0], kind };
}

/** A module's name and an attribute's value cannot be a bare name, so there a hole stands in as a string. */
function standInsFor(text: string): string {
  const asString = (hole: string): string => replaceHoles(hole, (_, whole) => `"${" ".repeat(whole.length - 2)}"`);
  const isJsx = /^<|<\w[^>]*\s[\w-]+=\$|^[\w$-]+=\$\w+$/.test(text);
  const positions = isJsx
    ? /(?<=[\w-]=)\$[A-Z]\w*/g
    : /(?<=^import |^(?:import|export) [^;]* from )\$[A-Z]\w*(?=;|$)/gm;
  return withStandIns(text.replace(positions, asString));
}

/** Marks the parts from the fix's syntax tree, and returns the kind of the whole. */
function annotate(parts: Part[], text: string, fragment: Fragment, fit: Fit, grammar: Grammar): string | undefined {
  const shift = fragment.context.before.length;
  const endOf = (part: Part): number => part.start + part.text.length;
  let whole: string | undefined;

  for (const node of fragment.nodes) {
    const range = rangeOf(node);
    const [start, end, kind] = [range.start - shift, range.end - shift, kindOf(node)];
    const inside = parts.filter((part) => start <= part.start && endOf(part) <= end);
    const [first, last] = [inside[0], inside.at(-1)];
    if (!first || !last) continue;
    const isToken = first === last && (kind === "jsx_text" || (first.start === start && endOf(first) === end));
    if (start >= 0 && end <= text.length && inside.length === parts.length && node.parent()) whole ??= kind;

    if (kind === "jsx_text") {
      for (const part of inside.filter(({ hole }) => hole)) part.place = fit.placeOf(node, grammar);
    } else if (isToken && !first.within && node.isNamed() && (node.isLeaf() || kind === "string")) {
      first.place = fit.placeOf(node, grammar);
      first.isShorthand = fit.shorthandKinds.includes(kind);
      first.isReference = first.isShorthand || fit.nameKinds.includes(kind);
    } else if (fit.literalKinds.includes(kind) && start >= 0 && !isToken) {
      markLiteral(inside, text.slice(start, end), node);
    } else if (kind === "template_substitution" || kind === "interpolation") {
      for (const part of inside) part.within = undefined;
    } else if (start >= 0 && end <= text.length && fit.takesSemicolon(node) && !(inside.length === 1 && first.hole)) {
      last.endsStatement = true;
    }
  }
  return whole;
}

function markLiteral(parts: Part[], text: string, node: SgNode): void {
  const quote = /["'`]/.exec(text)?.[0];
  for (const part of parts.slice(1)) Object.assign(part, { within: quote, isGapContent: true });
  // A string in JSX follows another convention than those in code.
  const isPlain = /^(["'])[^"'\\]*\1$/.test(text) && node.parent()?.kind() !== "jsx_attribute";
  for (const part of [parts[0]!, parts.at(-1)!]) part.isPlainQuote = isPlain;
}
