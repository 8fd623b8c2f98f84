// One statement may become several: `show(a, b)` to `const view = open(b); view.show(a)`. The diff has that as an edit
// and, beside it, new statements; the operands that these take from the old one tie them together.
import { ancestors, type Node } from "../../trees/node.ts";
import { entriesOf, isDeclaration, isStatement } from "../../trees/roles.ts";
import { opened } from "../openings.ts";
import { copyOfHole, type Reading } from "../readings.ts";
import type { Site } from "../sites.ts";
import { sketch } from "../sketch.ts";
import { holesOf, leavesOf, literal, substitute } from "../term.ts";

const MOST_NEW = 3;

export function splitStatements(site: Site): Reading[] {
  const { diff } = site;
  const statement = [site.node, ...ancestors(site.node)].slice(0, 4).find(isStatement);
  const result = statement && diff.becomes.get(statement);
  if (!result || !isStatement(result)) return [];
  const entries = entriesOf(result.parent!);
  const newIn = (neighbours: Node[]): Node[] => {
    const end = neighbours.findIndex((neighbour) => diff.source.has(neighbour));
    return end < 0 ? neighbours : neighbours.slice(0, end);
  };
  const at = entries.indexOf(result);
  const [above, below] = [newIn(entries.slice(0, at).reverse()).reverse(), newIn(entries.slice(at + 1))];
  if (above.length + below.length === 0 || above.length + below.length > MOST_NEW) return [];

  const { pattern, fix } = sketch({ ...site, node: statement }, "fixed");
  const [first, last] = [above, below].map((nodes) =>
    nodes.map((node) => substitute(literal(node), (term) => copyOfHole(term, pattern))),
  );
  const whole = opened({ pattern, fix: [...first!, ...fix, ...last!] });
  const added = whole.fix.toSpliced(above.length, 1);
  const declared = leavesOf(...added).filter(isDeclaration);
  const isTied =
    holesOf(...added).length > 0 || leavesOf(...fix).some((use) => declared.some(({ word }) => word === use.word));
  return isTied ? [{ ...whole, scope: "phrase", isJoint: true }] : [];
}
