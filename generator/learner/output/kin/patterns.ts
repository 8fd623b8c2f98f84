// The patterns of a rule, as text: one, or several spellings of one.
import { anyOf, type Condition } from "../../guards/feature.ts";

/** None where the rule finds its sites in another way. */
export function patternsOf(rule: Condition): string[] {
  const patterns = ((rule.pattern ? [rule] : (rule.any ?? [])) as Condition[]).map(({ pattern }) => pattern);
  return patterns.every((pattern) => typeof pattern === "string") ? patterns : [];
}

/** The rule with these patterns in place of its own, and the same guards. */
export function withPatterns({ pattern, any, ...guards }: Condition, patterns: string[]): Condition {
  const kept = pattern && any ? { all: [{ any }, ...((guards.all ?? []) as Condition[])] } : {};
  return { ...anyOf(patterns.map((each) => ({ pattern: each }))), ...guards, ...kept };
}
