// Finding the old form is broader than rewriting it. A leftover is the loosest mark of a site that the examples'
// results are free of.
import { groupBy } from "../../../codemods/source/group-by.ts";
import type { Diff } from "../diff/diff.ts";
import { distinct } from "../distinct.ts";
import { SORT, TEXT } from "../guards/capture-features.ts";
import { DERIVABLE } from "../guards/priors/derivable.ts";
import { guardOf, passes, traitsAt, type Guard } from "../guards/guard.ts";
import { IS_THERE } from "../guards/priors/insertion.ts";
import { IS_REASSIGNED } from "../guards/priors/meaning.ts";
import { priorsFor } from "../guards/priors/priors.ts";
import { bitsOf, probesFor, separate, weightOf } from "../guards/separate.ts";
import { OWNER } from "../guards/site-features.ts";
import type { Move } from "../imports/moves.ts";
import type { Match } from "../patterns/match.ts";
import { sketch } from "../patterns/sketch.ts";
import { holesOf, keyOfRewrite, leavesOf, nodeOf, partsOf, type Rewrite, type Term } from "../patterns/term.ts";
import type { Choice } from "../search/choose.ts";
import { findAll, type Found } from "../search/evidence.ts";
import { unexplainedBy, type Ground } from "../search/ground.ts";
import { isOfApi } from "../search/unrelated.ts";
import { isBuiltInMethod, isCommonplace } from "../trees/common-names.ts";
import { namesIn } from "../trees/names.ts";
import { isWithin, originOf } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import { belonging, isEverywhere } from "./belonging.ts";
import { markOfName, nameMarks, placeMark, shapeMarks } from "./marks.ts";
import { capturedNames } from "./old-names.ts";

export interface Leftover {
  pattern: Term;
  guards: Guard[];
  /** Its matches in the examples' old text. */
  hits: Found[];
  /** The rewrites whose sites it marks. */
  rewrites: Rewrite[];
  /** Whether some rule makes those rewrites. */
  isLearned: boolean;
  /** Set where it is too broad to tell old code from new: the examples whose results it would report. */
  spared?: string[];
}

const MOST_UNLEARNED = 6;
const MOST_LISTED = 12;

export function leftoversFor({ rules, unrelated }: Choice, ground: Ground, moves: Move[]): Leftover[] {
  const unexplained = new Set(unexplainedBy(rules, ground).map((change) => ground.siteOf.get(change)!));
  const tried = new Map<string, Leftover | undefined>();
  const attempt = (pattern: Term, rewrite: Rewrite, isLearned: boolean, mayGuard: boolean): Leftover[] => {
    const key = keyOfRewrite({ pattern, fix: [] });
    if (!tried.has(key)) tried.set(key, asLeftover(pattern, ground, mayGuard, isLearned, rewrite));
    tried.get(key)?.rewrites.push(rewrite);
    return [tried.get(key) ?? []].flat();
  };
  const marking = (rewrite: Rewrite, isLearned: boolean): Leftover[] => {
    // A sum that the rule leaves is one of numbers, for all that its syntax tells.
    if (rewrite.interpolates) return [];
    const byName = nameMarks(rewrite).flatMap((mark) => attempt(mark, rewrite, isLearned, false));
    // The keys of an options object mark only the calls that spell them out.
    const areKeys =
      role.isCall(nodeOf(rewrite.pattern)) && byName.every(({ pattern }) => role.isLabel(nodeOf(pattern)));
    // Nor does what one file happened to pass to an imported function mark another's calls of it.
    const areOperands = keepsImportedCallee(rewrite);
    if (byName.length > 0 && !areKeys && !areOperands) return byName;
    for (const mark of shapeMarks(rewrite).filter((term) => partsOf(term).length < 40)) {
      const found = attempt(mark, rewrite, isLearned, true);
      if (found.length > 0) return areOperands ? [...byName, ...found] : found;
    }
    return byName;
  };

  const learned = distinct(
    rules.flatMap((rule) => [
      ...marking(rule, true),
      ...capturedNames(rule)
        .flatMap((name) => markOfName(name) ?? [])
        .flatMap((mark) => attempt(mark, rule, true, false)),
    ]),
    (leftover) => leftover,
  );
  const others = distinct(
    [...unexplained].flatMap((site) => marking(sketch(site, "open"), false)),
    (leftover) => leftover,
  );
  // Where the edits share no more than a place, such as a template as the value of one attribute, that is the mark.
  const common = rules.filter(({ hits }) => hits.some(({ diff }) => diff !== hits[0]!.diff));
  const inPlaces = unexplainedBy(common, ground).flatMap((change) => {
    const mark = placeMark(change);
    return mark ? attempt(mark, sketch(ground.siteOf.get(change)!, "open"), false, false) : [];
  });
  const filesOf = (leftover: Leftover): number => groupBy(leftover.hits, (hit) => hit.diff).size;
  const belongs = belonging(rules, moves, ground.diffs);
  const recurring = [...new Set([...others, ...inPlaces])]
    .filter((leftover) => !learned.includes(leftover))
    .filter(
      (leftover) =>
        filesOf(leftover) > 1 ||
        ((weightOf(leftover.hits) > 2 || (belongs(leftover) && !isBareOperation(leftover, ground))) &&
          !isEverywhere(leftover, rules, moves)),
    )
    .sort((a, b) => filesOf(b) - filesOf(a) || b.hits.length - a.hits.length);
  // An edit to an API that was seen once is not spread, but the places where it might apply are shown.
  const once = unrelated
    .filter(isOfApi)
    .flatMap((rule) => attempt(rule.pattern, rule, false, false))
    .filter((leftover) => !isEverywhere(leftover, rules, moves));
  return withoutNarrower([...new Set([...learned, ...[...recurring, ...once].slice(0, MOST_UNLEARNED)])]);
}

