// A declaration that an edit left unused is no pattern of its own. The engine drops it wherever that is surely safe;
// where it holds a call, an example must have shown that the call may go.
import { groupBy } from "../../../codemods/source/group-by.ts";
import type { Change, Diff } from "../diff/diff.ts";
import { documentOf, type Written } from "../output/document.ts";
import { outline } from "../patterns/readings.ts";
import { keyOf, partsOf } from "../patterns/term.ts";
import { ancestors, descendants, namedChildren, originOf, type Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";

/** Whether the change deletes the declaration of a name that lost all its uses, or a list's mention of such a name. */
export function removesDeadCode(change: Change, diff: Diff): boolean {
  if (!(change.type === "delete" || keepsCall(change)) || !role.isEntry(change.before)) return false;
  const node = change.before;
  const names = role.isVariable(node) ? [node] : declaredBy(node);
  return names.length > 0 && names.every((name) => hasDied(name, diff));
}

/** `const { a } = start();` to `start();` */
function keepsCall({ type, before, after }: Change): boolean {
  const call = type === "replace" && after.kind === "expression_statement" ? after.children[0] : undefined;
  const value = before.children.find(role.isDeclarator)?.children.at(-1);
  return role.isCall(call) && role.isCall(value) && role.nameOf(call!) === role.nameOf(value!);
}

export function declaredBy(node: Node): Node[] {
  const enters = (part: Node): boolean =>
    !role.isBlock(part) && !role.isPositional(part) && (part === node || !role.isFunction(part));
  return [...descendants(node, enters)].filter(role.isDeclaration);
}

export function hasDied(name: Node, diff: Diff): boolean {
  const origin = originOf(name);
  if (origin?.kind !== "local") return false;
  const uses = new Set(name.program.usesOf(origin.declaration).map(({ start }) => start));
  const survives = (node: Node): boolean =>
    uses.has(node.start) &&
    node.word === name.word &&
    (diff.carried.get(node) ?? diff.becomes.get(node))?.word === name.word;
  return uses.size > 0 && ![...descendants(diff.before)].some(survives);
}

/** For each call whose dead result an example dropped, a rule that does so once nothing uses it, with or without the call. */
export function cleanupRules(diffs: readonly Diff[]): Written[] {
  const declarations = diffs.flatMap((diff) =>
    diff.changes
      .filter((change) => removesDeadCode(change, diff))
      .flatMap((change) => {
        const statement = declarationOfCall(change.before);
        return statement ? { pattern: outline(statement), isKept: keepsCall(change) } : [];
      }),
  );
  return [...groupBy(declarations, ({ pattern }) => keyOf(pattern)).values()].map((group) => {
    const { pattern } = group[0]!;
    const call = partsOf(pattern).find((term) => term.type === "literal" && role.isCall(term.node))!;
    const fix = group.some(({ isKept }) => isKept) ? [call] : [];
    const written = documentOf({ pattern, fix, guards: [], hits: [] });
    if (fix.length > 0) written.document.fix += ";";
    const names = /\$[A-Z]\w*/.exec(written.before)![0];
    written.document.message += ` once nothing uses ${names.slice(1)}`;
    written.document.metadata = { ...written.document.metadata, unused: [names] };
    return { ...written, sites: group.length };
  });
}

function declarationOfCall(dead: Node): Node | undefined {
  const statement = [dead, ...ancestors(dead)].find(role.isStatement);
  const [declarator, ...others] = statement ? namedChildren(statement) : [];
  if (!declarator || !role.isDeclarator(declarator) || others.length > 0) return undefined;
  const value = declarator.children.at(-1)!;
  return role.isCall(value) && (dead === statement || dead.end <= value.start) ? statement : undefined;
}
