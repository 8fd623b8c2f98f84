// A check is a test that a changed file must pass, whoever changed it: a step, a model or an agent.
import type { Finding } from "../engines/engine.ts";
import { ruleFinder } from "../engines/rules/find.ts";
import type { Rule } from "../engines/rules/rule.ts";
import type { Program } from "../source/language.ts";

/** Returns what is wrong with a change, at offsets of the text after it. */
export type Check = (before: Program, after: Program) => Finding[];

/** The checks that every change must pass. Drafts must pass further ones. */
export function basicChecks(recipeChecks: readonly Rule[]): Check[] {
  return [parses, keepsScopes, matchesNothingNew(recipeChecks)];
}

/** What the first failing check finds. Later checks may count on the earlier ones, above all that the text parses. */
export function firstFailure(checks: readonly Check[], before: Program, after: Program): Finding | undefined {
  for (const check of checks) {
    const [finding] = check(before, after);
    if (finding) return finding;
  }
  return undefined;
}

export const parses: Check = (_before, after) => {
  const problem = after.syntaxProblem();
  if (!problem) return [];
  return [{ start: problem.offset, end: problem.offset + 1, reason: `it does not parse: ${problem.message}` }];
};

export const keepsScopes: Check = (before, after) =>
  before.language === after.language ? (after.language.newScopeFaults?.(before, after) ?? []) : [];

/** A recipe's own checks: a rule may not match more often than it did before. Code that is new is named first. */
export function matchesNothingNew(rules: readonly Rule[]): Check {
  const finder = ruleFinder(rules);
  return (before, after) => {
    const now = rules.length > 0 ? finder.find(after) : [];
    if (now.length === 0) return [];
    const earlier = finder.find(before);
    const grew = (rule: string | undefined): boolean => timesMatched(now, rule) > timesMatched(earlier, rule);
    const grown = new Set([...new Set(now.map(({ rule }) => rule))].filter(grew));
    const known = new Set(earlier.map(({ start, end }) => before.text.slice(start, end)));
    const isKnown = ({ start, end }: Finding): number => Number(known.has(after.text.slice(start, end)));
    return now.filter(({ rule }) => grown.has(rule)).sort((a, b) => isKnown(a) - isKnown(b));
  };
}

function timesMatched(findings: readonly Finding[], rule: string | undefined): number {
  return findings.filter((finding) => finding.rule === rule).length;
}
