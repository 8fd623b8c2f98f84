import type { Grammar, Program } from "../../../source/language.ts";
import type { Needs } from "../../engine.ts";
import type { Query, Rule } from "../rule.ts";
import { spellerOf } from "./bindings.ts";
import { compile, type Compiled } from "./compile.ts";
import { fileFilter } from "./dialects.ts";
import { guard } from "./guards.ts";
import { ignoreComments } from "./ignore-comments.ts";
import { matchAt, type Match } from "./match.ts";
import { anyOf, fileNeeds, siteNeeds } from "./needs.ts";
import { searchIn } from "./search.ts";

export interface RuleMatcher {
  needs: Needs;
  /** In the order of the text, outer before inner; on one node, in the order of the rules. */
  matches(program: Program): Match[];
}

export function ruleMatcher(rules: readonly Rule[]): RuleMatcher {
  const entries = rules.map((rule) => ({ rule, needs: fileNeeds(rule), takes: fileFilter(rule) }));
  return {
    needs: anyOf(entries.map(({ needs }) => needs)),
    matches(program) {
      const search = searchIn(program);
      const live = entries.filter(({ needs, takes }) => search.holds(needs) && takes(program));
      const [spell, isIgnored] = [spellerOf(program), ignoreComments(program)];
      const matchesOf = ({ rule }: { rule: Rule }): Match[] => {
        const needs = rule.bindings || live.length > 2 ? siteNeeds(rule, spell) : [[]];
        if (needs.length === 0) return [];
        const compiled = compiledFor(rule, rule, program.grammar);
        return search
          .findAll(compiled.configFor(spell), needs)
          .filter((node) => !isIgnored(rule.id, node))
          .flatMap((node) => guard(program, matchAt(node, rule, compiled)) ?? []);
      };
      return live.flatMap(matchesOf).sort((a, b) => a.start - b.start || b.end - a.end);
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
