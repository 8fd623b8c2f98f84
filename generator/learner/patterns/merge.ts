// Two rewrites that differ in a place or two are one rewrite with more holes (anti-unification). Both sides share one
// table of holes, so the fix can only use what the pattern binds, as it is or through a derivation.
import { groupBy } from "../../../codemods/source/group-by.ts";
import { isLogLevel } from "../trees/common-names.ts";
import { isKeyed, isName, isPositional } from "../trees/roles.ts";
import { derivationOf } from "./derive.ts";
import type { Reading } from "./readings.ts";
import { anyEntries, holesOf, keyOf, keyOfRewrite, nodeOf, partsOf, type Hole, type Term } from "./term.ts";

const MOST_NEW_HOLES = 2;
/** Pairs grow with the square; the commonest readings come first, and a large family shows in any few of them. */
const MOST_IN_FAMILY = 40;

/** The readings that two of the given ones generalise to, and that are not among them. */
export function mergers(readings: readonly Reading[]): Reading[] {
  const known = new Set(readings.map(keyOfRewrite));
  const found: Reading[] = [];
  const kindsOf = ({ scope, isJoint, isWider, pattern, fix }: Reading): string =>
    `${scope} ${isJoint} ${isWider}` + [pattern, ...fix].map((term) => nodeOf(term)?.kind).join();
  for (const family of groupBy(readings, kindsOf).values()) {
    const members = family.slice(0, MOST_IN_FAMILY);
    for (const [i, a] of members.entries()) {
      for (const b of members.slice(i + 1)) {
        const merged = merge(a, b);
        const key = merged && keyOfRewrite(merged);
        if (!key || known.has(key)) continue;
        known.add(key);
        found.push(merged);
      }
    }
  }
  return found;
}

interface Entry {
  hole: Hole;
  a: Term;
  b: Term;
}

function merge(a: Reading, b: Reading): Reading | undefined {
  const table = new Map<string, Entry>();
  const pattern = unify(a.pattern, b.pattern, (x, y) => bind(x, y, table));
  const fresh = [...table.values()].filter((entry) => entry.a.type !== "hole" || entry.b.type !== "hole");
  if (!pattern || fresh.length > MOST_NEW_HOLES) return undefined;
  // That two operands are the same code is a part of what a reading says.
  const splits = (side: "a" | "b"): boolean => {
    const ids = [...table.values()].flatMap((entry) => (entry[side].type === "hole" ? entry[side].id : []));
    return new Set(ids).size < ids.length;
  };
  if (splits("a") || splits("b")) return undefined;
  // So is that an operand comes again within a test of it. A hole for the whole test would take any test at all.
  const hides = (side: "a" | "b"): boolean => {
    const shown = [...table.values()].flatMap((entry) => (entry[side].type === "hole" ? entry[side].id : []));
    return fresh.some(
      (entry) => entry[side].type === "literal" && holesOf(entry[side]).some(({ id }) => shown.includes(id)),
    );
  };
  if (hides("a") || hides("b")) return undefined;
  if (pattern.type === "hole" && nodeOf(pattern).word === undefined) return undefined;
  const fix = a.fix.map((term, i) => unify(term, b.fix[i]!, (x, y) => lookUp(x, y, table)));
  if (!fix.every((term) => term !== undefined)) return undefined;

  const computes = partsOf(...fix).some((term) => term.type === "derived");
  const loses = (has: (term: Term) => boolean): boolean => partsOf(a.pattern).some(has) && !partsOf(pattern).some(has);
  const isAnchor = (term: Term): boolean => term.type === "literal" && isName(term.node);
  // An edit that turns one construct into another and keeps every name does not depend on the names.
  const isOfSyntax = isKeyed(nodeOf(pattern)) && fix.length === 1 && nodeOf(fix[0]!).kind !== nodeOf(pattern).kind;
  const areLevels = fresh.length === 1 && [fresh[0]!.a, fresh[0]!.b].every((term) => isLogLevel(wordOf(term) ?? ""));
  return loses(isAnchor) && !computes && !isOfSyntax && !areLevels ? undefined : { ...a, pattern, fix };
}

/** What the two terms share, with `differ` deciding what stands where they part. */
function unify(a: Term, b: Term, differ: (a: Term, b: Term) => Term | undefined): Term | undefined {
  if (a.type !== "literal" || b.type !== "literal") return differ(a, b);
  if (a.node.word !== undefined) return keyOf(a) === keyOf(b) ? a : differ(a, b);
  if (a.node.kind !== b.node.kind || a.children.length !== b.children.length) return differ(a, b);
  const tokensDiffer = a.children.some((child, i) => isToken(child) && keyOf(child) !== keyOf(b.children[i]!));
  if (tokensDiffer) return differ(a, b);
  const children = a.children.map((child, i) => unify(child, b.children[i]!, differ));
  return children.every((child) => child !== undefined) ? { ...a, children } : undefined;
}

function isToken(term: Term): boolean {
  return term.type === "literal" && !term.node.named;
}

function bind(a: Term, b: Term, table: Map<string, Entry>): Term | undefined {
  const [manyA, manyB] = [a, b].map((term) => term.type === "hole" && term.many);
  if (manyA !== manyB || isToken(a) || isToken(b)) return undefined;
  const key = `${keyOf(a)}|${keyOf(b)}`;
  const hole: Hole = { type: "hole", id: table.get(key)?.hole.id ?? table.size, many: manyA!, nodes: nodesOf(a) };
  table.set(key, { hole, a, b });
  return a.type === "literal" && isPositional(a.node) ? anyEntries(a.node, hole.id) : hole;
}

function lookUp(a: Term, b: Term, table: Map<string, Entry>): Term | undefined {
  const same = table.get(`${keyOf(a)}|${keyOf(b)}`);
  if (same && a.type === "literal" && isPositional(a.node)) return anyEntries(a.node, same.hole.id);
  if (same) return { ...same.hole, nodes: nodesOf(a) };
  const [toA, toB] = [wordOf(a), wordOf(b)];
  if (toA === undefined || toB === undefined || isName(nodeOf(a)) !== isName(nodeOf(b))) return undefined;
  for (const entry of table.values()) {
    const [fromA, fromB] = [wordOf(entry.a), wordOf(entry.b)];
    if (fromA === undefined || fromB === undefined || fromA === fromB) continue;
    const via = derivationOf([
      [fromA, toA],
      [fromB, toB],
    ]);
    if (via) return { type: "derived", id: entry.hole.id, via, node: nodeOf(a) };
  }
  return undefined;
}

function wordOf(term: Term): string | undefined {
  return term.type === "derived" || (term.type === "hole" && term.many) ? undefined : nodeOf(term).word;
}

function nodesOf(term: Term): Hole["nodes"] {
  return term.type === "hole" ? term.nodes : [term.node];
}
