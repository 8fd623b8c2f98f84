// Two edits in one phrase are two rules if each makes sense alone. Otherwise they are one, and neither half is a rule:
// nothing says that `.size` may be dropped anywhere but in `check(a.size).is(1)`.
import type { Site } from "../patterns/sites.ts";
import { leavesOf } from "../patterns/term.ts";
import { isName } from "../trees/roles.ts";
import type { Hit } from "./evidence.ts";
import type { Ground } from "./ground.ts";
import type { Verdict } from "./judge.ts";

/** Leaves out the joint verdicts whose halves stand alone, and the halves that do not. */
export function withoutDependent(verdicts: Verdict[], ground: Ground): Verdict[] {
  const sitesOf = ({ explains }: Hit): Site[] => explains.map((change) => ground.siteOf.get(change)!);
  const allSitesOf = ({ hits }: Verdict): Site[] => [...new Set(hits.flatMap(sitesOf))];
  const [joint, halves] = [verdicts.filter(({ isJoint }) => isJoint), verdicts.filter(({ isJoint }) => !isJoint)];
  const joined = new Set(joint.flatMap(allSitesOf));
  const standsAlone = (half: Verdict): boolean =>
    allSitesOf(half).some((site) => !joined.has(site)) || (isPlain(half) && speaksForItself(half));
  const independent = new Set(halves.filter(standsAlone));
  const explained = new Set([...independent].flatMap(allSitesOf));
  return verdicts.filter((verdict) =>
    verdict.isJoint ? allSitesOf(verdict).some((site) => !explained.has(site)) : independent.has(verdict),
  );
}

function isPlain({ guards, misses }: Verdict): boolean {
  return misses.length === 0 && guards.every(({ cost }) => cost === 0);
}

/** It names what it changes, and writes something in its place. */
function speaksForItself({ pattern, fix: [result] }: Verdict): boolean {
  return leavesOf(pattern).some(isName) && result?.type === "literal";
}
