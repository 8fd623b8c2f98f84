// Some names come in families that are known without any example: the language's own methods, a logger's levels.
// Where several of a family went one way, so do the rest.
import type { Reading } from "../../patterns/readings.ts";
import { holesOf, nodeOf, type Hole } from "../../patterns/term.ts";
import type { Found } from "../../search/evidence.ts";
import { isLogLevel, LOG_LEVELS } from "../../trees/common-names.ts";
import { originOf, type Node } from "../../trees/node.ts";
import { argumentsOf, headOf, isCall, isLabel, isMember, nameOf } from "../../trees/roles.ts";
import { caution, flag } from "../feature.ts";
import { guardOf, holdsFor, lacks, subjectOf, type Guard } from "../guard.ts";

/** Those that mean the same as a library's function of that name commonly does. */
const OF_TEXT =
  "endsWith includes indexOf lastIndexOf padEnd padStart repeat replace split startsWith trim trimEnd trimStart";
export const WITH_CALLBACK = "every filter find findIndex flatMap forEach map reduce reduceRight some";
const OF_LISTS = `${WITH_CALLBACK} concat fill includes indexOf join lastIndexOf reverse slice`;
const STATICS: Record<string, string> = {
  Object: "assign entries keys values",
  Number: "isFinite isInteger isNaN isSafeInteger",
  Math: "ceil floor round",
};

/** `use` is where the fix puts the name. */
export function sameFamily(hole: Hole, use: Node, hits: Found[]): Guard | undefined {
  const old = hole.nodes[0]!;
  if (!isLabel(old) || !isMember(old.parent) || !isMember(use.parent)) return undefined;
  const seen = [...new Set(hits.map((hit) => subjectOf(hole.id, hit).word!))];
  const family = seen.every(isLogLevel) ? LOG_LEVELS : builtIns(old, use, seen);
  if (!family || seen.length < 2) return undefined;
  const feature = flag("is of the family", 0, { regex: `^(${family.join("|")})$` }, ({ word }) =>
    family.includes(word!),
  );
  return guardOf({ subject: hole.id, feature }, [feature.trait], false);
}

/** `Belt.trim(a)` to `a.trim()`. */
function builtIns(old: Node, use: Node, seen: string[]): string[] | undefined {
  const [library, owner] = [originOf(headOf(old.parent!)!), headOf(use.parent!)!];
  if (use.program.language.name !== "javascript" || library?.kind !== "import") return undefined;
  const isStatic = originOf(owner)?.kind === "global" && Object.hasOwn(STATICS, owner.word ?? "");
  const groups = (isStatic ? [STATICS[owner.word!]!] : [OF_TEXT, OF_LISTS]).map((group) => group.split(" "));
  const one = groups.find((group) => seen.every((name) => group.includes(name)));
  const kin = one ?? [...new Set(groups.flat())];
  return seen.every((name) => kin.includes(name)) ? kin : undefined;
}

/** A library may take a key or an object for a callback. The language's own methods do not. */
export function onlyCallbacks({ pattern, fix: [result] }: Reading, hits: Found[]): Guard | undefined {
  const [old, now] = [nodeOf(pattern), result && nodeOf(result)];
  const method = isCall(old) && isCall(now) && nameOf(old) === nameOf(now!) ? headOf(now!) : undefined;
  if (!isMember(method) || headOf(method!)!.hash !== argumentsOf(old)[0]?.hash) return undefined;
  const isAnyName = holesOf(pattern).some(({ nodes: [node] }) => node && isLabel(node));
  const names = WITH_CALLBACK.split(" ");
  if (old.program.language.name !== "javascript" || !(isAnyName || names.includes(nameOf(old)!))) return undefined;
  const kinds = ["string", "object", "array"];
  const condition = {
    has: { field: "function", regex: String.raw`\b(${names.join("|")})$` },
    all: [{ has: { kind: "arguments", has: { nthChild: 2, any: kinds.map((kind) => ({ kind })) } } }],
  };
  const lacksCallback = (call: Node): boolean =>
    names.includes(nameOf(call)!) && kinds.includes(argumentsOf(call)[1]?.kind ?? "");
  const guard = lacks("site", caution("lacks a callback", condition, lacksCallback));
  return holdsFor(guard, hits) ? guard : undefined;
}
