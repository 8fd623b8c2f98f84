// Tries a rewrite on the examples. Negatives are free: all that the examples left alone, and their results.
import type { Change, Diff } from "../diff/diff.ts";
import { matchFix, matchPattern, type Match } from "../patterns/match.ts";
import { interpolatesAll } from "../patterns/idioms/interpolations.ts";
import { holdsPiece, isSpliced } from "../patterns/idioms/splices.ts";
import { spreadsAll } from "../patterns/idioms/spreads.ts";
import { holesOf, identityOf, leavesOf, nodeOf, type Rewrite, type Term } from "../patterns/term.ts";
import { ancestors, descendants, originOf, type Node } from "../trees/node.ts";
import { entriesOf, isCallee, isDeclaration, isVariable } from "../trees/roles.ts";
import { candidatesFor, type Ground } from "./ground.ts";

export interface Found extends Match {
  diff: Diff;
}

/** A match where the example did what the rewrite does. */
export interface Hit extends Found {
  explains: Change[];
}

/** A match that the example `kept` as it was or changed in a way that `differs`, or one in the rewrite's own `result`. */
export interface Miss extends Found {
  why: "kept" | "differs" | "result";
}

export interface Evidence {
  hits: Hit[];
  misses: Miss[];
  /** How many matches lie in larger sites, which do something else with them. */
  parts: number;
  /** The imports at which the examples make a like edit, but by another way to the same export. */
  otherRoutes: Node[];
}

export function evidenceFor(rewrite: Rewrite, ground: Ground): Evidence {
  if (rewrite.splices) return spliceEvidence(rewrite.splices, nodeOf(rewrite.fix[0]!), ground);
  const evidence: Evidence = { hits: [], misses: [], parts: 0, otherRoutes: [] };
  const used = new Set(holesOf(...rewrite.fix).map((hole) => hole.id));
  for (const found of ground.diffs.flatMap((diff) => findAll(rewrite.pattern, diff.before, diff))) {
    const dropped = [...found.captures].flatMap(([id, nodes]) => (used.has(id) ? [] : nodes));
    const written = writtenAt(found, rewrite);
    const touched = [...found.spelled, ...dropped.flatMap((node) => [...descendants(node)]), ...(written ?? [])];
    const explains = [...new Set(touched.flatMap((node) => ground.changesAt.get(node) ?? []))];
    const site = ground.siteAt.get(found.node);
    if (written && explains.length > 0 && (site?.changes ?? []).every((change) => explains.includes(change))) {
      evidence.hits.push({ ...found, explains });
      evidence.misses.push(...rematches(rewrite.pattern, found, written));
    } else if (isOfDeclaration(found, rewrite)) {
      continue;
    } else if (isByOtherRoute(found, rewrite)) {
      evidence.otherRoutes.push(...found.spelled.filter(isVariable));
    } else if (!isAnothersBusiness(found, ground)) {
      evidence.misses.push({
        ...found,
        why: site || explains.length > 0 || !found.diff.becomes.has(found.node) ? "differs" : "kept",
      });
    } else evidence.parts++;
  }
  return evidence;
}

function spliceEvidence(piece: string, value: Node, ground: Ground): Evidence {
  const evidence: Evidence = { hits: [], misses: [], parts: 0, otherRoutes: [] };
  for (const diff of ground.diffs) {
    for (const node of descendants(diff.before).filter((text) => holdsPiece(text, piece))) {
      const [found, result] = [{ node, diff, captures: new Map([[0, [node]]]), spelled: [] }, diff.becomes.get(node)];
      if (result && isSpliced(node, result, piece, value)) {
        const changes = [...descendants(node), ...descendants(result)].flatMap(
          (part) => ground.changesAt.get(part) ?? [],
        );
        evidence.hits.push({ ...found, explains: [...new Set(changes)] });
      } else if (result) evidence.misses.push({ ...found, why: result.hash === node.hash ? "kept" : "differs" });
    }
  }
  return evidence;
}

export function findAll(pattern: Term, tree: Node, diff: Diff): Found[] {
  const found: Found[] = [];
  for (const node of candidatesFor(pattern, tree)) {
    const match = matchPattern(pattern, node);
    if (match) found.push({ ...match, diff });
  }
  return found;
}

/** The new nodes that the fix spells out, if the example holds the fix where the match was. */
function writtenAt({ node, captures, diff }: Found, { fix, spreads, interpolates }: Rewrite): Node[] | undefined {
  const result = diff.becomes.get(node);
  if (fix.length === 0) return !result && node.parent && diff.becomes.has(node.parent) ? [] : undefined;
  if (!result) return undefined;
  if (interpolates) return interpolatesAll(node, result) ? [result] : undefined;
  if (spreads) {
    const operands = holesOf(...fix).flatMap(({ id }) => captures.get(id)!);
    return result.kind === nodeOf(fix[0]!).kind && spreadsAll(operands, result, diff) ? [result] : undefined;
  }
  if (fix.length === 1) return matchFix(fix, [result], captures, diff);
  const entries = result.parent ? entriesOf(result.parent) : [];
  const starts = fix.map((_, i) => entries.indexOf(result) - i).filter((first) => first >= 0);
  return starts.map((first) => matchFix(fix, entries.slice(first, first + fix.length), captures, diff)).find(Boolean);
}

/** A second run must find nothing to do in what the first wrote. */
function rematches(pattern: Term, { node, diff }: Found, written: Node[]): Miss[] {
  const kept = pattern.type === "hole" ? diff.carried.get(node) : undefined;
  return [...written, ...(kept ? [kept] : [])].flatMap((result) => {
    const match = matchPattern(pattern, result);
    return match ? [{ ...match, diff, why: "result" as const }] : [];
  });
}

/** That one file keeps a variable under a new name says nothing against replacing its uses with code elsewhere. */
function isOfDeclaration({ node, diff }: Found, { fix: [result] }: Rewrite): boolean {
  if (!isVariable(node) || !result || isVariable(nodeOf(result))) return false;
  const now = diff.becomes.get(node);
  return (
    isDeclaration(node) ||
    (now !== undefined && isVariable(now) && now.word !== node.word && originOf(now)?.kind === "local")
  );
}

/** An export may be renamed alike in a file that takes it from a barrel and in one that does not, each in its own way. */
function isByOtherRoute({ spelled, diff }: Found, { pattern, fix }: Rewrite): boolean {
  const [olds, news] = [leavesOf(pattern), leavesOf(...fix)];
  return spelled.some((name) => {
    const now = isVariable(name) ? diff.becomes.get(name) : undefined;
    if (!now || now.word === name.word || !news.some(({ word }) => word === now.word)) return false;
    return olds.some((old) => old.word === name.word && identityOf(old) !== identityOf(name));
  });
}

/** Code that was dropped, or is a part of a larger site, says nothing for or against a rule of its own. */
function isAnothersBusiness({ node, diff }: Found, ground: Ground): boolean {
  if (ground.siteAt.has(node) || (isVariable(node) && isCallee(node) && ground.siteAt.has(node.parent!))) return false;
  if (!diff.becomes.has(node)) return true;
  if (diff.becomes.get(node)!.hash === node.hash) return false;
  const isBelowItsSite = (change: Change): boolean => ancestors(node).includes(ground.siteOf.get(change)!.node);
  const own = [node, ...node.children].flatMap((part) => ground.changesAt.get(part) ?? []);
  return own.length > 0 && own.every(isBelowItsSite);
}
