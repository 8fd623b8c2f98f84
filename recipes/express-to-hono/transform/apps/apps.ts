// Finds every app and router, and accounts for each place that one is used.
import { ts } from "ts-morph";
import { appType, imported } from "../writing/imports.ts";
import { definitionOf, isApp, packageNameOf, receiverOf } from "../plan/definitions.ts";
import { type Plan, refuse, replace, textOf, tie } from "../plan/plan.ts";
import {
  chainOn,
  descendantsOf,
  entriesOf,
  isAssignment,
  isFn,
  isReference,
  isWrapper,
  type Link,
  memberOf,
} from "../plan/syntax.ts";
import { isHonoApp } from "./gone-ahead.ts";
import { convertListen } from "./listen.ts";
import { addDefaults } from "./defaults.ts";
import { convertErrorHandlers } from "./error-handlers.ts";
import { mountLast } from "./mounts.ts";
import { convertRoutes, isRouting } from "./routes.ts";
import { convertSetting } from "./settings.ts";

/** What takes a plain Node request listener. */
const LISTENER_TAKERS = /^(https?\.(createServer|Server)|supertest(\.agent)?)$/;

export function convertApps(plan: Plan, files: Set<ts.SourceFile>): void {
  const uses = usesOfApps(plan, files);
  for (const [node, app] of uses) {
    tie(plan, node, app);
    if (node === app) convertCreation(plan, app);
    convertUse(plan, node, app);
  }
  for (const mount of plan.registrations.filter(({ kind }) => kind === "mount")) mountLast(plan, mount);
  const apps = [...new Set(uses.values())];
  for (const app of apps) convertErrorHandlers(plan, app);
  for (const app of apps) if (isRoot(plan, app)) addDefaults(plan, app);
}

/** Neither a router nor an app that is mounted in another. */
export function isRoot(plan: Plan, app: ts.Node): boolean {
  const isRouter = isApp(plan, app) && packageNameOf(plan, app.expression) !== "express";
  return !isRouter && !plan.registrations.some(({ mounted }) => mounted === app);
}

/** An app that is handed to a function is looked for again there. */
function usesOfApps(plan: Plan, files: Set<ts.SourceFile>): Map<ts.Node, ts.CallExpression | ts.NewExpression> {
  const uses = new Map<ts.Node, ts.CallExpression | ts.NewExpression>();
  const known = plan.passed.size;
  for (const node of [...files].flatMap(descendantsOf).filter(mayBeUse)) {
    const app = definitionOf(plan, node);
    if (!isApp(plan, app)) continue;
    uses.set(node, app);
    const parameter = parameterFor(plan, node);
    if (!parameter || plan.passed.has(parameter)) continue;
    plan.passed.set(parameter, app);
    files.add(parameter.getSourceFile());
  }
  return plan.passed.size > known ? usesOfApps(plan, files) : uses;
}

function mayBeUse(node: ts.Node): boolean {
  if (ts.isSourceFile(node) || (isAssignment(node.parent) && node.parent.left === node)) return false;
  if (ts.isIdentifier(node)) return isReference(node) && !ts.isTypeNode(node.parent) && node.text !== "module";
  const kinds = [ts.isPropertyAccessExpression, ts.isCallExpression, ts.isNewExpression, ts.isAwaitExpression];
  return isWrapper(node) || isAssignment(node) || kinds.some((is) => is(node));
}

function parameterFor(plan: Plan, node: ts.Node): ts.ParameterDeclaration | undefined {
  const call = node.parent;
  if (!ts.isCallExpression(call) || call.expression === node) return undefined;
  const callee = definitionOf(plan, call.expression);
  const parameter = isFn(callee) ? callee.parameters[call.arguments.indexOf(node as ts.Expression)] : undefined;
  return parameter && ts.isIdentifier(parameter.name) && !parameter.dotDotDotToken ? parameter : undefined;
}

