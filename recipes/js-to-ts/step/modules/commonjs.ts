// The forms in which a file requires and exports.
import { ts } from "ts-morph";
import { isAssignment, nodesIn, thisOwnerOf } from "../syntax.ts";

export type Require = ts.CallExpression & { arguments: [ts.StringLiteralLike] };

export function isRequire(node: ts.Node): node is Require {
  if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression) || node.expression.text !== "require")
    return false;
  return node.arguments.length === 1 && ts.isStringLiteralLike(node.arguments[0]!) && !isDeclared(node.expression);
}

/** Whether the code runs exactly once, as the file is loaded. */
export function isEager(node: ts.Node): boolean {
  const statement = ts.findAncestor(node.parent, (above) => {
    const branches =
      ts.isConditionalExpression(above) ||
      (ts.isBinaryExpression(above) && /^(?:&&|\|\||\?\?)/.test(above.operatorToken.getText()));
    return (
      branches ||
      ts.isStatement(above) ||
      ts.isFunctionLike(above) ||
      ts.isClassElement(above) ||
      (ts.isBindingElement(above) && !!above.initializer)
    );
  });
  return (
    !!statement &&
    ts.isSourceFile(statement.parent) &&
    (ts.isVariableStatement(statement) || ts.isExpressionStatement(statement))
  );
}

export interface Exports {
  /** Every `module.exports` and `exports`. */
  uses: ts.Expression[];
  /** The statements at the top that assign one or both of them, maybe as the value of a new variable. */
  wholes: { statement: ts.Statement; targets: ts.Expression[]; value: ts.Expression; variable?: string }[];
  /** The statements at the top that assign a member of one. */
  members: { statement: ts.ExpressionStatement; target: ts.PropertyAccessExpression; value: ts.Expression }[];
}

export function exportsOf(source: ts.SourceFile): Exports {
  const uses = nodesIn(source).filter(isExports);
  const found: Exports = { uses, wholes: [], members: [] };
  for (const statement of source.statements) {
    const [only, ...more] = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [];
    const variable = only && more.length === 0 && ts.isIdentifier(only.name) ? only.name.text : undefined;
    let value: ts.Expression | undefined = ts.isExpressionStatement(statement)
      ? statement.expression
      : variable
        ? only!.initializer
        : undefined;
    if (!value) continue;
    if (variable && ts.isParenthesizedExpression(value)) value = value.expression;
    const targets: ts.Expression[] = [];
    for (; isAssignment(value) && isExports(value.left); value = value.right) targets.push(value.left);
    if (targets.length > 0) found.wholes.push({ statement, targets, value, variable });
    else if (!ts.isExpressionStatement(statement)) continue;
    else if (isAssignment(value) && ts.isPropertyAccessExpression(value.left) && isExports(value.left.expression)) {
      found.members.push({ statement, target: value.left, value: value.right });
    }
  }
  return found;
}

function isExports(node: ts.Node): node is ts.Expression {
  if (ts.isPropertyAccessExpression(node)) {
    const { name, expression } = node;
    return (
      name.text === "exports" && ts.isIdentifier(expression) && expression.text === "module" && !isDeclared(expression)
    );
  }
  if (!ts.isIdentifier(node) || node.text !== "exports") return false;
  const isKey = "name" in node.parent && node.parent.name === node && !ts.isShorthandPropertyAssignment(node.parent);
  return !isKey && !isDeclared(node);
}

/** By a parameter, as in a UMD wrapper, or by a variable in a function or `createRequire`. */
function isDeclared(name: ts.Identifier): boolean {
  const declares = (node: ts.NamedDeclaration): boolean =>
    !!node.name && ts.isIdentifier(node.name) && node.name.text === name.text;
  const inStatement = (statement: ts.Statement): boolean =>
    ts.isVariableStatement(statement) && statement.declarationList.declarations.some(declares);
  return !!ts.findAncestor(name, (above) => {
    if (ts.isBlock(above) || ts.isSourceFile(above)) return above.statements.some(inStatement);
    return ts.isFunctionLike(above) && above.parameters.some(declares);
  });
}

/** A function that needs the object that it is called on. A constructor has its own. */
export function isMethod(name: string, value: ts.Node): boolean {
  const source = value.getSourceFile();
  const declared = ts.isIdentifier(value)
    ? source.statements.find((statement) => ts.isFunctionDeclaration(statement) && statement.name?.text === value.text)
    : value;
  if (!declared || /^[A-Z]/.test(name)) return false;
  return nodesIn(declared).some((node) => node.kind === ts.SyntaxKind.ThisKeyword && thisOwnerOf(node) === declared);
}

/** The key and value of a property that could be an export of its own. */
export function entryOf(property: ts.ObjectLiteralElementLike): { key: string; value: ts.Node } | undefined {
  if (ts.isSpreadAssignment(property) || ts.isAccessor(property) || ts.isComputedPropertyName(property.name))
    return undefined;
  const key = property.name.text;
  const value = ts.isPropertyAssignment(property)
    ? property.initializer
    : ts.isMethodDeclaration(property)
      ? property
      : property.name;
  return /^(?!default$|__esModule$)[A-Za-z_$][\w$]*$/.test(key) && !isMethod(key, value) ? { key, value } : undefined;
}
