// Jest loads modules at once. Vitest's mocks, and its compiler, apply only to what is imported and awaited.
import type { ASTNode, ASTPath, CallExpression } from "jscodeshift";
import { takesDone } from "./done.ts";
import { jestCalls, jestMethodOf, runnerCalls, type Suite } from "./suite.ts";
import { blockOf, freeName, isCallback, ownerOf, parentOf, stringOf, type Expression } from "./syntax.ts";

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

  const hasModuleSyntax = /^(?:import|export)\b(?!.*(?:@jest\/globals|\bmocksFor\b))/m.test(suite.source);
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
  const canAwait = (owner?: ASTNode): boolean => !owner || ("async" in owner && !!owner.async) || mayBeAsync.has(owner);
  const loadAhead = aheadLoader(suite, canAwait);
  for (const call of [...loaders, ...(isCommonJs ? [] : requires)]) {
    const {
      callee,
      arguments: [specifier],
    } = call.node;
    const block = (reason: string, hint: string): void =>
      markResidual(callee.type === "MemberExpression" ? callee.object : callee, reason, { hint, blocking: true });
    const owner = ownerOf(call);
    if (isCalled(suite, call)) {
      block(
        "this module is called as a function, which an imported module cannot be",
        "Take `default` from `await import()` or `await vi.importActual()`.",
      );
    } else if (canAwait(owner)) {
      makeAsync(owner);
      call.replace(j.awaitExpression(importOf(suite, call.node, mocked)));
    } else if (jestMethodOf(suite, callee) === "requireActual" && stringOf(specifier)) {
      call.replace(j.identifier(loadAhead(call, importOf(suite, call.node, mocked))));
    } else {
      block(
        "Vitest loads this module asynchronously, and this function cannot be made to wait",
        "Await import() in the mock's factory, a hook or the test, and use the result here.",
      );
    }
  }
}

/** The real module is the same whenever it is loaded, so the nearest function that can wait loads it into a variable. */
function aheadLoader(
  { j, source }: Suite,
  canAwait: (owner?: ASTNode) => boolean,
): (call: ASTPath<CallExpression>, load: Expression) => string {
  const loaded: { home: ASTNode; specifier: string; name: string }[] = [];
  return (call, load) => {
    let child: ASTPath = call;
    let home = parentOf(call);
    while (home.node.type !== "Program" && !(isCallback(home.node) && canAwait(home.node)))
      [child, home] = [home, parentOf(home)];
    const specifier = stringOf(call.node.arguments[0])!;
    const known = loaded.find((each) => each.home === home.node && each.specifier === specifier);
    if (known) return known.name;

    const words =
      specifier
        .split("/")
        .at(-1)!
        .replace(/\.\w+$/, "")
        .match(/[a-z\d]+/gi) ?? [];
    const wanted = `actual${words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join("")}`;
    const name = freeName(
      [source, ...loaded.map((each) => (each.specifier === specifier ? "" : each.name))].join(" "),
      wanted,
    );
    const declaration = j.variableDeclaration("const", [
      j.variableDeclarator(j.identifier(name), j.awaitExpression(load)),
    ]);
    loaded.push({ home: home.node, specifier, name });
    if (isCallback(home.node)) {
      const body = blockOf(j, home.node);
      home.get("body").replace(body);
      body.body.unshift(declaration);
      makeAsync(home.node);
    } else child.insertBefore(declaration);
    return name;
  };
}

function makeAsync(owner: ASTNode | undefined): void {
  if (isCallback(owner) && !owner.async) Object.assign(owner, { async: true, returnType: null });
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
