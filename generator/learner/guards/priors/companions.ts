// Two statements that become one are learned as a deletion and a rewrite. Neither is right without the other.
import { anonymous, spellPattern } from "../../output/spell.ts";
import { matchPattern } from "../../patterns/match.ts";
import { nodeOf, type Term } from "../../patterns/term.ts";
import type { Verdict } from "../../search/judge.ts";
import { ancestors, descendants, type Node } from "../../trees/node.ts";
import { entriesOf, isBlock, isStatement } from "../../trees/roles.ts";
import { flag } from "../feature.ts";
import { guardOf, type Guard } from "../guard.ts";

/** Where every site of a deletion lies beside a site of one other rule, and the reverse, each needs the other. */
export function withCompanions(rules: Verdict[]): Verdict[] {
  const added = new Map<Verdict, Guard>();
  for (const deletion of rules.filter(({ fix, hits }) => fix.length === 0 && isStatement(hits[0]!.node))) {
    for (const step of [1, -1]) {
      const neighbours = deletion.hits.map(({ node }) => beside(node, step));
      const companion = rules.find(
        ({ fix, hits }) =>
          fix.length > 0 &&
          hits.length === neighbours.length &&
          hits.every(({ node }) => neighbours.includes(statementOf(node))),
      );
      if (!companion) continue;
      added.set(deletion, besideGuard(companion.pattern, step));
      added.set(companion, besideGuard(deletion.pattern, -step));
    }
  }
  return rules.map((rule) => (added.has(rule) ? { ...rule, guards: [...rule.guards, added.get(rule)!] } : rule));
}

function besideGuard(pattern: Term, step: number): Guard {
  const like = spellPattern(pattern, anonymous);
  const neighbour = { [step > 0 ? "precedes" : "follows"]: { any: [like, { has: { ...like, stopBy: "end" } }] } };
  const block = nodeOf(pattern).program.language.name === "python" ? "block" : "statement_block";
  const condition = { any: [neighbour, { inside: { ...neighbour, stopBy: { kind: block } } }] };
  const isBeside = (node: Node): boolean => {
    const other = beside(statementOf(node), step);
    return (
      other !== undefined &&
      [...descendants(other, (part) => !isBlock(part))].some((part) => matchPattern(pattern, part))
    );
  };
  const feature = flag("has its companion", 0, condition, isBeside);
  return guardOf({ subject: "site", feature }, [feature.trait], false);
}

function statementOf(node: Node): Node {
  return [node, ...ancestors(node)].find(isStatement) ?? node;
}

function beside(statement: Node, step: number): Node | undefined {
  const entries = statement.parent ? entriesOf(statement.parent) : [];
  return entries[entries.indexOf(statement) + step];
}
