// An Express app has any number of error handlers, each for what comes before it. A Hono app has one for everything.
import { ts } from "ts-morph";
import { definitionOf } from "../plan/definitions.ts";
import { notice, type Plan, refuse, remove, replace, textOf } from "../plan/plan.ts";
import { isTypeScript } from "../plan/style.ts";
import { comesAfter, isFn, statementOf } from "../plan/syntax.ts";
import { imported } from "../writing/imports.ts";
import { errorChain } from "../writing/supplied.ts";
import { isRoot } from "./apps.ts";
import { convertMiddleware } from "./middleware.ts";

/** Runs once every registration is known, since the last handler of all ends differently. */
export function convertErrorHandlers(plan: Plan, app: ts.Node): void {
  const own = plan.registrations.filter((each) => each.app === app);
  const handlers = own.filter(({ kind }) => kind === "error");
  const [first, last] = [handlers[0], handlers.at(-1)];
  if (!first || !last) return;
  for (const { node } of handlers) convertMiddleware(plan, node, { app, kind: "error", prefix: "" });
  if (own.some(({ kind, node }) => (kind === "route" || kind === "mount") && comesAfter(node, first.node))) {
    const hint = "Put the routes that it is for in a router, and give that the handler.";
    notice(plan, first.node, "this error handler now serves the routes that follow it too", hint);
  }
  const earlier = handlers.slice(0, -1);
  const odd = earlier.find(({ node }) => !canMoveTo(node, last.node));
  if (odd) return refuse(plan, odd.node, "a Hono app has only one error handler", "Join them into one app.onError.");

  for (const { node } of earlier) remove(plan, statementOf(node));
  replace(plan, last.node, () =>
    handlers
      .map(({ node }) => typed(plan, node))
      .reduceRight((rest, handler) => `${errorChain(plan, last.node)}(${handler}, ${rest})`),
  );
}

/** Whether an error that this handler passes on has nowhere to go but Express's own page. */
export function isLastResort(plan: Plan, app: ts.Node, fn: ts.Node): boolean {
  const last = plan.registrations.findLast((each) => each.app === app && each.kind === "error");
  return isRoot(plan, app) && last !== undefined && definitionOf(plan, last.node) === fn;
}

function canMoveTo(handler: ts.Node, last: ts.Node): boolean {
  const [call, statement] = [handler.parent, statementOf(handler)];
  const isAlone = ts.isCallExpression(call) && call.arguments.length === 1 && call.parent === statement;
  return isAlone && !call.expression.getText().includes("(") && statement.parent === statementOf(last).parent;
}

/** Hono's types offer a handler any Error, and not the app's own kind. */
function typed(plan: Plan, handler: ts.Node): string {
  const [fn, code] = [definitionOf(plan, handler), textOf(plan, handler)];
  const type = isFn(fn) && isTypeScript(handler) ? fn.parameters[0]?.type?.getText() : undefined;
  if (!type || /^(any|unknown|Error)$/.test(type)) return code;
  return `${fn === handler ? `(${code})` : code} as ${imported(plan, handler, "hono", "ErrorHandler", true)}`;
}
