// ESTree nodes, with the link to its parent that `walk` gives each.
import type * as Oxc from "oxc-parser";

export type Node = Oxc.Node;
export type NodeOf<Type extends Node["type"]> = Extract<Node, { type: Type }>;
export type Name = NodeOf<"Identifier" | "JSXIdentifier">;

const NOT_CHILDREN = new Set(["parent", "loc", "extra", "regex"]);

/**
 * Visits every node, parents first, with no recursion: a long chain would overflow the stack.
 * What `visit` returns for a node is handed to the visits of its children, with the key that each is under.
 */
export function walk<State>(root: Node, state: State, visit: (node: Node, key: string, state: State) => State): void {
  const nodes = [root];
  const keys = [""];
  const states = [state];
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    const inner = visit(node, keys.pop()!, states.pop()!);
    const push = (child: unknown, key: string): void => {
      if (!isNode(child)) return;
      (child as { parent: Node }).parent = node;
      nodes.push(child);
      keys.push(key);
      states.push(inner);
    };
    for (const key in node) {
      const value = node[key as keyof Node] as unknown;
      if (typeof value !== "object" || value === null || NOT_CHILDREN.has(key)) continue;
      if (Array.isArray(value)) for (let i = value.length - 1; i >= 0; i--) push(value[i], key);
      else push(value, key);
    }
  }
}

function isNode(value: unknown): value is Node {
  return typeof (value as Node | null)?.type === "string";
}

export function parentOf(node: Node): Node {
  return node.parent as Node;
}

/** The text of a string literal, or of a template with nothing substituted. */
export function stringOf(node: Node | null | undefined): string | undefined {
  if (node?.type === "Literal") return typeof node.value === "string" ? node.value : undefined;
  if (node?.type !== "TemplateLiteral" || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

/** A key or an imported name, however it is written; undefined if it is only known at run time. */
export function keyOf(key: Node, computed = false): string | undefined {
  return (key.type === "Identifier" || key.type === "JSXIdentifier") && !computed ? key.name : stringOf(key);
}

/** Takes `a.b` apart, be it an expression, a JSX tag, a TypeScript name or a Flow one. */
export function memberOf(node: Node): { object: Node; name: string | undefined } | undefined {
  if (node.type === "MemberExpression") return { object: node.object, name: keyOf(node.property, node.computed) };
  if (node.type === "JSXMemberExpression") return { object: node.object, name: node.property.name };
  if (node.type === "TSQualifiedName") return { object: node.left, name: node.right.name };
  if ((node.type as string) !== "QualifiedTypeIdentifier") return undefined;
  const { qualification, id } = node as unknown as { qualification: Node; id: Name };
  return { object: qualification, name: id.name };
}

/** The expression under any casts, which change nothing at run time. */
export function unwrap(node: Node): Node {
  let inner = node;
  while (isWrapper(inner)) inner = inner.expression;
  return inner;
}

/** The outermost cast around an expression, or the expression itself. */
export function wrapped(node: Node): Node {
  let outer = node;
  while (isWrapper(parentOf(outer))) outer = parentOf(outer);
  return outer;
}

function isWrapper(node: Node): node is Node & { expression: Node } {
  return /^(?:TS(?:As|Satisfies|NonNull)Expression|TSTypeAssertion|TypeCastExpression|ChainExpression)$/.test(
    node.type,
  );
}

export function isFunction(node: Node): boolean {
  return /^(?:FunctionDeclaration|FunctionExpression|ArrowFunctionExpression)$/.test(node.type);
}

/** Whether statements can be added to it, or taken out, with no braces to think of. */
export function holdsStatements(node: Node): boolean {
  return /^(?:Program|BlockStatement|StaticBlock|TSModuleBlock|SwitchCase)$/.test(node.type);
}
