// When a mock is called with `new`, Vitest constructs its implementation, and an arrow function cannot be constructed.
import type { ASTNode, ASTPath, CallExpression } from "jscodeshift";
import { jestMethodOf, type Suite } from "./suite.ts";
import {
  blockOf,
  isCallback,
  keyOf,
  memberNameOf,
  ownerOf,
  parentOf,
  resultsOf,
  stringOf,
  withoutCasts,
} from "./syntax.ts";
import type { Callback, Expression } from "./syntax.ts";

export function makeConstructible(suite: Suite): void {
  const { j, root } = suite;
  const constructed = new Set(
    root
      .find(j.NewExpression)
      .nodes()
      .map(({ callee }) => lastNameOf(suite, callee)),
  );
  const isClass = (name: string | undefined): boolean =>
    name !== undefined &&
    (/^(?:mock(?:ed)?(?=\w*(?:Class|Constructor|Ctor)$))?[A-Z]|^default$/.test(name) || constructed.has(name));

  for (const call of root.find(j.CallExpression).paths()) {
    const {
      callee,
      arguments: [given],
    } = call.node;
    const method = jestMethodOf(suite, callee) === "fn" ? "mockImplementation" : (memberNameOf(callee) ?? "");
    if (!given || callee.type !== "MemberExpression" || !/^mock(?:Implementation|ReturnValue)/.test(method)) continue;
    const names = [lastNameOf(suite, callee.object), holderOf(suite, call)];
    if (!names.some(isClass)) continue;

    if (given.type === "ArrowFunctionExpression" && method.startsWith("mockImplementation")) {
      if (!mayConstruct(suite, call.get("arguments", 0) as ASTPath<Callback>)) continue;
      const { params, returnType = null } = given;
      call.node.arguments[0] = j.functionExpression.from({ params, returnType, body: blockOf(j, given) });
    } else if (method.startsWith("mockReturnValue") && !names.includes("default") && mayBeInstance(given)) {
      callee.property = j.identifier(method.replace("ReturnValue", "Implementation"));
      call.node.arguments[0] = j.functionExpression(
        null,
        [],
        j.blockStatement([j.returnStatement(given as Expression)]),
      );
    }
  }
}

/** The `Client` of `sdk.Client`, `jest.mocked(Client)`, `jest.spyOn(sdk, "Client")` and `Client.mockClear()`. */
function lastNameOf(suite: Suite, wrapped: ASTNode): string | undefined {
  const node = withoutCasts(wrapped);
  if (node.type === "Identifier") return suite.names.has(node) ? undefined : node.name;
  if (node.type !== "CallExpression") return memberNameOf(node);
  const method = jestMethodOf(suite, node.callee);
  if (method === "spyOn") return stringOf(node.arguments[1]);
  if (method === "mocked") return node.arguments[0] && lastNameOf(suite, node.arguments[0]);
  return node.callee.type === "MemberExpression" ? lastNameOf(suite, node.callee.object) : undefined;
}

/** The name that a mock is given. What a module's factory returns is its `default`. */
function holderOf(suite: Suite, call: ASTPath<CallExpression>): string | undefined {
  let mock: ASTPath = call;
  while (/^(?:object|callee)$/.test(String(mock.name)) || parentOf(mock).node.type === "TSAsExpression")
    mock = parentOf(mock);
  const holder = parentOf(mock).node;
  if (holder.type === "VariableDeclarator") return lastNameOf(suite, holder.id);
  if (holder.type === "AssignmentExpression") return lastNameOf(suite, holder.left);
  if (holder.type !== "ReturnStatement" && !isCallback(holder)) return keyOf(holder);
  const around = suite.j(mock).closest(suite.j.CallExpression).nodes()[0];
  const isFactory = around && /^(?:mock|doMock)$/.test(jestMethodOf(suite, around.callee) ?? "");
  return isFactory && around.arguments[1] === ownerOf(mock) ? "default" : undefined;
}

/** Not a component or a plain function, and no different as a `function`. */
function mayConstruct({ j }: Suite, arrow: ASTPath<Callback>): boolean {
  const usesThis = j(arrow).find(j.ThisExpression).size() > 0;
  return !arrow.node.async && !usesThis && resultsOf(j, arrow).every(({ node }) => mayBeInstance(node));
}

function mayBeInstance(value: ASTNode): boolean {
  return /^(?:Object|New|Member)Expression$|^Identifier$/.test(withoutCasts(value).type);
}
