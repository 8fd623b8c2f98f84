// One site can be read in several ways. Each reading is only a proposal: the examples as a whole choose among them.
import type { Change } from "../diff/diff.ts";
import { isShared } from "../trees/common-names.ts";
import type { Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import type { Site } from "./sites.ts";
import { sketch } from "./sketch.ts";
import {
  anyEntries,
  holesOf,
  leavesOf,
  literal,
  nodeOf,
  partsOf,
  substitute,
  type Rewrite,
  type Term,
} from "./term.ts";

export interface Reading extends Rewrite {
  /** A `phrase` is the site as a whole; a `bare` reading is its one change, wherever that may stand; a `word` is a name in any role. */
  scope: "phrase" | "bare" | "word";
}

/** The likelier first. */
export function readingsOf(site: Site): Reading[] {
  const [only, ...others] = site.changes;
  const phrase = (rewrite: Rewrite): Reading => ({ ...rewrite, scope: "phrase" });
  const insertions = site.changes.filter((change) => change.type === "insert" && role.isEntry(change.after));
  const phrases = isAtEnds(insertions)
    ? [sketch(site, "open"), sketch(site, "fixed")].map(withAnyMembers).map(phrase)
    : [];
  if (insertions.length === site.changes.length) return [...phrases, ...besideNeighbours(site).map(phrase)];

  const node = others.length === 0 && only!.type !== "delete" ? smallestAround(only!.before) : site.node;
  if (node === site.node) return phrases;
  const bare: Reading = { ...sketch({ ...site, node }, "open"), scope: "bare" };
  return isShared(node) ? [bare, ...phrases] : [...phrases, bare];
}

/** An edit to the syntax around a member, as `a && a.b` to `a?.b` is, does not depend on the member's name. */
function withAnyMembers(rewrite: Rewrite): Rewrite {
  const { pattern, fix } = rewrite;
  const namesIn = (...terms: Term[]): string =>
    leavesOf(...terms)
      .filter(role.isName)
      .map((leaf) => leaf.word!)
      .sort()
      .join();
  const isOperation = /^(binary|ternary|boolean|conditional)_/.test(nodeOf(pattern).kind);
  if (!isOperation || namesIn(pattern) !== namesIn(...fix)) return rewrite;
  const labels = leavesOf(pattern)
    .filter((leaf) => role.isLabel(leaf) && role.isMember(leaf.parent))
    .map((leaf) => leaf.word);
  const opened = (term: Term): Term =>
    substitute(term, (part) => {
      const at = part.type === "literal" && role.isLabel(part.node) ? labels.indexOf(part.node.word) : -1;
      return at < 0
        ? undefined
        : { type: "hole", id: holesOf(pattern).length + 100 + at, many: false, nodes: [nodeOf(part)] };
    });
  const isIdiom = holesOf(pattern).length > new Set(holesOf(pattern).map(({ id }) => id)).size;
  return isIdiom ? { pattern: opened(pattern), fix: fix.map(opened) } : rewrite;
}

function smallestAround(node: Node): Node {
  return !node.named || role.isPositional(node) || role.isLabel(node) ? node.parent! : node;
}

/** A pattern can say "first" and "last" of a list, but not "somewhere in the middle". */
function isAtEnds(insertions: Change[]): boolean {
  const added = new Set(insertions.map((change) => change.after));
  return insertions.every(({ after }) => {
    const entries = role.entriesOf(after!.parent!);
    const at = entries.indexOf(after!);
    return [entries.slice(0, at), entries.slice(at)].some((side) => side.every((entry) => added.has(entry)));
  });
}

/** A new statement or attribute may belong with the one before it, or the one after. */
function besideNeighbours({ changes, diff }: Site): Rewrite[] {
  return changes.flatMap(({ after }) => {
    const entries = role.entriesOf(after!.parent!);
    const at = entries.indexOf(after!);
    return [entries[at - 1], entries[at + 1]].flatMap((neighbour) => {
      const old = neighbour && diff.source.get(neighbour);
      if (!old || old.hash !== neighbour.hash) return [];
      const pattern = outline(old);
      const added = substitute(literal(after!), (term) => copyOfHole(term, pattern));
      return [{ pattern, fix: neighbour === entries[at - 1] ? [pattern, added] : [added, pattern] }];
    });
  });
}

/** A statement or entry with its operands as holes: `const $A = create($$$B)`. */
export function outline(root: Node): Term {
  let id = 0;
  const visit = (node: Node): Term => {
    const names = !node.named || role.isLabel(node) || role.isCallee(node) || role.isTagName(node);
    const opens =
      node === root || role.isCall(node) || role.isDeclarator(node) || /^(await|jsx_expression)/.test(node.kind);
    if (role.isArguments(node)) return anyEntries(node, id++);
    if (names || opens) return { type: "literal", node, children: node.children.map(visit) };
    return { type: "hole", id: id++, many: false, nodes: [node] };
  };
  return visit(root);
}

function copyOfHole(term: Term, pattern: Term): Term | undefined {
  if (term.type !== "literal" || role.isLabel(term.node) || partsOf(term).length > 20) return undefined;
  const hole = holesOf(pattern).find(({ many, nodes }) => !many && nodes[0]!.hash === term.node.hash);
  return hole && { ...hole, nodes: [term.node] };
}
