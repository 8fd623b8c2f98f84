// From all readings of all sites, the few rules that explain most.
import { groupBy } from "../../../codemods/source/group-by.ts";
import type { Change, Diff } from "../diff/diff.ts";
import { TEXT } from "../guards/capture-features.ts";
import { isOpenClass } from "../guards/prices.ts";
import { withCompanions } from "../guards/priors/companions.ts";
import type { Subject } from "../guards/guard.ts";
import type { Move } from "../imports/moves.ts";
import { proposalsFor } from "../patterns/proposals.ts";
import { derivesFrom, holesOf, leavesOf, partsOf, singleHolesOf, type Hole } from "../patterns/term.ts";
import type { Node } from "../trees/node.ts";
import { isLabel, isName, isStatement } from "../trees/roles.ts";
import { withOverloadGuards } from "./arguments.ts";
import { cover } from "./cover.ts";
import { withoutDependent } from "./dependence.ts";
import { evidenceFor } from "./evidence.ts";
import { unexplainedBy, type Ground } from "./ground.ts";
import { withImplied } from "./implied.ts";
import { judge, type Verdict } from "./judge.ts";
import { withoutOverlaps } from "./overlaps.ts";
import { relatedRules } from "./unrelated.ts";

export interface Choice {
  /** The more specific first, since of two rules that match one node the first wins. */
  rules: Verdict[];
  /** Sound, but with no tie to the rest of the examples. */
  unrelated: Verdict[];
  /** Readings that some sites bear out and others belie, with nothing to tell which is which. */
  disputed: Verdict[];
}

/** In bits. Dearer guards are a worse account of a rule's misses than that other rules take them. */
const PLAIN_GUARDS = 3;

export function choose(ground: Ground, moves: readonly Move[]): Choice {
  const verdicts = withExceptions(
    proposalsFor(ground.sites).flatMap((reading) => judge(reading, ground) ?? []),
    ground,
  );
  const usable = withoutDependent(
    verdicts.filter((verdict) => verdict.isSound && !isShortList(verdict)),
    ground,
  );
  const contested = verdicts.filter(
    (verdict) => !verdict.isSound && verdict.scope === "phrase" && !verdict.isJoint && !verdict.isWider,
  );
  const explained = new Set<Change>();
  const sound = cover(usable, ground, explained);
  const disputed = cover(contested, ground, explained);

  const related = relatedRules(sound, moves);
  const [unexplained, unmade] = [unexplainedBy(sound, ground), unexplainedBy(related, ground)];
  const isWhole = (rule: Verdict): boolean => !isHalfOfMove(rule, rule.hits.length > 1 ? unexplained : unmade);
  const whole = withCompanions(withOverloadGuards(related.filter(isWhole)));
  const rules = withImplied(withoutOverlaps(whole), ground);
  return {
    rules: rules.sort(
      (a, b) => specificity(b) - specificity(a) || Math.sign(a.misses.length) - Math.sign(b.misses.length),
    ),
    unrelated: sound.filter((rule) => !related.includes(rule)),
    disputed,
  };
}

/** A reading is not belied by sites of a special form that has a rule of its own, since that rule comes first. */
function withExceptions(verdicts: Verdict[], ground: Ground): Verdict[] {
  const sound = verdicts.filter(
    ({ isSound, guards, hits }) => isSound && (hits.length > 1 || guards.every(({ cost }) => cost === 0)),
  );
  const takers = groupBy(
    sound.flatMap((verdict) => verdict.hits.map(({ node }) => ({ node, verdict }))),
    ({ node }) => node,
  );
  return verdicts.map((verdict) => {
    const isTaken = (node: Node): boolean =>
      takers.get(node)?.some((taker) => isSpecialCase(taker.verdict, verdict)) ?? false;
    const isStrained =
      verdict.isPart ||
      verdict.guards.some((guard) => guard.cost > 0 && (!guard.negated || isOpenClass(guard))) ||
      verdict.guards.reduce((sum, { cost }) => sum + cost, 0) > PLAIN_GUARDS;
    const misses = !verdict.isSound ? verdict.misses : isStrained ? evidenceFor(verdict, ground).misses : [];
    const exceptions = misses.map(({ node }) => node).filter(isTaken);
    return (
      (exceptions.length > 0 && exceptions.length <= verdict.hits.length
        ? judge(verdict, ground, new Set(exceptions))
        : undefined) ?? verdict
    );
  });
}

/** It spells out more syntax, and not just the names that one site happened to have. */
function isSpecialCase(special: Verdict, general: Verdict): boolean {
  const variablesOf = ({ pattern }: Verdict): number => leavesOf(pattern).filter(isName).length;
  return specificity(special) > specificity(general) && variablesOf(special) === variablesOf(general);
}

function specificity({ pattern }: Verdict): number {
  return partsOf(pattern).filter(({ type }) => type === "literal").length;
}

/** One rule for two or three listed names reads worse than a rule for each. */
function isShortList({ pattern, fix, guards }: Verdict): boolean {
  const isWord = (id: Subject): boolean =>
    derivesFrom(id, fix) || holesOf(pattern).some((hole) => hole.id === id && isLabel(hole.nodes[0]!));
  const isFree = ({ id }: Hole): boolean =>
    isWord(id) && !guards.some(({ subject, feature }) => subject === id && feature === TEXT);
  if (singleHolesOf(pattern).some(isFree)) return false;
  return guards.some(
    ({ subject, feature, negated, traits }) => feature === TEXT && !negated && traits.length < 4 && isWord(subject),
  );
}

/** Code that is deleted here may have gone elsewhere in a form that no rule writes. Deleting alone would lose it. */
function isHalfOfMove({ fix, hits }: Verdict, unexplained: Change[]): boolean {
  const gainsCode = (diff: Diff): boolean => unexplained.some(({ after }) => after?.program === diff.after.program);
  return fix.length === 0 && isStatement(hits[0]!.node) && hits.every(({ diff }) => gainsCode(diff));
}
