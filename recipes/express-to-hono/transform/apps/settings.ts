// app.set and app.get. Hono has no settings, so only those that nothing but the app's own code reads can go.
import { ts } from "ts-morph";
import { constantText } from "../plan/definitions.ts";
import { alongside, type Plan, refuse, remove, replace, textOf } from "../plan/plan.ts";
import { quoted } from "../plan/style.ts";
import { type Link, ownerOf } from "../plan/syntax.ts";

/** Hono sends neither header. */
const NEEDLESS = /\.(disable\(.(x-powered-by|etag).\)|set\(.(x-powered-by|etag)., false\))$/i;
/** It means the same wherever it is written. */
const SIMPLE_VALUE = /^([\w.]+|"[^"]*"|'[^']*'|\s|\|\||\?\?)+$/;
const HINT = "Keep settings in plain variables. Views become c.html(...), and app.param becomes middleware.";

export function convertSetting(plan: Plan, { name: method, call, args: [key, value] }: Link): void {
  const name = key && constantText(plan, key);
  const isStatement = ts.isExpressionStatement(call.parent) && "statements" in call.parent.parent;
  const isAddress = (name === "port" || name === "host") && method === "set";
  if (method === "get" && name === "env") return replace(plan, call, () => environmentAt(call));
  if (isStatement && NEEDLESS.test(call.getText())) return remove(plan, call.parent);
  if (isStatement && isAddress && value && SIMPLE_VALUE.test(value.getText())) {
    plan.settings.push({ node: call, name, value });
    return remove(plan, call.parent);
  }
  const [setting, other] = alongside(plan, call, plan.settings).filter((each) => each.name === name);
  const isAtHand = setting?.node.getSourceFile() === call.getSourceFile() && !ownerOf(setting.node) && !other;
  if (method !== "get" || !isAtHand) {
    return refuse(plan, call, `${method}() of an Express app has no counterpart in Hono`, HINT);
  }
  replace(plan, call, () => grouped(call, textOf(plan, setting.value)));
}

export function environmentAt(place: ts.Node): string {
  return grouped(place, `process.env.NODE_ENV || ${quoted(place, "development")}`);
}

function grouped({ parent }: ts.Node, code: string): string {
  const standsAlone = ts.isCallExpression(parent) || ts.isVariableDeclaration(parent) || ts.isTemplateSpan(parent);
  return standsAlone || !code.includes(" ") ? code : `(${code})`;
}
