// (req, res, next) to (c, next), in a handler and in each function that it hands them to.
import { ts } from "ts-morph";
import { isSetByHono } from "../apps/gone-ahead.ts";
import type { Place } from "../apps/middleware.ts";
import { mountPathOf } from "../apps/mounts.ts";
import { imported } from "../writing/imports.ts";
import { definitionOf, symbolOf } from "../plan/definitions.ts";
import { alongside, type Plan, refuse, replace, replaceRange, textOf, tie } from "../plan/plan.ts";
import { isTypeScript } from "../plan/style.ts";
import { descendantsOf, type Fn, holds, isAsync, isFn, isReference, wrapped } from "../plan/syntax.ts";
import { type Ending, placeEndings } from "./endings.ts";
import { convertNext, convertThrows } from "./next.ts";
import { convertRequest } from "./request.ts";
import { convertResponse, checkContentTypes } from "./response.ts";

type Role = "req" | "res" | "next" | undefined;

export interface Handler {
  fn: Fn;
  roles: Role[];
  /** What the context is called here. */
  c: string;
  places: Place[];
  endings: Ending[];
  /** The `.catch(next)` calls. */
  catches: ts.CallExpression[];
  /** The parameters of an enclosing function that it calls as handlers. */
  forwardsTo: ts.ParameterDeclaration[];
  /** Uses of `req.path` and `req.url`, from which Express cuts the path that it is mounted at. */
  relativeUrls: ts.Node[];
  /** The calls that set the content type. */
  contentTypes: ts.CallExpression[];
  /** The listener of a `res.on("finish")`. */
  onFinish?: ts.Node;
}

export function convertHandler(plan: Plan, fn: Fn, place: Place, helperRoles?: Role[]): Handler {
  const roles = helperRoles ?? (place.kind === "error" ? [undefined, "req", "res", "next"] : ["req", "res", "next"]);
  const known = plan.handlers.get(fn);
  if (known) {
    known.places.push(place);
    if (fn.parameters.some((_, i) => known.roles[i] !== roles[i])) refuse(plan, fn, "it is called in different ways");
    return known;
  }
  const names = descendantsOf(fn).filter(ts.isIdentifier);
  const c = ["c", "ctx", "context"].find((name) => !names.some(({ text }) => text === name)) ?? "honoContext";
  const lists = { endings: [], catches: [], forwardsTo: [], relativeUrls: [], contentTypes: [] };
  const handler: Handler = { fn, roles, c, places: [place], ...lists };
  plan.handlers.set(fn, handler);

  const uses = new Map<ts.Node, Role>();
  for (const name of names.filter(isReference)) {
    if (name.text === "arguments") refuse(plan, name, "the handler reads its arguments as a list");
    const role = roles[fn.parameters.findIndex((parameter) => refersTo(plan, name, parameter))];
    if (role) uses.set(wrapped(name), role);
  }
  for (const [node, role] of uses) {
    const call = node.parent;
    const isHandedOn = ts.isCallExpression(call) && call.arguments.some((each) => isMerged(uses.get(each)));
    if (isHandedOn && call.expression !== node) convertHandingOn(plan, handler, call, uses);
    else if (role === "req") convertRequest(plan, handler, node);
    else if (role === "res") convertResponse(plan, handler, node);
    else convertNext(plan, handler, node);
  }
  convertThrows(plan, handler);
  checkContentTypes(plan, handler);
  placeEndings(plan, handler);
  const keepsNext = helperRoles !== undefined || (place.kind !== "error" && [...uses.values()].includes("next"));
  convertSignature(plan, handler, keepsNext, helperRoles !== undefined);
  return handler;
}

/** What can be judged only once every handler is known. */
export function checkHandlers(plan: Plan): void {
  for (const { places, relativeUrls } of plan.handlers.values()) {
    const bases = new Set(places.map((place) => mountPathOf(plan, place)));
    if (bases.size === 1 && !bases.has(undefined)) continue;
    const hint = "Hono's c.req.path is the whole path. Cut the mount path from it.";
    for (const node of relativeUrls) refuse(plan, node, "this depends on a mount path that is not fixed", hint);
  }
  for (const { node, name, owner } of plan.variables) {
    const same = alongside(plan, node, plan.variables).filter((other) => other.name === name);
    if (same.some((other) => other.owner !== owner)) refuse(plan, node, `req and res.locals both hold a ${name}`);
    if (same.some(({ isWrite }) => isWrite) || isSetByHono(plan, name)) continue;
    const hint = "Have a middleware put the value on the context with c.set, and read it with c.get.";
    refuse(plan, node, `${owner}.${name} is not set by the app's own code, and Hono has no such value`, hint);
  }
  const homes = new Set(
    [...plan.handlers.keys()].map((fn) => plan.project.getSourceFileOrThrow(fn.getSourceFile().fileName)),
  );
  const files = new Set([...homes].flatMap((file) => [file, ...file.getReferencingSourceFiles()]));
  for (const call of [...files].flatMap((file) => descendantsOf(file.compilerNode)).filter(ts.isCallExpression)) {
    const callee = plan.settled.has(call) ? call : definitionOf(plan, call.expression);
    if (!plan.handlers.has(callee)) continue;
    tie(plan, call, callee);
    refuse(plan, call, "a handler is called here with something other than Express's request and response");
  }
}

