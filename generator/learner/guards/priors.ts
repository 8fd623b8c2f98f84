// Guards that a rule gets though no miss asks for them. Three files hold few negatives, so where they always show the
// same receiver or the same owner, the rule keeps to that, and a leftover reports the sites where it matters.
import { groupBy } from "../../../codemods/source/group-by.ts";
import { distinct } from "../distinct.ts";
import type { Reading } from "../patterns/readings.ts";
import { holesOf, nodeOf, partsOf, singleHolesOf, type Hole } from "../patterns/term.ts";
import type { Found } from "../search/evidence.ts";
import { isBuiltInMethod, isCommonplace, isShared } from "../trees/common-names.ts";
import * as role from "../trees/roles.ts";
import { TEXT } from "./capture-features.ts";
import { derivableGuards } from "./derivable.ts";
import { guardOf, subjectOf, traitAt, traitsAt, type Guard, type Probe } from "./guard.ts";
import { notYetInserted } from "./insertion.ts";
import { constantsOnly, onlyText, sameThis } from "./meaning.ts";
import { OWNER, PARENT } from "./site-features.ts";

export function priorsFor(reading: Reading, { hits, parts }: { hits: Found[]; parts: number }): Guard[] {
  const holes = singleHolesOf(reading.pattern);
  const guards = [
    ...holes.map((hole) => sameReceiver(hole, reading, hits) ?? sameNames(hole, reading, hits)),
    needsOwner(reading) ? keptTo({ subject: "site", feature: OWNER }, hits) : undefined,
    parts > 0 ? sameParents(reading, hits) : undefined,
    ...holes.flatMap((hole) => onlyText(hole, reading, hits)),
    sameThis(reading, hits),
    constantsOnly(reading),
    ...derivableGuards(reading),
    ...notYetInserted(reading),
  ];
  return guards.flatMap((guard) => (guard ? { ...guard, cost: guard.feature === PARENT ? 1 : 0 } : []));
}

/** `log.write` is one API, and `text.substr` is a method of whatever string. */
function sameReceiver(hole: Hole, { pattern }: Reading, hits: Found[]): Guard | undefined {
  const node = hole.nodes[0]!;
  const isRepeated = holesOf(pattern).filter(({ id }) => id === hole.id).length > 1;
  if (!role.isReceiver(node) || pattern === hole || isRepeated) return undefined;
  const receivers = hits.map((hit) => subjectOf(hole.id, hit));
  if (!receivers.every((receiver) => role.rootOf(receiver).word !== undefined)) return undefined;
  const method = role.nameOf(node.parent!)!;
  const isHabit =
    new Set(hits.map((hit) => hit.diff)).size > 1 ||
    (!isBuiltInMethod(method) && (hits.length > 1 || isCommonplace(method)));
  // Two variables of different names are any variable, unless the method's name could be anyone's.
  const names = new Set(receivers.map(({ hash }) => hash)).size;
  if (names > 1 && hits.length < 5 * names && !isCommonplace(method) && !receivers.some(isShared)) return undefined;
  return isHabit || receivers.every(isShared) ? keptTo({ subject: hole.id, feature: TEXT }, hits) : undefined;
}

/**
 * A name that the fix throws away mattered to the edit, and one that it reads from another object may not exist there.
 * Such a rule keeps to the names seen, unless many different ones went the same way.
 */
function sameNames(hole: Hole, { pattern, fix }: Reading, hits: Found[]): Guard | undefined {
  if (!role.isLabel(hole.nodes[0]!) && !role.isCallee(hole.nodes[0]!)) return undefined;
  const uses = partsOf(...fix)
    .filter((term) => term.type !== "literal" && term.id === hole.id)
    .map(nodeOf);
  const changesObject =
    role.isCall(nodeOf(pattern)) && uses.some((use) => role.isLabel(use) && role.isMember(use.parent));
  const probe = { subject: hole.id, feature: TEXT };
  const traits = traitsAt(probe, hits);
  const isOfValues = uses.some((use) =>
    holesOf(...fix).some(({ nodes }) => nodes[0] === role.headOf(use.parent!) && nodes[0] !== use),
  );
  const enough = isOfValues ? Infinity : 4;
  return (uses.length === 0 || changesObject) && traits.length < enough ? guardOf(probe, traits, false) : undefined;
}

/** A variable whose uses change in several ways has become another thing, and not just been renamed. */
function sameParents({ scope, pattern }: Reading, hits: Found[]): Guard | undefined {
  const root = nodeOf(pattern);
  if (scope === "word" || !role.isVariable(root) || isShared(root)) return undefined;
  const probe: Probe = { subject: "site", feature: PARENT };
  return guardOf(probe, traitsAt(probe, hits), false);
}

/** A key, an attribute or a plain value means what its owner makes of it. */
function needsOwner({ scope, pattern }: Reading): boolean {
  const node = nodeOf(pattern);
  if (scope !== "phrase" || role.isStatement(node) || role.isTag(node) || role.isElement(node)) return false;
  if (node.parent?.kind === "jsx_element") return false;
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
  return isClosed ? guardOf(probe, traitsAt(probe, hits), false) : undefined;
}
