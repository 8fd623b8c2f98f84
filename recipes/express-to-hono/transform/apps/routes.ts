// get, post, route and use.
import { ts } from "ts-morph";
import { isString } from "../handlers/setters.ts";
import { constantText, definitionOf, isApp, VERBS } from "../plan/definitions.ts";
import { notice, type Plan, refuse, replace, replaceRange, textBetween, textOf, tie } from "../plan/plan.ts";
import { quoted } from "../plan/style.ts";
import { isFn, type Link } from "../plan/syntax.ts";
import { convertMiddleware } from "./middleware.ts";
import { honoPath } from "./paths.ts";

export interface Registration {
  /** "handing" is a call that is given the app, and may do any of the others. */
  kind: "route" | "middleware" | "mount" | "error" | "handing";
  node: ts.Node;
  app: ts.Node;
  mounted?: ts.Node;
  /** Of a mount whose path is known. */
  prefix?: string;
}

export function isRouting({ name, call, args }: Link): boolean {
  // app.get("name") reads a setting.
  const readsSetting = name === "get" && args.length === 1 && !/\.route\(/.test(call.expression.getText());
  return name === "use" || name === "route" || (VERBS.includes(name) && !readsSetting);
}

export function convertRoutes(plan: Plan, app: ts.Node, chain: Link[]): void {
  const shared = chain.findIndex(({ name }) => name === "route");
  for (const link of shared < 0 ? chain : chain.slice(0, shared)) {
    if (link.name === "use") convertUse(plan, app, link);
    else convertRoute(plan, app, link, link.args.slice(1), link.args[0]);
  }
  if (shared >= 0) convertSharedPath(plan, app, chain[shared]!, chain.slice(shared + 1));
}

function convertRoute(plan: Plan, app: ts.Node, link: Link, handlers: readonly ts.Node[], path?: ts.Node): void {
  const { call, name } = link;
  const isList = path && path === link.args[0] && ts.isArrayLiteralExpression(path);
  for (const each of isList ? path.elements : path ? [path] : []) {
    const converted = pathAt(plan, each);
    if (converted && converted !== constantText(plan, each)) replace(plan, each, () => quoted(each, converted));
  }
  if (isList) {
    replace(plan, (call.expression as ts.PropertyAccessExpression).name, () => "on");
    replace(plan, path, () => `${quoted(path, name.toUpperCase())}, ${textOf(plan, path)}`);
  }
  plan.registrations.push({ kind: "route", node: call, app });
  for (const handler of handlers) convertMiddleware(plan, handler, { app, kind: "route", prefix: "" });
}

/** route(path).get(a).post(b) is get(path, a).post(b), since Hono keeps the last path. */
function convertSharedPath(plan: Plan, app: ts.Node, route: Link, verbs: Link[]): void {
  const [first, path] = [verbs[0], route.args[0]];
  if (!first?.args[0] || !path) return refuse(plan, route.call, "the route is kept, and given its handlers elsewhere");
  for (const link of verbs) convertRoute(plan, app, link, link.args, link === first ? path : undefined);
  const receiver = (route.call.expression as ts.PropertyAccessExpression).expression;
  replaceRange(plan, path.getSourceFile(), receiver.end, route.call.end, () => "");
  const written = (): string => quoted(path, honoPath(constantText(plan, path) ?? "") ?? "");
  const [file, start] = [path.getSourceFile(), first.args[0].getStart()];
  const opening = first.call.arguments.pos - 1;
  replaceRange(plan, file, opening, start, () => `${file.text.slice(opening, start)}${written()}, `);
}

function convertUse(plan: Plan, app: ts.Node, { call, args }: Link): void {
  if (mountsAtUnknownPath(plan, app, call)) return;
  const path = args[0] && isPath(plan, args[0], args.length) ? args[0] : undefined;
  const prefix = path ? pathAt(plan, path)?.replace(/\/?\*?$/, "") : "";
  if (prefix === undefined) return;
  const parts = args.slice(path ? 1 : 0).map((node) => {
    const definition = definitionOf(plan, node);
    const mounted = isApp(plan, definition) ? definition : undefined;
    const isForErrors = isFn(definition) && definition.parameters.length === 4;
    const kind = mounted ? "mount" : isForErrors ? "error" : "middleware";
    plan.registrations.push({ kind, node, app, mounted, prefix });
    if (mounted) tie(plan, node, mounted);
    else if (!isForErrors)
      convertMiddleware(plan, node, { app, kind, prefix: path?.getText().includes("*") ? "/*" : prefix });
    if (isForErrors && prefix) refuse(plan, node, "Hono has no error handler for one path");
    return { kind, node };
  });

  const file = call.getSourceFile();
  const name = (call.expression as ts.PropertyAccessExpression).name;
  const scope = quoted(call, `${prefix}/*`);
  if (parts.every(({ kind }) => kind === "middleware")) return path && replace(plan, path, () => scope);
  const base = (): string =>
    path && constantText(plan, path) === prefix ? textOf(plan, path) : quoted(call, prefix || "/");
  replaceRange(plan, file, name.getStart(), call.end, () =>
    parts
      .map(({ kind, node }) => {
        const code = textBetween(plan, file, node.getStart(), node.end);
        if (kind === "error") return `onError(${code})`;
        return kind === "mount" ? `route(${base()}, ${code})` : `use(${scope}, ${code})`;
      })
      .join("."),
  );
}

/** `use(config.prefix, router)`. A prefix from the settings is taken to be a plain path. */
function mountsAtUnknownPath(plan: Plan, app: ts.Node, call: ts.CallExpression): boolean {
  const [path, router, ...more] = call.arguments;
  if (!path || !router || more.length > 0 || constantText(plan, path) !== undefined) return false;
  const [mounted, written] = [definitionOf(plan, router), definitionOf(plan, path)];
  const isText =
    ts.isTemplateExpression(written) || isString(plan, path) || written.getText().startsWith("process.env.");
  if (!isText || !isApp(plan, mounted)) return false;
  plan.registrations.push({ kind: "mount", node: router, app, mounted });
  tie(plan, router, mounted);
  replace(plan, (call.expression as ts.PropertyAccessExpression).name, () => "route");
  return true;
}

function isPath(plan: Plan, node: ts.Node, count: number): boolean {
  const definition = definitionOf(plan, node);
  const first = ts.isArrayLiteralExpression(definition) ? definition.elements[0] : undefined;
  if (first) return isPath(plan, first, count);
  const kinds = [ts.isStringLiteralLike, ts.isTemplateExpression, ts.isRegularExpressionLiteral, ts.isBinaryExpression];
  return count > 1 && kinds.some((is) => is(definition));
}

function pathAt(plan: Plan, node: ts.Node): string | undefined {
  const text = constantText(plan, node);
  const hint =
    "Hono has /:name, /:name?, /:name{pattern} and a final /*. Use app.on(method, [paths], ...) for several.";
  if (text === undefined) return refuse(plan, node, "the path is not one fixed string", hint);
  if (/[A-Z]/.test(text.replace(/[:*]\w+(\(.*?\))?/g, ""))) {
    notice(plan, node, "Hono matches this path's capitals exactly, and Express did not", "Check how clients spell it.");
  }
  return honoPath(text) ?? refuse(plan, node, "Hono cannot spell this path", hint);
}
