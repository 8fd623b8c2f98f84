// Mock functions and spies that Vitest treats differently.
import type { CallExpression, Statement } from "jscodeshift";
import { jestCalls, type Suite } from "./suite.ts";
import { memberNameOf, stringOf } from "./syntax.ts";

export const BUILT_IN = /^(?:node:|(?:fs|os|path|child_process|crypto|https?|net|util|dns|readline|url)(?:\/|$))/;

/** With no argument, `mockImplementation()` silences a spy under Jest, and calls the original under Vitest. */
export function fillEmptyImplementations({ j, root }: Suite): void {
  for (const call of root.find(j.CallExpression).nodes()) {
    if (call.arguments.length > 0 || !memberNameOf(call.callee)?.startsWith("mockImplementation")) continue;
    call.arguments.push(j.arrowFunctionExpression([], j.blockStatement([])));
  }
}

/** A reset takes every implementation away under Jest, and all but that of `fn(implementation)` under Vitest. */
export function keepResettable(suite: Suite): void {
  const { j, source } = suite;
  if (!/\.(?:mockReset|resetAllMocks)\b/.test(source)) return;
  for (const call of jestCalls(suite, "fn").filter(({ node }) => node.arguments.length === 1)) {
    const { node } = call;
    call.replace(
      j.callExpression(j.memberExpression(node, j.identifier("mockImplementation")), node.arguments.splice(0)),
    );
  }
}

/** The namespace of one of Node's modules cannot be changed. A copy that every importer gets can be. */
export function copySpiedModules(suite: Suite): void {
  const { j, root, names } = suite;
  const spied = jestCalls(suite, "spyOn").map(({ node }) => node.arguments[0]);
  const mocked = new Set(jestCalls(suite, "mock").map(({ node }) => stringOf(node.arguments[0])));
  const imports = root.find(j.ImportDeclaration).paths();
  const jestCall = (method: string, ...args: CallExpression["arguments"]): CallExpression => {
    const jest = j.identifier("jest");
    names.set(jest, "jest");
    return j.callExpression(j.memberExpression(jest, j.identifier(method)), args);
  };
  const copies = imports.flatMap(({ node: { source, specifiers } }): Statement[] => {
    const name = specifiers?.find(({ type }) => type === "ImportNamespaceSpecifier")?.local?.name;
    const module = stringOf(source)!;
    const isSpied = spied.some((object) => object?.type === "Identifier" && object.name === name);
    if (!isSpied || !BUILT_IN.test(module) || mocked.has(module)) return [];
    const copy = j.objectExpression([j.spreadElement(jestCall("requireActual", j.stringLiteral(module)))]);
    return [j.expressionStatement(jestCall("mock", j.stringLiteral(module), j.arrowFunctionExpression([], copy)))];
  });
  if (copies.length > 0) imports.at(-1)!.insertAfter(...copies);
}
