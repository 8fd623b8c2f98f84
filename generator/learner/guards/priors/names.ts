// A name that the fix throws away mattered to the edit, and one that it reads from another object may not exist there.
// A rule with a hole for such a name keeps to the names seen, unless there is a sign that it is meant for more.
import { escapeRegex } from "../../../../codemods/source/text/regex.ts";
import { derive, wordsOf, type Derivation } from "../../patterns/derive.ts";
import type { Reading } from "../../patterns/readings.ts";
import { holesOf, nodeOf, partsOf, type Hole } from "../../patterns/term.ts";
import { exportsOf, homeOf } from "../../project/modules.ts";
import type { Found } from "../../search/evidence.ts";
import { isCoined, isShared } from "../../trees/common-names.ts";
import { originOf, textOf, type Node } from "../../trees/node.ts";
import * as role from "../../trees/roles.ts";
import { TEXT } from "../capture-features.ts";
import { flag } from "../feature.ts";
import { guardOf, subjectOf, traitsAt, type Guard, type Probe } from "../guard.ts";
import { sameFamily } from "./families.ts";

/** So many different names that went the same way stand for any name. */
const ANY_NAME = 4;

export function sameNames(hole: Hole, { pattern, fix }: Reading, hits: Found[]): Guard | undefined {
  const name = hole.nodes[0]!;
  const isVariable = pattern === hole && role.isVariable(name);
  if (!role.isLabel(name) && !role.isCallee(name) && !isVariable) return undefined;
  const probe = { subject: hole.id, feature: TEXT };
  const seen = guardOf(probe, traitsAt(probe, hits), false);
  const fewSeen = seen.traits.length < ANY_NAME ? seen : undefined;
  const uses = partsOf(...fix).filter((term) => term.type !== "literal" && term.id === hole.id);
  const derived = uses.find((use) => use.type === "derived");
  // Any name at all could be given an affix.
  if (isVariable) return derived && onlyAdds(derived.via) ? (sameHome(probe, derived.via, hits) ?? seen) : undefined;
  if (derived && givesAffix(derived.via) && role.isMember(name.parent) && role.isMember(derived.node.parent))
    return hasOneOwner(hole, hits) ? fewSeen : seen;
  if (uses.length === 0) return sameFunction(probe, hits) ?? fewSeen;
  if (derived && isTelling(derived.via, seen.traits.length)) return sameHome(probe, derived.via, hits);
  // A key that becomes a value, as in `<Box wide>` to `<Box size="wide">`, is one of a few.
  if (derived?.node.kind === "string" && role.isKeyed(name.parent)) return seen;

  const family = sameFamily(hole, nodeOf(uses[0]!), hits);
  const isHoleFor = (node: Node | undefined, holes: Hole[]): Hole[] =>
    holes.filter(({ nodes }) => node && nodes[0]?.hash === node.hash);
  const keepsOwner = isHoleFor(role.headOf(name.parent!), holesOf(pattern)).length > 1;
  const members = uses.map(nodeOf).filter((use) => role.isLabel(use) && role.isMember(use.parent));
  if (family || keepsOwner || members.length === 0 || !role.isCall(nodeOf(pattern))) return family;
  // No number of a library's functions shows which methods its operands have.
  const isOfOperand = members.some((use) => isHoleFor(role.headOf(use.parent!), holesOf(...fix)).length > 0);
  return isOfOperand ? seen : fewSeen;
}

/** `notifyUser` and `app.notifyUser` are one function, and so is any other path to that name. */
function sameFunction(probe: Probe, hits: Found[]): Guard | undefined {
  const callees = hits.map((hit) => subjectOf(probe.subject, hit));
  const [name, other] = new Set(callees.map(role.nameOf));
  if (!callees.every(role.isCallee) || name === undefined || other !== undefined || !isCoined(name)) return undefined;
  const regex = String.raw`^([\w$]+\.)*${escapeRegex(name)}$`;
  const feature = flag("is the same function", 0, { regex }, (node) => new RegExp(regex).test(textOf(node)));
  return guardOf({ ...probe, feature }, [feature.trait], false);
}

/** Where the imports that changed are all defined in one file, a name from another file only looks like them. */
function sameHome(probe: Probe, via: Derivation, hits: Found[]): Guard | undefined {
  const { root } = hits[0]!.node.program;
  const homes = hits.map((hit) => {
    const origin = originOf(subjectOf(probe.subject, hit));
    return origin?.kind === "import" ? homeOf(root, origin).module : undefined;
  });
  const seen = hits.map((hit) => subjectOf(probe.subject, hit).word!);
  const [home, other] = new Set(homes);
  const offered = home && !other && !homes.includes(undefined) ? [...(exportsOf(root, home)?.keys() ?? [])] : [];
  if (!seen.every((name) => offered.includes(name))) return undefined;
  const names = offered.filter((name) => derive(name, via) !== undefined).sort();
  const regex = `^(${names.map(escapeRegex).join("|")})$`;
  const feature = flag("has the same home", 0, { regex }, ({ word }) => names.includes(word!));
  return guardOf({ ...probe, feature }, [feature.trait], false);
}

/** Whether the derivation itself picks the names that it is meant for. */
function isTelling({ table, strip }: Derivation, seen: number): boolean {
  const marks = wordsOf(strip.join(" ")).length;
  return table !== undefined || marks > 1 || (marks > 0 && seen > 2);
}

function givesAffix(via: Derivation): boolean {
  return onlyAdds(via) && via.add.join("") !== "";
}

/** Many members of one module may speak for its others, but not for every object's. */
function hasOneOwner({ id }: Hole, hits: Found[]): boolean {
  const owners = hits.map((hit) => role.headOf(subjectOf(id, hit).parent!)!);
  return owners.every((owner) => isShared(owner) && owner.hash === owners[0]!.hash);
}

function onlyAdds({ strip, replace, convert, table }: Derivation): boolean {
  return strip.join("") === "" && !replace && !convert && !table;
}
