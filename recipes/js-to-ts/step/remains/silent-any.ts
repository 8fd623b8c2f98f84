// Each place where an `any` enters a file without the compiler complaining. What is made from one is not reported again.
import { ts } from "ts-morph";
import { nodesIn } from "../syntax.ts";
import type { Problem } from "./problems.ts";

const NARROW = "Give the value a type where it enters: annotate the variable, with `unknown` if it has to be checked.";

export function silentAnysIn(source: ts.SourceFile, checker: ts.TypeChecker): Problem[] {
  const nodes = nodesIn(source);
  const problems = nodes.flatMap((node) => {
    const [reason, hint] = problemAt(node, checker) ?? [];
    const shown = ts.isCallExpression(node) ? node.expression : node;
    const start = (ts.isPropertyAccessExpression(shown) ? shown.name : shown).getStart();
    return reason && hint ? [{ start, end: shown.end, reason, hint }] : [];
  });
  const [first] = source.statements;
  if (!first || !source.text.slice(0, first.getStart()).includes("@ts-nocheck")) return problems;
  const reason = "a comment above turns off all checks in this file";
  return [{ start: first.getStart(), end: first.end, reason, hint: "Remove it, and apply the recipe again." }];
}

function problemAt(node: ts.Node, checker: ts.TypeChecker): [reason: string, hint: string] | undefined {
  if (node.kind === ts.SyntaxKind.AnyKeyword) return ["the type is `any`", "Write the real type, or `unknown`."];
  if (ts.isParameter(node) && !node.type && isGivenAny(node, checker))
    return [`its caller makes ${ts.isIdentifier(node.name) ? node.name.text : "this parameter"} \`any\``, NARROW];
  if (!(ts.isCallOrNewExpression(node) || ts.isPropertyAccessExpression(node)) || isTypedByUse(node, checker))
    return undefined;
  if (ts.isCallExpression(node) && node.expression.getText() === "require") {
    const hint = "Import it at the top if that is safe, or use `await import()`.";
    return ["this require cannot be hoisted, and gives `any`", hint];
  }

  const type = checker.getTypeAtLocation(node);
  if (!holdsAny(type, checker)) return undefined;
  const isMethod = ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression);
  const origins = [node.expression, ...(isMethod ? [(node.expression as ts.PropertyAccessExpression).expression] : [])];
  if (origins.some((origin) => isUntyped(checker.getTypeAtLocation(origin), checker))) return undefined;
  const declaration = ts.isPropertyAccessExpression(node)
    ? checker.getSymbolAtLocation(node)?.valueDeclaration
    : checker.getResolvedSignature(node)?.declaration;
  if (declaration && !isForeign(declaration)) return undefined;

  const name = (ts.isPropertyAccessExpression(node) ? node : node.expression).getText().match(/[\w$.]*$/)![0];
  const reason = `${name.replace(/^\./, "") || "this"} gives \`${checker.typeToString(type)}\``;
  return [reason, ts.isNewExpression(node) ? "Give it type arguments." : NARROW];
}

/** Whether the value is dropped, only tested, or put where it has a type. */
function isTypedByUse(node: ts.Expression, checker: ts.TypeChecker): boolean {
  const { parent } = node;
  if (ts.isAwaitExpression(parent) || ts.isParenthesizedExpression(parent)) return isTypedByUse(parent, checker);
  if (ts.isCallOrNewExpression(parent) && parent.expression !== node) return true;
  if (ts.isBinaryExpression(parent) && !/^(?:=|\|\||&&|\?\?|\+)$/.test(parent.operatorToken.getText())) return true;
  if (ts.isBinaryExpression(parent) && parent.left === node && parent.operatorToken.getText() === "=") return true;
  const isDropped = ts.isExpressionStatement(parent) || ts.isIfStatement(parent) || ts.isTemplateSpan(parent);
  if (isDropped || ts.isPrefixUnaryExpression(parent) || ts.isTypeOfExpression(parent)) return true;
  if (ts.isVariableDeclaration(parent)) return parent.type !== undefined;
  const wanted = checker.getContextualType(node);
  return wanted !== undefined && !holdsAny(wanted, checker);
}

/** The `error` of `promise.catch((error) => ...)`. */
function isGivenAny(parameter: ts.ParameterDeclaration, checker: ts.TypeChecker): boolean {
  const { parent: callback } = parameter;
  const call = callback.parent;
  if (!ts.isCallOrNewExpression(call) || !ts.isExpression(callback) || !checker.getContextualType(callback))
    return false;
  if (!holdsAny(checker.getTypeAtLocation(parameter), checker)) return false;
  const receiver = ts.isPropertyAccessExpression(call.expression) ? call.expression.expression : call.expression;
  return !isUntyped(checker.getTypeAtLocation(receiver), checker);
}

/** `any`, `any[]`, `Promise<any>` and their like. The type of what did not resolve has its own error. */
function holdsAny(type: ts.Type, checker: ts.TypeChecker): boolean {
  if (type === checker.getAnyType()) return true;
  if (type.isUnion()) return type.types.some((member) => holdsAny(member, checker));
  const isContainer = /^(?:(?:Readonly)?(?:Array|Map|Set)|Weak(?:Map|Set)|Promise)$/.test(type.getSymbol()?.name ?? "");
  return isContainer && checker.getTypeArguments(type as ts.TypeReference).includes(checker.getAnyType());
}

function isUntyped(type: ts.Type, checker: ts.TypeChecker): boolean {
  return Boolean(type.flags & ts.TypeFlags.Any) || holdsAny(type, checker);
}

/** In a library, or in a file that is still JavaScript. */
function isForeign(declaration: ts.Node): boolean {
  const { isDeclarationFile, fileName } = declaration.getSourceFile();
  return isDeclarationFile || !/\.[cm]?tsx?$/.test(fileName);
}
