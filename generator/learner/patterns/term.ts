// Code with holes: the two sides of a rule, before they are written out.
import { distinct } from "../distinct.ts";
import { originOf, type Node } from "../trees/node.ts";
import { entriesOf, isLabel, isName, isVariable } from "../trees/roles.ts";
import type { Derivation } from "./derive.ts";

/** Each term keeps the example's nodes that it was made from, and is later spelled from their text. */
export type Term = Literal | Hole | Derived;

export interface Literal {
  type: "literal";
  node: Node;
  children: Term[];
  /** The node whose place it takes in its parent's text, where that is not its own. */
  at?: Node;
  /** A last entry of the node that the term leaves out. */
  omits?: Node;
  /** A name that matches as a key, a member or a variable alike. */
  inAnyRole?: boolean;
}

export interface Hole {
  type: "hole";
  id: number;
  /** Takes a run of a list's entries, perhaps none. */
  many: boolean;
  nodes: Node[];
  /** It takes any name, or if its node is a string, the text of any string or template. */
  inAnyRole?: boolean;
}

/** A name or a string that is computed from the word in a hole. */
export interface Derived {
  type: "derived";
  id: number;
  via: Derivation;
  node: Node;
  /** It stands for the word alone, without a string's quotes. */
  inAnyRole?: boolean;
}

export interface Rewrite {
  pattern: Term;
  /** No term for a deletion, and several where code is put beside the match. */
  fix: Term[];
  /** The holes of the fix, which is an object or an array, stand for the spreads of what they captured. */
  spreads?: boolean;
  /** The pattern is any string or template that holds this piece, and the fix is spliced into it in the piece's place. */
  splices?: string;
  /** The pattern is any sum of texts and values, and the fix the template that holds them. */
  interpolates?: boolean;
}

export function literal(node: Node): Literal {
  return { type: "literal", node, children: node.children.map(literal) };
}

/** A bracketed list, whatever it holds. */
export function anyEntries(list: Node, id: number): Literal {
  const run: Hole = { type: "hole", id, many: true, nodes: entriesOf(list) };
  return { type: "literal", node: list, children: [literal(list.children[0]!), run, literal(list.children.at(-1)!)] };
}

export function nodeOf(term: Term): Node {
  return term.type === "hole" ? term.nodes[0]! : term.node;
}

export function partsOf(...terms: Term[]): Term[] {
  const parts: Term[] = [];
  const visit = (term: Term): void => {
    parts.push(term);
    if (term.type === "literal") term.children.forEach(visit);
  };
  terms.forEach(visit);
  return parts;
}

export function holesOf(...terms: Term[]): Hole[] {
  return partsOf(...terms).filter((term) => term.type === "hole");
}

export function unusedId({ pattern, fix }: Rewrite): number {
  return Math.max(-1, ...holesOf(pattern, ...fix).map(({ id }) => id)) + 1;
}

/** Whether the pattern captures all that the fix uses. */
export function isClosed({ pattern, fix }: Rewrite): boolean {
  const bound = new Set(holesOf(pattern).map(({ id }) => id));
  return partsOf(...fix).every((term) => term.type === "literal" || bound.has(term.id));
}

/** Those that take one node, each once. */
export function singleHolesOf(pattern: Term): Hole[] {
  return distinct(holesOf(pattern), ({ id }) => id).filter(({ many }) => !many);
}

/** The names and literal values that the terms spell out. */
export function leavesOf(...terms: Term[]): Node[] {
  return partsOf(...terms).flatMap((term) =>
    term.type === "literal" && term.node.named && term.node.word !== undefined ? [term.node] : [],
  );
}

export function awaits(...terms: Term[]): boolean {
  return partsOf(...terms).some((term) => term.type === "literal" && term.node.kind === "await_expression");
}

/** Whether the fix computes a word from this hole. */
export function derivesFrom(id: unknown, fix: Term[]): boolean {
  return partsOf(...fix).some((term) => term.type === "derived" && term.id === id);
}

/** The names of the pattern that the fix lacks. */
export function droppedNames({ pattern, fix }: Rewrite): Node[] {
  const keyOfName = (leaf: Node): string => `${isLabel(leaf)} ${leaf.parent!.kind === "jsx_attribute"} ${leaf.word}`;
  const kept = new Set(leavesOf(...fix).map(keyOfName));
  return distinct(
    leavesOf(pattern).filter((leaf) => isName(leaf) && !kept.has(keyOfName(leaf))),
    keyOfName,
  );
}

/** Puts a term in place of each one for which `replacement` gives one. */
export function substitute(term: Term, replacement: (term: Term) => Term | undefined): Term {
  const replaced = replacement(term);
  if (replaced || term.type !== "literal") return replaced ?? term;
  return { ...term, children: term.children.map((child) => substitute(child, replacement)) };
}

/** With a hole for one leaf of the pattern, from which one leaf of the fix is computed. */
export function withDerived(rewrite: Rewrite, from: Node, to: Node, via: Derivation): Rewrite {
  const id = unusedId(rewrite);
  const put = (term: Term, leaf: Node, hole: Term): Term =>
    substitute(term, (part) => (part.type === "literal" && part.node === leaf ? hole : undefined));
  return {
    pattern: put(rewrite.pattern, from, { type: "hole", id, many: false, nodes: [from] }),
    fix: rewrite.fix.map((term) => put(term, to, { type: "derived", id, via, node: to })),
  };
}

/** Equal for rewrites that do the same, whichever sites they came from. */
export function keyOfRewrite({ pattern, fix, spreads, splices, interpolates }: Rewrite): string {
  if (interpolates) return "+ => ``";
  if (splices) return `${splices} => ${keyOf(fix[0]!)}`;
  const numbers = new Map<number, number>();
  const kind = pattern.type === "hole" ? `${pattern.inAnyRole ?? ""}${nodeOf(pattern).kind}` : "";
  return kind + (spreads ? "..." : "") + [pattern, ...fix].map((term) => keyOf(term, numbers)).join(" => ");
}

export function keyOf(term: Term, numbers?: Map<number, number>): string {
  if (term.type === "literal") {
    const { node, children } = term;
    if (node.word !== undefined) return term.inAnyRole ? `word:${node.word}` : identityOf(node);
    return `${node.kind}(${children.map((child) => keyOf(child, numbers)).join(" ")})`;
  }
  if (numbers && !numbers.has(term.id)) numbers.set(term.id, numbers.size);
  const number = numbers?.get(term.id) ?? term.id;
  if (term.type === "derived") return `${term.node.kind}[${number} ${JSON.stringify(term.via)}]`;
  return `${term.many ? "*" : "?"}${number}`;
}

/** What a leaf is. An imported name is its export, whatever the file calls it. */
export function identityOf(leaf: Node): string {
  if (!isVariable(leaf)) return leaf.named ? `${leaf.kind}:${leaf.word}` : leaf.kind;
  const origin = originOf(leaf);
  return origin?.kind === "import" ? `${origin.module}#${origin.export}` : `name:${leaf.word}`;
}
