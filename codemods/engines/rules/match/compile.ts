// Turns a query into what the Node binding runs on one file: for its grammar, and for its names of what is bound.
import type { NapiConfig } from "@ast-grep/napi";
import { rangeOf } from "../../../source/grammars.ts";
import type { Grammar } from "../../../source/language.ts";
import { applyEdits, contains, type Edit } from "../../../source/text/edits.ts";
import { escapeRegex } from "../../../source/text/regex.ts";
import type { Binding, Matcher, Pattern, Query, Relation, Rule } from "../rule.ts";
import { holesIn, isCaptureName, replaceHoles, tokenize, type Token } from "../tokens.ts";
import { canBeListed, type Spell } from "./bindings.ts";
import { boundNamesIn } from "./bound-names.ts";
import { languageFor } from "./dialects.ts";
import { formsOf, type Form } from "./kin.ts";
import { layoutsOf } from "./layouts.ts";
import { patternNode, refusalOf } from "./pattern.ts";
import { describesSite, mapQuery, patternOf } from "./walk.ts";

export interface Compiled {
  configFor(spell: Spell): NapiConfig;
  /** The captures that must stand for something. Each bound name in a pattern has one made for it. */
  bound: BoundCapture[];
  outlines: Outline[];
}

/** A pattern that describes the matched node, or one of its kin. */
export interface Outline extends Pick<Form, "fix" | "refusal"> {
  /** With a named hole for all that may vary. */
  tokens: Token[];
}

export interface BoundCapture {
  hole: string;
  /** As `metadata.bindings` has it. */
  name: string;
  bindings: Binding[];
}

const NEVER: Matcher = { any: [] };

