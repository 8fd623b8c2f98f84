// Jest compares two errors by their messages, and Vitest by their classes and properties too.
import type { Suite } from "./suite.ts";
import { memberNameOf, stringOf, type Expression } from "./syntax.ts";

/** `new Error(message)` stands for any error with that message. A class of the project's own is taken as meant. */
export function compareErrorsByMessage({ j, root, names }: Suite): void {
  for (const { callee, arguments: args } of root.find(j.CallExpression).nodes()) {
    const [matcher = "", [expected]] = [memberNameOf(callee), args];
    const throws = /^toThrow(?:Error)?$/.test(matcher);
    // To Jest the empty string is part of every message.
    if (throws && stringOf(expected) === "") args.pop();

    const rejects =
      matcher === "toEqual" && callee.type === "MemberExpression" && memberNameOf(callee.object) === "rejects";
    if (!(throws || rejects) || expected?.type !== "NewExpression" || expected.arguments.length !== 1) continue;
    if (expected.callee.type !== "Identifier" || expected.callee.name !== "Error") continue;
    const expect = j.identifier("expect");
    names.set(expect, "expect");
    const message = j.objectProperty(j.identifier("message"), expected.arguments[0] as Expression);
    args[0] = j.callExpression(j.memberExpression(expect, j.identifier("objectContaining")), [
      j.objectExpression([message]),
    ]);
  }
}
