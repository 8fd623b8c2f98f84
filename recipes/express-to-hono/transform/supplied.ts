// The few functions that are written into a file, where Hono has nothing that behaves as Express does.
import { posix } from "node:path";
import type { ts } from "ts-morph";
import { imported } from "./imports.ts";
import { alongside, type Plan } from "./plan/plan.ts";
import { freshName, isTypeScript } from "./plan/style.ts";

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
      c.set("body", text ? JSON.parse(text) : {});
    } catch${hasErrorHandler ? " (error)" : ""} {
      throw ${failure(isTypeScript(place) ? "error as Error" : "error", 400, "entity.parse.failed")};
    }`,
    urlencoded: () => `c.set("body", { ...${imported(plan, place, "node:querystring", "parse")}(text) });`,
    text: () => `c.set("body", text);`,
  };
  const fallback = expressMajor(plan, place) < 5 ? `\n  c.set("body", c.get("body") ?? {});` : "";
  const parameters = `c${typed(plan, place, "Context")}, next${typed(plan, place, "Next")}`;
  const code = `(${parameters}) {${fallback}
  if (c.req.header("content-type")?.toLowerCase().startsWith("${MEDIA_TYPES[kind]}")) {
    let text = "";
    await ${imported(plan, place, "hono/body-limit", "bodyLimit")}({
      maxSize: ${limit},
      onError() {
        throw ${failure(`new Error("request entity too large")`, 413, "entity.too.large")};
      },
    })(c, async () => void (text = await c.req.text()));
    ${reading[kind]()}
  }
  await next();
}`;
  return supply(plan, place, `${kind}Body`, (name) => `async function ${name}${code}`);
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

/** By the nearest package.json that tells; 4 where none does, whose empty body is the more forgiving. */
function expressMajor({ project }: Plan, place: ts.Node): number {
  const disk = project.getFileSystem();
  const versionIn = (path: string, pattern: RegExp): string | undefined =>
    disk.fileExistsSync(path) ? pattern.exec(disk.readFileSync(path))?.[1] : undefined;
  for (let folder = place.getSourceFile().fileName; folder !== posix.dirname(folder);) {
    folder = posix.dirname(folder);
    const major =
      versionIn(posix.join(folder, "package.json"), /"express":\s*"\D*(\d+)/) ??
      versionIn(posix.join(folder, "node_modules/express/package.json"), /"version":\s*"(\d+)/);
    if (major) return Number(major);
  }
  return 4;
}
