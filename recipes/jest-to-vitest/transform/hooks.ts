import { jestMethodOf, runnerCalls, type Suite } from "./suite.ts";
import { isCallback, memberNameOf, type Expression } from "./syntax.ts";

/** Vitest calls what a `before` hook returns as a teardown, and `() => mock.mockClear()` returns the mock. */
export function dropHookResults(suite: Suite): void {
  const { j } = suite;
  for (const { name, callback } of runnerCalls(suite)) {
    if (!/All|Each/.test(name) || !isCallback(callback) || callback.body.type === "BlockStatement") continue;
    if (isNoPromise(suite, callback.body)) callback.body = j.blockStatement([j.expressionStatement(callback.body)]);
  }
}

/** An assignment is there for its effect. */
function isNoPromise(suite: Suite, value: Expression): boolean {
  if (value.type === "AssignmentExpression") return true;
  if (value.type !== "CallExpression") return false;
  const method = memberNameOf(value.callee) ?? "";
  return /^mock[A-Z]/.test(method) || (jestMethodOf(suite, value.callee) !== undefined && !method.endsWith("Async"));
}
