// Decides what to make of one reading: a rule, with the guards that it needs; a contradiction; or nothing.
import { distinct } from "../distinct.ts";
import type { Reading } from "../patterns/readings.ts";
import { holesOf, nodeOf, partsOf, type Term } from "../patterns/term.ts";
import * as role from "../trees/roles.ts";
import { NAME, SORT, TEXT } from "./capture-features.ts";
import { evidenceFor, type Evidence, type Hit, type Miss } from "./evidence.ts";
import type { Ground } from "./ground.ts";
import { bitsOf, passes, probesFor, safePart, separate, weightOf, type Guard } from "./guards.ts";
import { notYetInserted } from "./insertion.ts";
import { priorsFor, sameParents } from "./priors.ts";
import { FOLLOWER, OWNER, PARENT } from "./site-features.ts";
import { gathersOptions } from "./arguments.ts";
import { isShared } from "./common-names.ts";

export interface Verdict extends Reading, Evidence {
  /** Those that the reading gets by default, and then those that its misses called for. */
  guards: Guard[];
  /** False where the misses that pass the guards are too many to be slips. */
  isSound: boolean;
  /** It has no site of its own, and follows from the rule whose hits it holds. */
  isImplied?: boolean;
}

export function judge(reading: Reading, ground: Ground): Verdict | undefined {
  const { hits, misses, parts } = evidenceFor(reading, ground);
  if (hits.length === 0 || !isSupported(reading, hits)) return undefined;
  const root = nodeOf(reading.pattern);

  const guards = [...priorsFor(reading, hits), ...notYetInserted(reading)];
  // A variable whose uses change in several ways has become another thing, and not just been renamed.
  if (parts > 0 && reading.scope !== "word" && role.isVariable(root) && !isShared(root)) guards.push(sameParents(hits));
  // A statement added to every block in the project cannot have been meant.
  if (
    role.isBlock(root) &&
    !guards.some(({ feature }) => feature === OWNER) &&
    misses.every(({ why }) => why === "result")
  )
    return undefined;
  const passing = (): Miss[] => misses.filter((miss) => passes(guards, miss));
  const counter = passing().filter((miss) => miss.why !== "result");
  const probes = passing().length > 0 ? probesFor(reading.pattern, hits, passing()) : [];
  const learned = separate(probes, hits, counter, budgetFor(hits, counter), (guard) => priced(guard, reading, hits));
  const remaining = counter.filter((miss) => passes(learned, miss));
  const isSound = areSlips(remaining, hits);
  const part = isSound ? undefined : safePart(probes, hits, counter);
  guards.push(...(part ? [part] : isSound && remaining.length < counter.length ? learned : []));

  const kept = hits.filter((hit) => passes(guards, hit));
  if (kept.length === 0) return undefined;
  const results = passing().filter((miss) => miss.why === "result");
  guards.push(...separate(probes, kept, results, 8, againstResults));
  return {
    ...reading,
    guards,
    parts,
    hits: kept,
    misses: passing().filter((miss) => miss.why !== "result"),
    isSound: isSound || part !== undefined,
  };
}

/** The bolder readings need more than one site to speak for them. */
function isSupported(reading: Reading, hits: Hit[]): boolean {
  const { scope, pattern } = reading;
  if (scope === "word") {
    const roles = distinct(hits, ({ node }) =>
      role.isVariable(node) ? "variable" : (OWNER.traitOf(node)?.value ?? node.parent!.kind),
    );
    return roles.length > 1 && !hits.some(({ node }) => isShared(node));
  }
  // Two names share a piece by chance more often than a rule that takes any name can afford.
  if (
    pattern.type === "hole" &&
    role.isName(nodeOf(pattern)) &&
    replacesPiece(reading) &&
    distinct(hits, ({ node }) => node.word).length < 4
  )
    return false;
  const isName = pattern.type === "literal" && role.isVariable(pattern.node);
  if (
    scope === "bare" &&
    !isName &&
    distinct(hits, ({ node }) => OWNER.traitOf(node)?.value ?? node.parent?.kind).length < 2
  )
    return false;
  return holesOf(pattern).every((hole) => {
    if (!hole.many || !isArgumentRun(hole, pattern) || passesAllOn(hole.id, reading) || becomesMethod(reading))
      return true;
    return distinct(hits, (hit) => hit.captures.get(hole.id)!.length).length > 1 && !gathersOptions(reading);
  });
}

function replacesPiece({ fix }: Reading): boolean {
  return partsOf(...fix).some((term) => term.type === "derived" && term.via.replace !== undefined);
}

