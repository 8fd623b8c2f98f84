// Questions about syntax that have nothing to do with Jest.
import type {
  ArrowFunctionExpression,
  ASTNode,
  ASTPath,
  BlockStatement,
  FunctionExpression,
  Identifier,
  JSCodeshift,
} from "jscodeshift";

export type Callback = ArrowFunctionExpression | FunctionExpression;
export type Expression = Parameters<JSCodeshift["expressionStatement"]>[0];

export function isCallback(node: ASTNode | null | undefined): node is Callback {
  return node?.type === "ArrowFunctionExpression" || node?.type === "FunctionExpression";
}

export function parentOf(path: ASTPath): ASTPath {
  return path.parent as ASTPath;
}

/** False for a key, a member's name, and the names in an import. */
export function isReference(path: ASTPath<Identifier>): boolean {
  const parent = parentOf(path).node;
  if (parent.type.startsWith("Import") || parent.type === "TSModuleDeclaration") return false;
  if (parent.type === "TSQualifiedName") return path.name === "left";
  return !["key", "property", "label"].includes(String(path.name)) || ("computed" in parent && !!parent.computed);
}

export function memberNameOf(node: ASTNode): string | undefined {
  const isMember = node.type === "MemberExpression" || node.type === "OptionalMemberExpression";
  return isMember && !node.computed && node.property.type === "Identifier" ? node.property.name : undefined;
}

export function keyOf(node: ASTNode): string | undefined {
  if (node.type !== "ObjectProperty" && node.type !== "ObjectMethod") return undefined;
  return node.key.type === "Identifier" && !node.computed ? node.key.name : stringOf(node.key);
}

export function stringOf(node: ASTNode | undefined): string | undefined {
  if (node?.type === "TemplateLiteral" && node.expressions.length === 0) return node.quasis[0]!.value.raw;
  return node?.type === "StringLiteral" ? node.value : undefined;
}

export function withoutCasts(node: ASTNode): ASTNode {
  const isCast =
    node.type === "TSAsExpression" || node.type === "TSNonNullExpression" || node.type === "TSTypeAssertion";
  return isCast ? withoutCasts(node.expression) : node;
}

/** The nearest function around a path. Undefined at the top of the module. */
export function ownerOf(path: ASTPath): ASTNode | undefined {
  for (let above = parentOf(path); above; above = parentOf(above)) {
    if (/Function(?:Expression|Declaration)$|Method$|^Class(?:Private)?Property$/.test(above.node.type))
      return above.node;
  }
  return undefined;
}

/** The paths of the expressions that a function returns. */
export function resultsOf(j: JSCodeshift, callback: ASTPath<Callback>): ASTPath<Expression>[] {
  if (callback.node.body.type !== "BlockStatement") return [callback.get("body") as ASTPath<Expression>];
  const returns = j(callback).find(j.ReturnStatement).paths();
  return returns
    .filter((path) => path.node.argument && ownerOf(path) === callback.node)
    .map((path) => path.get("argument") as ASTPath<Expression>);
}

/** A function's body as a block that returns what the function did. */
export function blockOf(j: JSCodeshift, { body }: Callback): BlockStatement {
  return body.type === "BlockStatement" ? body : j.blockStatement([j.returnStatement(body)]);
}

export function namesIn(j: JSCodeshift, path: ASTPath): ASTPath<Identifier>[] {
  const own = path.node.type === "Identifier" ? [path as ASTPath<Identifier>] : [];
  return [...new Set([...own, ...j(path).find(j.Identifier).paths()])].filter(isReference);
}

/** `name`, or `name2` if the text has that word. */
export function freeName(source: string, name: string): string {
  const words = new Set(source.match(/(?<![.\w$])[\w$]+/g));
  let free = name;
  for (let count = 2; words.has(free); count++) free = `${name}${count}`;
  return free;
}
