// Middleware that comes from a package. Express's own is carried over exactly. Of other packages', the commonest have
// a counterpart, which is put in so that the app runs, and reported so that someone looks at it.
import { ts } from "ts-morph";
import { constantText, definitionOf, packageNameOf } from "../plan/definitions.ts";
import { notice, type Plan, refuse, replace, textOf } from "../plan/plan.ts";
import { indentOf, restyled } from "../plan/style.ts";
import { entriesOf } from "../plan/syntax.ts";
import { majorOf } from "../plan/versions.ts";
import { imported } from "../writing/imports.ts";
import { type BodyKind, bodyParser, cookieParser } from "../writing/supplied.ts";
import { isRoot } from "./apps.ts";
import { corsFor } from "./cors.ts";
import type { Place } from "./middleware.ts";

interface Counterpart {
  /** The new code, or nothing if the call has options that are not carried over. */
  convert: (plan: Plan, call: ts.CallExpression) => (() => string) | undefined;
  difference: string;
}

const COUNTERPARTS: Record<string, Counterpart> = {
  cors: {
    convert: corsFor,
    difference: "cors is now hono/cors, which names only an origin that matches, and answers a preflight with 204",
  },
  helmet: {
    convert: secureHeadersFor,
    difference: "helmet is now hono/secure-headers, which has the last word over a handler's own headers",
  },
  morgan: {
    convert: (plan, call) => (call.arguments.length > 1 ? undefined : plain(plan, call, "logger")),
    difference: "morgan is now hono/logger, whose lines read differently",
  },
  compression: {
    convert: (plan, call) => (call.arguments.length > 0 ? undefined : plain(plan, call, "compress")),
    difference: "compression is now hono/compress, which compresses short responses too, and has no Brotli",
  },
  "cookie-parser": {
    convert(plan, call) {
      plan.variables.push({ node: call, name: "cookies", owner: "req", isWrite: true });
      return call.arguments.length > 0 ? undefined : () => cookieParser(plan, call);
    },
    difference: "cookie-parser is now hono/cookie, which leaves a JSON cookie as text",
  },
};

const UNITS: Record<string, number> = { b: 1, kb: 2 ** 10, mb: 2 ** 20, gb: 2 ** 30 };
const HINT =
  "Hono has its own: hono/cors, hono/logger, hono/secure-headers, hono/compress, hono/cookie, hono/jwt, hono/basic-auth, and c.req.parseBody() for uploads. Their defaults differ, so carry the options over.";
const HELMET_SWITCHES = /^(contentSecurityPolicy|crossOrigin(Embedder|Opener|Resource)Policy)$/;
const HELMET_POLICY = `contentSecurityPolicy: {
    defaultSrc: [SELF],
    baseUri: [SELF],
    fontSrc: [SELF, "https:", "data:"],
    formAction: [SELF],
    frameAncestors: [SELF],
    imgSrc: [SELF, "data:"],
    objectSrc: [NONE],
    scriptSrc: [SELF],
    scriptSrcAttr: [NONE],
    styleSrc: [SELF, "https:", UNSAFE-INLINE],
    upgradeInsecureRequests: [],
  }`;

export function convertPackaged(plan: Plan, node: ts.Node, definition: ts.Node, place: Place): void {
  const call = ts.isCallExpression(definition) ? definition : undefined;
  const name = packageNameOf(plan, call?.expression ?? definition);
  if (!name)
    return refuse(plan, node, "the function behind this handler is not in the project, or cannot be found", HINT);
  if (!call) return refuse(plan, node, `${name} is middleware for Express`, HINT);
  if (plan.settled.has(call.expression)) return;

  const body = /^(?:express|body-parser)\.(json|urlencoded|text)$/.exec(name)?.[1];
  const counterpart = Object.hasOwn(COUNTERPARTS, name) ? COUNTERPARTS[name] : undefined;
  const write = body
    ? bodyParserFor(plan, call, body as BodyKind)
    : name === "express.static"
      ? serveStaticFor(plan, call, place)
      : counterpart?.convert(plan, call);
  plan.settled.add(call.expression);
  if (!write) {
    const isKnown = body ?? counterpart ?? name === "express.static";
    const problem = isKnown ? "has options here that are not carried over" : "is middleware for Express";
    return refuse(plan, node, `${name} ${problem}`, HINT);
  }
  replace(plan, call, write);
  if (counterpart) notice(plan, call, counterpart.difference, HINT);
}

