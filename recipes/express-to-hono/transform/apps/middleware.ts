// One argument of a route or of `use`: the project's own function, a list of them, or a package's.
import { ts } from "ts-morph";
import { convertHandler } from "../handlers/handler.ts";
import { definitionOf, packageNameOf, trailOf } from "../plan/definitions.ts";
import { type Plan, refuse, replace, textOf, tie } from "../plan/plan.ts";
import { isFn } from "../plan/syntax.ts";
import { convertPackaged } from "./packages.ts";
import type { Registration } from "./routes.ts";

/** Where a handler is registered. */
export interface Place {
  app: ts.Node;
  kind: Registration["kind"];
  prefix: string;
}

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
  } else if (isAsyncHandler(plan, definition)) {
    // Hono waits for a handler's promise by itself.
    const handler = definition.arguments[0]!;
    plan.settled.add(definition.expression);
    replace(plan, definition, () => textOf(plan, handler));
    convertMiddleware(plan, handler, place);
  } else {
    convertPackaged(plan, node, definition, place);
  }
}

function isAsyncHandler(plan: Plan, node: ts.Node): node is ts.CallExpression {
  const isCall = ts.isCallExpression(node) && node.arguments.length > 0;
  return isCall && packageNameOf(plan, node.expression) === "express-async-handler";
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
