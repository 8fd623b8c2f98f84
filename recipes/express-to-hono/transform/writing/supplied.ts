// The few functions that are written into a file, where Hono has nothing that behaves as Express does.
import type { ts } from "ts-morph";
import { imported } from "./imports.ts";
import { alongside, type Plan } from "../plan/plan.ts";
import { freshName, isTypeScript } from "../plan/style.ts";
import { majorOf } from "../plan/versions.ts";

export type BodyKind = "json" | "urlencoded" | "text";

const MEDIA_TYPES = { json: "application/json", urlencoded: "application/x-www-form-urlencoded", text: "text/plain" };

/** `c.req.json()` would throw on a request with no body, ignore its content type, and read one of any size. */
export function bodyParser(plan: Plan, place: ts.Node, kind: BodyKind, limit: number): string {
  const hasErrorHandler = alongside(plan, place, plan.registrations).some((each) => each.kind === "error");
  const failure = (error: string, status: number, type: string): string =>
    hasErrorHandler
      ? `Object.assign(${error}, { status: ${status}, statusCode: ${status}, type: "${type}" })`
      : `new ${imported(plan, place, "hono/http-exception", "HTTPException")}(${status})`;
  const reading = {
    json: () => `try {
      if (/^\\s*[^\\s[{]/.test(text)) throw new SyntaxError("The body is not a JSON object or array");
      c.set("body", text ? JSON.parse(text) : {});
    } catch${hasErrorHandler ? " (error)" : ""} {
      throw ${failure(isTypeScript(place) ? "error as Error" : "error", 400, "entity.parse.failed")};
    }`,
    urlencoded: () => `c.set("body", { ...${imported(plan, place, "node:querystring", "parse")}(text) });`,
    text: () => `c.set("body", text);`,
  };
  // Where the version is not known, Express 4's empty body is the more forgiving.
  const fallback = (majorOf(plan, place, "express") ?? 4) < 5 ? `\n  c.set("body", c.get("body") ?? {});` : "";
  const body = `${fallback}
  if (c.req.header("content-type")?.toLowerCase().split(/ *;/)[0] === "${MEDIA_TYPES[kind]}") {
    let text = "";
    await ${imported(plan, place, "hono/body-limit", "bodyLimit")}({
      maxSize: ${limit},
      onError() {
        throw ${failure(`new Error("request entity too large")`, 413, "entity.too.large")};
      },
    })(c, async () => void (text = await c.req.text()));
    ${reading[kind]()}
  }
  await next();`;
  return middleware(plan, place, `${kind}Body`, body);
}

export function cookieParser(plan: Plan, place: ts.Node): string {
  const body = `
  c.set("cookies", ${imported(plan, place, "hono/cookie", "getCookie")}(c));
  await next();`;
  return middleware(plan, place, "parseCookies", body);
}

/** Hono hands nothing but an Error to `onError`. */
export function errorWrapper(plan: Plan, place: ts.Node): string {
  const body = `
  try {
    await next();
  } catch (thrown) {
    throw thrown instanceof Error ? thrown : Object.assign(new Error(), thrown);
  }`;
  return middleware(plan, place, "thrownAsError", body);
}

export function charsetAdder(plan: Plan, place: ts.Node): string {
  const body = `
  await next();
  const type = c.res.headers.get("content-type")?.split(";")[0];
  if (type === "application/json" || type?.startsWith("text/")) c.header("Content-Type", type + "; charset=utf-8");`;
  return middleware(plan, place, "withCharset", body);
}

/** `c.req.query` has only the first value of a key that is repeated, where Express has a list. */
export function queryReader(plan: Plan, place: ts.Node): string {
  const code = `(c${typed(plan, place, "Context")})${isTypeScript(place) ? ": Record<string, any>" : ""} {
  return { ...${imported(plan, place, "node:querystring", "parse")}(new URL(c.req.url).search.slice(1)) };
}`;
  return supply(plan, place, "queryOf", (name) => `function ${name}${code}`);
}

/** An app has one `onError`. An error handler that passes the error on now throws it. */
export function errorChain(plan: Plan, place: ts.Node): string {
  const type = typed(plan, place, "ErrorHandler");
  const code = `(first${type}, second${type})${type} {
  return async (error, c) => {
    try {
      return await first(error, c);
    } catch (passedOn) {
      return second(passedOn${type && " as Error"}, c);
    }
  };
}`;
  return supply(plan, place, "inTurn", (name) => `function ${name}${code}`);
}

/** `res.send` chooses the content type by the value, which is not always known before the code runs. */
export function sender(plan: Plan, place: ts.Node): string {
  const code = `(c${typed(plan, place, "Context")}, body${isTypeScript(place) ? ": unknown" : ""}) {
  if (body === undefined || body === null) return c.body(null);
  if (typeof body === "string") return c.html(body);
  if (!Buffer.isBuffer(body)) return c.json(body);
  c.header("Content-Type", "application/octet-stream");
  return c.body(new Uint8Array(body));
}`;
  return supply(plan, place, "sendBody", (name) => `function ${name}${code}`);
}

function middleware(plan: Plan, place: ts.Node, wanted: string, body: string): string {
  const parameters = `${body.includes("c.") ? "c" : "_c"}${typed(plan, place, "Context")}, next${typed(plan, place, "Next")}`;
  return supply(plan, place, wanted, (name) => `async function ${name}(${parameters}) {${body}\n}`);
}

function supply(plan: Plan, place: ts.Node, wanted: string, write: (name: string) => string): string {
  const file = place.getSourceFile();
  if (!plan.supplied.has(file)) plan.supplied.set(file, new Map());
  const functions = plan.supplied.get(file)!;
  let name = freshName(file, wanted);
  while (functions.has(name) && functions.get(name) !== write(name)) name = freshName(file, `${name}_`);
  functions.set(name, write(name));
  return name;
}

function typed(plan: Plan, place: ts.Node, type: string): string {
  return isTypeScript(place) ? `: ${imported(plan, place, "hono", type, true)}` : "";
}
