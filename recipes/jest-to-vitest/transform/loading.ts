// Jest loads modules at once. Vitest's mocks, and its compiler, apply only to what is imported and awaited.
import type { ASTNode, ASTPath, CallExpression } from "jscodeshift";
import { takesDone } from "./done.ts";
import { jestCalls, jestMethodOf, runnerCalls, type Suite } from "./suite.ts";
import { isCallback, ownerOf, parentOf, stringOf, type Expression } from "./syntax.ts";

const NATIVE = /\.(?:json|cjs|node)$|\/package$/;
/** A relative path, or an alias such as `@/db`. */
export const OWN_MODULE = /^(?:\.|[@~]\/|#)/;

export function awaitModules(suite: Suite): void {
  const { j, root, originOf, markResidual } = suite;
  const mocks = jestCalls(suite, "mock", "doMock");
  const mocked = new Set(mocks.map(({ node }) => stringOf(node.arguments[0])));
  const requires = root
    .find(j.CallExpression, { callee: { name: "require" } })
    .paths()
    .filter(({ node }) => originOf(node.callee)?.kind === "global")
    .filter(({ node }) => {
      const specifier = stringOf(node.arguments[0]);
      if (specifier === undefined) return mocks.length > 0;
      return mocked.has(specifier) || (OWN_MODULE.test(specifier) && !NATIVE.test(specifier));
    });

  const hasModuleSyntax = /^(?:import|export)\b(?!.*@jest\/globals)/m.test(suite.source);
  const isCommonJs = !suite.isTypeScript && !hasModuleSyntax;
  const [intercepts] = [...mocks, ...jestCalls(suite, "resetModules")];
  if (isCommonJs && intercepts && requires.length > 0) {
    return markResidual(intercepts, "Vitest neither mocks nor resets what is loaded by require", {
      hint: "The test and the code that it tests must both use import. Else spy on the required module with vi.spyOn.",
      blocking: true,
    });
  }

  const mayBeAsync = new Set<ASTNode | undefined>([
    ...mocks.map(({ node }) => node.arguments[1]),
    ...runnerCalls(suite).flatMap((runner) => (takesDone(suite, runner) ? [] : [runner.callback])),
  ]);
  const loaders = jestCalls(suite, "requireActual", "requireMock", "createMockFromModule", "genMockFromModule");
  for (const call of [...loaders, ...(isCommonJs ? [] : requires)]) {
    const owner = ownerOf(call);
    const canAwait = !owner || ("async" in owner && owner.async) || mayBeAsync.has(owner);
    if (!canAwait) {
      markResidual(call, "Vitest loads this module asynchronously, and this function cannot be made to wait", {
        hint: "Await vi.importActual() or import() in the mock's factory, a hook or the test, and use the result here.",
        blocking: true,
      });
    } else if (isCalled(suite, call)) {
      markResidual(call, "this module is called as a function, which an imported module cannot be", {
        hint: "Take `default` from `await import()` or `await vi.importActual()`.",
        blocking: true,
      });
    } else {
      if (isCallback(owner) && !owner.async) Object.assign(owner, { async: true, returnType: null });
      call.replace(j.awaitExpression(importOf(suite, call.node, mocked)));
    }
  }
}

function importOf(suite: Suite, call: CallExpression, mocked: Set<string | undefined>): Expression {
  const { j } = suite;
  const method = jestMethodOf(suite, call.callee);
  const specifier = stringOf(call.arguments[0]);
  if (call.callee.type !== "MemberExpression" || (method === "requireMock" && mocked.has(specifier))) {
    return j.callExpression(j.import(), call.arguments);
  }
  call.callee.property = j.identifier(method === "requireActual" ? "importActual" : "importMock");
  // Jest gives `any`, and Vitest `unknown` for each export.
  if (suite.isTypeScript && specifier && !("typeParameters" in call && call.typeParameters)) {
    const type = j.tsTypeQuery(j.tsImportType(j.stringLiteral(specifier)));
    Object.assign(call, { typeParameters: j.tsTypeParameterInstantiation([type]) });
  }
  return call;
}

/** Directly, or by the name that it is given. */
function isCalled({ j, root }: Suite, call: ASTPath): boolean {
  const holder = parentOf(call).node;
  const target =
    holder.type === "VariableDeclarator" ? holder.id : holder.type === "AssignmentExpression" ? holder.left : undefined;
  if (target?.type !== "Identifier") return call.name === "callee";
  return root.find(j.Identifier, { name: target.name }).some((use) => use.name === "callee");
}
