// Small questions about jscodeshift's paths.
import type { ASTNode, ASTPath, JSCodeshift } from "jscodeshift";

export type Expression = Parameters<JSCodeshift["expressionStatement"]>[0];
export type PathOf<Type extends ASTNode["type"]> = ASTPath<Extract<ASTNode, { type: Type }>>;

/** Unlike a type guard, a plain answer leaves the path's type alone where it is false. */
export function is(path: ASTPath | undefined, ...kinds: ASTNode["type"][]): boolean {
  return kinds.includes(path?.value?.type as ASTNode["type"]);
}

export function as<Type extends ASTNode["type"]>(
  path: ASTPath | undefined,
  ...kinds: Type[]
): PathOf<Type> | undefined {
  return is(path, ...kinds) ? (path as unknown as PathOf<Type>) : undefined;
}

export function isFunction(path: ASTPath | undefined): boolean {
  return is(
    path,
    "ArrowFunctionExpression",
    "FunctionExpression",
    "FunctionDeclaration",
    "ClassMethod",
    "ClassPrivateMethod",
    "ObjectMethod",
  );
}

export function hasOwnThis(path: ASTPath): boolean {
  return is(path, "ClassBody") || (isFunction(path) && !is(path, "ArrowFunctionExpression"));
}

/** The node at a path as it is now, after any edits. */
export function nodeAt<Node = Expression>(path: ASTPath): Node {
  return path.value as Node;
}

export function arrowOf(j: JSCodeshift, method: ASTPath): Expression {
  if (is(method, "ArrowFunctionExpression")) return nodeAt(method);
  const { params, body, async, returnType, typeParameters } =
    nodeAt<ReturnType<JSCodeshift["functionExpression"]>>(method);
  return Object.assign(j.arrowFunctionExpression(params, body), { async, returnType, typeParameters });
}

export function parentOf(path: ASTPath): ASTPath {
  return path.parent as ASTPath;
}

/** The field of its parent that a node is in, alone or in a list. */
export function fieldOf(path: ASTPath): string {
  return String(typeof path.name === "number" ? (path.parentPath as ASTPath).name : path.name);
}

export function childOf(path: ASTPath, ...fields: (string | number)[]): ASTPath {
  return path.get(...fields) as ASTPath;
}

export function listOf(path: ASTPath, ...fields: string[]): ASTPath[] {
  const list = childOf(path, ...fields);
  return Array.isArray(list.value) ? list.value.map((_, i) => childOf(list, i)) : [];
}

/** From the parent outwards, up to and without `limit`. */
export function ancestors(path: ASTPath, limit?: ASTPath): ASTPath[] {
  const found: ASTPath[] = [];
  if (path === limit) return found;
  for (let at = parentOf(path); at && at !== limit; at = parentOf(at)) found.push(at);
  return found;
}

export function isWithin(path: ASTPath, outer: ASTPath): boolean {
  return path === outer || ancestors(path).includes(outer);
}

/** The path itself, or else the nearest around it, that is in the file as it was given. */
export function nearestOriginal(path: ASTPath): ASTPath {
  return [path, ...ancestors(path)].find((one) => typeof childOf(one, "start").value === "number")!;
}

/** The node and all below it, outer ones first. Nothing below a node that `stopsAt` accepts is visited. */
export function descendants(root: ASTPath, stopsAt?: (path: ASTPath) => boolean): ASTPath[] {
  const found: ASTPath[] = [];
  (function visit(path: ASTPath): void {
    if (Array.isArray(path.value)) return path.value.forEach((_, i) => visit(childOf(path, i)));
    if (typeof path.value?.type !== "string") return;
    found.push(path);
    if (path !== root && stopsAt?.(path)) return;
    for (const [field, value] of Object.entries(path.value)) {
      if (typeof value === "object" && value && field !== "comments") visit(childOf(path, field));
    }
  })(root);
  return found;
}

/** The name of an identifier, or the text of a string. */
export function nameOf(path: ASTPath): string | undefined {
  if (is(path, "PrivateName")) return `#${nameOf(childOf(path, "id"))}`;
  return as(path, "Identifier", "JSXIdentifier")?.value.name ?? as(path, "StringLiteral")?.value.value;
}

/** The `b` of `a.b`, of `{ b: 1 }` or of a class member, unless it is computed. */
export function keyOf(path: ASTPath): string | undefined {
  if ((path.value as { computed?: boolean } | undefined)?.computed) return undefined;
  return nameOf(childOf(path, isAccess(path) ? "property" : "key"));
}

export function isAccess(path: ASTPath): boolean {
  return is(path, "MemberExpression", "OptionalMemberExpression", "JSXMemberExpression");
}

export function isCall(path: ASTPath): boolean {
  return is(path, "CallExpression", "OptionalCallExpression");
}

export function isCalled(path: ASTPath): boolean {
  return isCall(parentOf(path)) && path.name === "callee";
}

/** The last name of what a call calls: `map` for `items.map(f)`. */
export function calledName(call: ASTPath): string {
  const callee = childOf(call, "callee");
  return (isAccess(callee) ? keyOf(callee) : nameOf(callee)) ?? "";
}

export function isWritten(path: ASTPath): boolean {
  const parent = parentOf(path);
  if (is(parent, "ArrayPattern", "RestElement", "UpdateExpression")) return true;
  if (is(parent, "ObjectProperty")) return path.name === "value" && is(parentOf(parent), "ObjectPattern");
  return (
    as(parent, "UnaryExpression")?.value.operator === "delete" ||
    (path.name === "left" &&
      is(parent, "AssignmentExpression", "AssignmentPattern", "ForOfStatement", "ForInStatement"))
  );
}

export function isPrimitive(path: ASTPath): boolean {
  if (is(path, "UnaryExpression")) return isPrimitive(childOf(path, "argument"));
  return is(path, "StringLiteral", "NumericLiteral", "BooleanLiteral", "NullLiteral") || nameOf(path) === "undefined";
}

/** Whether evaluating it again at each render could cost something, or have an effect. */
export function doesWork(path: ASTPath): boolean {
  return descendants(path, isFunction).some((part) => isCall(part) || is(part, "NewExpression", "UpdateExpression"));
}

export function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}
