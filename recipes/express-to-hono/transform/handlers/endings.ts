// An Express handler answers by a call, from anywhere. A Hono handler must return its answer.
import { ts } from "ts-morph";
import { type Plan, refuse, remove, replace, replaceRange, textOf } from "../plan/plan.ts";
import { freshName, indentOf, replaceByStatements, styleOf } from "../plan/style.ts";
import { chainOn, descendantsOf, holds, isAsync, isWrapper, ownerOf } from "../plan/syntax.ts";
import type { Handler } from "./handler.ts";

/** A call with which the handler is done: it responds, goes on to the next, or fails. */
export interface Ending {
  kind: "answer" | "failure";
  node: ts.Node;
  /** The calls that must come first, such as those that set headers. */
  before: () => string[];
  value: () => string;
}

export function placeEndings(plan: Plan, handler: Handler): void {
  const { fn, endings, catches } = handler;
  const ways = [...endings, ...catches.map((node) => ({ node, kind: "failure" as const }))].map((ending) => ({
    node: ending.node,
    way: wayOut(handler, ending.node, ending.kind),
  }));
  const stuck = ways.filter(({ node, way }) => !way && !restAfter(handler, node));
  if (stuck.some(({ node }) => ownerOf(node) !== fn) && !isAsync(fn)) return wrapInPromise(plan, handler);
  for (const { node } of stuck) {
    refuse(
      plan,
      node,
      "the handler may go on after this, so it cannot be returned",
      "Await callbacks, and return here.",
    );
  }

  for (const call of catches) {
    const promise = (call.expression as ts.PropertyAccessExpression).expression;
    replaceRange(plan, call.getSourceFile(), promise.end, call.end, () => "");
  }
  const statements = new Set(ways.flatMap(({ way }) => way ?? []));
  for (const statement of statements) {
    const next = nextOf(statement);
    if (next && (ts.isBreakStatement(next) || ts.isReturnStatement(next))) remove(plan, next);
  }
  for (const ending of endings) {
    const statement = ending.node.parent;
    const rest = statements.has(statement as ts.ExpressionStatement) ? undefined : restAfter(handler, ending.node);
    if (rest) returnLater(plan, ending, rest);
    else returnHere(plan, handler, ending);
    statements.delete(statement as ts.ExpressionStatement);
  }
  for (const statement of statements) replace(plan, statement, () => `return ${textOf(plan, statement)}`);
}

/** The statements that need a `return` for a value to leave the handler, or nothing if it cannot. */
function wayOut(handler: Handler, node: ts.Node, kind: Ending["kind"]): ts.ExpressionStatement[] | undefined {
  const { parent } = node;
  const later = chainOn(node);
  if (later.length > 0) {
    const isCaught = later.some(({ name, call }) => name === "catch" && !handler.catches.includes(call));
    const passes =
      later.every(({ name }) => name === "catch" || name === "finally") && !(kind === "failure" && isCaught);
    return passes ? wayOut(handler, later.at(-1)!.call, kind) : undefined;
  }
  const isBranch = ts.isConditionalExpression(parent) && parent.condition !== node;
  const isResolved = ts.isCallExpression(parent) && parent.expression.getText() === "Promise.resolve";
  if (isWrapper(parent) || ts.isAwaitExpression(parent) || isBranch || isResolved) return wayOut(handler, parent, kind);

  const isStatement = ts.isExpressionStatement(parent);
  if (isStatement ? !isLast(parent) : !ts.isReturnStatement(parent) && !ts.isArrowFunction(parent)) return undefined;
  const own = isStatement ? [parent] : [];
  const owner = ownerOf(node)!;
  if (owner === handler.fn) return own;
  const call = owner.parent;
  const isReaction = ts.isCallExpression(call) && /\.(then|catch)$/.test(call.expression.getText());
  const outer = isReaction ? wayOut(handler, call, kind) : undefined;
  return outer && [...own, ...outer];
}

/** Whether its function does nothing more after the statement. */
function isLast(statement: ts.Node): boolean {
  const { parent } = statement;
  const next = nextOf(statement);
  if (next && ts.isReturnStatement(next)) return !next.expression;
  if (next && ts.isBreakStatement(next) && !next.label) {
    const left = ts.findAncestor(next, (node) => ts.isSwitchStatement(node) || ts.isIterationStatement(node, false));
    return isLast(left!);
  }
  if (next) return false;
  if (ts.isFunctionLike(parent)) return true;
  if (ts.isCaseOrDefaultClause(parent)) return parent.parent.clauses.at(-1) === parent && isLast(parent.parent.parent);
  if (ts.isTryStatement(parent)) return parent.finallyBlock !== statement && isLast(parent);
  return (ts.isBlock(parent) || ts.isIfStatement(parent) || ts.isCatchClause(parent)) && isLast(parent);
}

function nextOf(statement: ts.Node): ts.Node | undefined {
  const { statements } = statement.parent as { statements?: readonly ts.Node[] };
  return statements?.slice(statements.indexOf(statement) + 1).find((each) => !ts.isFunctionDeclaration(each));
}