/** `map(list, f)` to `list.map(f)`: the same function, so the same further arguments. */
function becomesMethod({ pattern, fix: [result] }: Reading): boolean {
  const [old, now] = [nodeOf(pattern), result && nodeOf(result)];
  return (
    role.isCall(old) &&
    role.isCall(now) &&
    role.nameOf(old) === role.nameOf(now!) &&
    role.argumentsOf(now!).length === role.argumentsOf(old).length - 1 &&
    role.isMember(role.headOf(now!)) &&
    role.headOf(role.headOf(now!)!)!.hash === role.argumentsOf(old)[0]!.hash
  );
}

function isArgumentRun(hole: Term, pattern: Term): boolean {
  return partsOf(pattern).some(
    (term) => term.type === "literal" && role.isArguments(term.node) && term.children.includes(hole),
  );
}

/** A call that is only renamed or wrapped takes the arguments that it took before, however many. */
function passesAllOn(id: number, { pattern, fix }: Reading): boolean {
  const listsOf = (...terms: Term[]): Term[] =>
    partsOf(...terms).filter(
      (term) => term.type === "literal" && term.children.some((child) => child.type === "hole" && child.id === id),
    );
  const isAll = (list: Term): boolean => list.type === "literal" && list.children.length === 3;
  const isLast = (list: Term): boolean =>
    list.type === "literal" &&
    (!role.isReceiver(list.node.parent!) || fix.length === 0 || holesOf(pattern).length > 1 || isWrapped(list));
  const isWrapped = (list: Term): boolean =>
    list.type === "literal" &&
    pattern.type === "literal" &&
    role.nameOf(list.node.parent!) === role.nameOf(pattern.node);
  return listsOf(pattern).every(isAll) && listsOf(...fix).every(isLast);
}

function budgetFor(hits: Hit[], misses: Miss[]): number {
  const [pro, contra] = [weightOf(hits), weightOf(misses)];
  const areKept = misses.every((miss) => miss.why === "kept");
  // One site left alone is a slip unless it differs in some plain way.
  if (areKept && contra === 1) return 2;
  // One odd site differs from many others in a dozen ways, all but one of them by chance.
  const bits = bitsOf(pro, contra) + (areKept ? 1 : 0);
  return contra === 1 ? Math.min(bits, 2.1) : pro === 1 ? Math.min(bits, 3) : bits;
}

/** A word that picks the result is what one would expect exceptions to turn on. */
function priced(guard: Guard, { pattern, fix }: Reading, hits: Hit[]): Guard | undefined {
  const hole = holesOf(pattern).find(({ id }) => id === guard.subject);
  if (!hole) return guard.feature === FOLLOWER && guard.negated && role.isVariable(nodeOf(pattern)) ? undefined : guard;
  const node = hole.nodes[0]!;
  if (role.isReceiver(node) && guard.feature === TEXT && !guard.negated) return { ...guard, cost: guard.cost / 3 };
  const isName = role.isLabel(node) || role.isCallee(node);
  if (!isName && !partsOf(...fix).some((term) => term.type === "derived" && term.id === hole.id)) return guard;
  if (guard.feature !== TEXT) return isName && guard.negated ? undefined : guard;
  if (!guard.negated) return { ...guard, cost: 1.9 };
  const seen = distinct(hits, (hit) => hit.captures.get(hole.id)![0]!.hash).length;
  return seen >= (isName ? 4 : 2) * guard.traits.length ? { ...guard, cost: 1 } : undefined;
}

function areSlips(misses: Miss[], hits: Hit[]): boolean {
  const [pro, contra] = [weightOf(hits), weightOf(misses)];
  // Someone who does a thing in two ways within one file has a reason.
  const isDeliberate = misses.some(({ why, diff }) => why === "differs" && hits.some((hit) => hit.diff === diff));
  return contra <= pro / 8 || (contra === 1 && pro >= (isDeliberate ? 4 : 2));
}

/** To leave its own result alone, a rule shuts out just that result. */
function againstResults(guard: Guard): Guard | undefined {
  const isPlain =
    [NAME, SORT, PARENT, OWNER].includes(guard.feature) || /^(argument|follower|has )/.test(guard.feature.name);
  const isVague = guard.feature === SORT && guard.traits.some((trait) => trait.cost);
  if (!isPlain || !guard.negated) return undefined;
  return { ...guard, cost: guard.feature === NAME || guard.feature === OWNER ? 1 : guard.cost + (isVague ? 1 : 0) };
}