function refersTo(plan: Plan, name: ts.Identifier, parameter: ts.ParameterDeclaration): boolean {
  return name.text === parameter.name.getText() && symbolOf(plan, name)?.valueDeclaration === parameter;
}

function convertHandingOn(plan: Plan, handler: Handler, call: ts.CallExpression, uses: Map<ts.Node, Role>): void {
  if (plan.settled.has(call)) return;
  plan.settled.add(call);
  const roles = call.arguments.map((node) => uses.get(node));
  const callee = definitionOf(plan, call.expression);
  let isEnding = true;
  if (ts.isParameter(callee) && !holds(handler.fn, callee) && /^req,res(,next)?$/.test(roles.join())) {
    handler.forwardsTo.push(callee);
  } else if (isFn(callee)) {
    tie(plan, call, callee);
    const helper = convertHandler(plan, callee, handler.places[0]!, roles);
    if (helper.forwardsTo.length > 0) refuse(plan, call, "it hands the request to a function that cannot be found");
    isEnding = helper.endings.length > 0;
  } else {
    const hint = 'For a stream, return stream(c, ...) from "hono/streaming", or c.body(Readable.toWeb(source)).';
    return refuse(plan, call, `the request or response is handed to ${call.expression.getText().slice(-40)}`, hint);
  }
  const value = (): string => {
    const args = merged(roles, handler.c, (i) => textOf(plan, call.arguments[i]!));
    return `${textOf(plan, call.expression)}(${args.join(", ")})`;
  };
  if (isEnding) handler.endings.push({ kind: "answer", node: call, before: () => [], value });
  else replace(plan, call, value);
}

function convertSignature(
  plan: Plan,
  { fn, roles, c, places, endings }: Handler,
  keepsNext: boolean,
  isHelper: boolean,
): void {
  const parameters = fn.parameters.filter((_, i) => roles[i] !== "next" || keepsNext);
  for (const parameter of fn.parameters.filter((_, i) => roles[i])) {
    plan.settled.add(parameter);
    if (!ts.isIdentifier(parameter.name) || parameter.dotDotDotToken)
      refuse(plan, parameter, "the parameter is taken apart");
  }
  if (parameters.length === 0) return;
  const isInline = ts.isCallExpression(fn.parent) && ts.isPropertyAccessExpression(fn.parent.expression);
  const isTyped = !isInline && parameters.some(({ type }, i) => type && roles[i]);
  const typed = (name: string, type: string): string =>
    isTyped ? `${name}: ${imported(plan, fn, "hono", type, true)}` : name;
  // Express's types give an error handler `any`, and Hono's an Error.
  const isLoose = !isHelper && isTypeScript(fn) && !fn.parameters[0]!.type;
  const errorType = isLoose && places[0]!.kind === "error" ? ": any" : "";
  const file = fn.getSourceFile();
  replaceRange(plan, file, parameters[0]!.getStart(), fn.parameters.at(-1)!.end, () =>
    merged(roles.slice(0, parameters.length), typed(c, "Context"), (i) =>
      roles[i] ? typed(parameters[i]!.name.getText(), "Next") : textOf(plan, parameters[i]!) + errorType,
    ).join(", "),
  );
  if (fn.type && endings.length > 0) {
    plan.settled.add(fn.type);
    replaceRange(plan, file, fn.type.pos - 1, fn.type.end, () => "");
  }
  // Hono's types want a promise from middleware.
  const isMiddleware = keepsNext || places[0]!.kind === "middleware" || (!isInline && !isTyped);
  if (!isTypeScript(fn) || isAsync(fn) || isHelper || !isMiddleware) return;
  const start = fn.getChildren().find((child) => child.kind !== ts.SyntaxKind.SyntaxList && !ts.isJSDoc(child))!;
  replace(plan, fn.modifiers ? start : fn, () => `async ${textOf(plan, fn.modifiers ? start : fn)}`);
}

/** The context takes the place of the first of `req` and `res`. */
function merged(roles: Role[], context: string, other: (index: number) => string): string[] {
  return roles.flatMap((role, i) => (!isMerged(role) ? [other(i)] : i === roles.findIndex(isMerged) ? [context] : []));
}

function isMerged(role: Role): boolean {
  return role === "req" || role === "res";
}