/** The last of the statements that follow an answer, if they neither wait, nor leave, nor answer again. */
function restAfter({ fn, endings }: Handler, node: ts.Node): ts.Node | undefined {
  const [statement, block] = [node.parent, node.parent.parent];
  const isAnswer = endings.some((ending) => ending.node === node && ending.kind === "answer");
  if (!isAnswer || !ts.isExpressionStatement(statement) || !ts.isBlock(block) || ownerOf(node) !== fn) return undefined;
  const rest = block.statements.slice(block.statements.indexOf(statement) + 1);
  const leaves = [ts.isReturnStatement, ts.isAwaitExpression, ts.isThrowStatement, ts.isBreakStatement];
  const isPlain = rest
    .flatMap(descendantsOf)
    .every((each) => !leaves.some((is) => is(each)) && !endings.some((ending) => ending.node === each));
  return isPlain && rest.length > 0 && isLast(rest.at(-1)!) ? rest.at(-1) : undefined;
}

function returnHere(plan: Plan, handler: Handler, { kind, node, before, value }: Ending): void {
  const { parent } = node;
  // A throw would land in the handler's own catch, which next(error) passed by.
  const throws = kind === "failure" && !isCaughtLocally(handler, node);
  const result = (): string => (kind === "failure" ? `Promise.reject(${value()})` : value());
  const lines = (): string[] => [...before(), throws ? `throw ${value()}` : `return ${result()}`];
  if (ts.isExpressionStatement(parent) || ts.isReturnStatement(parent)) replaceByStatements(plan, parent, lines);
  else if (ts.isArrowFunction(parent) && (throws || before().length > 0)) replaceByStatements(plan, node, lines);
  else replace(plan, node, () => inSequence([...before(), result()]));
}

function returnLater(plan: Plan, { node, before, value }: Ending, last: ts.Node): void {
  const name = freshName(node, "response");
  replaceByStatements(plan, node.parent, () => [...before(), `const ${name} = ${value()}`]);
  // After the line's own comment, if it has one.
  const end = ts.getTrailingCommentRanges(last.getSourceFile().text, last.end)?.at(-1)?.end ?? last.end;
  const line = `\n${indentOf(last)}return ${name}${styleOf(last).semicolon}`;
  replaceRange(
    plan,
    last.getSourceFile(),
    end,
    last.parent.end,
    () => line + last.getSourceFile().text.slice(end, last.parent.end),
  );
}

function isCaughtLocally({ endings }: Handler, node: ts.Node): boolean {
  const catches = (each: ts.Node): boolean => {
    if (!ts.isTryStatement(each) || !each.catchClause || !holds(each.tryBlock, node)) return false;
    const { block, variableDeclaration } = each.catchClause;
    const only = endings.find((ending) => block.statements.length === 1 && ending.node.parent === block.statements[0]);
    return only?.kind !== "failure" || only.value() !== variableDeclaration?.name.getText();
  };
  return ts.findAncestor(node, (each) => (ts.isFunctionLike(each) ? "quit" : catches(each))) !== undefined;
}

/** For a handler that answers from a callback. */
function wrapInPromise(plan: Plan, { fn, endings, catches }: Handler): void {
  const [resolve, reject] = [freshName(fn, "resolve"), freshName(fn, "reject")];
  for (const call of catches) replace(plan, call.arguments[0]!, () => reject);
  for (const { kind, node, before, value } of endings) {
    const { parent } = node;
    const settle = (): string => `${kind === "answer" ? resolve : reject}(${value()})`;
    if (ts.isExpressionStatement(parent)) replaceByStatements(plan, parent, () => [...before(), settle()]);
    else if (ts.isReturnStatement(parent)) replaceByStatements(plan, parent, () => [...before(), `return ${settle()}`]);
    else if (ts.isArrowFunction(parent)) replace(plan, node, () => inSequence([...before(), settle()]));
    else refuse(plan, node, "the result of answering is used");
  }
  const body = fn.body!;
  const fails = catches.length > 0 || endings.some(({ kind }) => kind === "failure");
  const spansLines = descendantsOf(body).some((node) => ts.isTemplateLiteral(node) && node.getText().includes("\n"));
  replace(plan, body, () => {
    const { indent, semicolon } = styleOf(fn);
    const opening = `new Promise((${resolve}${fails ? `, ${reject}` : ""}) => `;
    if (!ts.isBlock(body)) return `${opening}${textOf(plan, body)})`;
    const inner = spansLines ? textOf(plan, body) : textOf(plan, body).replace(/\n(?!\n)/g, `\n${indent}`);
    return `{\n${indentOf(fn)}${indent}return ${opening}${inner})${semicolon}\n${indentOf(fn)}}`;
  });
}

function inSequence(expressions: string[]): string {
  return expressions.length === 1 ? expressions[0]! : `(${expressions.join(", ")})`;
}