function asLeftover(
  pattern: Term,
  ground: Ground,
  mayGuard: boolean,
  isLearned: boolean,
  { fix, guards: own = [] }: Rewrite & { guards?: Guard[] },
): Leftover | undefined {
  const search = (side: "before" | "after"): Found[] =>
    ground.diffs.flatMap((diff) => findAll(pattern, diff[side], diff));
  const hits = search("before").filter((found) => wasChanged(found, ground));
  const isAnySyntax =
    leavesOf(pattern).length === 0 &&
    (role.isOpenList(nodeOf(pattern)) || role.isSyntax(nodeOf(pattern))) &&
    !nodeOf(pattern).kind.endsWith("declaration");
  if (hits.length === 0 || isAnySyntax || !isTelling(pattern, hits, ground.diffs)) return undefined;
  const guards = priorsFor({ pattern, fix, scope: "phrase" }, { hits, parts: 0 }).filter((guard) =>
    isNeeded(guard, pattern),
  );
  if (pattern.type === "hole" && !isLearned && !mayGuard) {
    const place = commonestOwner(hits);
    if (!place) return undefined;
    guards.splice(0, guards.length, place);
  }
  const survivors = search("after").filter((found) => passes(guards, found));
  if (survivors.length > 0 && mayGuard) {
    const budget = (isLearned ? 4 : 0) + bitsOf(weightOf(hits), weightOf(survivors));
    const learned = separate(probesFor(pattern, hits, survivors), hits, survivors, Math.min(budget, 10), broadly);
    const ruleKeepsToList = own.some(({ feature, negated, or }) => feature === TEXT && !negated && !or);
    guards.push(...learned.map((guard) => (ruleKeepsToList ? turnedAround(guard, hits, survivors) : guard)));
  }
  const slips = survivors.filter((found) => passes(guards, found));
  const isClean = slips.length === 0 || (isLearned && slips.every(wasThere) && weightOf(slips) <= weightOf(hits) / 8);
  return isClean ? { pattern, guards, hits, rewrites: [], isLearned } : undefined;
}

/** That one of several files stops subtracting somewhere says nothing of other subtractions. */
function isBareOperation({ pattern, guards }: Leftover, { diffs }: Ground): boolean {
  const isWordless = leavesOf(pattern).every(({ word }) => !/\w/.test(word!));
  return diffs.length > 1 && guards.length === 0 && isWordless && nodeOf(pattern).kind === "binary_expression";
}

function keepsImportedCallee(rewrite: Rewrite): boolean {
  const call = nodeOf(rewrite.pattern);
  const callee = role.isCall(call) ? role.headOf(call)! : undefined;
  const isImported = callee && role.isVariable(callee) && originOf(callee)?.kind === "import";
  return Boolean(isImported) && leavesOf(...rewrite.fix).some(({ word }) => word === callee!.word);
}

