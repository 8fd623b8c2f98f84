// Matches terms against the examples' trees. Thousands of proposals are tried this way; the few that are chosen are
// then run by the real engine.
import type { Diff } from "../diff/diff.ts";
import { haveSameHome } from "../project/routes.ts";
import { originOf, type Node } from "../trees/node.ts";
import { isArguments, isBlock, isName, isVariable, isWording } from "../trees/roles.ts";
import { derive } from "./derive.ts";
import { startOfPath } from "./idioms/paths.ts";
import { identityOf, type Derived, type Hole, type Literal, type Term } from "./term.ts";

export type Captures = Map<number, Node[]>;

export interface Match {
  node: Node;
  captures: Captures;
  /** The nodes that the terms spell out, as opposed to those in their holes. */
  spelled: Node[];
}

type Fits = (hole: Hole, nodes: Node[]) => boolean;

export function matchPattern(pattern: Term, node: Node): Match | undefined {
  if (pattern.type === "hole" && !takes(pattern, node)) return undefined;
  const match: Match = { node, captures: new Map(), spelled: [] };
  const fits: Fits = ({ id, many }, nodes) => {
    const earlier = many ? undefined : match.captures.get(id);
    if (!earlier) match.captures.set(id, nodes);
    return !earlier || earlier[0]!.hash === nodes[0]!.hash;
  };
  return matches(pattern, node, match, fits) ? match : undefined;
}

function takes({ nodes: [like], inAnyRole }: Hole, node: Node): boolean {
  return inAnyRole ? (isName(like) ? isName(node) : isWording(node)) : like!.kind === node.kind;
}

/** Whether the new code is the fix, filled with what became of the captures. Gives the new nodes that it spells out. */
export function matchFix(fix: Term[], nodes: Node[], captures: Captures, diff: Diff): Node[] | undefined {
  const match: Match = { node: nodes[0]!, captures, spelled: [] };
  const stems = (node: Node, old: Node): boolean => node.hash === old.hash || diff.source.get(node) === old;
  const fits: Fits = ({ id, many }, news) => {
    const olds = captures.get(id)!;
    if (!many) return stems(news[0]!, olds[0]!);
    // Entries that came to the run or left it are other edits' business.
    const isKept = (old: Node): boolean =>
      news.some((node) => stems(node, old)) || (!diff.becomes.has(old) && !isArguments(old.parent));
    const isOld = (node: Node): boolean =>
      olds.some((old) => stems(node, old)) || (isBlock(node.parent) && !diff.source.has(node));
    return olds.every(isKept) && news.every(isOld);
  };
  return matchesAll(fix, nodes, match, fits) ? match.spelled : undefined;
}

function matches(term: Term, node: Node, match: Match, fits: Fits): boolean {
  if (term.type === "hole") return node.named && fits(term, [node]);
  const same = term.type === "derived" ? isDerived(term, node, match) : isLiteral(term, node, match, fits);
  if (same) match.spelled.push(node);
  return same;
}

function isDerived({ id, via, node: like }: Derived, node: Node, { captures }: Match): boolean {
  const from = captures.get(id)![0]!.word;
  const isSameSort =
    node.word !== undefined &&
    isName(node) === isName(like) &&
    (via.replace !== undefined || sourceOf(node) === sourceOf(like));
  return from !== undefined && isSameSort && derive(from, via) === node.word;
}

/** The module that a name is imported from, with that name left out of it. */
function sourceOf(name: Node): string | undefined {
  const origin = isVariable(name) ? originOf(name) : undefined;
  return origin?.kind === "import" ? origin.module.replace(name.word!, "") : undefined;
}

function isLiteral(term: Literal, node: Node, match: Match, fits: Fits): boolean {
  if (term.inAnyRole) return isName(node) && node.word === term.node.word;
  if (term.node.word !== undefined) return isSameLeaf(term.node, node);
  const [start, , path] = term.children;
  if (path?.type === "derived" && path.via.path) {
    const from = startOfPath(node, match.captures.get(path.id)![0]!.word?.split(".") ?? [""], path.via.path);
    return from !== undefined && matches(start!, from, match, fits);
  }
  return term.node.kind === node.kind && matchesAll(term.children, node.children, match, fits);
}

function isSameLeaf(a: Node, b: Node): boolean {
  if (!isVariable(a)) return a.word === b.word && a.kind === b.kind && !isVariable(b);
  const identity = identityOf(a);
  return isVariable(b) && (identity.startsWith("name:") ? a.word === b.word : isSameImport(a, b));
}

/** Only namesakes are followed to their homes, since that takes a look at other files. */
function isSameImport(a: Node, b: Node): boolean {
  if (identityOf(a) === identityOf(b)) return true;
  const [x, y] = [originOf(a), originOf(b)];
  return a.word === b.word && x?.kind === "import" && y?.kind === "import" && haveSameHome(a.program.root, x, y);
}

function matchesAll(terms: Term[], nodes: Node[], match: Match, fits: Fits, t = 0, n = 0): boolean {
  for (; t < terms.length; t++, n++) {
    const term = terms[t]!;
    if (term.type === "hole" && term.many) return matchesRun(term, terms, nodes, match, fits, t, n);
    if (n >= nodes.length || !matches(term, nodes[n]!, match, fits)) return false;
  }
  return n === nodes.length;
}

function matchesRun(run: Hole, terms: Term[], nodes: Node[], match: Match, fits: Fits, t: number, n: number): boolean {
  const [spelled, captures] = [match.spelled.length, [...match.captures]];
  for (let end = n; end <= nodes.length; end++) {
    if (matchesAll(terms, nodes, match, fits, t + 1, end) && fits(run, nodes.slice(n, end))) return true;
    match.spelled.length = spelled;
    if (match.captures.size > captures.length) match.captures = new Map(captures);
    if (!nodes[end]?.named) break;
  }
  return false;
}
