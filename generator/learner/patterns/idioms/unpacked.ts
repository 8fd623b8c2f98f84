// A module that gives up its default object for named exports does so for all of that object's members.
import { originOf } from "../../trees/node.ts";
import { headOf, isMember, isVariable, nameOf } from "../../trees/roles.ts";
import type { Reading } from "../readings.ts";
import type { Site } from "../sites.ts";
import { literal, withDerived } from "../term.ts";

/** `Belt.tie` to `tie` of the same module, for any name. */
export function unpackings({ changes }: Site): Reading[] {
  return changes.flatMap(({ type, before, after }): Reading[] => {
    if (type !== "replace" || !isMember(before) || !isVariable(after) || nameOf(before) !== after.word) return [];
    const [old, now] = [originOf(headOf(before)!), originOf(after)];
    if (old?.kind !== "import" || now?.kind !== "import" || old.module !== now.module) return [];
    if (old.export !== "default" || now.export !== after.word || !old.module.startsWith(".")) return [];
    const rewrite = { pattern: literal(before), fix: [literal(after)] };
    const via = { strip: ["", ""], add: ["", ""] } as const;
    return [{ ...withDerived(rewrite, before.children.at(-1)!, after, via), scope: "phrase" }];
  });
}
