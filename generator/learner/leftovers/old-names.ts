// However far a rule was generalised, the names that its own sites lost are still the marks of the old form.
import { groupBy } from "../../../codemods/source/group-by.ts";
import { distinct } from "../distinct.ts";
import { droppedNames } from "../patterns/term.ts";
import type { Hit } from "../search/evidence.ts";
import type { Verdict } from "../search/judge.ts";
import { descendants, originOf, type Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";

const MOST_CAPTURED = 4;

export function oldNamesOf(rule: Verdict): Node[] {
  return [...droppedNames(rule), ...capturedNames(rule)];
}

/** The commonest of the functions, members and tags that went into a hole and are not in the result. */
export function capturedNames({ hits }: Verdict): Node[] {
  const lost = distinct(hits.flatMap(lostAt), ({ word, program }) => `${word} ${program.path}`);
  return [...groupBy(lost, ({ word }) => word).values()]
    .sort((a, b) => b.length - a.length)
    .slice(0, MOST_CAPTURED)
    .map(([first]) => first!);
}

function lostAt({ node, captures, diff }: Hit): Node[] {
  const names = [...captures.values()]
    .flat()
    .filter((part) => role.isLabel(part) || role.isCallee(part) || role.isTagName(part) || isNamespace(part))
    .map((part) => (role.isMember(part) ? part.children.at(-1)! : part))
    .filter(role.isName);
  const result = names.length > 0 ? diff.becomes.get(node) : undefined;
  const kept = new Set(result ? [...descendants(result)].map(({ word }) => word) : []);
  return names.filter(({ word }) => !kept.has(word));
}

function isNamespace(node: Node): boolean {
  return role.isVariable(node) && role.isReceiver(node) && originOf(node)?.kind === "import";
}
