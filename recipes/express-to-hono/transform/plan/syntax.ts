// Small questions about the syntax tree.
import { ts } from "ts-morph";

export type Fn = ts.ArrowFunction | ts.FunctionExpression | ts.FunctionDeclaration | ts.MethodDeclaration;

/** One `.name(args)` of a chain of calls. */
export interface Link {
  name: string;
  call: ts.CallExpression;
  args: readonly ts.Expression[];
}

export function isFn(node: ts.Node): node is Fn {
  return (
    ts.isArrowFunction(node) ||
    ts.isFunctionExpression(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isMethodDeclaration(node)
  );
}

export function ownerOf(node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(node.parent, ts.isFunctionLike);
}

export function isAsync(fn: Fn): boolean {
  return fn.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword) ?? false;
}

export function descendantsOf(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    nodes.push(node);
    node.forEachChild(visit);
  };
  visit(root);
  return nodes;
}

export function holds(outer: ts.Node, inner: ts.Node): boolean {
  return ts.findAncestor(inner, (node) => node === outer) !== undefined;
}

/** Parentheses and type assertions, which leave a value as it is. */
export function isWrapper(node: ts.Node): node is ts.Node & { expression: ts.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node)
  );
}

export function wrapped(node: ts.Node): ts.Node {
  return isWrapper(node.parent) ? wrapped(node.parent) : node;
}

/** The `.name` or `["name"]` that is read from the node. */
export function memberOf(node: ts.Node): { name: string; node: ts.Expression } | undefined {
  const object = wrapped(node);
  const { parent } = object;
  if (ts.isPropertyAccessExpression(parent) && parent.expression === object) {
    return { name: parent.name.text, node: parent };
  }
  if (!ts.isElementAccessExpression(parent) || parent.expression !== object) return undefined;
  const key = parent.argumentExpression;
  return ts.isStringLiteralLike(key) ? { name: key.text, node: parent } : undefined;
}

export function callOf(callee: ts.Node): ts.CallExpression | undefined {
  const { parent } = callee;
  return ts.isCallExpression(parent) && parent.expression === callee ? parent : undefined;
}

/** The methods that are called on the node, one upon the other. */
export function chainOn(node: ts.Node): Link[] {
  const member = memberOf(node);
  const call = member && callOf(member.node);
  return call ? [{ name: member.name, call, args: call.arguments }, ...chainOn(call)] : [];
}

export function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
}

export function isWritten(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) {
    return [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(parent.operator);
  }
  if (!ts.isBinaryExpression(parent) || parent.left !== node) return ts.isDeleteExpression(parent);
  const { kind } = parent.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** An object literal's values by key, if every entry is a plain `key: value` or a shorthand. */
export function entriesOf(node: ts.Node): Map<string, ts.Expression> | undefined {
  if (!ts.isObjectLiteralExpression(node)) return undefined;
  const entries = new Map<string, ts.Expression>();
  for (const entry of node.properties) {
    if (ts.isShorthandPropertyAssignment(entry)) entries.set(entry.name.text, entry.name);
    else if (!ts.isPropertyAssignment(entry) || ts.isComputedPropertyName(entry.name)) return undefined;
    else entries.set(entry.name.text, entry.initializer);
  }
  return entries;
}

/** The module that a `require("x")` names. */
export function requiredBy(node: ts.Node): ts.StringLiteralLike | undefined {
  if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression) || node.expression.text !== "require") return;
  const [specifier] = node.arguments;
  return specifier && ts.isStringLiteralLike(specifier) ? specifier : undefined;
}

/** Whether a name uses something, and does not declare it or name a member. */
export function isReference(name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isQualifiedName(parent)) return parent.left === name;
  const { name: declared, propertyName } = parent as { name?: ts.Node; propertyName?: ts.Node };
  return declared !== name && propertyName !== name && !ts.isExportSpecifier(parent);
}

export function statementOf(node: ts.Node): ts.Statement {
  return ts.findAncestor(node, ts.isStatement)!;
}

/** Only within one function is the order of the text that of the run. */
export function comesAfter(node: ts.Node, other: ts.Node): boolean {
  const isBeside = node.getSourceFile() === other.getSourceFile() && ownerOf(node) === ownerOf(other);
  return isBeside && node.end > other.end;
}
