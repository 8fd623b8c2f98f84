// One site can be read in several ways. Each reading is only a proposal: the examples as a whole choose among them.
import type { Change } from "../diff/diff.ts";
import { isCoined, isShared } from "../trees/common-names.ts";
import { originOf, type Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import { opened } from "./openings.ts";
import type { Site } from "./sites.ts";
import { sketch } from "./sketch.ts";
import { anyEntries, holesOf, keyOf, literal, partsOf, substitute, type Rewrite, type Term } from "./term.ts";

export interface Reading extends Rewrite {
  /** A `phrase` is the site as a whole; a `bare` reading is its one change, wherever that may stand; a `word` is a name in any role. */
  scope: "phrase" | "bare" | "word";
  /** It takes in the sites within its own. */
  isJoint?: boolean;
  /** It takes in what is read from the site, in case the site alone does not say when the edit is due. */
  isWider?: boolean;
  /** A word that the project shows to mean one thing, in whatever role. */
  isEverywhere?: boolean;
}

/** The likelier first. */
export function readingsOf(site: Site): Reading[] {
  const [only, ...others] = site.changes;
  const phrase = (rewrite: Rewrite): Reading => ({ ...rewrite, scope: "phrase" });
  const insertions = site.changes.filter((change) => change.type === "insert" && role.isEntry(change.after));
  const phrases = isAtEnds(insertions) ? [sketch(site, "open"), sketch(site, "fixed")].map(opened).map(phrase) : [];
  if (insertions.length === site.changes.length) return [...phrases, ...besideNeighbours(site).map(phrase)];

  const node = others.length === 0 && only!.type !== "delete" ? smallestAround(only!.before) : site.node;
  if (node === site.node) return phrases;
  const bare: Reading = { ...sketch({ ...site, node }, "open"), scope: "bare" };
  // That a built-in is no longer called says nothing of its uses as a type or a base class.
  const isGlobalCallee = role.isCallee(node) && role.isVariable(node) && originOf(node)?.kind === "global";
  const isWhole = isGlobalCallee ? !isShared(node) && role.isVariable(only!.after!) : isShared(node);
  return isWhole || renamesKnownMember(bare) ? [bare, ...phrases] : [...phrases, bare];
}

/** A member that has a coined name, or is an import's, is the same thing whether it is called or handed on. */
export function renamesKnownMember({ pattern, fix: [result] }: Rewrite): boolean {
  if (pattern.type !== "literal" || result?.type !== "literal" || !role.isMember(pattern.node)) return false;
  const isKnown = isCoined(role.nameOf(pattern.node)!) || isShared(role.headOf(pattern.node)!);
  return isKnown && role.isMember(result.node) && keyOf(pattern.children[0]!) === keyOf(result.children[0]!);
}

/**
 * `Belt` may become `List` in `Belt.isList`, and `Table` in `Belt.keys`. An argument may be wrapped for the function
 * that it is given to, whatever it is itself.
 */
export function widerReadings(site: Site): Reading[] {
  const { node, diff } = site;
  const isWrapped = role.isArguments(node.parent) && diff.carried.has(node);
  const wider = role.isReceiver(node) ? node.parent : isWrapped ? node.parent!.parent : undefined;
  if (!wider || !diff.becomes.has(wider)) return [];
  return (["open", "fixed"] as const).map((arity) => ({
    ...opened(sketch({ ...site, node: wider }, arity)),
    scope: "phrase",
    isWider: true,
  }));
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

export function copyOfHole(term: Term, pattern: Term): Term | undefined {
  if (term.type !== "literal" || role.isLabel(term.node) || partsOf(term).length > 20) return undefined;
  const hole = holesOf(pattern).find(({ many, nodes }) => !many && nodes[0]!.hash === term.node.hash);
  return hole && { ...hole, nodes: [term.node] };
}
