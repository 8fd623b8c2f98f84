// Guards that a rule gets though no miss asks for them. Three files hold few negatives, so where they always show the
// same receiver or the same owner, the rule keeps to that, and a leftover reports the sites where it matters.
import { IS_CONCATENATION } from "../../patterns/idioms/interpolations.ts";
import type { Reading } from "../../patterns/readings.ts";
import { leavesOf, nodeOf, singleHolesOf, type Hole } from "../../patterns/term.ts";
import type { Found } from "../../search/evidence.ts";
import { isShared } from "../../trees/common-names.ts";
import * as role from "../../trees/roles.ts";
import { NAME } from "../capture-features.ts";
import { flag } from "../feature.ts";
import { guardOf, keptTo, traitsAt, type Guard, type Probe } from "../guard.ts";
import { PARENT } from "../site-features.ts";
import { builtInGuards } from "./built-ins.ts";
import { derivableGuards } from "./derivable.ts";
import { sameEffects } from "./effects.ts";
import { onlyCallbacks } from "./families.ts";
import { onlyInComponents } from "./hooks.ts";
import { notYetInserted, notYetRenamed } from "./insertion.ts";
import {
  constantsOnly,
  onlyAtTop,
  onlyIntoLiterals,
  onlyTemplate,
  onlyText,
  onlyUnused,
  onlyUses,
  onlyValues,
  sameAbsence,
  sameReturns,
  sameThis,
} from "./meaning.ts";
import { sameMaker, sameResult } from "./makers.ts";
import { sameMembers } from "./moved-members.ts";
import { sameNames } from "./names.ts";
import { operatorGuards } from "./operators.ts";
import { sameOwner } from "./owners.ts";
import { sameReceiver } from "./receivers.ts";
import { sameSetting } from "./settings.ts";
import { whereThisFits } from "./this.ts";
import { unusedNames } from "./variables.ts";

export function priorsFor(reading: Reading, { hits, parts }: { hits: Found[]; parts: number }): Guard[] {
  if (reading.interpolates)
    return [guardOf({ subject: "site", feature: IS_CONCATENATION }, [IS_CONCATENATION.trait], false)];
  const holes = singleHolesOf(reading.pattern);
  const guards = [
    ...holes.map(
      (hole) =>
        sameReceiver(hole, reading, hits) ??
        sameNames(hole, reading, hits) ??
        onlyUnused(hole, reading, hits) ??
        onlyTemplate(hole, reading) ??
        sameAbsence(hole, reading, hits) ??
        sameOperand(hole, reading, hits),
    ),
    sameOwner(reading, hits),
    parts > 0 ? sameParents(reading, hits, parts) : undefined,
    sameAnnotated(reading, hits),
    sameMaker(reading, hits),
    sameResult(reading, hits),
    whereThisFits(reading, hits),
    ...unusedNames(reading, hits),
    sameSetting(reading, hits),
    sameMembers(reading, hits),
    ...builtInGuards(reading, hits),
    ...holes.flatMap((hole) => onlyText(hole, reading, hits)),
    ...operatorGuards(reading, hits),
    sameThis(reading, hits),
    constantsOnly(reading),
    onlyValues(reading, hits),
    onlyIntoLiterals(reading, hits),
    sameReturns(reading, hits),
    onlyAtTop(reading),
    onlyUses(reading),
    onlyCallbacks(reading, hits),
    ...onlyInComponents(reading, hits),
    ...derivableGuards(reading, hits),
    ...notYetInserted(reading),
    ...notYetRenamed(reading, hits),
    ...sameEffects(reading, hits),
  ];
  return guards.flatMap((guard) => (guard ? { ...guard, cost: guard.feature === PARENT ? 1 : 0 } : []));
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
function sameParents({ scope, pattern }: Reading, hits: Found[], parts: number): Guard | undefined {
  const root = nodeOf(pattern);
  if (scope === "word" || !role.isVariable(root) || (isShared(root) && parts <= 2 * hits.length)) return undefined;
  const probe: Probe = { subject: "site", feature: PARENT };
  return guardOf(probe, traitsAt(probe, hits), false);
}

const IS_RETURN_TYPE = flag(
  "is a return type",
  0,
  { inside: { has: { kind: "formal_parameters" }, all: [{ has: { field: "body", pattern: "$_" } }] } },
  ({ parent }) => role.isFunction(parent),
);

/** That a function does without its return type says nothing of a parameter or a field. */
function sameAnnotated({ pattern }: Reading, hits: Found[]): Guard | undefined {
  if (nodeOf(pattern).kind !== "type_annotation") return undefined;
  const isReturned = hits.every(({ node }) => role.isFunction(node.parent));
  const probe: Probe = { subject: "site", feature: isReturned ? IS_RETURN_TYPE : PARENT };
  return guardOf(probe, traitsAt(probe, hits), false);
}