function convertCreation(plan: Plan, app: ts.CallExpression | ts.NewExpression): void {
  const options = app.arguments?.[0];
  const keys = options ? [...(entriesOf(options)?.keys() ?? ["unknown"])] : [];
  if (keys.some((key) => key !== "mergeParams")) refuse(plan, options!, "Hono has no such options for one router");
  plan.settled.add(app.expression);
  // Express takes /users/ for /users, and Hono does so only when it is not strict.
  replace(plan, app, () => `new ${appType(plan, app)}(${isRoot(plan, app) ? "{ strict: false }" : ""})`);
}

function convertUse(plan: Plan, node: ts.Node, app: ts.Node): void {
  const chain = chainOn(node);
  const member = memberOf(node);
  if (isWrapper(node.parent)) return;
  // A chain of calls is converted from its start.
  if (chain.length > 0) return receiverOf(node) === node ? convertCalls(plan, node, app, chain) : undefined;
  if (member) return refuse(plan, member.node, `a Hono app has no ${member.name}`);

  const { parent } = node;
  if (ts.isCallExpression(parent) && LISTENER_TAKERS.test(packageNameOf(plan, parent.expression) ?? "")) {
    const adapter = (): string => imported(plan, node, "@hono/node-server", "getRequestListener");
    return replace(plan, node, () => `${adapter()}(${textOf(plan, node)}.fetch)`);
  }
  // The function may add routes, so the order of this call counts as theirs does.
  if (parameterFor(plan, node)) plan.registrations.push({ kind: "handing", node: parent, app });
  if (!isFollowed(plan, node, app)) {
    const hint = 'For a Node request listener, use getRequestListener(app.fetch) from "@hono/node-server".';
    refuse(plan, node, "the app is handed to code that may expect Express", hint);
  }
}

/** Whether the value goes somewhere that `definitionOf` can trace it back from. */
function isFollowed(plan: Plan, node: ts.Node, app: ts.Node): boolean {
  const { parent } = node;
  if (ts.isCallExpression(parent)) {
    const parameter = parameterFor(plan, node);
    if (parameter) return plan.passed.get(parameter) === app;
    const callee = parent.expression;
    if (!ts.isPropertyAccessExpression(callee)) return false;
    const host = definitionOf(plan, receiverOf(callee.expression));
    return callee.name.text === "use" ? isApp(plan, host) : callee.name.text === "route" && isHonoApp(plan, host);
  }
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)) return definitionOf(plan, parent) === app;
  if (isAssignment(parent)) {
    return /^(module\.)?exports\b/.test(parent.left.getText()) || definitionOf(plan, parent.left) === app;
  }
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) {
    const holder = parent.parent.parent;
    return isAssignment(holder) || ts.isExportAssignment(holder) || ts.isReturnStatement(holder);
  }
  const owner = ts.findAncestor(parent, isFn);
  if (ts.isReturnStatement(parent) || parent === owner) {
    return owner !== undefined && !ts.isCallExpression(owner.parent) && hasOneResult(owner);
  }
  return ts.isExportAssignment(parent) || ts.isExpressionStatement(parent) || ts.isAwaitExpression(parent);
}

function hasOneResult(fn: ts.Node): boolean {
  const returns = descendantsOf(fn).filter((node) => ts.isReturnStatement(node) && ts.findAncestor(node, isFn) === fn);
  return returns.length <= 1;
}

function convertCalls(plan: Plan, receiver: ts.Node, app: ts.Node, chain: Link[]): void {
  const end = chain.findIndex((link) => !isRouting(link));
  convertRoutes(plan, app, end < 0 ? chain : chain.slice(0, end));
  const other = chain[end];
  const last = chain.at(-1)!.call;
  if (!other) {
    const isKept = !ts.isExpressionStatement(last.parent) && !ts.isArrowFunction(last.parent);
    if (isKept && receiverOf(last) !== receiver) refuse(plan, last, "the route is kept, and cannot be followed");
  } else if (other.name === "listen") {
    convertListen(plan, chain[end - 1]?.call ?? receiver, other);
  } else if (end === 0) {
    convertSetting(plan, other);
  } else {
    refuse(plan, other.call, `${other.name}() of an Express app has no counterpart in Hono`);
  }
}
