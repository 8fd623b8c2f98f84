import type { Grammar, Program } from "../../../source/language.ts";
import { once } from "../../../source/once.ts";
import type { Needs } from "../../engine.ts";
import { placesOf } from "../../word-filter.ts";
import { wordSearch } from "../../word-search.ts";
import type { Query, Rule } from "../rule.ts";
import { spellerOf } from "./bindings.ts";
import { compile, type Compiled } from "./compile.ts";
import { fileFilter } from "./dialects.ts";
import { guard } from "./guards.ts";
import { hasIgnoreComments, ignoreComments } from "./ignore-comments.ts";
import { matchAt, type Match } from "./match.ts";
import { anyOf, fileNeeds, siteNeeds } from "./needs.ts";
import { searchIn } from "./search.ts";
import { isSelfContained } from "./self-contained.ts";

export interface RuleMatcher {
  needs: Needs;
  /**
   * In the order of the text, outer before inner; on one node, in the order of the rules. They are nodes of the tree of
   * the program that is returned, which may show only what is around them.
   */
  matches(program: Program): { program: Program; matches: Match[] };
}

/** A shorter file is parsed and searched whole sooner than the places that matter are worked out. */
const LONG_FILE = 6000;

export function ruleMatcher(rules: readonly Rule[]): RuleMatcher {
  const entries = rules.map((rule) => ({
    rule,
    needs: fileNeeds(rule),
    takes: fileFilter(rule),
    isLocal: once(() => isSelfContained(rule)),
  }));
  const searchWords = wordSearch(entries.flatMap(({ needs }) => needs));
  return {
    needs: anyOf(entries.map(({ needs }) => needs)),
    matches(whole) {
      const [holds, spell, isLong] = [searchWords(whole.text), spellerOf(whole), whole.text.length > LONG_FILE];
      const live = entries
        .filter(({ needs, takes }) => needs.some(holds) && takes(whole))
        .flatMap(({ rule, isLocal }) => {
          const needs = rule.bindings || isLong ? siteNeeds(rule, spell) : [[]];
          const places = isLong ? placesOf(whole.text, needs, holds) : undefined;
          return needs.length === 0 || places?.length === 0 ? [] : [{ rule, isLocal, places }];
        });
      if (live.length === 0) return { program: whole, matches: [] };

      const mayFold = live.every(({ places, isLocal }) => places && isLocal()) && !hasIgnoreComments(whole);
      const program = mayFold ? whole.around(live.flatMap(({ places }) => places!).sort((a, b) => a - b)) : whole;
      const [search, isIgnored] = [searchIn(program), ignoreComments(program)];
      const matches = live.flatMap(({ rule, places }) => {
        const compiled = compiledFor(rule, rule, program.grammar());
        return search(compiled.configFor(spell), places)
          .filter((node) => !isIgnored(rule.id, node))
          .flatMap((node) => guard(program, matchAt(node, rule, compiled)) ?? []);
      });
      return { program, matches: matches.sort((a, b) => a.start - b.start || b.end - a.end) };
    },
  };
}

const compilations = new WeakMap<Query, Partial<Record<Grammar, Compiled>>>();

/** `query` is the rule itself, or one of its rewriters. */
export function compiledFor(query: Query, rule: Rule, grammar: Grammar): Compiled {
  if (!compilations.has(query)) compilations.set(query, {});
  const byGrammar = compilations.get(query)!;
  return (byGrammar[grammar] ??= compile({ ...query, utils: { ...rule.utils, ...query.utils } }, rule, grammar));
}
