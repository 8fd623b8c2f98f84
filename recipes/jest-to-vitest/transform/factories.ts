// Under Jest, what a factory returns is also the module's default export, unless it says `__esModule`.
import type { ASTNode, ASTPath } from "jscodeshift";
import { OWN_MODULE } from "./loading.ts";
import { BUILT_IN } from "./mocks.ts";
import { jestCalls, jestMethodOf, type Suite } from "./suite.ts";
import {
  blockOf,
  freeName,
  isCallback,
  keyOf,
  namesIn,
  parentOf,
  resultsOf,
  stringOf,
  withoutCasts,
} from "./syntax.ts";
import type { Callback, Expression } from "./syntax.ts";

export function addDefaultExports(suite: Suite): void {
  const { j } = suite;
  for (const call of jestCalls(suite, "mock", "doMock")) {
    const [specifier, factory] = call.node.arguments;
    if (!isCallback(factory)) continue;
    const path = call.get("arguments", 1) as ASTPath<Callback>;
    for (const result of resultsOf(j, path)) {
      const value = valueBehind(suite, path, result.node);
      if (isWholeModule(suite, value, stringOf(specifier) ?? "")) continue;
      const hasMembers =
        value !== result.node && value.type !== "StringLiteral" && setsMembers(suite, path, result.node);
      if (isOneValue(suite, value) && !hasMembers) {
        result.replace(j.objectExpression([j.objectProperty(j.identifier("default"), result.node)]));
      } else exportBothWays(suite, path, result);
    }
  }
}

/** Whether the value can stand for the module as it is. */
function isWholeModule(suite: Suite, value: ASTNode, specifier: string): boolean {
  if (value.type === "CallExpression") {
    const isRequire = value.callee.type === "Identifier" && value.callee.name === "require";
    if (isRequire) return OWN_MODULE.test(stringOf(value.arguments[0]) ?? "");
    if (/^require|FromModule$/.test(jestMethodOf(suite, value.callee) ?? "")) return true;
  }
  if (value.type !== "ObjectExpression") return false;
  const keys = value.properties.map(keyOf);
  if (keys.includes("__esModule") || keys.includes("default")) return true;
  // Code imports these by name and by default alike, so the test's own import says nothing of the others.
  if (BUILT_IN.test(specifier) || specifier === "react") return false;
  if (isImported(suite, specifier, "ImportDefaultSpecifier")) return false;
  const extendsOwnModule = OWN_MODULE.test(specifier) && value.properties.some(({ type }) => type === "SpreadElement");
  return extendsOwnModule || isImported(suite, specifier, "ImportSpecifier");
}

function isImported({ j, root }: Suite, specifier: string, how: string): boolean {
  const imports = root.find(j.ImportDeclaration, { source: { value: specifier } }).nodes();
  return imports.some(
    ({ specifiers, importKind }) => importKind !== "type" && specifiers?.some(({ type }) => type === how),
  );
}

/** A function, a class or a literal: nothing that could be imported by name. */
function isOneValue(suite: Suite, value: ASTNode): boolean {
  if (value.type === "CallExpression" && value.callee.type === "MemberExpression") {
    return jestMethodOf(suite, value.callee) === "fn" || isOneValue(suite, value.callee.object);
  }
  return /(?:Function|Class)(?:Expression|Declaration)$|Literal$|^ArrayExpression$/.test(value.type);
}

/** Follows a name to its declaration in the factory. */
function valueBehind({ j }: Suite, factory: ASTPath, result: ASTNode): ASTNode {
  const value = withoutCasts(result);
  if (value.type !== "Identifier") return value;
  const init = j(factory)
    .find(j.VariableDeclarator, { id: { name: value.name } })
    .nodes()[0]?.init;
  return init ? withoutCasts(init) : value;
}

function setsMembers({ j }: Suite, factory: ASTPath, result: ASTNode): boolean {
  return (
    result.type === "Identifier" &&
    namesIn(j, factory).some((use) => use.node.name === result.name && use.name === "object")
  );
}

function exportBothWays({ j }: Suite, factory: ASTPath<Callback>, result: ASTPath<Expression>): void {
  const value = result.node;
  const own = namesIn(j, factory).map(({ node }) => node.name);
  const name = value.type === "Identifier" ? value.name : freeName(own.join(" "), "mocked");
  const both = j.objectExpression([
    j.spreadElement(j.identifier(name)),
    j.objectProperty(j.identifier("default"), j.identifier(name)),
  ]);
  if (value.type === "Identifier") return void result.replace(both);

  const declaration = j.variableDeclaration("const", [j.variableDeclarator(j.identifier(name), value)]);
  const holder = parentOf(result);
  result.replace(both);
  if (holder.node.type === "ReturnStatement") {
    if (typeof holder.name === "number") holder.insertBefore(declaration);
    else holder.replace(j.blockStatement([declaration, holder.node]));
  } else {
    const block = blockOf(j, factory.node);
    block.body.unshift(declaration);
    factory.node.body = block;
  }
}
