// Some names come in families that are known without any example: the language's own methods, a logger's levels.
// Where several of a family went one way, so do the rest.
import type { Hole } from "../patterns/term.ts";
import type { Found } from "../search/evidence.ts";
import { isLogLevel, LOG_LEVELS } from "../trees/common-names.ts";
import { originOf, type Node } from "../trees/node.ts";
import { headOf, isLabel, isMember } from "../trees/roles.ts";
import { flag } from "./feature.ts";
import { guardOf, subjectOf, type Guard } from "./guard.ts";

/** Those that mean the same as a library's function of that name commonly does. */
const METHODS = `concat endsWith every fill filter find findIndex flatMap forEach includes indexOf join lastIndexOf map
  padEnd padStart reduce reduceRight repeat replace reverse slice some split startsWith trim trimEnd trimStart`;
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
  const family = seen.every(isLogLevel) ? LOG_LEVELS : builtIns(old, use, seen, hits);
  if (!family || seen.length < 2) return undefined;
  const feature = flag("is of the family", 0, { regex: `^(${family.join("|")})$` }, ({ word }) =>
    family.includes(word!),
  );
  return guardOf({ subject: hole.id, feature }, [feature.trait], false);
}

/** `Belt.trim(a)` to `a.trim()`. While the examples keep the library, it takes more names to show that all are meant. */
function builtIns(old: Node, use: Node, seen: string[], hits: Found[]): string[] | undefined {
  if (use.program.language.name !== "javascript") return undefined;
  const [library, owner] = [originOf(headOf(old.parent!)!), headOf(use.parent!)!];
  const isStatic = originOf(owner)?.kind === "global" && Object.hasOwn(STATICS, owner.word ?? "");
  const kin = (isStatic ? STATICS[owner.word!]! : METHODS).split(/\s+/);
  if (library?.kind !== "import" || !seen.every((name) => kin.includes(name))) return undefined;
  const keepsLibrary = ({ diff }: Found): boolean =>
    diff.after.program.imports().some(({ module }) => module === library.module);
  return seen.length < 4 && hits.some(keepsLibrary) ? undefined : kin;
}
