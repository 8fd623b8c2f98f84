// app.listen(port, host, callback) to serve({ fetch, port, hostname }, callback). Both return Node's server.
import { ts } from "ts-morph";
import { imported } from "../writing/imports.ts";
import { definitionOf } from "../plan/definitions.ts";
import { type Plan, refuse, replace, textOf } from "../plan/plan.ts";
import { isTypeScript, quoted } from "../plan/style.ts";
import { isFn, type Link } from "../plan/syntax.ts";

export function convertListen(plan: Plan, app: ts.Node, { call, args }: Link): void {
  const last = args.at(-1);
  const listener = last && definitionOf(plan, last);
  const isCallback = listener && (isFn(listener) || /^(done|resolve|callback|cb)$/.test(last.getText()));
  const [port, host, ...more] = isCallback ? args.slice(0, -1) : args;
  if (more.length > 0 || (port && ts.isObjectLiteralExpression(definitionOf(plan, port)))) {
    return refuse(plan, call, "listen has arguments that serve does not take");
  }

  replace(plan, call, () => {
    const isNumber = !port || plan.checker.getTypeAtLocation(port).flags & ts.TypeFlags.NumberLike;
    const written = port ? textOf(plan, port) : "0";
    const options = [
      `fetch: ${textOf(plan, app)}.fetch`,
      `port: ${isTypeScript(call) && !isNumber ? `Number(${written})` : written}`,
      ...(host ? [`hostname: ${textOf(plan, host)}`] : []),
    ].map((entry) => entry.replace(/^(\w+): \1$/, "$1"));
    const opening = `${imported(plan, call, "@hono/node-server", "serve")}({ ${options.join(", ")} }`;
    if (!isCallback) return `${opening})`;
    // serve hands its callback the address, which one written for Express would take for an error.
    const isPlain = isFn(listener) && listener.parameters.length === 0 && !/\bthis\b/.test(listener.getText());
    return `${opening}${isPlain ? "" : `).on(${quoted(call, "listening")}`}, ${textOf(plan, last)})`;
  });
}
