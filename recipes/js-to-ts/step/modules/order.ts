import { ts } from "ts-morph";
import { isAssignment, nodesIn } from "../syntax.ts";
import { isRequire } from "./commonjs.ts";

/**
 * Imports are hoisted, so one may not stand in for a `require` that follows code with an effect, such as
 * `process.env.MODE = "test"`. Returns the offset at which the first such statement ends.
 */
export function endOfFirstEffect(source: ts.SourceFile): number {
  return source.statements.find(hasEffect)?.end ?? source.end;
}

function hasEffect(statement: ts.Statement): boolean {
  if (ts.isVariableStatement(statement))
    return /\bdotenv\b/.test(statement.getText()) && nodesIn(statement).filter(ts.isCallExpression).length > 1;
  if (!ts.isExpressionStatement(statement))
    return ts.isIfStatement(statement) || ts.isTryStatement(statement) || ts.isIterationStatement(statement, false);
  const { expression } = statement;
  const isExport = isAssignment(expression) && /^(?:module\.)?exports\b/.test(expression.left.getText());
  return !ts.isStringLiteral(expression) && !isRequire(expression) && !isExport;
}
