// A condition on a rule, beyond its pattern.
import { groupBy } from "../../../codemods/source/group-by.ts";
import { distinct } from "../distinct.ts";
import type { Match } from "../patterns/match.ts";
import type { Node } from "../trees/node.ts";
import type { Feature, Flag, Trait } from "./feature.ts";

/** A hole's id, or the match as a whole. */
export type Subject = number | "site";

export interface Probe {
  subject: Subject;
  feature: Feature;
}

/** The subject has one of the traits, or if `negated` none of them. */
export interface Guard extends Probe {
  traits: Trait[];
  negated: boolean;
  cost: number;
  /** A wider test, which the traits pass too. */
  or?: Flag;
}

export function passes(guards: readonly Guard[], match: Match): boolean {
  return guards.every((guard) => {
    const value = traitAt(guard, match)?.value;
    const has = guard.traits.some((trait) => trait.value === value);
    return has !== guard.negated || guard.or?.traitOf(subjectOf(guard.subject, match)) !== undefined;
  });
}

/** A guard that no miss asks for is kept only if it shuts out none of the examples' own sites. */
export function holdsFor(guard: Guard, hits: readonly Match[]): boolean {
  return hits.every((hit) => passes([guard], hit));
}

export function traitAt({ subject, feature }: Probe, match: Match): Trait | undefined {
  return feature.traitOf(subjectOf(subject, match));
}

export function subjectOf(subject: Subject, match: Match): Node {
  return subject === "site" ? match.node : match.captures.get(subject)![0]!;
}

/** The different traits that these matches have. */
export function traitsAt(probe: Probe, matches: readonly Match[]): Trait[] {
  return distinct(
    matches.flatMap((match) => traitAt(probe, match) ?? []),
    ({ value }) => value,
  );
}

export function guardOf(probe: Probe, traits: Trait[], negated: boolean): Guard {
  const cost = traits.reduce(
    (sum, trait, i) => sum + (trait.cost ?? 0) * (i ? 2 : 1) + (i ? 0.7 : 0),
    probe.feature.cost,
  );
  return { ...probe, traits, negated, cost };
}

export function lacks(subject: Subject, feature: Flag): Guard {
  return guardOf({ subject, feature }, [feature.trait], true);
}

/** Keeps to the traits seen, unless new ones kept turning up: then the next file will hold yet another (Good-Turing). */
export function keptTo(probe: Probe, hits: readonly Match[]): Guard | undefined {
  const sightings = distinct(hits, (hit) => `${hit.node.program.path} ${traitAt(probe, hit)?.value}`).map((hit) =>
    traitAt(probe, hit),
  );
  if (!sightings.every((trait) => trait !== undefined)) return undefined;
  const groups = [...groupBy(sightings, (trait) => trait.value).values()];
  const novel = groups.filter((group) => group.length === 1).length;
  const isClosed = groups.length === 1 || novel < sightings.length / 2 || hits.length >= 5 * groups.length;
  return isClosed ? guardOf(probe, traitsAt(probe, hits), false) : undefined;
}
