// Decides what to make of one reading: a rule, with the guards that it needs; a contradiction; or nothing.
import { passes, type Guard, type Probe } from "../guards/guard.ts";
import { budgetFor, priceAgainstResults, priceFor, RESULTS_BUDGET } from "../guards/prices.ts";
import { resultProbes } from "../guards/priors/insertion.ts";
import { ownersBeyondDoubt } from "../guards/priors/owners.ts";
import { priorsFor } from "../guards/priors/priors.ts";
import { probesFor, safePart, separate, weightOf } from "../guards/separate.ts";
import type { Reading } from "../patterns/readings.ts";
import { originOf, type Node } from "../trees/node.ts";
import { isVariable } from "../trees/roles.ts";
import { evidenceFor, type Evidence, type Hit, type Miss } from "./evidence.ts";
import type { Ground } from "./ground.ts";
import { isSupported } from "./support.ts";

export interface Verdict extends Reading {
  /** Those that the reading gets by default, and then those that its misses called for. */
  guards: Guard[];
  hits: Hit[];
  /** The misses that pass the guards. */
  misses: Miss[];
  /** False where those are too many to be slips. */
  isSound: boolean;
  /** Its guards shut out some of the reading's hits too. */
  isPart?: boolean;
  /** It has no site of its own, and follows from the rule whose hits it holds. */
  isImplied?: boolean;
  otherRoutes?: Node[];
}

/** `exceptions` are sites that a more specific rule takes first. */
export function judge(
  reading: Reading,
  ground: Ground,
  exceptions: ReadonlySet<Node> = new Set(),
): Verdict | undefined {
  const evidence = evidenceFor(reading, ground);
  if (reading.splices) return withoutGuards(reading, evidence);
  const priors = evidence.hits.length > 0 ? priorsFor(reading, evidence) : [];
  const hits = evidence.hits.filter((hit) => passes(priors, hit));
  const misses = evidence.misses.filter((miss) => passes(priors, miss) && !exceptions.has(miss.node));
  if (hits.length === 0 || !isSupported(reading, { ...evidence, hits }, priors)) return undefined;

  const probes = misses.length > 0 ? [...probesFor(reading.pattern, hits, misses), ...resultProbes(reading)] : [];
  const againstResults = (kept: Hit[], guards: Guard[]): Guard[] => {
    const results = misses.filter((miss) => miss.why === "result" && passes(guards, miss));
    return separate(probes, kept, results, RESULTS_BUDGET, priceAgainstResults);
  };
  // Code that was in the new form already is shut out with the results, and needs no explaining.
  const isOld = againstResults(hits, []);
  const against = misses.filter((miss) => miss.why === "differs" || (miss.why === "kept" && passes(isOld, miss)));
  const learned = guardsAgainst(against, hits, probes, reading);
  if (!learned) return { ...reading, guards: priors, hits, misses: against, isSound: false };

  const kept = hits.filter((hit) => passes(learned, hit));
  const isNeeded = misses.some((miss) => passes(learned, miss) && !passes(isOld, miss));
  const guards = [
    ...priors,
    ...learned,
    ...(kept.length < hits.length ? againstResults(kept, learned) : isNeeded ? isOld : []),
  ];
  const slips = against.filter((miss) => passes(guards, miss));
  const { otherRoutes } = evidence;
  return {
    ...reading,
    guards,
    hits: kept,
    misses: slips,
    isSound: true,
    isPart: kept.length < hits.length,
    otherRoutes,
  };
}

/** A splice is written as several rules, on nodes that no guard is made for. */
function withoutGuards(reading: Reading, { hits, misses }: Evidence): Verdict | undefined {
  const isSound = weightOf(hits) > 1 && (misses.length === 0 || areSlips(misses, hits));
  return isSound ? { ...reading, guards: [], hits, misses, isSound } : undefined;
}

/** Guards that leave no more than slips; or else one that keeps the part beyond doubt; or else nothing will do. */
function guardsAgainst(misses: Miss[], hits: Hit[], probes: Probe[], reading: Reading): Guard[] | undefined {
  const guards = separate(probes, hits, misses, budgetFor(hits, misses), (guard, shutOut) => {
    const priced = priceFor(guard, reading, hits, shutOut);
    // Each guard must be paid for by the misses that it explains itself.
    const own = misses.filter((miss) => shutOut.includes(miss));
    return priced && priced.cost <= budgetFor(hits, own) ? priced : undefined;
  });
  const remaining = misses.filter((miss) => passes(guards, miss));
  if (areSlips(remaining, hits) || isSuccessor(reading, hits, remaining)) return guards;
  const part = ownersBeyondDoubt(reading, hits, misses) ?? safePart(probes, hits, misses);
  return part && [part];
}

function areSlips(misses: Miss[], hits: Hit[]): boolean {
  const [pro, contra] = [weightOf(hits), weightOf(misses)];
  // Someone who does a thing in two ways within one file has a reason.
  const isDeliberate = misses.some(({ why, diff }) => why === "differs" && hits.some((hit) => hit.diff === diff));
  // What one file does and another never does is that file's own affair, however often it does it.
  const files = new Set(hits.map(({ diff }) => diff));
  if (files.size === 1 && misses.some(({ diff, why }) => why === "kept" && !files.has(diff))) return false;
  const areOverlooked = files.size > 1 && misses.every(({ why }) => why === "kept");
  return contra <= pro / (areOverlooked ? 6 : 8) || (contra === 1 && pro >= (isDeliberate ? 4 : 2));
}

/** A name gives way to one other, in half its uses or more, and in every file. The rest were rewritten in passing. */
function isSuccessor({ pattern, fix: [result] }: Reading, hits: Hit[], misses: Miss[]): boolean {
  const isImport = (node?: Node): boolean =>
    node !== undefined && isVariable(node) && originOf(node)?.kind === "import";
  if (pattern.type !== "literal" || result?.type !== "literal" || ![pattern.node, result.node].every(isVariable))
    return false;
  const files = new Set(hits.map(({ diff }) => diff));
  if (files.size < 2 || misses.some(({ why, diff }) => why !== "differs" || !files.has(diff))) return false;
  // Where the others become an import too, the old one may have been split in two.
  const isPlain = isImport(result.node) && !misses.some(({ node, diff }) => isImport(diff.becomes.get(node)));
  return hits.length >= misses.length * (isPlain ? 1 : 8);
}
