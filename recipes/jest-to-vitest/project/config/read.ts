// Reads a configuration without running it.
import { ts, type SourceFile } from "ts-morph";

export interface Entry {
  key: string;
  node: ts.Node;
  initializer?: ts.Expression;
  /** Undefined unless it is written out. */
  value: unknown;
}

/** What a JSON file holds, or what a module exports. */
export function exportedObject({ compilerNode: { statements, fileName } }: SourceFile): ts.Expression | undefined {
  const variables = statements.filter(ts.isVariableStatement).flatMap((one) => one.declarationList.declarations);
  const follow = (node: ts.Expression | undefined): ts.Expression | undefined => {
    if (!node || ts.isObjectLiteralExpression(node)) return node;
    if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node)) return follow(node.expression);
    if (ts.isBinaryExpression(node) && node.left.getText() === "module.exports") return follow(node.right);
    return ts.isIdentifier(node)
      ? follow(variables.find(({ name }) => name.getText() === node.text)?.initializer)
      : undefined;
  };
  const isExport = (statement: ts.Statement): boolean =>
    fileName.endsWith(".json") || /^(?:export default|module\.exports =)/.test(statement.getText());
  const exported = statements.find(isExport);
  return exported && (ts.isExportAssignment(exported) || ts.isExpressionStatement(exported))
    ? follow(exported.expression)
    : undefined;
}

export function entriesOf(object: ts.Node | undefined): Entry[] {
  if (!object || !ts.isObjectLiteralExpression(object)) return [];
  return object.properties.map((node) => {
    const initializer = ts.isPropertyAssignment(node) ? node.initializer : undefined;
    const key = node.name && !ts.isComputedPropertyName(node.name) ? node.name.text : node.getText();
    return { key, node, initializer, value: initializer && valueOf(initializer) };
  });
}

function valueOf(node: ts.Expression): unknown {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (/^(?:true|false|-?\d+(?:\.\d+)?)$/.test(node.getText())) return JSON.parse(node.getText());
  if (ts.isArrayLiteralExpression(node)) {
    const values = node.elements.map(valueOf);
    return values.includes(undefined) ? undefined : values;
  }
  const entries = entriesOf(node);
  const isWrittenOut = ts.isObjectLiteralExpression(node) && entries.every(({ value }) => value !== undefined);
  return isWrittenOut ? Object.fromEntries(entries.map(({ key, value }) => [key, value])) : undefined;
}
