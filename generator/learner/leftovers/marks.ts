// What could mark a site as the old form: its pattern, loosened. The broadest come first.

import type { Change } from "../diff/diff.ts";
import {
  anyEntries,
  droppedNames,
  holesOf,
  leavesOf,
  literal,
  nodeOf,
  partsOf,
  substitute,
  type Rewrite,
  type Term,
} from "../patterns/term.ts";
import { isCommonplace, isShared } from "../trees/common-names.ts";
import { originOf, type Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";

/** Each name that the rewrite takes away, wherever it stands. */
export function nameMarks(rewrite: Rewrite): Term[] {
  return droppedNames(rewrite).flatMap((leaf) => markOfName(leaf) ?? []);
}

export function markOfName(leaf: Node): Term | undefined {
  const member = role.isLabel(leaf) && role.isMember(leaf.parent) ? leaf.parent! : undefined;
  const receiver = member && role.headOf(member)!;
  if (receiver?.kind === "meta_property") return literal(member!);
  if (receiver && isShared(receiver) && originOf(receiver)?.kind === "global") return literal(member);
  if (!isCommonplace(leaf.word!)) return member ? withAnyReceiver(member) : literal(leaf);
  if (role.isVariable(leaf)) return originOf(leaf)?.kind === "import" ? literal(leaf) : undefined;
  return member && isShared(role.headOf(member)!) ? literal(member) : undefined;
}

function withAnyReceiver(member: Node): Term {
  const [receiver, ...rest] = member.children;
  return {
    type: "literal",
    node: member,
    children: [{ type: "hole", id: 1000, many: false, nodes: [receiver!] }, ...rest.map(literal)],
  };
}

/**
 * The assignment whatever its value, the call whatever its arguments, the unpacking whatever its names,
 * the pattern whatever its values, and the pattern
 * itself.
 */
export function shapeMarks({ pattern, fix }: Rewrite): Term[] {
  if (isRetitling({ pattern, fix })) return [pattern];
  let id = 2000;
  const hole = (node: Node): Term => ({ type: "hole", id: id++, many: false, nodes: [node] });
  const calls = partsOf(pattern).flatMap((term) => {
    const [callee] = term.type === "literal" && role.isCall(term.node) ? term.children : [];
    const list = nodeOf(term)?.children.find(role.isArguments);
    if (!callee || !list || term.type !== "literal" || leavesOf(...term.children.slice(0, -1)).length === 0) return [];
    return [
      { ...term, children: term.children.map((child) => (nodeOf(child) === list ? anyEntries(list, id++) : child)) },
    ];
  });
  const seen = new Set<number>();
  const loosened = substitute(pattern, (term) => {
    if (term.type === "hole" && !term.many)
      return seen.has(term.id) && leavesOf(pattern).some(role.isName)
        ? hole(term.nodes[0]!)
        : (seen.add(term.id), term);
    const isValue =
      term.type === "literal" && term.node.named && term.node.word !== undefined && !role.isName(term.node);
    return isValue && term !== pattern && !role.isLabel(term.node) ? hole(term.node) : undefined;
  });
  const assignment = partsOf(pattern)
    .slice(0, 2)
    .find((term) => nodeOf(term)?.kind === "assignment_expression");
  const anyValue =
    assignment?.type === "literal" && leavesOf(assignment.children[0]!).length > 0
      ? [{ ...assignment, children: assignment.children.with(-1, hole(nodeOf(assignment.children.at(-1)!))) }]
      : [];
  const anyElements = substitute(pattern, (term) =>
    term.type === "literal" && term.node.kind === "array_pattern" ? anyEntries(term.node, id++) : undefined,
  );
  const unpacks = partsOf(pattern).some((term) => term.type === "literal" && term.node.kind === "array_pattern");
  const isBare = holesOf(pattern).length > 0 && partsOf(pattern).length === 1;
  // Where only the `kit` of `kit.get` changes, and other members keep theirs, the mark is that member.
  const root = nodeOf(pattern);
  const member =
    pattern.type === "literal" && role.isVariable(root) && role.isReceiver(root) ? [literal(root.parent!)] : [];
  return [
    ...member,
    ...anyValue,
    ...calls.slice(0, 1),
    ...(unpacks ? [anyElements] : []),
    ...(isBare ? [] : [loosened]),
    pattern,
  ];
}

/** That one callback gets another title says nothing of those with other titles. */
function isRetitling({ pattern, fix: [result] }: Rewrite): boolean {
  const calls = [pattern, result].flatMap((term) => (term && role.isCall(nodeOf(term)) ? nodeOf(term) : []));
  const isTitled = (call: Node): boolean => {
    const [title, callback] = role.argumentsOf(call);
    return role.isText(title) && role.isFunction(callback);
  };
  return calls.length === 2 && calls.every(isTitled) && role.headOf(calls[0]!)!.hash === role.headOf(calls[1]!)!.hash;
}

/** Any code of the kind that a change replaced. Its id, like those above, is none of the fix's. */
export function placeMark({ type, before }: Change): Term | undefined {
  const node = before.parent?.kind === "template_string" ? before.parent : before;
  return type === "replace" && node.named && !role.isName(node)
    ? { type: "hole", id: 3000, many: false, nodes: [node] }
    : undefined;
}
