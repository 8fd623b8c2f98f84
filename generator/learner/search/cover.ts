// Greedy set cover: the rule that explains most of what is left, again and again.
import type { Change } from "../diff/diff.ts";
import { derivesFrom, holesOf } from "../patterns/term.ts";
import { isArguments } from "../trees/roles.ts";
import type { Ground } from "./ground.ts";
import type { Verdict } from "./judge.ts";

/** Adds what the chosen verdicts explain to `explained`. */
export function cover(verdicts: Verdict[], ground: Ground, explained: Set<Change>): Verdict[] {
  const chosen: Verdict[] = [];
  const offers = verdicts.map((verdict) => ({ verdict, changes: changesOf(verdict), burden: burdenOf(verdict) }));
  for (;;) {
    let [best, bestWorth]: [(typeof offers)[number] | undefined, number] = [undefined, -Infinity];
    for (const offer of offers) {
      offer.changes = offer.changes.filter((change) => !explained.has(change));
      const sites = offer.changes.reduce((sum, change) => sum + 1 / ground.siteOf.get(change)!.changes.length, 0);
      if (sites > 0 && sites - offer.burden > bestWorth + 1e-9) [best, bestWorth] = [offer, sites - offer.burden];
    }
    if (!best) return chosen;
    chosen.push(best.verdict);
    for (const change of best.changes) explained.add(change);
  }
}

function changesOf({ hits }: Verdict): Change[] {
  return [...new Set(hits.flatMap((hit) => hit.explains))];
}

/** In sites. A slip costs one. Guards, a fixed number of arguments and a wider pattern do little more than settle ties. */
function burdenOf({ pattern, fix, guards, misses, isWider }: Verdict): number {
  const countsArguments = holesOf(pattern).some(
    ({ id, many, nodes }) => !many && !derivesFrom(id, fix) && isArguments(nodes[0]!.parent),
  );
  const countsItems =
    holesOf(...fix).filter(({ many, nodes }) => !many && nodes[0]!.parent?.kind === "array").length > 1;
  return (
    misses.length +
    guards.reduce((sum, guard) => sum + guard.cost, 0) / 10 +
    (countsArguments ? (countsItems ? 0.3 : 0.03) : 0) +
    (isWider ? 0.25 : 0)
  );
}
