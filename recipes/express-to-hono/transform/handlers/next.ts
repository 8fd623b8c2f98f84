// next() goes on, and next(error) throws.
import { ts } from "ts-morph";
import { plainErrorResponse } from "../apps/defaults.ts";
import { isLastResort } from "../apps/error-handlers.ts";
import { definitionOf } from "../plan/definitions.ts";
import { type Plan, refuse, replace, textOf } from "../plan/plan.ts";
import { callOf, descendantsOf, holds } from "../plan/syntax.ts";
import type { Handler } from "./handler.ts";

export function convertNext(plan: Plan, handler: Handler, next: ts.Node): void {
  const { kind, app } = handler.places[0]!;
  const call = callOf(next);
  if (isUnderHeadersSent(next)) return;
  if (!call) {
    if (isCatch(next.parent)) handler.catches.push(next.parent);
    else refuse(plan, next, "next is handed on as a callback");
    return;
  }

  const [error] = call.arguments;
  const end = (how: "answer" | "failure", value: () => string): void =>
    void handler.endings.push({ kind: how, node: call, before: () => [], value });
  if (!error && kind === "error") return refuse(plan, call, "Hono cannot go on to other routes after an error");
  if (!error) {
    const afterwards = (): string => (handler.onFinish ? `.finally(${textOf(plan, handler.onFinish)})` : "");
    return end("answer", () => `${next.getText()}()${afterwards()}`);
  }
  if (kind !== "error" && ts.isObjectLiteralExpression(definitionOf(plan, error))) {
    return end("failure", () => asError(plan, error));
  }
  if (!isSurelyError(plan, handler, error)) {
    return refuse(plan, call, "this may not be an Error, and Hono's onError gets nothing else", "Throw an Error.");
  }
  if (kind !== "error" || !isLastResort(plan, app, handler.fn)) {
    return end("failure", () => textOf(plan, error));
  }
  if (!ts.isIdentifier(error)) return refuse(plan, call, "the last error handler passes on a new error");
  end("answer", () => plainErrorResponse(call, handler.c, error.text));
}

/** Hono's onError gets nothing but an Error. */
export function convertThrows(plan: Plan, { fn }: Handler): void {
  for (const { expression } of descendantsOf(fn).filter(ts.isThrowStatement)) {
    if (ts.isObjectLiteralExpression(expression)) replace(plan, expression, () => asError(plan, expression));
    else if (ts.isLiteralExpression(expression)) refuse(plan, expression, "this is not an Error", "Throw an Error.");
  }
}

function asError(plan: Plan, object: ts.Node): string {
  return `Object.assign(new Error(), ${textOf(plan, object)})`;
}

/** `if (res.headersSent) ...` never holds in Hono, where nothing is sent before the handler returns. */
export function isUnderHeadersSent(node: ts.Node): ts.IfStatement | undefined {
  const guard = ts.findAncestor(node, ts.isIfStatement);
  const isGuard = guard && !guard.elseStatement && /^\w+\.headersSent$/.test(guard.expression.getText());
  return isGuard && "statements" in guard.parent ? guard : undefined;
}

function isCatch(node: ts.Node): node is ts.CallExpression {
  return (
    ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression) && node.expression.name.text === "catch"
  );
}

/** A callback's `error` may be absent, in which case Express goes on. */
function isSurelyError(plan: Plan, { fn }: Handler, error: ts.Node): boolean {
  const value = definitionOf(plan, error);
  if (ts.isStringLiteralLike(value) || ts.isTemplateExpression(value) || ts.isObjectLiteralExpression(value))
    return false;
  if (!ts.isParameter(value)) return !ts.isLiteralExpression(value) && !/^(null|undefined)$/.test(error.getText());
  const isTested = (node: ts.Node): boolean =>
    ts.isIfStatement(node) && holds(node.thenStatement, error) && node.expression.getText().includes(error.getText());
  return value.parent === fn || isCatch(value.parent.parent) || ts.findAncestor(error, isTested) !== undefined;
}
