// Where the order of registration means one thing to Express and another to Hono.
import { ts } from "ts-morph";
import { alongside, groupOf, type Plan, refuse, replace, replaceRange, textBetween, textOf } from "../plan/plan.ts";
import { indentOf, isTypeScript, restyled } from "../plan/style.ts";
import { ownerOf } from "../plan/syntax.ts";
import { isRoot } from "./apps.ts";
import type { Registration } from "./routes.ts";

export function checkOrder(plan: Plan): void {
  for (const registration of plan.registrations) {
    if (registration.kind === "mount") mountLast(plan, registration);
    if (registration.kind === "error") checkErrorHandler(plan, registration);
  }
}

/** Hono copies a router's routes when it is mounted, so that has to come after the last of them. */
function mountLast(plan: Plan, { node, app, mounted }: Registration): void {
  const later = plan.registrations.filter((other) => comesAfter(other.node, node));
  const last = later.findLast((other) => other.app === mounted);
  if (!last) return;
  const [statement, target] = [statementOf(node), statementOf(last.node)];
  const passed = later.filter((other) => other.node.end <= target.end);
  const movesAlone =
    !plan.registrations.some((other) => other.mounted === app) && passed.every((other) => other.app === mounted);
  if (!movesAlone || statement.parent !== target.parent || !ts.isExpressionStatement(statement)) {
    return refuse(
      plan,
      node,
      "the router gets more routes after it is mounted, which Hono would miss",
      "Mount it last.",
    );
  }
  const file = node.getSourceFile();
  const lineEnd = (at: number): number => at + /^.*/.exec(file.text.slice(at))![0].length;
  const [start, end] = [statement.getStart(), lineEnd(statement.end)];
  const [restStart, restEnd] = [end + /^\s*/.exec(file.text.slice(end))![0].length, lineEnd(target.end)];
  replaceRange(plan, file, start, restEnd, () =>
    [textBetween(plan, file, restStart, restEnd), textBetween(plan, file, start, end)].join(`\n${indentOf(statement)}`),
  );
}

function checkErrorHandler(plan: Plan, { node, app }: Registration): void {
  const others = plan.registrations.filter((other) => other.app === app && other.node !== node);
  if (others.some(({ kind }) => kind === "error")) {
    refuse(plan, node, "a Hono app has only one error handler", "Join them into one app.onError.");
  } else if (others.some((other) => other.kind !== "middleware" && comesAfter(other.node, node))) {
    plan.sites.push({ node, reason: "this error handler now serves the routes that follow it too", blocking: false });
  }
}

function statementOf(node: ts.Node): ts.Statement {
  return ts.findAncestor(node, ts.isStatement)!;
}

/** With no error handler, Express answers with an error's own status, and Hono with 500. */
export function defaultErrorHandler(plan: Plan, app: ts.Node): void {
  const statement = statementOf(app);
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

const STATUS_ON_ERROR =
  /(next\(|throw )\{|(?<!\bres)\.status(Code)? *=[^=]|["']http-errors["']|extends Error|Object\.assign\(new Error/;

export function plainErrorResponse(place: ts.Node, context: string, error: string): string {
  const own = isTypeScript(place) ? `(${error} as any)` : error;
  return restyled(place, `${context}.text("Error", ${own}.status ?? ${own}.statusCode ?? 500)`);
}

function comesAfter(node: ts.Node, other: ts.Node): boolean {
  const isBeside = node.getSourceFile() === other.getSourceFile() && ownerOf(node) === ownerOf(other);
  return isBeside && node.end > other.end;
}
