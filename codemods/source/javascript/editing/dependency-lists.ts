// A hook's dependency list repeats the names that its function uses, so an entry dies with the last of those uses.
import { contains } from "../../text/edits.ts";
import { isFunction, keyOf, memberOf, parentOf, wrapped, type Name, type Node } from "../bindings/nodes.ts";
import type { Binding } from "../bindings/scopes.ts";

/** The uses of a binding that are entries whose function used it before the edit, and does not now. */
export function staleEntries(before: Binding, after: Binding): Name[] {
  const [old, current] = [entriesOf(before), entriesOf(after)];
  const wasNeeded = (i: number): boolean =>
    old.length === current.length ? old[i]!.isNeeded : old.length > 0 && old.every(({ isNeeded }) => isNeeded);
  return current.filter(({ isNeeded }, i) => !isNeeded && wasNeeded(i)).map(({ use }) => use);
}

/** The entry that begins with this name: `user` or `user.id`. */
export function entryOf(use: Node): Node {
  let entry = wrapped(use);
  while (memberOf(parentOf(entry))?.object === entry) entry = wrapped(parentOf(entry));
  return entry;
}

function entriesOf({ references }: Binding): { use: Name; isNeeded: boolean }[] {
  return references.flatMap((use) => {
    const list = parentOf(entryOf(use));
    const call = list.type === "ArrayExpression" ? parentOf(list) : undefined;
    if (call?.type !== "CallExpression" || call.arguments.at(-1) !== list) return [];
    const body = call.arguments.at(-2);
    const isHook = /^use[A-Z]/.test(memberOf(call.callee)?.name ?? keyOf(call.callee) ?? "");
    return isHook && body && isFunction(body)
      ? { use, isNeeded: references.some((other) => contains(body, other)) }
      : [];
  });
}
