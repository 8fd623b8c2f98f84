import type { Suite } from "./suite.ts";
import { memberNameOf } from "./syntax.ts";

/** With no argument, `mockImplementation()` silences a spy under Jest, and calls the original under Vitest. */
export function fillEmptyImplementations({ j, root }: Suite): void {
  for (const call of root.find(j.CallExpression).nodes()) {
    if (call.arguments.length > 0 || !memberNameOf(call.callee)?.startsWith("mockImplementation")) continue;
    call.arguments.push(j.arrowFunctionExpression([], j.blockStatement([])));
  }
}
