// Several examples make one edit, and nothing tells its sites from like code that they leave. Rules for it have only
// memorised their sites, and no leftover can be free of the results. So all such code, in such places, is reported.
import { groupBy } from "../../../codemods/source/group-by.ts";
import { distinct } from "../distinct.ts";
import { guardOf, passes, traitsAt } from "../guards/guard.ts";
import { weightOf } from "../guards/separate.ts";
import { PARENT } from "../guards/site-features.ts";
import { literal, type Term } from "../patterns/term.ts";
import type { Choice } from "../search/choose.ts";
import { findAll, type Found } from "../search/evidence.ts";
import { unexplainedBy, type Ground } from "../search/ground.ts";
import { isWithin, type Node } from "../trees/node.ts";
import type { Leftover } from "./leftovers.ts";

const MOST_ALIKE = 2;

/** `others` are the leftovers so far. */
export function alikeLeftovers({ rules, disputed }: Choice, ground: Ground, others: Leftover[]): Leftover[] {
  const isRecurring = (nodes: Node[]): boolean => distinct(nodes, ({ program }) => program).length > 1;
  const nodesOf = ({ hits }: { hits: Found[] }): Node[] => hits.map(({ node }) => node);
  const found = others.map(nodesOf).filter(isRecurring).flat();
  const isUnfound = (node: Node): boolean => !found.some((mark) => isWithin(mark, node) || isWithin(node, mark));

  const replaced = unexplainedBy(
    rules.filter((rule) => isRecurring(nodesOf(rule))),
    ground,
  ).filter(({ type, before }) => type === "replace" && before.named);
  const same = [...groupBy(replaced, ({ before, after }) => `${before.hash} ${after!.hash}`).values()].map((group) => ({
    pattern: literal(group[0]!.before),
    sites: group.map(({ before }) => before),
  }));
  return [...same, ...disputed.map((verdict) => ({ pattern: verdict.pattern, sites: nodesOf(verdict) }))]
    .filter(({ sites }) => isRecurring(sites.filter(isUnfound)))
    .flatMap(({ pattern, sites }) => inLikePlaces(pattern, sites, ground) ?? [])
    .slice(0, MOST_ALIKE);
}

/** Undefined where the examples leave far more such code than they change. */
function inLikePlaces(pattern: Term, sites: Node[], { diffs }: Ground): Leftover | undefined {
  const search = (side: "before" | "after"): Found[] => diffs.flatMap((diff) => findAll(pattern, diff[side], diff));
  const hits = search("before").filter(({ node, diff }) => sites.includes(node) && diff.becomes.has(node));
  const probe = { subject: "site", feature: PARENT } as const;
  const guards = [guardOf(probe, traitsAt(probe, hits), false)];
  const left = search("after").filter((match) => passes(guards, match));
  const isResult = ({ node, diff }: Found): boolean => hits.some((hit) => diff.becomes.get(hit.node) === node);
  if (hits.length === 0 || left.some(isResult) || weightOf(left) > 2 * weightOf(hits)) return undefined;
  const spared = [...new Set(left.map(({ node }) => node.program.path))];
  return { pattern, guards, hits, rewrites: [], isLearned: false, spared };
}
