// `log.write` is one API, and `text.substr` is a method of whatever string. Where the examples keep to one receiver,
// so does the rule; but it takes that receiver under its other names too.
import { oneOf } from "../../../../codemods/source/text/regex.ts";
import { distinct } from "../../distinct.ts";
import { capitalized } from "../../patterns/derive.ts";
import type { Reading } from "../../patterns/readings.ts";
import { holesOf, leavesOf, nodeOf, type Hole } from "../../patterns/term.ts";
import { countFiles, isDefined } from "../../project/census.ts";
import type { Found } from "../../search/evidence.ts";
import { isBuiltInMethod, isCoined, isCommonplace, isShared } from "../../trees/common-names.ts";
import { ancestors, isWithin, textOf, type Node } from "../../trees/node.ts";
import * as role from "../../trees/roles.ts";
import { TEXT } from "../capture-features.ts";
import { anyOf, caution, flag, type Flag } from "../feature.ts";
import { keptTo, lacks, subjectOf, type Guard } from "../guard.ts";
import { madeBy, makerOf } from "./makers.ts";

export function sameReceiver(hole: Hole, { pattern, fix, spreads }: Reading, hits: Found[]): Guard | undefined {
  const node = hole.nodes[0]!;
  const isRepeated = holesOf(pattern).filter(({ id }) => id === hole.id).length > 1;
  if (!role.isReceiver(node) || pattern === hole || isRepeated || spreads) return undefined;
  const receivers = hits.map((hit) => subjectOf(hole.id, hit));
  if (!receivers.every((receiver) => role.rootOf(receiver).word !== undefined)) return undefined;
  const guard = keptTo({ subject: hole.id, feature: TEXT }, hits);
  if (receivers.every(isShared)) return guard;

  const method = role.nameOf(node.parent!)!;
  // An edit from one of the language's methods to another holds for any value that has them.
  const newNames = leavesOf(...fix).filter(role.isLabel);
  if (isBuiltInMethod(method) && newNames.some(({ word }) => word !== method && isBuiltInMethod(word!)))
    return undefined;
  // A coined name is one API's, whatever the variable that holds it is called.
  if (isCoined(method))
    return holesOf(...fix).some(({ id }) => id === hole.id) || fix.length === 0 ? undefined : lacks(hole.id, CALLS);
  // In `claim(a.size).is(1)`, the calls around the member say which API it is.
  const isOperand = ancestors(node).some((above) => role.isArguments(above) && isWithin(above, nodeOf(pattern)));
  if (isOperand && (isBuiltInMethod(method) || isCommonplace(method))) return undefined;
  const isHabit =
    new Set(hits.map((hit) => hit.diff)).size > 1 ||
    (!isBuiltInMethod(method) && (hits.length > 1 || isCommonplace(method)));
  // Two variables of different names are any variable, unless the method's name could be anyone's.
  const names = new Set(receivers.map(({ hash }) => hash)).size;
  const areAny = names > 1 && !isCommonplace(method) && !receivers.some(isShared);
  if (areAny && (hits.length < 5 * names || isDefined(node.program.root, method))) return undefined;
  return isHabit && guard ? { ...guard, or: namesakesOf(receivers) } : undefined;
}

const SELF = /^(_?this|self|that)$/;

/** Code that does something may not be dropped. */
const CALLS = caution("calls", { regex: String.raw`\(` }, (node) => textOf(node).includes("("));

/** For `job`: `this.job`, `this._job`, `job2`, `nextJob`, `getJob()`, and any variable that is made as `job` was. */
function namesakesOf(receivers: Node[]): Flag | undefined {
  if (receivers.every(({ word }) => SELF.test(word ?? "")) && receivers[0]!.program.language.name === "javascript") {
    const hasAliases = countFiles(receivers[0]!.program.root, /\b(_this|self|that) = this\b/) > 0;
    return hasAliases
      ? flag("is a namesake", 0, { regex: SELF.source }, ({ word }) => SELF.test(word ?? ""))
      : undefined;
  }
  const names = [...new Set(receivers.flatMap((receiver) => role.nameOf(receiver)?.replace(/^[_#]|\d+$/g, "") || []))];
  if (names.length === 0 || receivers.some((receiver) => isShared(role.rootOf(receiver)))) return undefined;
  const regex = String.raw`((^|\.[_#]?)${oneOf(names)}\d*|[a-z]${oneOf(names.map(capitalized))}(\(\))?)!?$`;
  const makers = distinct(
    receivers.flatMap((receiver) => makerOf(receiver) ?? []),
    (maker) => maker,
  );
  const isNamesake = (node: Node): boolean => new RegExp(regex).test(textOf(node)) || makers.includes(makerOf(node)!);
  return flag("is a namesake", 0, anyOf([{ regex }, ...makers.map(madeBy)]), isNamesake);
}
