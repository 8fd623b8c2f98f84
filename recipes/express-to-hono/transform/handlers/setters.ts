// The methods of `res` that prepare a response without sending it.
import { ts } from "ts-morph";
import { imported } from "../writing/imports.ts";
import { constantText } from "../plan/definitions.ts";
import { type Plan, textOf } from "../plan/plan.ts";
import { isTypeScript, quoted } from "../plan/style.ts";
import { entriesOf, type Link } from "../plan/syntax.ts";
import type { Handler } from "./handler.ts";

type Line = () => string;

const MEDIA_TYPES: Record<string, string> = {
  html: "text/html",
  text: "text/plain",
  txt: "text/plain",
  css: "text/css",
  csv: "text/csv",
  json: "application/json",
  xml: "application/xml",
};
const COOKIE_OPTIONS = ["domain", "expires", "httpOnly", "maxAge", "path", "sameSite", "secure"];

/** The calls that do in Hono what this one does, or nothing if there are none. */
export function setterLines(plan: Plan, handler: Handler, link: Link): Line[] | undefined {
  const { name, call, args } = link;
  const [first, second] = args;
  if (!first) return undefined;
  const named = (header: string, value: ts.Node, more = ""): Line[] | undefined =>
    headerLine(plan, handler, link, { key: () => quoted(call, header), known: header, value, more });
  const all = (object: ts.Node): Line[] | undefined => {
    const lines = [...(entriesOf(object) ?? [])].map(([header, value]) => named(header, value));
    return lines.length > 0 && lines.every(Boolean) ? lines.flatMap((each) => each!) : undefined;
  };
  const status = [(): string => `${handler.c}.status(${statusCode(plan, first)})`];

  switch (name) {
    case "status":
      return status;
    case "writeHead": {
      const headers = second ? all(second) : [];
      return headers && [...status, ...headers];
    }
    case "set":
    case "header":
    case "setHeader":
    case "append": {
      if (!second) return all(first);
      const more = name === "append" ? ", { append: true }" : "";
      const known = constantText(plan, first);
      return headerLine(plan, handler, link, { key: () => textOf(plan, first), known, value: second, more });
    }
    case "removeHeader":
      return [() => `${handler.c}.header(${textOf(plan, first)}, undefined)`];
    case "location":
      return named("Location", first);
    case "vary":
      return named("Vary", first, ", { append: true }");
    case "type":
    case "contentType":
      return named("Content-Type", first);
    case "cookie":
    case "clearCookie":
      return cookieLine(plan, handler, link);
  }
  return undefined;
}

export function statusCode(plan: Plan, node: ts.Node): string {
  const code = textOf(plan, node);
  if (!isTypeScript(node) || ts.isNumericLiteral(node)) return code;
  const type = imported(plan, node, "hono/utils/http-status", "ContentfulStatusCode", true);
  return `${/^[\w.]+$/.test(code) ? code : `(${code})`} as ${type}`;
}

export function isString(plan: Plan, node: ts.Node): boolean {
  const type = plan.checker.getTypeAtLocation(node);
  return (type.isUnion() ? type.types : [type]).every(({ flags }) => flags & ts.TypeFlags.StringLike);
}

function headerLine(
  plan: Plan,
  handler: Handler,
  { name, call }: Link,
  { key, known, value, more }: { key: Line; known: string | undefined; value: ts.Node; more: string },
): Line[] | undefined {
  if (ts.isArrayLiteralExpression(value)) return undefined;
  let written = (): string => (isString(plan, value) ? textOf(plan, value) : `String(${textOf(plan, value)})`);
  if (known?.toLowerCase() === "content-type") {
    handler.contentTypes.push(call);
    const given = constantText(plan, value);
    const type = given?.includes("/") ? given : MEDIA_TYPES[given?.replace(".", "") ?? ""];
    if (!type && (given || /type$/i.test(name))) return undefined;
    const addsCharset = /^(text\/[\w-]+|application\/json)$/.test(type ?? "") && name !== "writeHead";
    if (type) written = () => quoted(call, addsCharset ? `${type}; charset=utf-8` : type);
  }
  return [() => `${handler.c}.header(${key()}, ${written()}${more})`];
}

function cookieLine(plan: Plan, { c }: Handler, { name, call, args }: Link): Line[] | undefined {
  const plain = args.slice(0, name === "cookie" ? 2 : 1);
  const given = args[plain.length];
  const options = given ? entriesOf(given) : new Map<string, ts.Expression>();
  if (!options || [...options.keys()].some((key) => !COOKIE_OPTIONS.includes(key))) return undefined;
  if (plain.some(ts.isObjectLiteralExpression)) return undefined;
  return [
    () => {
      // Express counts milliseconds, and Hono seconds.
      const entries = [...options].map(([key, value]) => {
        const code = textOf(plan, value);
        return `${key}: ${key === "maxAge" ? `Math.floor(${/^[\w. *]+$/.test(code) ? code : `(${code})`} / 1000)` : code}`;
      });
      const parts = [c, ...plain.map((node) => textOf(plan, node)), ...(given ? [`{ ${entries.join(", ")} }`] : [])];
      return `${imported(plan, call, "hono/cookie", name === "cookie" ? "setCookie" : "deleteCookie")}(${parts.join(", ")})`;
    },
  ];
}
