// A pattern that names nothing, as `{}` and `await $A` do not, is about where it stands.
import type { Reading } from "../../patterns/readings.ts";
import { holesOf, leavesOf, nodeOf } from "../../patterns/term.ts";
import type { Found } from "../../search/evidence.ts";
import * as role from "../../trees/roles.ts";
import { keptTo, traitsAt, type Guard } from "../guard.ts";
import { DECLARED_TYPE, PARENT } from "../site-features.ts";

export function sameSetting(reading: Reading, hits: Found[]): Guard | undefined {
  const { pattern, fix, scope } = reading;
  if (pattern.type !== "literal" || leavesOf(pattern).length > 0) return undefined;
  const isEmptyValue = scope === "bare" && holesOf(pattern).length === 0;
  const onlyUnwraps = fix[0]?.type === "hole" && holesOf(pattern).length === 1 && hits.length > 1;
  if (!isEmptyValue && !onlyUnwraps && !opensBody(reading)) return undefined;
  const probes = [DECLARED_TYPE, PARENT].map((feature) => ({ subject: "site" as const, feature }));
  return probes.flatMap((probe) => (traitsAt(probe, hits).length === 1 && keptTo(probe, hits)) || [])[0];
}

/** `{ return a; }` to `a`. */
export function opensBody({ pattern, fix: [result] }: Reading): boolean {
  const body = nodeOf(pattern);
  return role.isBlock(body) && body.parent?.kind === "arrow_function" && !!result && !role.isBlock(nodeOf(result));
}
