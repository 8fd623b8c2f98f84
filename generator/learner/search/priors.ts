// Guards that a rule gets though no miss asks for them. Three files hold few negatives, so where they always show the
// same receiver or the same owner, the rule keeps to that, and a leftover reports the sites where it matters.
import { groupBy } from "../../../codemods/source/group-by.ts";
import { distinct } from "../distinct.ts";
import type { Reading } from "../patterns/readings.ts";
import { holesOf, nodeOf, partsOf, type Hole } from "../patterns/term.ts";
import { originOf } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import { TEXT } from "./capture-features.ts";
import { isBuiltInMethod } from "./common-names.ts";
import type { Found } from "./evidence.ts";
import { guardOf, subjectOf, traitAt, type Guard, type Probe } from "./guards.ts";
import { OWNER } from "./site-features.ts";

export function priorsFor(reading: Reading, hits: Found[]): Guard[] {
  const holes = distinct(
    holesOf(reading.pattern).filter((hole) => !hole.many),
    (hole) => hole.id,
  );
  return [
    ...holes.flatMap((hole) => sameReceiver(hole, reading, hits) ?? []),
    ...(needsOwner(reading) ? [keptTo({ subject: "site", feature: OWNER }, hits) ?? []].flat() : []),
  ].map((guard) => ({ ...guard, cost: 0 }));
}

/** `assert.equal` is one API, and `text.substr` is a method of whatever string. */
function sameReceiver(hole: Hole, { pattern }: Reading, hits: Found[]): Guard | undefined {
  const node = hole.nodes[0]!;
  if (!role.isReceiver(node) || pattern === hole || holesOf(pattern).filter(({ id }) => id === hole.id).length > 1)
    return undefined;
  const receivers = hits.map((hit) => subjectOf(hole.id, hit));
  if (!receivers.every((receiver) => role.rootOf(receiver).word !== undefined)) return undefined;
  const isShared = receivers.every((receiver) => role.isName(receiver) && originOf(receiver)?.kind !== "local");
  const files = new Set(hits.map((hit) => hit.diff)).size;
  if (!isShared && files < 2 && (hits.length < 2 || isBuiltInMethod(role.nameOf(node.parent!)!))) return undefined;
  return keptTo({ subject: hole.id, feature: TEXT }, hits);
}

/** A key, an attribute or a plain value means what its owner makes of it. */
function needsOwner({ scope, pattern }: Reading): boolean {
  const node = nodeOf(pattern);
  if (scope === "bare" || role.isStatement(node) || role.isTag(node) || role.isElement(node)) return false;
  const isPlain = partsOf(pattern).every((term) => term.type !== "literal" || !role.isCall(term.node));
  return (
    role.isLabel(node) ||
    role.isKeyed(node) ||
    (role.isEntry(node) && isPlain) ||
    role.isObject(node) ||
    role.isBlock(node) ||
    node.kind === "array"
  );
}

/** Keeps to the traits seen, unless new ones kept turning up: then the next file will hold yet another (Good-Turing). */
function keptTo(probe: Probe, hits: Found[]): Guard | undefined {
  const sightings = distinct(hits, (hit) => `${hit.node.program.path} ${traitAt(probe, hit)?.value}`).map((hit) =>
    traitAt(probe, hit),
  );
  if (!sightings.every((trait) => trait !== undefined)) return undefined;
  const groups = [...groupBy(sightings, (trait) => trait.value).values()];
  const novel = groups.filter((group) => group.length === 1).length;
  const isClosed = groups.length === 1 || novel < sightings.length / 2 || hits.length >= 5 * groups.length;
  return isClosed
    ? guardOf(
        probe,
        groups.map((group) => group[0]!),
        false,
      )
    : undefined;
}
