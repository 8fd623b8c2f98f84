// What a handler reads from `req`, and keeps on it.
import { ts } from "ts-morph";
import { mountPathOf } from "../apps/mounts.ts";
import { environmentAt } from "../apps/settings.ts";
import { imported } from "../writing/imports.ts";
import { type Plan, refuse, replace, textOf } from "../plan/plan.ts";
import { isTypeScript, quoted, replaceByStatements, restyled } from "../plan/style.ts";
import { callOf, isAssignment, isWritten, memberOf } from "../plan/syntax.ts";
import { queryReader } from "../writing/supplied.ts";
import type { Handler } from "./handler.ts";
import { convertQuery } from "./query.ts";

const READERS: Record<string, string> = { params: "param", query: "query", headers: "header" };
const URL_PARTS = ["path", "url", "originalUrl", "baseUrl", "hostname", "protocol", "secure"];
const BUILT_IN = [...Object.keys(READERS), ...URL_PARTS, "method", "ip", "xhr", "get", "header"];

export function convertRequest(plan: Plan, handler: Handler, req: ts.Node): void {
  const member = memberOf(req);
  if (!member) return convertDestructuring(plan, handler, req);
  const { name, node } = member;
  const call = callOf(node);
  if (call && (name === "get" || name === "header")) return replace(plan, node, () => `${handler.c}.req.header`);
  if (call)
    return refuse(plan, node, `req.${name}() has no counterpart in Hono`, "The body's stream is c.req.raw.body.");
  const setting = name === "app" && callOf(node.parent);
  if (setting && /\.get\(.env.\)$/.test(setting.getText())) return replace(plan, setting, () => environmentAt(setting));
  if (!BUILT_IN.includes(name)) return convertVariable(plan, handler, node, "req", name);

  const key = Object.hasOwn(READERS, name) ? memberOf(node) : undefined;
  const index = ts.isElementAccessExpression(node.parent) ? node.parent : undefined;
  if (isWritten(key?.node ?? index ?? node)) return refuse(plan, node, `req.${name} cannot be changed in Hono`);
  if (name === "params" && isWildcard(handler, key?.name ?? index?.argumentExpression.getText())) {
    return refuse(plan, node, "Hono gives no value for a wildcard", "Name it in the path: /:rest{.+}");
  }
  if (name === "query") return convertQuery(plan, handler, node);
  if (!key || callOf(key.node)) return replace(plan, node, valueOf(plan, handler, node, name));
  // Only within the call that names its path can Hono's types tell that a parameter is there.
  const bang = name === "params" && isTypeScript(node) && !ts.isCallExpression(handler.fn.parent) ? "!" : "";
  replace(plan, key.node, () => `${handler.c}.req.${READERS[name]}(${quoted(node, key.name)})${bang}`);
}

/** A value that one handler leaves for the next. */
export function convertVariable(
  plan: Plan,
  { c }: Handler,
  node: ts.Node,
  owner: "req" | "res.locals",
  name: string,
): void {
  const { parent } = node;
  const isWrite = isWritten(node);
  plan.variables.push({ node, name, owner, isWrite });
  if (!isWrite) return replace(plan, node, () => `${c}.get(${quoted(node, name)})`);
  if (!isAssignment(parent) || !ts.isExpressionStatement(parent.parent)) {
    return refuse(plan, node, `${owner}.${name} is changed in place`, "Use c.set(name, value) and c.get(name).");
  }
  replace(plan, parent, () => `${c}.set(${quoted(node, name)}, ${textOf(plan, parent.right)})`);
}

function valueOf(plan: Plan, handler: Handler, node: ts.Node, name: string): () => string {
  const { c } = handler;
  const url = `new URL(${c}.req.url)`;
  if (name === "path" || name === "url" || name === "baseUrl") return relativeUrl(plan, handler, node, name);
  if (name === "get" || name === "header") refuse(plan, node, `req.${name} is used as a value`);
  if (name === "query") return () => `${queryReader(plan, node)}(${c})`;
  if (Object.hasOwn(READERS, name)) return () => `${c}.req.${READERS[name]}()`;
  if (name === "method") return () => `${c}.req.method`;
  if (name === "xhr") return () => restyled(node, `(${c}.req.header("x-requested-with") === "XMLHttpRequest")`);
  if (name === "secure") return () => `${c}.req.url.startsWith(${quoted(node, "https:")})`;
  if (name === "hostname") return () => `${url}.hostname`;
  if (name === "protocol") return () => `${url}.protocol.slice(0, -1)`;
  if (name === "originalUrl") return () => `${c}.req.url.slice(${url}.origin.length)`;
  if (name === "ip")
    return () => `${imported(plan, node, "@hono/node-server/conninfo", "getConnInfo")}(${c}).remote.address`;
  plan.variables.push({ node, name, owner: "req", isWrite: false });
  return () => `${c}.get(${quoted(node, name)})`;
}

/** Below a mount path Express cuts that path from the URL, and Hono does not. */
function relativeUrl(plan: Plan, handler: Handler, node: ts.Node, name: string): () => string {
  handler.relativeUrls.push(node);
  return () => {
    const base = mountPathOf(plan, handler.places[0]!) ?? "";
    if (name === "baseUrl") return quoted(node, base);
    const url = `new URL(${handler.c}.req.url)`;
    if (!base) return name === "path" ? `${url}.pathname` : `${handler.c}.req.url.slice(${url}.origin.length)`;
    const path = `(${url}.pathname.slice(${base.length}) || ${quoted(node, "/")})`;
    return name === "path" ? path : `(${path} + ${url}.search)`;
  };
}

/** const { params, body } = req */
function convertDestructuring(plan: Plan, handler: Handler, req: ts.Node): void {
  const declaration = req.parent;
  const pattern = ts.isVariableDeclaration(declaration) ? declaration.name : undefined;
  const list = declaration.parent;
  const isPlain =
    pattern &&
    ts.isObjectBindingPattern(pattern) &&
    pattern.elements.every((element) => !element.dotDotDotToken && !element.initializer);
  if (!isPlain || !ts.isVariableDeclarationList(list) || list.declarations.length > 1) {
    return refuse(plan, req, "the request is used as a whole");
  }
  const lines = pattern.elements.map((element) => {
    const value = valueOf(plan, handler, element, (element.propertyName ?? element.name).getText());
    return () => `${list.getFirstToken()!.getText()} ${element.name.getText()} = ${value()}`;
  });
  replaceByStatements(plan, list.parent, () => lines.map((line) => line()));
}

function isWildcard({ fn }: Handler, key: string | undefined): boolean {
  return key !== undefined && (/^\d+$/.test(key) || key === "splat" || fn.getSourceFile().text.includes(`*${key}`));
}
