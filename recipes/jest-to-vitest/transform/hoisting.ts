// Vitest moves every `vi.mock` to the top of the file, and runs its factory before any variable there has a value.
import type { ASTNode, ASTPath, Identifier, VariableDeclarator } from "jscodeshift";
import { jestCalls, jestMethodOf, type Suite } from "./suite.ts";
import { isCallback, namesIn, ownerOf, parentOf } from "./syntax.ts";

export function hoistVariables(suite: Suite): void {
  const { j, markResidual } = suite;
  const hoisted = new Set<VariableDeclarator>();
  for (const call of jestCalls(suite, "mock", "unmock")) {
    if (parentOf(parentOf(call)).node.type !== "Program" || parentOf(call).node.type !== "ExpressionStatement") {
      markResidual(call, "Jest hoists this within its block, but Vitest to the top of the file", {
        hint: "Make it a statement at the top level, or use vi.doMock and then `await import()` the code under test.",
        blocking: true,
      });
    } else if (isCallback(call.node.arguments[1])) {
      const factory = call.get("arguments", 1) as ASTPath;
      const stuck = outerNames(suite, factory, factory.node).find((use) => !collect(suite, use, hoisted));
      if (!stuck) continue;
      markResidual(stuck, `the factory reads ${stuck.node.name}, which cannot be hoisted with it`, {
        hint: "Create the value inside vi.hoisted(() => ...), or inside the factory, importing there what it needs.",
        blocking: true,
      });
    }
  }
  for (const declarator of hoisted) {
    const jest = j.identifier("jest");
    suite.names.set(jest, "jest");
    const make = j.arrowFunctionExpression([], declarator.init!);
    declarator.init = j.callExpression(j.memberExpression(jest, j.identifier("hoisted")), [make]);
  }
}

/** The names from the top of the file that are read at once when `code` runs, rather than in a function that it makes. */
function outerNames({ j, originOf, names }: Suite, code: ASTPath, owner: ASTNode | undefined): ASTPath<Identifier>[] {
  return namesIn(j, code).filter((use) => {
    if (ownerOf(use) !== owner || names.has(use.node) || /^TS(?!As|NonNull)/.test(parentOf(use).node.type))
      return false;
    const scope = (use.scope as Scope).lookup(use.node.name);
    return originOf(use)?.kind !== "global" && scope?.isGlobal === true;
  });
}

interface Scope {
  isGlobal: boolean;
  lookup(name: string): Scope | null;
}

/** Adds the variable behind a name, and those that it is made from. False if one of them has to stay where it is. */
function collect(suite: Suite, use: ASTPath<Identifier>, hoisted: Set<VariableDeclarator>): boolean {
  const { j, root } = suite;
  const { name } = use.node;
  if (root.find(j.FunctionDeclaration, { id: { name } }).size() > 0) return use.name !== "callee";
  const declarator = root
    .find(j.VariableDeclarator, { id: { name } })
    .paths()
    .find((path) => parentOf(parentOf(path)).node.type === "Program");
  const declaration = declarator && parentOf(declarator).node;
  if (!declarator?.node.init || declaration?.type !== "VariableDeclaration" || declaration.declarations.length > 1)
    return false;
  if (hoisted.has(declarator.node)) return true;

  const loads = j(declarator)
    .find(j.CallExpression)
    .some(({ node: { callee } }) => {
      const loader = callee.type === "Identifier" ? callee.name : jestMethodOf(suite, callee);
      return /^require|FromModule$/.test(loader ?? "");
    });
  if (
    loads ||
    j(declarator)
      .find(j.AwaitExpression)
      .some((path) => !ownerOf(path))
  )
    return false;
  hoisted.add(declarator.node);
  return outerNames(suite, declarator.get("init") as ASTPath, undefined).every((each) => collect(suite, each, hoisted));
}
