// Sites that lie within one phrase may be one edit or several: `check(a.size).is(1)` to `check(a).hasSize(1)`. They are
// read together as well as apart, and search/dependence.ts decides between the two.
import { groupBy } from "../../../codemods/source/group-by.ts";
import type { Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import type { Site } from "./sites.ts";

/** How many nodes may lie between a site and the one that it is read with. */
const MOST_STEPS = 5;

/** Each site with one of those inside it, and with all of them. */
export function jointSites(sites: readonly Site[]): Site[] {
  const byReach = new Map(sites.map((site) => [reachOf(site), site]));
  const nested = sites.flatMap((inner) =>
    phraseAround(inner.node).flatMap((node) => {
      const outer = byReach.get(node);
      return outer && outer !== inner ? { outer, inner } : [];
    }),
  );
  return [...groupBy(nested, ({ outer }) => outer)].flatMap(([outer, pairs]) => {
    const inners = pairs.map(({ inner }) => inner);
    const groups = [...inners.map((inner) => [inner]), ...(inners.length > 1 ? [inners] : [])];
    return groups.map((group) => ({
      ...outer,
      node: reachOf(outer),
      changes: [outer, ...group].flatMap(({ changes }) => changes),
    }));
  });
}

/** A renamed key bears on its value, and a declared name on what it is given. */
function reachOf({ node }: Site): Node {
  const isHead = (role.isKeyed(node.parent) || role.isDeclarator(node.parent)) && role.headOf(node.parent!) === node;
  return isHead ? node.parent! : node;
}

/** The ancestors of a node, as far as its statement, function body, or place among children or entries. */
function phraseAround(node: Node): Node[] {
  const around: Node[] = [];
  for (let part = node; part.parent && around.length < MOST_STEPS; part = part.parent) {
    const isBody = role.isFunction(part.parent) && part.parent.children.at(-1) === part;
    const isApart = role.isEntry(part) && !role.isTag(part.parent) && !role.isDeclarator(part) && !isDecorator(part);
    if (isBody || isApart) break;
    around.push(part.parent);
  }
  return around;
}

function isDecorator(node: Node): boolean {
  return node.kind === "decorator";
}
