// One argument of a route or of `use`: the project's own function, a list of them, or one that Express brings.
import { ts } from "ts-morph";
import { convertHandler } from "../handlers/handler.ts";
import { imported } from "../imports.ts";
import { constantText, definitionOf, packageNameOf, trailOf } from "../plan/definitions.ts";
import { type Plan, refuse, replace, textOf, tie } from "../plan/plan.ts";
import { entriesOf, isFn } from "../plan/syntax.ts";
import { type BodyKind, bodyParser } from "../supplied.ts";
import { isRoot } from "./apps.ts";
import type { Registration } from "./routes.ts";

/** Where a handler is registered. */
export interface Place {
  app: ts.Node;
  kind: Registration["kind"];
  prefix: string;
}

const UNITS: Record<string, number> = { b: 1, kb: 2 ** 10, mb: 2 ** 20, gb: 2 ** 30 };
const OTHERS_HINT =
  "Hono has its own: hono/cors, hono/logger, hono/secure-headers, hono/compress, hono/cookie, hono/jwt, hono/basic-auth. Their defaults differ, so carry the options over.";

export function convertMiddleware(plan: Plan, node: ts.Node, place: Place): void {
  const trail = trailOf(plan, ts.isSpreadElement(node) ? node.expression : node);
  const definition = trail.at(-1)!;
  for (const each of trail) tie(plan, node, each);

  if (ts.isArrayLiteralExpression(definition)) {
    // Express flattens lists, and Hono does not.
    if (node === definition)
      replace(plan, node, () => definition.elements.map((each) => textOf(plan, each)).join(", "));
    else if (!ts.isSpreadElement(node)) replace(plan, node, () => `...${textOf(plan, node)}`);
    for (const element of definition.elements) convertMiddleware(plan, element, place);
  } else if (isFn(definition)) {
    if ((definition.parameters.length === 4) !== (place.kind === "error")) {
      return refuse(plan, node, "Hono has no error handler for one route");
    }
    const { forwardsTo } = convertHandler(plan, definition, place);
    for (const parameter of forwardsTo) convertWrapped(plan, node, trail, parameter, place);
  } else {
    convertPackaged(plan, node, definition, place);
  }
}

/** In `guard(handler)`, the function that `guard` returns calls `handler`, so that is a handler too. */
function convertWrapped(
  plan: Plan,
  node: ts.Node,
  trail: ts.Node[],
  parameter: ts.ParameterDeclaration,
  place: Place,
): void {
  const wrapper = parameter.parent;
  const call = trail.filter(ts.isCallExpression).find(({ expression }) => definitionOf(plan, expression) === wrapper);
  const handler = call?.arguments[wrapper.parameters.indexOf(parameter)];
  if (handler) convertMiddleware(plan, handler, place);
  else refuse(plan, node, "it hands the request to a function that cannot be found");
}

function convertPackaged(plan: Plan, node: ts.Node, definition: ts.Node, place: Place): void {
  const call = ts.isCallExpression(definition) ? definition : undefined;
  const name = packageNameOf(plan, call?.expression ?? definition);
  const [first, second] = call?.arguments ?? [];
  const body = /^(?:express|body-parser)\.(json|urlencoded|text)$/.exec(name ?? "")?.[1];
  if (call) plan.settled.add(call.expression);

  if (call && body) return convertBodyParser(plan, call, body as BodyKind);
  if (call && first && name === "express-async-handler") {
    replace(plan, call, () => textOf(plan, first));
    return convertMiddleware(plan, first, place);
  }
  if (call && first && !second && name === "express.static" && isRoot(plan, place.app) && !/[:*]/.test(place.prefix)) {
    const rewrite = place.prefix && `, rewriteRequestPath: (path) => path.slice(${place.prefix.length})`;
    const serveStatic = (): string => imported(plan, call, "@hono/node-server/serve-static", "serveStatic");
    return replace(plan, call, () => `${serveStatic()}({ root: ${textOf(plan, first)}${rewrite} })`);
  }
  if (name) refuse(plan, node, `${name} is middleware for Express`, OTHERS_HINT);
  else refuse(plan, node, "the function behind this handler is not in the project, or cannot be found", OTHERS_HINT);
}

function convertBodyParser(plan: Plan, call: ts.CallExpression, kind: BodyKind): void {
  const options = call.arguments[0] ? entriesOf(call.arguments[0]) : new Map<string, ts.Expression>();
  const limit = bytesIn(plan, options?.get("limit"));
  if (!options || !limit || [...options.keys()].some((key) => key !== "limit" && key !== "extended")) {
    return refuse(plan, call, "the body parser has options that are not carried over");
  }
  if (kind === "urlencoded" && options.get("extended")?.getText() === "true") {
    const reason = "form keys such as a[b] are no longer nested";
    plan.sites.push({ node: call, reason, hint: "If the forms have such keys, parse with qs.", blocking: false });
  }
  plan.variables.push({ node: call, name: "body", owner: "req", isWrite: true });
  replace(plan, call, () => bodyParser(plan, call, kind, limit));
}

function bytesIn(plan: Plan, limit: ts.Node | undefined): number | undefined {
  const text = limit ? (constantText(plan, limit) ?? limit.getText()) : "100kb";
  const [, amount, unit = "b"] = /^([\d.]+) *([kmg]?b)?$/.exec(text.toLowerCase()) ?? [];
  return amount ? Math.floor(Number(amount) * UNITS[unit]!) : undefined;
}
