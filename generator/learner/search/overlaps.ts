// The engine rewrites within captures too. Where two rules each make the same change, one around the other, as
// `$A.same()` to `$A.check.equal()` and `t` to `t.check` do, it would be made twice.
import { TEXT } from "../guards/capture-features.ts";
import { guardOf, subjectOf, traitsAt } from "../guards/guard.ts";
import { singleHolesOf } from "../patterns/term.ts";
import type { Verdict } from "./judge.ts";

/** The outer rule spells out what the inner one matches, and so does not capture it. */
export function withoutOverlaps(rules: Verdict[]): Verdict[] {
  const explainedAt = new Map(rules.flatMap(({ hits }) => hits.map(({ node, explains }) => [node, explains] as const)));
  return rules.map((rule) => {
    const doubled = singleHolesOf(rule.pattern).filter(({ id }) =>
      rule.hits.some((hit) => {
        const capture = subjectOf(id, hit);
        return capture !== hit.node && explainedAt.get(capture)?.some((change) => hit.explains.includes(change));
      }),
    );
    const pins = doubled.map(({ id }) => {
      const probe = { subject: id, feature: TEXT };
      return guardOf(probe, traitsAt(probe, rule.hits), false);
    });
    const spelled = pins.filter(({ traits }) => traits.length === 1);
    const others = rule.guards.filter(({ subject }) => !spelled.some((pin) => pin.subject === subject));
    return spelled.length > 0 ? { ...rule, guards: [...others, ...spelled] } : rule;
  });
}
