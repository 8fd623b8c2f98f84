// The examples, indexed: the ground on which every proposal is tested.
import { groupBy } from "../../../codemods/source/group-by.ts";
import type { Change, Diff } from "../diff/diff.ts";
import { sitesOf, type Site } from "../patterns/sites.ts";
import { nodeOf, type Term } from "../patterns/term.ts";
import { descendants, type Node } from "../trees/node.ts";
import { isName, isVariable } from "../trees/roles.ts";

export interface Ground {
  diffs: Diff[];
  sites: Site[];
  siteOf: Map<Change, Site>;
  siteAt: Map<Node, Site>;
  /** The changes that each old or new node is a side of. */
  changesAt: Map<Node, Change[]>;
}

/** `isWanted` picks the changes that are to be learned. */
export function groundOf(diffs: Diff[], isWanted: (change: Change, diff: Diff) => boolean): Ground {
  const sites = diffs.flatMap((diff) =>
    sitesOf(
      diff.changes.filter((change) => isWanted(change, diff)),
      diff,
    ),
  );
  const siteOf = new Map(sites.flatMap((site) => site.changes.map((change) => [change, site] as const)));
  const sides = [...siteOf.keys()].flatMap((change) =>
    [change.type === "insert" ? undefined : change.before, change.after].flatMap((node) =>
      node ? { node, change } : [],
    ),
  );
  const changesAt = new Map(
    [...groupBy(sides, ({ node }) => node)].map(([node, all]) => [node, all.map(({ change }) => change)]),
  );
  return { diffs, sites, siteOf, siteAt: new Map(sites.map((site) => [site.node, site])), changesAt };
}

const indexes = new WeakMap<Node, Map<string, Node[]>>();

/** The nodes of a tree that a pattern could match. */
export function candidatesFor(pattern: Term, tree: Node): Node[] {
  let index = indexes.get(tree);
  if (!index) indexes.set(tree, (index = groupBy(descendants(tree), indexKey)));
  const keys =
    pattern.type !== "derived" && pattern.inAnyRole
      ? isName(nodeOf(pattern))
        ? ["a variable", "property_identifier", "identifier"]
        : ["string", "string_fragment", "string_content"]
      : [indexKey(nodeOf(pattern))];
  return keys.flatMap((key) => index.get(key) ?? []);
}

function indexKey(node: Node): string {
  return isVariable(node) ? "a variable" : node.kind;
}

export function unexplainedBy(rules: readonly { hits: { explains: Change[] }[] }[], ground: Ground): Change[] {
  const explained = new Set(rules.flatMap((rule) => rule.hits.flatMap((hit) => hit.explains)));
  return [...ground.siteOf.keys()].filter((change) => !explained.has(change));
}