function commonestOwner(hits: Found[]): Guard | undefined {
  const owners = distinct(hits, ({ node }) => `${node.program.path} ${OWNER.traitOf(node)?.value}`).flatMap(
    ({ node }) => OWNER.traitOf(node) ?? [],
  );
  const [commonest] = [...groupBy(owners, ({ value }) => value).values()].sort((a, b) => b.length - a.length);
  return commonest && commonest.length > 1
    ? guardOf({ subject: "site", feature: OWNER }, [{ ...commonest[0]!, names: [] }], false)
    : undefined;
}

function wasChanged({ node, diff, spelled }: Found, ground: Ground): boolean {
  const touches = [node, ...spelled].some((part) => ground.changesAt.has(part) || ground.siteAt.has(part));
  return touches || !diff.becomes.has(node);
}

function wasThere({ node, diff }: Found): boolean {
  return diff.source.get(node)?.hash === node.hash;
}

/** That a namespace is gone from a file may only mean that the file used one function of it. */
function isTelling(pattern: Term, hits: Match[], diffs: Diff[]): boolean {
  const root = nodeOf(pattern);
  if (pattern.type !== "literal" || !role.isVariable(root)) return true;
  if (originOf(root)?.kind === "local") return !servesOneMethod(hits, diffs);
  if (!hits.every(({ node }) => role.isReceiver(node))) return true;
  const members = distinct(hits, ({ node }) => role.nameOf(node.parent!)).length;
  return originOf(root)?.kind === "import" ? members > 1 : members > 1 && diffs.length > 1;
}

/** A variable that was only used for one distinctive method, which is gone, may have other uses that are to stay. */
function servesOneMethod(hits: Match[], diffs: Diff[]): boolean {
  const uses = hits.map(({ node }) => node).filter((node) => !role.isDeclaration(node));
  const [method, other] = new Set(uses.map((use) => (role.isReceiver(use) ? role.nameOf(use.parent!) : undefined)));
  if (method === undefined || other !== undefined || !uses.every(role.isReceiver)) return false;
  return !isCommonplace(method) && !isBuiltInMethod(method) && diffs.every(({ after }) => !namesIn(after).has(method));
}

/** A distinctive name marks the old form on any receiver. A common one, or a key, does so only where it was seen. */
function isNeeded({ feature }: Guard, pattern: Term): boolean {
  if (feature.isCaution) return false;
  if (feature.name === DERIVABLE) return pattern.type === "hole" || role.isMember(nodeOf(pattern));
  if (feature !== TEXT) return feature !== SORT && feature !== IS_REASSIGNED && feature.name !== IS_THERE;
  const root = nodeOf(pattern);
  return (role.isCall(root) || role.isMember(root)) && leavesOf(pattern).every((leaf) => isCommonplace(leaf.word!));
}

/** A leftover shuts out what the results hold, and takes all else. */
function broadly(guard: Guard): Guard | undefined {
  if (guard.feature === TEXT && guard.negated && guard.traits.some(({ cost }) => cost! > 1)) return undefined;
  return { ...guard, cost: guard.cost + (guard.negated ? 0 : 1) };
}

/** Where each site had another string, a list of them would find no more than the rule does. So it lists those that stay. */
function turnedAround(guard: Guard, hits: Found[], survivors: Found[]): Guard {
  const isOpenList =
    guard.feature === TEXT && !guard.negated && guard.traits.length > hits.length / 2 && guard.traits.length > 1;
  const staying = isOpenList ? survivors.filter((found) => !passes([guard], found)) : [];
  const turned = staying.length > 0 ? guardOf(guard, traitsAt(guard, staying), true) : undefined;
  return turned && turned.traits.length <= MOST_LISTED && !staying.some((found) => passes([turned], found))
    ? turned
    : guard;
}

/** Of two leftovers that find the same sites by the same names, the broader does. */
function withoutNarrower(leftovers: Leftover[]): Leftover[] {
  const wordsOf = ({ pattern }: Leftover): string[] => leavesOf(pattern).map((leaf) => leaf.word!);
  const includes = (broad: Leftover, narrow: Leftover): boolean =>
    broad.guards.length === 0 &&
    wordsOf(broad).length === 1 &&
    holesOf(broad.pattern).length <= 1 &&
    partsOf(broad.pattern).length < partsOf(narrow.pattern).length &&
    wordsOf(narrow).includes(wordsOf(broad)[0]!) &&
    narrow.hits.every(({ node }) => broad.hits.some((hit) => isWithin(hit.node, node)));
  return leftovers.filter((narrow) => !leftovers.some((broad) => broad !== narrow && includes(broad, narrow)));
}
