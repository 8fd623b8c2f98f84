// Finds the cheapest conditions that keep a rewrite's hits and shut out its misses. Any feature tells a few matches
// apart by chance, so a guard is believed only where it costs fewer bits than the examples give.
import { groupBy } from "../../../codemods/source/group-by.ts";
import { distinct } from "../distinct.ts";
import type { Match } from "../patterns/match.ts";
import { holesOf, singleHolesOf, type Hole, type Term } from "../patterns/term.ts";
import type { Node } from "../trees/node.ts";
import { headOf, isDeclarator, isLabel, isObject, isStatement } from "../trees/roles.ts";
import { CAPTURE_FEATURES } from "./capture-features.ts";
import type { Trait } from "./feature.ts";
import { guardOf, passes, subjectOf, traitAt, type Guard, type Probe } from "./guard.ts";
import { IS_REASSIGNED } from "./priors/meaning.ts";
import { bodyFlags, entryFlags, siteFeatures } from "./site-features.ts";

const MOST_GUARDS = 3;

/** The guards that keep every hit and shut out most misses for their cost. Some misses may still pass. */
export function separate(
  probes: readonly Probe[],
  hits: readonly Match[],
  misses: readonly Match[],
  budget: number,
  adjust: (guard: Guard, shutOut: Match[]) => Guard | undefined = (guard) => guard,
): Guard[] {
  const guards: Guard[] = [];
  let [left, spent] = [misses, 0];
  while (left.length > 0 && guards.length < MOST_GUARDS) {
    const options = probes
      .flatMap((probe) => guardsBy(probe, hits, left))
      .flatMap((offered) => {
        const passing = new Set(left.filter((miss) => passes([offered], miss)));
        const guard = adjust(
          offered,
          left.filter((miss) => !passing.has(miss)),
        );
        return guard && spent + guard.cost <= budget ? { guard, left: [...passing] } : [];
      });
    const worth = (option: (typeof options)[number]): number =>
      (option.left.length === 0 ? 2 : 1 - option.left.length / left.length) / (1 + option.guard.cost);
    const best = options.reduce<(typeof options)[number] | undefined>(
      (a, b) => (a && worth(a) >= worth(b) ? a : b),
      undefined,
    );
    if (!best || best.left.length === left.length) break;
    guards.push(best.guard);
    [left, spent] = [best.left, spent + best.guard.cost];
  }
  return guards;
}

/** The one guard that shuts out all misses but slips, and keeps most hits: the part of a rewrite that is beyond doubt. */
export function safePart(
  probes: readonly Probe[],
  hits: readonly Match[],
  misses: readonly Match[],
): Guard | undefined {
  let [best, bestWorth]: [Guard | undefined, number] = [undefined, 0];
  for (const probe of probes) {
    const against = groupBy(misses, (miss) => traitAt(probe, miss)?.value);
    const safe = groupBy(hits, (hit) => traitAt(probe, hit)?.value);
    const groups = [...safe].filter(
      ([value, group]) => value !== undefined && weightOf(group) > 1 + 5 * weightOf(against.get(value) ?? []),
    );
    if (groups.length === 0) continue;
    const guard = guardOf(
      probe,
      groups.map(([, group]) => traitAt(probe, group[0]!)!),
      false,
    );
    // Picking the hits as well as the feature makes a chance fit likelier.
    const worth =
      bitsOf(
        weightOf(groups.flatMap(([, group]) => group)),
        weightOf(misses.filter((miss) => !passes([guard], miss))),
      ) -
      2 * guard.cost -
      Math.log2(safe.size);
    if (worth > bestWorth) [best, bestWorth] = [guard, worth];
  }
  return best;
}

/** Every feature of every part of a pattern that might tell these matches apart. */
export function probesFor(pattern: Term, hits: readonly Match[], misses: readonly Match[]): Probe[] {
  const samples = [...hits.slice(0, 1), ...misses.slice(0, 3)];
  const holes = singleHolesOf(pattern);
  return [
    ...holes.flatMap(({ id }) => {
      const suggested = distinct(
        samples
          .map((match) => subjectOf(id, match))
          .flatMap((node) => [...bodyFlags(node), ...(isObject(node) ? entryFlags(node) : [])]),
        ({ name }) => name,
      );
      return [...CAPTURE_FEATURES, ...suggested].map((feature) => ({ subject: id, feature }));
    }),
    ...declaredHoles(pattern).map(({ id }) => ({ subject: id, feature: IS_REASSIGNED })),
    ...siteFeatures(samples.map(({ node }) => node)).map((feature) => ({ subject: "site" as const, feature })),
  ];
}

function declaredHoles(pattern: Term): Hole[] {
  return holesOf(pattern).filter(
    ({ nodes: [node] }) => node && (isDeclarator(node) || (isDeclarator(node.parent) && headOf(node.parent!) === node)),
  );
}

function guardsBy(probe: Probe, hits: readonly Match[], misses: readonly Match[]): Guard[] {
  const traitsOf = (matches: readonly Match[]): (Trait | undefined)[] =>
    distinct(
      matches.map((match) => traitAt(probe, match)),
      (trait) => trait?.value,
    );
  const wanted = traitsOf(hits);
  const unwanted = traitsOf(misses).filter((trait) => !wanted.some((other) => other?.value === trait?.value));
  if (unwanted.length === 0) return [];
  const excluded = unwanted.filter((trait) => trait !== undefined);
  return [
    ...(wanted.every((trait) => trait !== undefined) ? [guardOf(probe, wanted, false)] : []),
    ...(excluded.length > 0 ? [guardOf(probe, excluded, true)] : []),
  ];
}

/** A line that is repeated in a file is one piece of evidence. */
export function weightOf(matches: readonly Match[]): number {
  const settingOf = (node: Node): Node | undefined =>
    isStatement(node) ? undefined : isLabel(node) ? node.parent!.parent : node.parent;
  return new Set(matches.map(({ node }) => `${node.program.path} ${node.hash} ${settingOf(node)?.hash}`)).size;
}

/** How unlikely it is that a feature tells so many hits from so many misses by chance. */
export function bitsOf(hits: number, misses: number): number {
  let bits = 0;
  for (let i = 1; i <= Math.min(hits, misses); i++) bits += Math.log2((Math.max(hits, misses) + i) / i);
  return bits;
}
