// Where the code under test is CommonJS, the step before has given the test mocks that reach `require`.
import type { ASTNode, ASTPath, MemberExpression } from "jscodeshift";
import { jestCalls, jestMethodOf, type Suite } from "./suite.ts";
import { parentOf, stringOf } from "./syntax.ts";

const METHODS: Record<string, string> = {
  mock: "mock",
  doMock: "mock",
  unmock: "unmock",
  dontMock: "unmock",
  requireActual: "requireActual",
  requireMock: "requireMock",
  createMockFromModule: "createMockFromModule",
  genMockFromModule: "createMockFromModule",
  resetModules: "resetModules",
  isolateModules: "isolateModules",
};

export function mockRequires(suite: Suite): void {
  const { j, names, source } = suite;
  const helper = /^const (\w+) = mocksFor\(require\)/m.exec(source)?.[1];
  if (!helper) return;
  const calls = jestCalls(suite, ...Object.keys(METHODS));
  const hoisted = calls.filter(
    ({ node }) => /^(?:un)?mock$/.test(jestMethodOf(suite, node.callee)!) && stringOf(node.arguments[0]),
  );
  for (const { node } of calls) {
    const method = METHODS[jestMethodOf(suite, node.callee)!]!;
    names.delete((node.callee as MemberExpression).object);
    node.callee = j.memberExpression(j.identifier(helper), j.identifier(method));
  }
  const statements = hoisted.map(parentOf);
  const mocks = new Set(statements.map(({ node }) => node));
  for (const statement of statements) hoist(suite, statement, mocks);
}

/** Jest moves a mock to the top of its block. Above the first statement that may load something is far enough. */
function hoist({ j }: Suite, statement: ASTPath, mocks: Set<ASTNode>): void {
  const block = (statement.parentPath as ASTPath).value as ASTNode[] | ASTNode;
  if (statement.node.type !== "ExpressionStatement" || !Array.isArray(block)) return;
  const loads = (node: ASTNode): boolean =>
    j(node)
      .find(j.CallExpression, { callee: { name: "require" } })
      .size() > 0;
  const [first, own] = [block.findIndex((node) => loads(node) && !mocks.has(node)), block.indexOf(statement.node)];
  if (first >= 0 && first < own) block.splice(first, 0, ...block.splice(own, 1));
}
