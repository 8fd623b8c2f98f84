// What the rules for one function say about each other's arguments.
import { groupBy } from "../../../codemods/source/group-by.ts";
import { SORT, sortOf, sortTrait } from "../guards/capture-features.ts";
import { caution } from "../guards/feature.ts";
import { guardOf, holdsFor, lacks, subjectOf, type Guard } from "../guards/guard.ts";
import { holesOf, nodeOf, singleHolesOf, type Hole, type Term } from "../patterns/term.ts";
import { textOf } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import type { Verdict } from "./judge.ts";

/** Sorts of value that a function would not take in one and the same argument. */
const FOREIGN: Record<string, string[]> = {
  string: ["function", "object"],
  number: ["function", "object"],
  boolean: ["function", "object"],
  function: ["string", "number", "object"],
};

/**
 * Functions with positional arguments tell their overloads apart by sort. Where arguments become options, an argument
 * that was a string wherever its sort showed is not taken to be that option when it is an object.
 */
export function withOverloadGuards(rules: Verdict[]): Verdict[] {
  const roles = rules.filter(gathersOptions).flatMap((rule) => argumentHoles(rule).map((hole) => ({ rule, hole })));
  const guards = new Map<Verdict, Guard[]>();
  const roleOf = ({ rule, hole }: (typeof roles)[number]): string =>
    `${role.nameOf(nodeOf(rule.pattern))} ${optionOf(hole, rule)}`;
  for (const group of groupBy(roles, roleOf).values()) {
    const captures = group.flatMap(({ rule, hole }) => rule.hits.map((hit) => subjectOf(hole.id, hit)));
    const seen = new Set(captures.flatMap((capture) => sortOf(capture) ?? []));
    const foreign = [...new Set([...seen].flatMap((sort) => FOREIGN[sort] ?? []))].filter((sort) => !seen.has(sort));
    if (foreign.length === 0) continue;
    for (const { rule, hole } of group) {
      const guard = guardOf(
        { subject: hole.id, feature: SORT },
        foreign.map((sort) => sortTrait(sort, captures[0]!)),
        true,
      );
      const others = (guards.get(rule) ?? rule.guards).filter((other) => !isImplied(other, guard));
      guards.set(rule, [...others, guard]);
    }
  }
  return rules.map((rule) => ({ ...rule, guards: [...(guards.get(rule) ?? rule.guards), ...notOptionsYet(rule)] }));
}

const OPTIONS = "([oO]pts|[oO]ptions)$";
const NAMES_OPTIONS = caution("names options", { regex: OPTIONS }, (node) => new RegExp(OPTIONS).test(textOf(node)));

/** A last argument that becomes an option may be the options already, in a variable. */
function notOptionsYet(rule: Verdict): Guard[] {
  const isLast = ({ nodes: [node] }: Hole): boolean => role.entriesOf(node!.parent!).at(-1) === node;
  const isOption = ({ id }: Hole): boolean =>
    holesOf(...rule.fix).some((hole) => hole.id === id && role.isKeyed(hole.nodes[0]?.parent));
  return argumentHoles(rule)
    .filter((hole) => isLast(hole) && isOption(hole))
    .map(({ id }) => lacks(id, NAMES_OPTIONS))
    .filter((guard) => holdsFor(guard, rule.hits));
}

function isImplied(weaker: Guard, guard: Guard): boolean {
  const isAlike = weaker.subject === guard.subject && weaker.feature === SORT && weaker.negated;
  return isAlike && weaker.traits.every(({ value }) => guard.traits.some((trait) => trait.value === value));
}

export function gathersOptions({ fix }: { fix: Term[] }): boolean {
  return holesOf(...fix).some(({ nodes }) => role.isKeyed(nodes[0]?.parent));
}

export function argumentHoles({ pattern }: Verdict): Hole[] {
  return singleHolesOf(pattern).filter(({ nodes }) => role.isArguments(nodes[0]!.parent));
}

function optionOf(hole: Hole, { fix }: Verdict): string {
  const place = holesOf(...fix).find(({ id }) => id === hole.id)?.nodes[0]!.parent;
  return (
    (role.isKeyed(place) ? role.nameOf(place!) : undefined) ??
    `the argument ${role.entriesOf(hole.nodes[0]!.parent!).at(-1) === hole.nodes[0]}`
  );
}
