// Guards that a rule gets though no miss asks for them. Three files hold few negatives, so where they always show the
// same receiver or the same owner, the rule keeps to that, and a leftover reports the sites where it matters.
import { groupBy } from "../../../codemods/source/group-by.ts";
import { distinct } from "../distinct.ts";
import type { Reading } from "../patterns/readings.ts";
import { holesOf, nodeOf, partsOf, droppedNames, type Hole, type Term } from "../patterns/term.ts";
import type { Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import { SORT, TEXT } from "./capture-features.ts";
import { isBuiltInMethod, isCommonplace, isShared } from "./common-names.ts";
import type { Found } from "./evidence.ts";
import { guardOf, lacks, passes, subjectOf, traitAt, type Guard, type Probe } from "./guards.ts";
import { OWNER, PARENT } from "./site-features.ts";
import { IS_PROSE, IS_REASSIGNED, isValueFlag, USES_THIS } from "./meaning.ts";
import { derivableGuards } from "./derivable.ts";

export function priorsFor(reading: Reading, hits: Found[]): Guard[] {
  const holes = distinct(
    holesOf(reading.pattern).filter((hole) => !hole.many),
    (hole) => hole.id,
  );
  const guards = [
    ...holes.flatMap((hole) => [
      sameReceiver(hole, reading, hits) ?? sameNames(hole, reading, hits),
      ...onlyText(hole, reading, hits),
    ]),
    needsOwner(reading) ? keptTo({ subject: "site", feature: OWNER }, hits) : undefined,
    ...derivableGuards(reading),
    sameThis(reading, hits),
    constantsOnly(reading),
  ];
  return guards.flatMap((guard) => (guard ? { ...guard, cost: 0 } : []));
}

/** `assert.equal` is one API, and `text.substr` is a method of whatever string. */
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
  return isHabit || receivers.every(isShared) ? keptTo({ subject: hole.id, feature: TEXT }, hits) : undefined;
}

/** A name that the fix throws away mattered to the edit, unless many different ones went the same way. */
function sameNames(hole: Hole, { fix }: Reading, hits: Found[]): Guard | undefined {
  const isName = role.isLabel(hole.nodes[0]!) || role.isCallee(hole.nodes[0]!);
  const isUsed = partsOf(...fix).some((term) => term.type !== "literal" && term.id === hole.id);
  const probe = { subject: hole.id, feature: TEXT };
  const traits = distinct(
    hits.flatMap((hit) => traitAt(probe, hit) ?? []),
    ({ value }) => value,
  );
  return isName && !isUsed && traits.length < 4 ? guardOf(probe, traits, false) : undefined;
}

/** A call that is put around a literal text, as a translation is, may be no use around a variable. */
function onlyText(hole: Hole, { pattern, fix }: Reading, hits: Found[]): Guard[] {
  const callOf = (node?: Node): string | undefined =>
    role.isArguments(node?.parent) ? role.nameOf(node!.parent!.parent!) : undefined;
  const wrapper = callOf(holesOf(...fix).find(({ id }) => id === hole.id)?.nodes[0]);
  const isWrap =
    wrapper !== undefined && wrapper !== callOf(hole.nodes[0]) && droppedNames({ pattern, fix }).length === 0;
  const texts = hits.map((hit) => subjectOf(hole.id, hit));
  if (!isWrap || !texts.every(({ kind }) => kind === "string")) return [];
  if (pattern !== hole)
    return [guardOf({ subject: hole.id, feature: SORT }, [{ value: "string", condition: { kind: "string" } }], false)];
  const shared = [isValueFlag(texts[0]!), IS_PROSE].filter((feature) => texts.every((text) => feature.traitOf(text)));
  return shared.map((feature) => guardOf({ subject: "site", feature }, [feature.trait], false));
}

/** An arrow function has no `this` or `arguments` of its own. */
function sameThis({ pattern, fix }: Reading, hits: Found[]): Guard | undefined {
  const arrowsIn = (...terms: Term[]): number =>
    partsOf(...terms).filter((term) => term.type === "literal" && term.node.kind === "arrow_function").length;
  const hasFunction = (...terms: Term[]): boolean =>
    partsOf(...terms).some((term) => term.type === "literal" && role.isFunction(term.node));
  if (!hasFunction(pattern) || !hasFunction(...fix) || arrowsIn(pattern) === arrowsIn(...fix)) return undefined;
  const guard = lacks("site", USES_THIS);
  return hits.every((hit) => passes([guard], hit)) ? guard : undefined;
}

function constantsOnly({ pattern, fix }: Reading): Guard | undefined {
  const declares = (term?: Term): boolean => term?.type === "literal" && term.node.children[0]?.kind === "const";
  const [names] = holesOf(pattern);
  const isDeclaration =
    nodeOf(pattern).kind.endsWith("al_declaration") || nodeOf(pattern).kind === "variable_declaration";
  return names && isDeclaration && declares(fix[0]) && !declares(pattern) ? lacks(names.id, IS_REASSIGNED) : undefined;
}

export function sameParents(hits: Found[]): Guard {
  const traits = distinct(
    hits.flatMap(({ node }) => PARENT.traitOf(node) ?? []),
    ({ value }) => value,
  );
  return { ...guardOf({ subject: "site", feature: PARENT }, traits, false), cost: 1 };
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
  return isClosed
    ? guardOf(
        probe,
        groups.map((group) => group[0]!),
        false,
      )
    : undefined;
}
