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
  const alone = halves.filter(standsAlone);
  const taken = new Set(alone.flatMap(allSitesOf));
  const needed = joint.filter((verdict) => allSitesOf(verdict).some((site) => !taken.has(site)));
  const accompanied = new Set(needed.flatMap(allSitesOf));
  // A name that never changes without its receiver or its arguments is not renamed where those are otherwise.
  const isAccompanied = ({ hits }: Verdict): boolean =>
    hits.every(
      (hit) =>
        sitesOf(hit).some(({ changes }) => changes.some((change) => !hit.explains.includes(change))) ||
        (hits.length > 1 && sitesOf(hit).every((site) => accompanied.has(site))),
    );
  const independent = new Set(alone.filter((half) => !isAccompanied(half)));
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
  if (result?.type === "derived" && (result.via.replace ?? result.via.substitutions)) return true;
  return leavesOf(pattern).some(isName) && result?.type === "literal";
}
