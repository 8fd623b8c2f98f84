// A key, an attribute or a plain value means what its owner makes of it. The project shows where else it means that.
import { escapeRegex } from "../../../../codemods/source/text/regex.ts";
import type { Reading } from "../../patterns/readings.ts";
import { leavesOf, nodeOf, partsOf } from "../../patterns/term.ts";
import { countFiles, keepsCompany } from "../../project/census.ts";
import type { Found } from "../../search/evidence.ts";
import { isCoined } from "../../trees/common-names.ts";
import { namedChildren, type Node } from "../../trees/node.ts";
import * as role from "../../trees/roles.ts";
import { flag, type Flag } from "../feature.ts";
import { guardOf, keptTo, passes, traitsAt, type Guard, type Probe } from "../guard.ts";
import { OWNER } from "../site-features.ts";
import { opensBody } from "./settings.ts";

export function sameOwner(reading: Reading, hits: Found[]): Guard | undefined {
  const node = nodeOf(reading.pattern);
  const probe: Probe = { subject: "site", feature: OWNER };
  const callers = addsParameter(reading) ? traitsAt(probe, hits) : [];
  if (callers.length > 0) return guardOf(probe, callers, false);
  const guard = needsOwner(reading) ? (keptTo(probe, hits) ?? ownersOfPlainWord(node, probe, hits)) : undefined;
  if (!guard) return undefined;
  const owners = guard.traits.map(({ value }) => /([\w$.]+)(\(\))?$/.exec(value)?.[1] ?? value);
  const entry = role.isLabel(node) ? node.parent! : node;
  if (entry.kind === "jsx_attribute") return { ...guard, or: wrappersOf(owners, guard, node) };
  // A coined key that is hardly ever in a file without its owner is that owner's, in an object made beforehand too.
  const key = entry.kind === "pair" && reading.fix.length > 0 ? (role.nameOf(entry) ?? "") : "";
  return isCoined(key) && keepsCompany(node.program.root, key, owners) ? undefined : guard;
}

/** A key that some owners keep has changed for those that never do. That takes no further evidence. */
export function ownersBeyondDoubt(reading: Reading, hits: Found[], misses: Found[]): Guard | undefined {
  const probe: Probe = { subject: "site", feature: OWNER };
  const keepers = traitsAt(probe, misses).map(({ value }) => value);
  const traits = traitsAt(probe, hits).filter(({ value }) => !keepers.includes(value));
  const guard = { ...guardOf(probe, traits, false), cost: OWNER.cost };
  return needsOwner(reading) && 2 * hits.filter((hit) => passes([guard], hit)).length > hits.length ? guard : undefined;
}

/** A plain word is so many owners' key that it takes more of them to show that all are meant. */
function ownersOfPlainWord(node: Node, probe: Probe, hits: Found[]): Guard | undefined {
  const traits = traitsAt(probe, hits);
  const isPlain = role.isLabel(node) && /^[a-z]+$/.test(node.word!);
  return isPlain && traits.length > 0 && traits.length < 5 ? guardOf(probe, traits, false) : undefined;
}

/** A function that the pattern does not name gets a new parameter from whatever it is handed to. */
function addsParameter({ pattern, fix: [result] }: Reading): boolean {
  const [old, now] = [pattern, result].map((term) => {
    const node = term?.type === "literal" ? term.node : undefined;
    const parts = role.isFunction(node) ? node!.children : [node];
    return parts.find((part) => /^(formal_|lambda_)?parameters$/.test(part?.kind ?? ""));
  });
  if (!old || !now || leavesOf(pattern).some((leaf) => role.isName(leaf) && !role.isDeclaration(leaf))) return false;
  return namedChildren(now).length > namedChildren(old).length && !role.isName(role.headOf(old.parent!)!);
}

function needsOwner(reading: Reading): boolean {
  const { scope, pattern, fix } = reading;
  const node = nodeOf(pattern);
  const isOfSyntax =
    role.isKeyed(node) && leavesOf(pattern).length === 0 && fix.some((term) => nodeOf(term).kind !== node.kind);
  if (isOfSyntax || opensBody(reading)) return false;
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

/** `const Big = styled(Hint)` hands its attributes on to `Hint`. The rule says so only if the project has such a tag. */
function wrappersOf(tags: string[], { traits }: Guard, node: Node): Flag | undefined {
  const wraps = String.raw`[\w.]+\((${tags.map(escapeRegex).join("|")})\)`;
  if (countFiles(node.program.root, new RegExp(String.raw`\b[A-Z]\w* = ${wraps}`)) === 0) return undefined;
  const declarator = {
    kind: "variable_declarator",
    all: [{ has: { field: "name", pattern: "$TAG" } }, { has: { field: "value", regex: `^${wraps}` } }],
  };
  const tag = {
    has: { field: "name", pattern: "$TAG" },
    inside: { kind: "program", has: { ...declarator, stopBy: "end" }, stopBy: "end" },
  };
  const wrapped = { inside: role.isLabel(node) ? { inside: tag } : tag };
  const isWrapped = (site: Node): boolean => {
    const name = /<([\w$]+)$/.exec(OWNER.traitOf(site)?.value ?? "")?.[1];
    return name !== undefined && new RegExp(String.raw`\b${escapeRegex(name)} = ${wraps}`).test(site.program.text);
  };
  return flag("wraps the owner", 0, { any: [...traits.map(({ condition }) => condition), wrapped] }, isWrapped);
}
