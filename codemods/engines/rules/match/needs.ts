// The words without which a rule cannot match. Too few cost time; one too many hides a site, so when in doubt: none.
import type { SgNode } from "@ast-grep/napi";
import { kindOf, rangeOf } from "../../../source/grammars.ts";
import type { Grammar } from "../../../source/language.ts";
import { contains } from "../../../source/text/edits.ts";
import type { Needs } from "../../engine.ts";
import type { Binding, Matcher, Pattern, Rule } from "../rule.ts";
import { holesIn, isCaptureName } from "../tokens.ts";
import type { Spell } from "./bindings.ts";
import { boundNamesIn } from "./bound-names.ts";
import { grammarsOf } from "./dialects.ts";
import { descendants, patternNode, textOf } from "./pattern.ts";
import { RELATIONS, patternOf } from "./walk.ts";

const NOTHING: Needs = [[]];
const MOST_GROUPS = 32;

/** The words that a file with a match holds. */
export function fileNeeds(rule: Rule): Needs {
  return derive(rule, RELATIONS, (name, bindings) => anyOf(bindings.map((binding) => [bindingWords(name, binding)])));
}

/** The words that the matched node itself holds, given how its file spells what is bound. */
export function siteNeeds(rule: Rule, spell: Spell): Needs {
  return derive(rule, ["has"], (name, bindings) => {
    const spellings = spell({ name, bindings });
    return spellings ? anyOf(spellings.map((spelling) => [wordsIn(spelling).slice(-1)])) : NOTHING;
  });
}

function derive(
  rule: Rule,
  relations: readonly (typeof RELATIONS)[number][],
  ofBound: (name: string, bindings: Binding[]) => Needs,
): Needs {
  // `seen` holds the utility rules and captures on the way here, which may refer to each other.
  function ofMatcher(matcher: Matcher, seen: readonly string[]): Needs {
    const pattern = patternOf(matcher);
    const util = matcher.matches && !seen.includes(matcher.matches) ? rule.utils?.[matcher.matches] : undefined;
    const required = [...(matcher.all ?? []), ...relations.flatMap((key) => matcher[key] ?? [])];
    return allOf([
      pattern ? anyOf(grammarsOf(rule).map((grammar) => ofPattern(pattern, grammar, seen))) : NOTHING,
      matcher.regex ? regexNeeds(matcher.regex) : NOTHING,
      util ? ofMatcher(util, [...seen, matcher.matches!]) : NOTHING,
      matcher.any?.length ? anyOf(matcher.any.map((inner) => ofMatcher(inner, seen))) : NOTHING,
      ...required.map((inner) => ofMatcher(inner, seen)),
    ]);
  }

  function ofPattern(pattern: Pattern, grammar: Grammar, seen: readonly string[]): Needs {
    const { words, names, holes } = contentsOf(pattern, grammar, rule);
    const ofHoles = holes.flatMap((hole) => {
      const [constraint, bindings] = [rule.constraints?.[hole.slice(1)], rule.bindings?.[hole]];
      return [
        constraint && !seen.includes(hole) ? ofMatcher(constraint, [...seen, hole]) : NOTHING,
        bindings ? ofBound(hole, bindings) : NOTHING,
      ];
    });
    return allOf([[words], ...names.map(({ name, bindings }) => ofBound(name, bindings)), ...ofHoles]);
  }

  return ofMatcher(rule.rule, []);
}

type Contents = { words: Needs[number]; names: ReturnType<typeof boundNamesIn>; holes: string[] };
const known = new WeakMap<Rule, Map<string, Contents>>();

function contentsOf(pattern: Pattern, grammar: Grammar, rule: Rule): Contents {
  if (!known.has(rule)) known.set(rule, new Map());
  const [cache, key] = [known.get(rule)!, JSON.stringify([pattern, grammar])];
  if (!cache.has(key)) cache.set(key, readContents(pattern, grammar, rule));
  return cache.get(key)!;
}

