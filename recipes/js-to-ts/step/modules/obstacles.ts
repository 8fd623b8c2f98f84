// What keeps a file JavaScript: as a TypeScript module it would not do the same.
import { ts } from "ts-morph";
import { isAssignment, isWritten, nodesIn, thisOwnerOf } from "../syntax.ts";

export interface Obstacle {
  node: ts.Node;
  reason: string;
  hint: string;
}

export function obstacleIn(source: ts.SourceFile, checker: ts.TypeChecker): Obstacle | undefined {
  if (/^\s*(?:\/\/|\/?\*+)\s*@flow\b/m.test(source.text)) {
    const node = source.statements[0] ?? source.endOfFileToken;
    return { node, reason: "the file is typed with Flow", hint: "Translate its annotations, and rename it." };
  }
  const isStrict = /^\s*(?:["']use strict["']|import\s|export\s)/m.test(source.text);
  for (const node of nodesIn(source)) {
    if (ts.isReturnStatement(node) && !ts.findAncestor(node, ts.isFunctionLike)) {
      return { node, reason: "a module cannot return", hint: "Put the rest of the file in an else." };
    }
    if (node.kind === ts.SyntaxKind.ThisKeyword && !thisOwnerOf(node)) {
      return { node, reason: "`this` is undefined at the top of a module", hint: "Use an export, or globalThis." };
    }
    if (!isStrict && needsSloppyMode(node, checker)) {
      return {
        node,
        reason: "this fails in strict mode, in which TypeScript runs",
        hint: 'Make the file work under "use strict".',
      };
    }
  }
  return undefined;
}

function needsSloppyMode(node: ts.Node, checker: ts.TypeChecker): boolean {
  if (ts.isNumericLiteral(node)) return /^0\d/.test(node.getText());
  if (ts.isPropertyAccessExpression(node))
    return node.name.text === "callee" && node.expression.getText() === "arguments";
  if (!ts.isIdentifier(node) || !isAssignment(node.parent) || !isWritten(node)) return ts.isWithStatement(node);
  return node.text !== "exports" && !checker.resolveName(node.text, node, ts.SymbolFlags.Value, false);
}
