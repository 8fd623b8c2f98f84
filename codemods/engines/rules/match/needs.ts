// The words without which a rule cannot match. Too few cost time; one too many hides a site, so when in doubt: none.
import { kindOf, rangeOf } from "../../../source/grammars.ts";
import type { Grammar } from "../../../source/language.ts";
import type { Needs } from "../../engine.ts";
import type { Binding, Matcher, Pattern, Rule } from "../rule.ts";
import { holesIn } from "../tokens.ts";
import { boundNamesIn } from "./bound-names.ts";
import { grammarsOf } from "./dialects.ts";
import { descendants, patternNode, textOf } from "./pattern.ts";
import { RELATIONS, patternOf } from "./walk.ts";

const NOTHING: Needs = [[]];
const MOST_GROUPS = 32;

export interface RuleNeeds {
  /** Words that the file holds. */
  file: Needs;
  /** Words that the matched node itself holds. */
  site: Needs;
}

export function needsOf(rule: Rule): RuleNeeds {
  const derive = (scope: keyof RuleNeeds): Needs => {
    const ofCapture = (name: string, seen: readonly string[]): Needs =>
      allOf([
        rule.constraints?.[name] && !seen.includes(`$${name}`)
          ? of(rule.constraints[name], [...seen, `$${name}`])
          : NOTHING,
        ofBinding(undefined, rule.bindings?.[`$${name}`]),
      ]);

    const ofBinding = (name: string | undefined, bindings: readonly Binding[] | undefined): Needs =>
      bindings && scope === "file" ? anyOf(bindings.map((binding) => [bindingWords(name, binding)])) : NOTHING;

    const ofPattern = (pattern: Pattern, seen: readonly string[]): Needs =>
      anyOf(
        grammarsOf(rule).map((grammar) => {
          const { words, names, holes } = contentsOf(pattern, grammar, rule);
          return allOf([
            [words],
            ...names.map(({ name, bindings }) => ofBinding(name, bindings)),
            ...holes.map((hole) => ofCapture(hole, seen)),
          ]);
        }),
      );

    function of(matcher: Matcher, seen: readonly string[]): Needs {
      const pattern = patternOf(matcher);
      const util = matcher.matches && !seen.includes(matcher.matches) ? rule.utils?.[matcher.matches] : undefined;
      const relations = scope === "file" ? RELATIONS : (["has"] as const);
      return allOf([
        pattern ? ofPattern(pattern, seen) : NOTHING,
        matcher.regex ? regexNeeds(matcher.regex) : NOTHING,
        util ? of(util, [...seen, matcher.matches!]) : NOTHING,
        matcher.any?.length ? anyOf(matcher.any.map((inner) => of(inner, seen))) : NOTHING,
        ...[...(matcher.all ?? []), ...relations.flatMap((key) => matcher[key] ?? [])].map((inner) => of(inner, seen)),
      ]);
    }
    return of(rule.rule, []);
  };
  return { file: derive("file"), site: derive("site") };
}

type Contents = { words: string[]; names: ReturnType<typeof boundNamesIn>; holes: string[] };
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
  // A keyword that follows a list hole may be passed over, so only the opening one counts.
  const isRequired = (index: number): boolean =>
    leaves[index]!.isNamed() || (index === 0 && (strictness === "smart" || strictness === "cst"));
  const texts = leaves
    .filter((leaf, index) => isRequired(index) && kindOf(leaf) !== "comment")
    .filter((leaf) => !names.some(({ start, end }) => start <= rangeOf(leaf).start && rangeOf(leaf).start < end))
    .map((leaf) => textOf(leaf, context));
  return {
    words: texts.filter((text) => holesIn(text).length === 0).flatMap(wordsIn),
    names,
    holes: texts.filter((text) => /^\$[A-Z][A-Z0-9_]*$/.test(text)).map((text) => text.slice(1)),
  };
}

/** A project's file can be reached as `..` or through an alias, so only a package's name is sure to be spelled. */
function bindingWords(name: string | undefined, binding: Binding): string[] {
  if (typeof binding === "string") return wordsIn(name ?? "");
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
