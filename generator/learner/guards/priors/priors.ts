// Guards that a rule gets though no miss asks for them. Three files hold few negatives, so where they always show the
// same receiver or the same owner, the rule keeps to that, and a leftover reports the sites where it matters.
import { wordsOf, type Derivation } from "../../patterns/derive.ts";
import type { Reading } from "../../patterns/readings.ts";
import { holesOf, leavesOf, nodeOf, partsOf, singleHolesOf, type Hole } from "../../patterns/term.ts";
import type { Found } from "../../search/evidence.ts";
import { isCoined, isShared } from "../../trees/common-names.ts";
import { textOf, type Node } from "../../trees/node.ts";
import { escaped, flag } from "../feature.ts";
import * as role from "../../trees/roles.ts";
import { onlyCallbacks, sameFamily } from "./families.ts";
import { NAME, TEXT } from "../capture-features.ts";
import { derivableGuards } from "./derivable.ts";
import { guardOf, keptTo, subjectOf, traitsAt, type Guard, type Probe } from "../guard.ts";
import { notYetInserted } from "./insertion.ts";
import {
  constantsOnly,
  onlyAtTop,
  onlyIntoLiterals,
  onlyText,
  onlyUnused,
  onlyValues,
  sameReturns,
  sameThis,
} from "./meaning.ts";
import { onlyInComponents } from "./hooks.ts";
import { sameOwner } from "./owners.ts";
import { sameReceiver } from "./receivers.ts";
import { PARENT } from "../site-features.ts";

export function priorsFor(reading: Reading, { hits, parts }: { hits: Found[]; parts: number }): Guard[] {
  const holes = singleHolesOf(reading.pattern);
  const guards = [
    ...holes.map(
      (hole) =>
        sameReceiver(hole, reading, hits) ??
        sameNames(hole, reading, hits) ??
        onlyUnused(hole, reading, hits) ??
        sameOperand(hole, reading, hits),
    ),
    sameOwner(reading, hits),
    parts > 0 ? sameParents(reading, hits) : undefined,
    ...holes.flatMap((hole) => onlyText(hole, reading, hits)),
    sameThis(reading, hits),
    constantsOnly(reading),
    onlyValues(reading, hits),
    onlyIntoLiterals(reading, hits),
    sameReturns(reading, hits),
    onlyAtTop(reading),
    onlyCallbacks(reading, hits),
    onlyInComponents(reading, hits),
    ...derivableGuards(reading),
    ...notYetInserted(reading),
  ];
  return guards.flatMap((guard) => (guard ? { ...guard, cost: guard.feature === PARENT ? 1 : 0 } : []));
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
  if (
    partsOf(...fix).some((term) => term.type === "derived" && term.id === hole.id && isTelling(term.via, traits.length))
  )
    return undefined;
  const callees = hits.map((hit) => subjectOf(hole.id, hit));
  if (uses.length === 0 && role.isCallee(callees[0]!))
    return sameFunction(probe, callees) ?? (traits.length < 4 ? guardOf(probe, traits, false) : undefined);
  const isOfValues = uses.some((use) =>
    holesOf(...fix).some(({ nodes }) => nodes[0] === role.headOf(use.parent!) && nodes[0] !== use),
  );
  const kin = uses.length > 0 ? sameFamily(hole, uses[0]!, hits) : undefined;
  if (kin) return kin;
  const owners = holesOf(pattern).filter(({ nodes }) => nodes[0]?.hash === role.headOf(hole.nodes[0]!.parent!)?.hash);
  if (owners.length > 1 && uses.length > 0) return undefined;
  const enough = isOfValues ? Infinity : 4;
  return (uses.length === 0 || changesObject) && traits.length < enough ? guardOf(probe, traits, false) : undefined;
}

/** `notifyUser` and `app.notifyUser` are one function, and so is any other path to that name. */
function sameFunction(probe: Probe, callees: Node[]): Guard | undefined {
  const [name, other] = new Set(callees.map(role.nameOf));
  if (name === undefined || other !== undefined || !isCoined(name)) return undefined;
  const regex = String.raw`^([\w$]+\.)*${escaped(name)}$`;
  const feature = flag("is the same function", 0, { regex }, (node) => new RegExp(regex).test(textOf(node)));
  return guardOf({ ...probe, feature }, [feature.trait], false);
}

/** Whether the derivation itself picks the names that it is meant for. */
function isTelling({ table, strip }: Derivation, seen: number): boolean {
  const marks = wordsOf(strip.join(" ")).length;
  return table !== undefined || marks > 1 || (marks > 0 && seen > 2);
}

/** A pattern that names nothing, as `const [$A, $B] = $VALUE` does not, is about whatever its operand always was. */
function sameOperand(hole: Hole, { scope, pattern }: Reading, hits: Found[]): Guard | undefined {
  const node = hole.nodes[0]!;
  if (scope !== "phrase" || pattern === hole || leavesOf(pattern).some(role.isName)) return undefined;
  const probe = { subject: hole.id, feature: NAME };
  const isSource = role.isCall(node) && role.isDeclarator(node.parent) && !role.isName(role.headOf(node.parent!));
  const isHabit = new Set(hits.map(({ diff }) => diff)).size > 1 && traitsAt(probe, hits).length === 1;
  return isSource || isHabit ? keptTo(probe, hits) : undefined;
}

/** A variable whose uses change in several ways has become another thing, and not just been renamed. */
function sameParents({ scope, pattern }: Reading, hits: Found[]): Guard | undefined {
  const root = nodeOf(pattern);
  if (scope === "word" || !role.isVariable(root) || isShared(root)) return undefined;
  const probe: Probe = { subject: "site", feature: PARENT };
  return guardOf(probe, traitsAt(probe, hits), false);
}