function readContents(pattern: Pattern, grammar: Grammar, rule: Rule): Contents {
  const { context, strictness = "smart" } = pattern;
  const node = patternNode(pattern, grammar);
  if (!node || strictness === "signature") return { words: [], names: [], holes: [] };
  const names = boundNamesIn(pattern, grammar, rule.bindings);
  const leaves = descendants(node).filter((inner) => inner.isLeaf());
  const isExact = strictness === "smart" || strictness === "cst";
  // A keyword that follows a list hole may be passed over, so only the opening one counts.
  const isRequired = (index: number): boolean => leaves[index]!.isNamed() || (index === 0 && isExact);
  const isBound = (leaf: SgNode): boolean => names.some((name) => contains(name, rangeOf(leaf)));
  const tokens = leaves.map((leaf) => (isBound(leaf) || kindOf(leaf) === "comment" ? "" : textOf(leaf, context)));
  const texts = tokens.filter((_, index) => isRequired(index));
  const phrases = leaves.flatMap((leaf, index) =>
    isExact && /identifier$|^new$/.test(kindOf(leaf)) ? (phraseOf(tokens.slice(index, index + 3)) ?? []) : [],
  );
  return {
    words: [...texts.filter((text) => holesIn(text).length === 0).flatMap(wordsIn), ...phrases],
    names,
    holes: texts.filter(isCaptureName),
  };
}

/** What may part two tokens, beyond white space: a comment, a token that ast-grep passes over, or a foreign byte. */
const IN_BETWEEN = String.raw`[/#\\?!\x80-\uffff]|<!--`;

/** `name(`, `name.member` and `new Name` are far rarer than their words. */
function phraseOf([name = "", mark = "", member = ""]: readonly string[]): RegExp | undefined {
  if (name === "new" && /^\w+$/.test(mark)) return new RegExp(String.raw`\bnew\s*(?:${mark}\b|${IN_BETWEEN})`);
  if (!/^\w+$/.test(name) || (mark !== "(" && mark !== ".")) return undefined;
  const rest = mark === "." && /^\w+$/.test(member) ? String.raw`\s*(?:${member}\b|${IN_BETWEEN})` : "";
  // Type arguments may come before a call's parenthesis.
  return new RegExp(String.raw`\b${name}\s*(?:${mark === "(" ? "[(<]" : "[.]"}${rest}|${IN_BETWEEN})`);
}

/** A project's file can be reached as `..` or through an alias, so only a package's name is sure to be spelled. */
function bindingWords(name: string, binding: Binding): string[] {
  if (typeof binding === "string") return isCaptureName(name) ? [] : wordsIn(name);
  const isPackage = !binding.module.startsWith(".");
  const isNamed = binding.export && binding.export !== "default";
  return [
    ...(isPackage ? wordsIn(binding.module.replace(/^node:/, "")) : []),
    ...wordsIn(isNamed ? binding.export! : ""),
  ];
}

/** Reads literal text and one list of literal alternatives, which is what most rules' expressions are. */
function regexNeeds(regex: string): Needs {
  const plain = regex.replace(/\\[./$@-]|\\b|\[['"`]+\]/g, " ");
  const parts = /^\^?([\w @/:'"-]*)\((?:\?:)?([\w @/:'"|$-]*)\)([\w @/:'"-]*)\$?$/.exec(plain);
  if (parts) return anyOf(parts[2]!.split("|").map((middle) => [wordsIn(`${parts[1]}${middle}${parts[3]}`)]));
  return /^[\w @/:'"|^$-]*$/.test(plain) ? anyOf(plain.split("|").map((text) => [wordsIn(text)])) : NOTHING;
}

/** Only ASCII, so that the words can be sought in bytes of any code page. */
function wordsIn(text: string): string[] {
  return text.match(/\w+/g) ?? [];
}

export function allOf(parts: readonly Needs[]): Needs {
  return parts.reduce(
    (groups, part) =>
      groups.length > 1 && groups.length * part.length > MOST_GROUPS
        ? groups
        : groups.flatMap((group) => part.map((more) => [...new Set([...group, ...more])])),
    NOTHING,
  );
}

export function anyOf(parts: readonly Needs[]): Needs {
  const groups = parts.flat();
  if (groups.some((group) => group.length === 0)) return NOTHING;
  return [...new Map(groups.map((group) => [group.join(" "), group])).values()];
}
