// From one site to one rewrite. What the edit carried over becomes holes; what it changed, and the name of the API
// that it changed, stay as they are.
import type { Change } from "../diff/diff.ts";
import { ancestors, isWithin, type Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import type { Site } from "./sites.ts";
import type { Hole, Literal, Rewrite, Term } from "./term.ts";

/** How to read the arguments that an edit passes on at the end of a call: as so many, or as however many. */
export type Arity = "fixed" | "open";

interface Sketching {
  site: Site;
  arity: Arity;
  /** The nodes that the site's changes lie in. */
  path: Set<Node>;
  holes: Hole[];
  /** The hole that stands for each node of the new code. */
  landings: Map<Node, Hole>;
  /** Holes for lists that were empty, by the new list. */
  vacancies: Map<Node, Hole>;
}

export function sketch(site: Site, arity: Arity): Rewrite {
  const path = new Set(site.changes.flatMap(({ before }) => [before, ...ancestors(before)]));
  const sketching: Sketching = { site, arity, path, holes: [], landings: new Map(), vacancies: new Map() };
  const pattern = withRepeats(oldTerm(site.node, false, sketching), sketching);
  const result = site.diff.becomes.get(site.node);
  return { pattern, fix: result ? [newTerm(result, sketching)] : [] };
}

/** `rewritten` is true inside a node that one of the site's changes replaced or deleted. */
function oldTerm(node: Node, rewritten: boolean, sketching: Sketching): Term {
  const within = rewritten || sketching.site.changes.some(({ type, before }) => before === node && type !== "insert");
  const landing = landingOf(node, within, sketching);
  const edits = landing ? editsBetween(node, landing, sketching) : [];
  if (landing && edits.length === 0 && !isSpelledOut(node, landing, sketching))
    return holeFor([node], [landing], false, sketching);
  const inside = landing ? edits.some(({ type, before }) => before === node && type === "replace") : within;
  const children = node.children.map((child) => ({ child, landing: landingOf(child, inside, sketching) }));
  const runs = runsOf(node, children, inside, sketching);
  const terms = children.flatMap(({ child }): Term[] => {
    const run = runs.find((entries) => entries.some((entry) => entry.child === child));
    if (!run) return [oldTerm(child, inside, sketching)];
    const landings =
      landing && role.isOpenList(node) ? role.entriesOf(landing) : run.flatMap((entry) => entry.landing ?? []);
    return run[0]!.child === child
      ? [
          holeFor(
            run.map((entry) => entry.child),
            landings,
            true,
            sketching,
          ),
        ]
      : [];
  });
  return withVacancy(
    withFurtherArguments({ type: "literal", node, children: terms }, sketching),
    inside ? undefined : (landing ?? sketching.site.diff.becomes.get(node)),
    sketching,
  );
}

/** Where a node lives on in the new code, if this site's changes leave it whole. */
function landingOf(node: Node, rewritten: boolean, { site, path }: Sketching): Node | undefined {
  const changed = site.changes.some(({ type, before }) => before === node && type !== "insert");
  if (rewritten || changed) return site.diff.carried.get(node);
  return path.has(node) ? undefined : site.diff.becomes.get(node);
}

/** The changes of a joint site that lie within a part which its other changes carry over. */
function editsBetween(node: Node, landing: Node, { site, path }: Sketching): Change[] {
  if (!path.has(node)) return [];
  return site.changes.filter(
    ({ before, after }) => isWithin(before, node) && (after ? isWithin(after, landing) : before !== node),
  );
}

/** The parts of unchanged code that say which API it is, or that cannot be a metavariable. */
function isSpelledOut(node: Node, landing: Node, { site }: Sketching): boolean {
  const staysInArrow = node.parent?.kind === "arrow_function" && landing.parent?.kind === "arrow_function";
  if (staysInArrow && node.named && node.kind !== "type_annotation") return false;
  if (!node.named || role.isLabel(node) || role.isTagName(node) || role.isSyntax(node)) return true;
  const phrase = role.isName(node) || role.isMember(node) || role.isCall(node);
  if (node === site.node) return phrase || role.isElement(node);
  return phrase && (role.isCallee(node) || (node.parent?.kind === "generic_type" && role.isName(node)));
}

type Entry = { child: Node; landing?: Node };

/** The runs of a list's entries that pass through together, each of which one hole can take. */
function runsOf(list: Node, children: Entry[], rewritten: boolean, { arity, path }: Sketching): Entry[][] {
  const positional = role.isPositional(list);
  if (positional ? arity === "fixed" && role.isArguments(list) : !role.isOpenList(list)) return [];
  const all = role.entriesOf(list);
  const runs: Entry[][] = [];
  let previous: Entry | undefined;
  for (const entry of children.filter(({ child }) => all.includes(child))) {
    const passes = !path.has(entry.child) && (!(rewritten || positional) || isInList(entry.landing));
    const follows = previous && (!(rewritten || positional) || nextEntry(previous.landing!) === entry.landing);
    if (passes && follows) runs.at(-1)!.push(entry);
    else if (passes) runs.push([entry]);
    previous = passes ? entry : undefined;
  }
  const isLast = (run: Entry[]): boolean => run.at(-1)!.child === all.at(-1) && !nextEntry(run.at(-1)!.landing!);
  if (positional) return runs.filter(isLast);
  return list.kind === "array" ? runs.filter((run) => run.length === all.length) : runs;
}

function isInList(node: Node | undefined): boolean {
  return node !== undefined && (role.isEntry(node) || role.isPositional(node.parent));
}

function nextEntry(entry: Node): Node | undefined {
  const entries = role.entriesOf(entry.parent!);
  return entries[entries.indexOf(entry) + 1];
}

/** A list that happens to be empty here need not be empty elsewhere. */
function withVacancy(term: Literal, newList: Node | undefined, sketching: Sketching): Literal {
  const { node, children } = term;
  const isOpen = role.isArguments(node) ? sketching.arity === "open" : role.isOpenList(node) || role.isPositional(node);
  const isFragment = role.isTag(newList) && !role.headOf(newList!);
  if (!newList || !isOpen || isFragment || role.entriesOf(node).length > 0) return term;
  const hole = holeFor([], [], true, sketching);
  sketching.vacancies.set(newList, hole);
  return { ...term, children: children.toSpliced(role.isTag(node) ? 2 : 1, 0, hole) };
}

/** A call whose arguments are all dropped may have further ones elsewhere, which go on to the new call. */
function withFurtherArguments(term: Literal, sketching: Sketching): Literal {
  const { node, children } = term;
  const isOwn = role.isArguments(node) && node.parent === sketching.site.node && sketching.arity === "open";
  const call = isOwn ? sketching.site.diff.becomes.get(node.parent!) : undefined;
  const newList = role.isCall(call) ? call!.children.find(role.isArguments) : undefined;
  const areDropped = children.length > 2 && children.every(({ type }) => type === "literal");
  if (!newList || role.entriesOf(newList).length > 0 || !areDropped) return term;
  const hole = holeFor([], [], true, sketching);
  sketching.vacancies.set(newList, hole);
  return { ...term, children: children.toSpliced(-1, 0, hole) };
}

function holeFor(nodes: Node[], landings: Node[], many: boolean, sketching: Sketching): Hole {
  const hole: Hole = { type: "hole", id: sketching.holes.length, many, nodes };
  sketching.holes.push(hole);
  for (const landing of landings) sketching.landings.set(landing, hole);
  return hole;
}

/** Code that repeats a hole's, as the second `a` of `a && a.b` does, is that hole again. */
function repeatedHole(node: Node, { holes }: Sketching): Hole | undefined {
  if (role.isLabel(node) || (node.word !== undefined && !role.isName(node) && node.kind !== "this")) return undefined;
  const hole = holes.find(({ many, nodes }) => !many && nodes[0]!.hash === node.hash);
  return hole && { ...hole, nodes: [node] };
}

function withRepeats(term: Term, sketching: Sketching): Term {
  if (term.type !== "literal") return term;
  return (
    repeatedHole(term.node, sketching) ?? {
      ...term,
      children: term.children.map((child) => withRepeats(child, sketching)),
    }
  );
}

function newTerm(node: Node, sketching: Sketching): Term {
  const hole = sketching.landings.get(node);
  if (hole) return { ...hole, nodes: [node] };
  const repeated = repeatedHole(node, sketching);
  if (repeated) return repeated;

  const children: Term[] = [];
  for (const child of node.children) {
    const [term, last] = [newTerm(child, sketching), children.at(-1)];
    if (term.type === "hole" && term.many && last?.type === "hole" && last.id === term.id) last.nodes.push(child);
    else children.push(term);
  }
  const vacancy = sketching.vacancies.get(node);
  if (vacancy) children.splice(role.isTag(node) ? 2 : 1, 0, vacancy);
  return { type: "literal", node, children };
}
