// How many bits the examples have to spend on guards, and where a guard costs more or less than its feature says.
import { distinct } from "../distinct.ts";
import type { Match } from "../patterns/match.ts";
import { derivesFrom, holesOf, nodeOf, type Rewrite } from "../patterns/term.ts";
import type { Hit, Miss } from "../search/evidence.ts";
import * as role from "../trees/roles.ts";
import { NAME, SORT, TEXT } from "./capture-features.ts";
import { subjectOf, type Guard } from "./guard.ts";
import { IS_RESULT } from "./priors/insertion.ts";
import { bitsOf, weightOf } from "./separate.ts";
import { ARGUMENTS, FOLLOWER, OWNER, PARENT } from "./site-features.ts";

/** A rule must leave its own result alone, however few results the examples show. */
export const RESULTS_BUDGET = 8;

export function budgetFor(hits: Hit[], misses: Miss[]): number {
  const [pro, contra] = [weightOf(hits), weightOf(misses)];
  const areKept = misses.every((miss) => miss.why === "kept");
  const bits = bitsOf(pro, contra) + (areKept ? 1 : 0);
  // One odd site differs from the others in a dozen ways by chance. It is a slip, unless it differs in a plain way.
  return contra === 1 ? Math.min(bits, 2.1) : pro === 1 ? Math.min(bits, 3) : bits;
}

/** Undefined for a guard that is not to be believed at any price. */
export function priceFor(guard: Guard, rewrite: Rewrite, hits: Hit[], shutOut: Match[]): Guard | undefined {
  const { subject, feature, negated, traits, cost } = guard;
  const node = holesOf(rewrite.pattern).find(({ id }) => id === subject)?.nodes[0];
  // A list of the odd names or texts that the sites happened to have says nothing of the next file's.
  const isByRote =
    isOpenClass(guard) &&
    (negated
      ? traits.length > 1 && weightOf(shutOut) < 2 * traits.length
      : traits.length > 2 && weightOf(hits) < (traits.length > 3 ? 3 : 2) * traits.length);
  if (isByRote && !(node && (role.isLabel(node) || derivesFrom(subject, rewrite.fix)))) return undefined;
  if (!node) return role.isVariable(nodeOf(rewrite.pattern)) && splitsUses(guard, rewrite) ? undefined : guard;
  if (role.isReceiver(node) && feature === TEXT && !negated) return { ...guard, cost: cost / 3 };

  // Where a word picks the result, exceptions turn on that word. "Any but these" takes many more words than exceptions.
  const namesApi = role.isLabel(node) || role.isCallee(node);
  if (!namesApi && !derivesFrom(subject, rewrite.fix)) return guard;
  if (feature !== TEXT) return namesApi && negated ? undefined : guard;
  if (!negated) return { ...guard, cost: 1.9 };
  const seen = distinct(hits, (hit) => subjectOf(subject, hit).hash).length;
  return seen >= (namesApi ? 4 : 2) * traits.length ? { ...guard, cost: 1 } : undefined;
}

/** Whether the guard lists names or texts, of which there can always be more. */
export function isOpenClass({ feature, traits }: Guard): boolean {
  return (
    [TEXT, NAME, OWNER, FOLLOWER].includes(feature) &&
    !traits.every(({ value }) => /^(true|false|null|undefined|\d)$/.test(value))
  );
}

/** A variable is renamed in all its uses or in none. */
function splitsUses({ feature, negated }: Guard, { fix: [result] }: Rewrite): boolean {
  const isRenamed = result !== undefined && role.isVariable(nodeOf(result));
  return negated && (feature === FOLLOWER || (feature === PARENT && isRenamed));
}

/** To leave its own result alone, a rule shuts out just that result. */
export function priceAgainstResults(guard: Guard): Guard | undefined {
  const { feature, negated, traits, cost } = guard;
  if (!negated) return undefined;
  if (feature === NAME || feature === OWNER) return { ...guard, cost: 1 };
  const isPlain =
    [SORT, PARENT, FOLLOWER, ...ARGUMENTS].includes(feature) ||
    feature.name.startsWith("has key") ||
    feature.name === IS_RESULT;
  const isVague = feature === SORT && traits.some((trait) => trait.cost);
  return isPlain ? { ...guard, cost: cost + (isVague ? 1 : 0) } : undefined;
}
