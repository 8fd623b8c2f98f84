// Vitest passes a context where Jest passes `done`, so a callback that takes it must return a promise instead.
import type { ASTPath, BlockStatement, Identifier, NewExpression } from "jscodeshift";
import { runnerCalls, type RunnerCall, type Suite } from "./suite.ts";
import { freeName, isCallback, memberNameOf, namesIn, ownerOf, parentOf, type Callback } from "./syntax.ts";

const HINT = "Drop the parameter, make the test async, and await a promise that settles where done was called.";

export function promisifyDone(suite: Suite): void {
  for (const runner of runnerCalls(suite)) {
    const problem = takesDone(suite, runner) ? promisify(suite, runner) : undefined;
    if (problem) suite.markResidual(runner.callback!, problem, { hint: HINT, blocking: true });
  }
}

/** Jest passes `done` to a function that has a parameter more than its row of the table fills. */
export function takesDone({ j, root }: Suite, { name, callback, table }: RunnerCall): boolean {
  const named = callback?.type === "Identifier" ? { id: { name: callback.name } } : undefined;
  const declared = named
    ? (root.find(j.FunctionDeclaration, named).nodes()[0] ?? root.find(j.VariableDeclarator, named).nodes()[0]?.init)
    : callback;
  if (name.endsWith("describe") || !(isCallback(declared) || declared?.type === "FunctionDeclaration")) return false;
  const params = declared.params.filter(({ type }) => type !== "RestElement" && type !== "AssignmentPattern");
  const last = params.at(-1);
  if (last?.type !== "Identifier" || last.name === "this") return false;
  if (!table) return true;
  if (table.type === "TemplateLiteral") return params.length > 1;
  const row = table.type === "ArrayExpression" ? table.elements[0] : undefined;
  if (row?.type === "ArrayExpression") return params.length > row.elements.length;
  return params.length > 1 && last.name === "done";
}

/** Returns why not, if it cannot be done. */
function promisify(suite: Suite, { call, callback }: RunnerCall): string | undefined {
  const { j } = suite;
  if (!isCallback(callback)) return "this function takes a done callback, and may have other callers";
  if (callback.async || callback.generator) return "this function both takes a done callback and returns a promise";
  const path = call.get("arguments", call.node.arguments.indexOf(callback)) as ASTPath;
  const { name } = callback.params.at(-1) as Identifier;
  const inside = namesIn(j, path.get("body") as ASTPath);
  const uses = inside.filter(({ node }) => node.name === name);
  if (uses.some((use) => use.name === "object" && memberNameOf(parentOf(use).node) !== "fail")) {
    return `${name} is used as an object`;
  }

  // A promise that has settled swallows what its executor throws afterwards, such as a failed assertion.
  const assertsLater = inside
    .slice(inside.indexOf(uses[0]!))
    .some((use) => suite.names.get(use.node) === "expect" && ownerOf(use) === callback);
  const returns = j(path)
    .find(j.ReturnStatement)
    .some((statement) => ownerOf(statement) === callback);
  if (assertsLater && returns) return `this function returns early, and asserts after ${name} may have been called`;

  const isPlain = !assertsLater && uses.every(isCalledBare);
  const block =
    callback.body.type === "BlockStatement" ? callback.body : j.blockStatement([j.expressionStatement(callback.body)]);
  const body = isPlain ? promiseOf(suite, [name], block) : settledBy(suite, name, uses, block, assertsLater);
  callback.params.pop();
  callback.returnType = null;
  callback.body = fitted(suite, callback, body);
  return undefined;
}

/** Gives `done` its meaning in Jest: an argument is a failure. */
function settledBy(
  suite: Suite,
  done: string,
  uses: ASTPath<Identifier>[],
  block: BlockStatement,
  keepsOutside: boolean,
): NewExpression | BlockStatement {
  const { j, isTypeScript } = suite;
  const own = namesIn(j, j(block).paths()[0] as ASTPath).map(({ node }) => node.name);
  const [resolve, reject, finished] = ["resolve", "reject", "finished"].map((name) =>
    freeName(own.join(" "), name),
  ) as [string, string, string];
  const statementOf = (code: string): BlockStatement["body"][number] => j.template.statement([code]) as BlockStatement;
  for (const use of uses.filter(({ name }) => name === "object")) {
    const call = parentOf(parentOf(use)).node;
    if (call.type === "CallExpression" && call.arguments.length === 0) call.arguments.push(j.stringLiteral("Failed"));
    parentOf(use).replace(j.identifier(done));
  }

  const parameter = isTypeScript ? "error?: unknown" : "error";
  const settle = `(${parameter}) => (error ? ${reject}(error) : ${resolve}())`;
  if (!keepsOutside) {
    block.body.unshift(statementOf(`const ${done} = ${settle};`));
    return promiseOf(suite, [resolve, reject], block);
  }
  const promise = promiseOf(suite, [resolve, reject], j.blockStatement([statementOf(`${done} = ${settle};`)]));
  block.body.unshift(
    statementOf(isTypeScript ? `let ${done}: (${parameter}) => void = () => {};` : `let ${done};`),
    j.variableDeclaration("const", [j.variableDeclarator(j.identifier(finished), promise)]),
  );
  block.body.push(j.returnStatement(j.identifier(finished)));
  return block;
}

function promiseOf({ j, isTypeScript }: Suite, parameters: string[], body: BlockStatement): NewExpression {
  const executor = j.arrowFunctionExpression(
    parameters.map((name) => j.identifier(name)),
    body,
  );
  const promise = j.newExpression(j.identifier("Promise"), [executor]);
  return isTypeScript
    ? Object.assign(promise, { typeParameters: j.tsTypeParameterInstantiation([j.tsVoidKeyword()]) })
    : promise;
}

function fitted({ j }: Suite, callback: Callback, body: NewExpression | BlockStatement): Callback["body"] {
  const needsBlock = body.type !== "BlockStatement" && callback.type === "FunctionExpression";
  return needsBlock ? j.blockStatement([j.returnStatement(body)]) : body;
}

function isCalledBare(use: ASTPath): boolean {
  const call = parentOf(use).node;
  return use.name === "callee" && call.type === "CallExpression" && call.arguments.length === 0;
}