function plain(plan: Plan, call: ts.CallExpression, name: string): () => string {
  return () => `${imported(plan, call, `hono/${name}`, name)}()`;
}

function bodyParserFor(plan: Plan, call: ts.CallExpression, kind: BodyKind): (() => string) | undefined {
  const options = optionsOf(call);
  const limit = bytesIn(plan, options?.get("limit"));
  plan.variables.push({ node: call, name: "body", owner: "req", isWrite: true });
  if (!options || !limit || [...options.keys()].some((key) => key !== "limit" && key !== "extended")) return undefined;
  const extended = options.get("extended")?.getText() ?? String(majorOf(plan, call, "express") === 4);
  if (kind === "urlencoded" && extended !== "false") {
    notice(plan, call, "form keys such as a[b] are no longer nested", "If the forms have such keys, parse with qs.");
  }
  return () => bodyParser(plan, call, kind, limit);
}

function bytesIn(plan: Plan, limit: ts.Node | undefined): number | undefined {
  const text = limit ? (constantText(plan, limit) ?? definitionOf(plan, limit).getText()) : "100kb";
  const [, amount, unit = "b"] = /^([\d.]+) *([kmg]?b)?$/.exec(text.toLowerCase()) ?? [];
  return amount ? Math.floor(Number(amount) * UNITS[unit]!) : undefined;
}

function serveStaticFor(plan: Plan, call: ts.CallExpression, { app, prefix }: Place): (() => string) | undefined {
  const [folder, options] = call.arguments;
  if (!folder || options || !isRoot(plan, app) || /[:*]/.test(prefix)) return undefined;
  const rewrite = prefix && `, rewriteRequestPath: (path) => path.slice(${prefix.length})`;
  return () =>
    `${imported(plan, call, "@hono/node-server/serve-static", "serveStatic")}({ root: ${textOf(plan, folder)}${rewrite} })`;
}

/** Hono's defaults are Helmet's, but for the content security policy and the age of HSTS. */
function secureHeadersFor(plan: Plan, call: ts.CallExpression): (() => string) | undefined {
  const options = optionsOf(call);
  if (!options || [...options].some(([key, value]) => !HELMET_SWITCHES.test(key) || value.getText() !== "false")) {
    return undefined;
  }
  const major = majorOf(plan, call, "helmet") ?? 8;
  const entries = [
    ...(major >= 4 && !options.has("contentSecurityPolicy") ? [HELMET_POLICY] : []),
    ...(major >= 8 ? ['strictTransportSecurity: "max-age=31536000; includeSubDomains"'] : []),
    ...[...options.keys()].filter((key) => key !== "contentSecurityPolicy").map((key) => `${key}: false`),
  ];
  const code = restyled(call, entries.length > 0 ? `{\n${entries.map((entry) => `  ${entry},\n`).join("")}}` : "")
    // The policy's keywords have single quotes of their own, whichever the file prefers.
    .replace(/SELF|NONE|UNSAFE-INLINE/g, (keyword) => `"'${keyword.toLowerCase()}'"`)
    .replaceAll("\n", `\n${indentOf(call)}`);
  return () => `${imported(plan, call, "hono/secure-headers", "secureHeaders")}(${code})`;
}

function optionsOf({ arguments: [options] }: ts.CallExpression): Map<string, ts.Expression> | undefined {
  return options ? entriesOf(options) : new Map();
}
