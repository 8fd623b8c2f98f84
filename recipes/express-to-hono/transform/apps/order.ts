// Where the order of registration means one thing to Express and another to Hono.
import { ts } from "ts-morph";
import { alongside, groupOf, type Plan, refuse, replace, textOf } from "../plan/plan.ts";
import { indentOf, isTypeScript, restyled } from "../plan/style.ts";
import { ownerOf } from "../plan/syntax.ts";
import { isRoot } from "./apps.ts";

export function checkOrder(plan: Plan): void {
  for (const { kind, node, app, mounted } of plan.registrations) {
    if (kind !== "mount" && kind !== "error") continue;
    const later = plan.registrations.filter((other) => comesAfter(other.node, node));
    if (later.some((other) => other.app === mounted)) {
      refuse(plan, node, "the router gets more routes after it is mounted, which Hono would miss", "Mount it last.");
    }
    if (kind !== "error") continue;
    if (plan.registrations.some((other) => other.kind === "error" && other.app === app && other.node !== node)) {
      refuse(plan, node, "a Hono app has only one error handler", "Join them into one app.onError.");
    } else if (later.some((other) => other.app === app && other.kind !== "middleware")) {
      refuse(plan, node, "routes follow this error handler, and in Hono it would serve them too");
    }
  }
}

/** With no error handler, Express answers with an error's own status, and Hono with 500. */
export function defaultErrorHandler(plan: Plan, app: ts.Node): void {
  const statement = ts.findAncestor(app, ts.isStatement)!;
  const variable = ts.findAncestor(app, ts.isVariableDeclaration);
  if (!variable || variable.parent.parent !== statement) return;
  replace(plan, statement, () => {
    const hasOwn = alongside(plan, app, plan.registrations).some((each) => each.kind === "error" && each.app === app);
    const hasStatuses = [...groupOf(plan, app)].some(({ text }) => STATUS_ON_ERROR.test(text));
    if (hasOwn || !hasStatuses || !isRoot(plan, app)) return textOf(plan, statement);
    const code = `${variable.name.getText()}.onError((error, c) => ${plainErrorResponse(app, "c", "error")});`;
    return `${textOf(plan, statement)}\n${indentOf(statement)}${restyled(app, code)}`;
  });
}

const STATUS_ON_ERROR = /(?<!\bres)\.status(Code)? *=[^=]|["']http-errors["']|extends Error|Object\.assign\(new Error/;

export function plainErrorResponse(place: ts.Node, context: string, error: string): string {
  const own = isTypeScript(place) ? `(${error} as any)` : error;
  return restyled(place, `${context}.text("Error", ${own}.status ?? ${own}.statusCode ?? 500)`);
}

function comesAfter(node: ts.Node, other: ts.Node): boolean {
  const isBeside = node.getSourceFile() === other.getSourceFile() && ownerOf(node) === ownerOf(other);
  return isBeside && node.end > other.end;
}
