// From all readings of all sites, the few rules that explain most.
import type { Change, Diff } from "../diff/diff.ts";
import { groupBy } from "../../../codemods/source/group-by.ts";
import { mergers } from "../patterns/merge.ts";
import { readingsOf, type Reading } from "../patterns/readings.ts";
import { holesOf, keyOfRewrite, leavesOf, nodeOf, partsOf } from "../patterns/term.ts";
import { unexplainedBy, type Ground } from "./ground.ts";
import { judge, type Verdict } from "./judge.ts";
import { isArguments, isLabel, isStatement } from "../trees/roles.ts";
import { withOverloadGuards, withoutCallback } from "./arguments.ts";
import { TEXT } from "./capture-features.ts";
import { relatedRules } from "./unrelated.ts";
import type { Move } from "../imports/moves.ts";
import { jointSites } from "../patterns/sites.ts";
import { renamedWords } from "../patterns/renamed-words.ts";
import { withCompanions } from "./companions.ts";

/** A rewrite with more parts than this is a piece of one file, and no pattern. */
const MOST_PARTS = 160;

export interface Choice {
  /** The more specific first, since of two rules that match one node the first wins. */
  rules: Verdict[];
  /** Sound, but with no tie to the rest of the examples. */
  unrelated: Verdict[];
  /** Readings that some sites bear out and others belie, with nothing to tell which is which. */
  disputed: Verdict[];
}

export function choose(ground: Ground, moves: readonly Move[]): Choice {
  const verdicts = proposals(ground)
    .flatMap((reading) => judge(reading, ground) ?? [])
    .filter((verdict) => !isShortList(verdict));
  const explained = new Set<Change>();
  const sound = cover(
    verdicts.filter((verdict) => verdict.isSound),
    ground,
    explained,
  );
  const disputed = cover(
    verdicts.filter((verdict) => !verdict.isSound && verdict.scope === "phrase"),
    ground,
    explained,
  );

  const related = relatedRules(sound, moves);
  const unexplained = unexplainedBy(sound, ground);
  const whole = withCompanions(withOverloadGuards(related.filter((rule) => !isHalfOfMove(rule, unexplained))));
  const rules = whole.flatMap((rule) => [rule, ...withoutCallback(rule, whole, ground)]);
  const specificity = ({ pattern }: Verdict): number => leavesOf(pattern).length;
  return {
    rules: rules.sort((a, b) => specificity(b) - specificity(a)),
    unrelated: sound.filter((rule) => !related.includes(rule)),
    disputed,
  };
}

/** One rule for two or three listed names reads worse than a rule for each. */
function isShortList({ pattern, fix, guards }: Verdict): boolean {
  const isWord = (id: unknown): boolean =>
    partsOf(pattern, ...fix).some(
      (term) =>
        term.type !== "literal" &&
        term.id === id &&
        (term.type === "derived" || (!term.many && isLabel(term.nodes[0]!))),
    );
  return guards.some(
    ({ subject, feature, negated, traits }) => feature === TEXT && !negated && traits.length < 4 && isWord(subject),
  );
}

/** Code that is deleted here may have gone elsewhere in a form that no rule writes. Deleting alone would lose it. */
function isHalfOfMove({ fix, hits }: Verdict, unexplained: Change[]): boolean {
  const gainsCode = (diff: Diff): boolean => unexplained.some(({ after }) => after?.program === diff.after.program);
  return fix.length === 0 && isStatement(hits[0]!.node) && hits.every(({ diff }) => gainsCode(diff));
}

function proposals(ground: Ground): Reading[] {
  const readings = [...ground.sites, ...jointSites(ground.sites)]
    .flatMap(readingsOf)
    .concat(renamedWords(ground.sites))
    .filter(({ pattern, fix }) => partsOf(pattern, ...fix).length <= MOST_PARTS);
  // A rule is laid out as its first site is, and a short site has no line breaks that were only there for width.
  const width = ({ fix }: Reading): number =>
    fix.map(nodeOf).reduce((sum, node) => sum + (node ? node.end - node.start : 0), 0);
  const groups = [...groupBy(readings, keyOfRewrite).values()].map((group) =>
    group.sort((a, b) => width(a) - width(b)),
  );
  const single = groups.map((group) => group[0]!);
  const commonestFirst = groups.toSorted((a, b) => b.length - a.length).map((group) => group[0]!);
  const merged = mergers(commonestFirst.filter(({ scope }) => scope !== "word"));
  return [...single, ...merged, ...mergers([...merged, ...commonestFirst].filter(({ scope }) => scope !== "word"))];
}

/** Greedy set cover. Of two that explain as much, the one that asks less of a site wins, and then the earlier. */
function cover(verdicts: Verdict[], ground: Ground, explained: Set<Change>): Verdict[] {
  const chosen: Verdict[] = [];
  const gainOf = ({ hits }: Verdict): number =>
    [...new Set(hits.flatMap((hit) => hit.explains))]
      .filter((change) => !explained.has(change))
      .reduce((sum, change) => sum + 1 / ground.siteOf.get(change)!.changes.length, 0);
  for (let open = verdicts; ;) {
    const gains = open.map((verdict) => ({ verdict, gain: gainOf(verdict) })).filter(({ gain }) => gain > 0);
    const worth = ({ verdict, gain }: (typeof gains)[number]): number =>
      gain -
      verdict.misses.length -
      (holesOf(verdict.pattern).some(({ many, nodes }) => !many && isArguments(nodes[0]!.parent)) ? 0.03 : 0) -
      verdict.guards.reduce((sum, guard) => sum + guard.cost, 0) / 10;
    const best = gains.reduce<(typeof gains)[number] | undefined>(
      (a, b) => (a && worth(a) >= worth(b) - 1e-9 ? a : b),
      undefined,
    );
    if (!best) return chosen;
    chosen.push(best.verdict);
    for (const change of best.verdict.hits.flatMap((hit) => hit.explains)) explained.add(change);
    open = gains.map(({ verdict }) => verdict);
  }
}