export function compile(query: Query, rule: Rule, grammar: Grammar): Compiled {
  const captures = Object.entries(rule.bindings ?? {})
    .filter(([name]) => isCaptureName(name))
    .map(([name, bindings]) => ({ hole: name.slice(1), name, bindings }));
  const bound: BoundCapture[] = [...captures];
  const outlines: Outline[] = [];
  const wrongKinds = new Map<string, string>();
  const matcherAt = new Map<string, (spell: Spell) => Matcher>();
  const isValid = (matcher: Matcher): boolean => !refusalOf({ rule: matcher }, grammar);
  let unnamed = 0;

  function anyLayoutOf(patterns: Pattern[]): Matcher {
    const layouts = patterns.flatMap((pattern) => (rule.bare ? [pattern] : layoutsOf(pattern, grammar)));
    const any = layouts.map((pattern) => ({ pattern })).filter(isValid);
    return any.length === 1 ? any[0]! : { any };
  }

  /** A name alone is any reference to it: a value, a type, a tag or a shorthand property. */
  function anyReference(spellings: readonly string[] | undefined): Matcher {
    const { nameKinds, shorthandKinds } = languageFor(grammar).fit;
    return {
      any: [...nameKinds, ...shorthandKinds].map((kind) => ({ kind })).filter(isValid),
      all: [oneOf(spellings)],
    };
  }

  function prepareSite(written: Pattern): (spell: Spell) => Matcher {
    const context = replaceHoles(written.context, (name, hole) =>
      /^(_|$)/.test(name) ? `${hole.replace(/\w+/, "")}UNNAMED_${unnamed++}` : hole,
    );
    const pattern = { ...written, context };
    const forms: Form[] = rule.bare || query.rule !== rule.rule ? [{ pattern }] : formsOf(pattern, rule, grammar);
    for (const never of forms.flatMap((form) => form.never ?? [])) wrongKinds.set(never.hole, never.kind);
    const matchers = forms.map((form) => prepare(form.pattern, form));
    return (spell) =>
      matchers.length === 1 ? matchers[0]!(spell) : { any: matchers.map((matcher) => matcher(spell)) };
  }

  function prepare(pattern: Pattern, site?: Form): (spell: Spell) => Matcher {
    const { context } = pattern;
    const names = boundNamesIn(pattern, grammar, rule.bindings).map((name, index) => ({
      ...name,
      hole: `BOUND_${bound.length + index}`,
    }));
    bound.push(...names);
    const withEdits = (edits: Edit[]): Pattern => ({ ...pattern, context: applyEdits(context, edits) });
    // A hole is not of the kind that the selector asks for, where it stands for all that is selected.
    const selected = pattern.selector && names.length === 1 ? patternNode(pattern, grammar) : undefined;
    const captured =
      selected && contains(names[0]!, rangeOf(selected))
        ? { context: `$${names[0]!.hole}` }
        : withEdits(names.map((name) => ({ ...name, text: `$${name.hole}` })));
    const outline = outlineOf(captured, grammar);
    if (site && outline.length > 0) outlines.push({ tokens: outline, fix: site.fix, refusal: site.refusal });

    const alone = outline.length === 1 ? bound.find(({ hole }) => hole === outline[0]!.hole) : undefined;
    if (alone && canBeListed(alone))
      return (spell) => ({ all: [anyReference(spell(alone)), { pattern: `$${alone.hole}` }] });
    const isName = /^\w+$/.test(context) && patternNode(pattern, grammar)?.kind() === "identifier";
    if (site && isName && !rule.bare) return () => anyReference([context]);
    const capturing = anyLayoutOf([captured]);
    if (names.length === 0) return () => capturing;
    // The spelled patterns choose the node, even under `not` and `has`; the other captures each name, to test its scope.
    return (spell) => {
      const spelled = [...new Set(names.map(({ name }) => name))].reduce<Edit[][]>(
        (sets, name) => {
          const uses = names.filter((use) => use.name === name);
          return sets.flatMap((set) =>
            spell(uses[0]!)!.map((text) => [...set, ...uses.map((use) => ({ ...use, text }))]),
          );
        },
        [[]],
      );
      return { all: [anyLayoutOf(spelled.map(withEdits)), capturing] };
    };
  }

  const portable = mapQuery(query, (matcher, path) => {
    const pattern = patternOf(matcher);
    if (pattern) matcherAt.set(path.join(), describesSite(query, path) ? prepareSite(pattern) : prepare(pattern));
    // A kind or field of another dialect cannot occur in this one.
    if (matcher.kind && !isValid({ kind: matcher.kind })) return NEVER;
    return matcher.field && !isValid({ has: { field: matcher.field, ...NEVER } }) ? NEVER : matcher;
  });

  function build(spell: Spell): NapiConfig {
    const built = mapQuery(portable, ({ pattern, ...rest }, path): Relation => {
      return pattern === undefined ? rest : { ...rest, all: [matcherAt.get(path.join())!(spell), ...(rest.all ?? [])] };
    });
    const conditions: [string, Matcher][] = [
      ...captures.filter(canBeListed).map((capture): [string, Matcher] => [capture.hole, oneOf(spell(capture))]),
      ...[...wrongKinds].map(([hole, kind]): [string, Matcher] => [hole, { not: { kind } }]),
      ...Object.entries(built.constraints ?? {}),
    ];
    // ast-grep refuses a constraint on a capture that only a pattern of another dialect, or an absent name, binds.
    const holes = holesIn(JSON.stringify(built));
    const constraints: Record<string, { all: Matcher[] }> = {};
    for (const [hole, condition] of conditions)
      if (holes.includes(hole)) (constraints[hole] ??= { all: [] }).all.push(condition);
    // Left bare, a rule that is only a relation would report the relative as its match.
    const config = { rule: { all: [built.rule] }, constraints, utils: built.utils };
    return (refusalOf(config, grammar) ? { rule: NEVER } : config) as NapiConfig;
  }

  const configs = new Map<string, NapiConfig>();
  function configFor(spell: Spell): NapiConfig {
    const key = bound.length === 0 ? "" : JSON.stringify(bound.map(spell));
    if (!configs.has(key)) configs.set(key, build(spell));
    return configs.get(key)!;
  }
  return { bound, outlines, configFor };
}

function oneOf(spellings: readonly string[] = []): Matcher {
  return spellings.length === 0 ? NEVER : { regex: `^(?:${spellings.map(escapeRegex).join("|")})$` };
}

function outlineOf(pattern: Pattern, grammar: Grammar): Token[] {
  const node = patternNode(pattern, grammar);
  if (!node) return [];
  const { start, end } = rangeOf(node);
  return tokenize(pattern.context.slice(start, end));
}
