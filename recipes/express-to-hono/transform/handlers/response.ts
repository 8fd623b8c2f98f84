// What a handler does with `res`.
import { STATUS_CODES } from "node:http";
import { ts } from "ts-morph";
import { constantText, definitionOf } from "../plan/definitions.ts";
import { type Plan, refuse, remove, replace, textOf } from "../plan/plan.ts";
import { quoted, replaceByStatements } from "../plan/style.ts";
import { chainOn, descendantsOf, holds, isAssignment, isWritten, type Link, memberOf } from "../plan/syntax.ts";
import { imported } from "../writing/imports.ts";
import { sender } from "../writing/supplied.ts";
import type { Handler } from "./handler.ts";
import { isUnderHeadersSent } from "./next.ts";
import { convertVariable } from "./request.ts";
import { isString, setterLines, statusCode } from "./setters.ts";

const SENDERS = ["json", "send", "end", "sendStatus", "redirect"];
const STREAM_HINT =
  'Return stream(c, ...) or streamSSE(c, ...) from "hono/streaming", or c.body(Readable.toWeb(source)).';
const HINTS: Record<string, string> = {
  write: STREAM_HINT,
  sendFile: STREAM_HINT,
  download: STREAM_HINT,
  render: "Call the template engine yourself, and return c.html(page).",
  on: "Do it in middleware, after `await next()`. The response is then c.res.",
};

export function convertResponse(plan: Plan, handler: Handler, res: ts.Node): void {
  const chain = chainOn(res);
  if (chain.length === 0) return convertProperty(plan, handler, res);
  const last = chain.at(-1)!;
  if (isFinishListener(plan, handler, last)) {
    handler.onFinish = last.args[1];
    return remove(plan, last.call.parent);
  }
  const sends = SENDERS.includes(last.name);
  const setters = sends ? chain.slice(0, -1) : chain;
  const lines = new Map(setters.map((link) => [link, setterLines(plan, handler, link)]));
  const odd = setters.find((link) => !lines.get(link));
  if (odd) return refuse(plan, odd.call, `this res.${odd.name}() has no counterpart in Hono`, HINTS[odd.name]);
  const written = (links: Link[]): string[] => links.flatMap((link) => lines.get(link)!.map((line) => line()));

  if (!sends) {
    if (ts.isExpressionStatement(last.call.parent)) replaceByStatements(plan, last.call.parent, () => written(setters));
    else refuse(plan, last.call, "the response is prepared here, but never sent");
    return;
  }
  const status = setters.findLast(({ name }) => name === "status");
  const answer = answerFor(plan, handler, last, status?.args[0]);
  if (!answer) return refuse(plan, last.call, `this res.${last.name}() has no counterpart in Hono`);
  const before = (): string[] => written(setters.filter((link) => link !== status || !answer.takesStatus));
  handler.endings.push({ kind: "answer", node: last.call, before, value: answer.write });
}

/** `c.json` and `c.html` overwrite the content type, so it must be plain which answers a chosen one belongs to. */
export function checkContentTypes(plan: Plan, handler: Handler): void {
  for (const setter of handler.contentTypes) {
    const isJson = /json/.test(setter.arguments.at(-1)!.getText());
    const isUsed = handler.endings.some(({ node }) => leadsTo(setter, node) && !/^\w+\(/.test(node.getText()));
    if (!isUsed && !(isJson && !/\.send\(/.test(setter.getSourceFile().text))) {
      refuse(plan, setter, "the content type is set apart from the response that it is for");
    }
  }
}

/** `res.on("finish", log); next();`, with no other way on, is `next().finally(log)`. */
function isFinishListener(plan: Plan, { fn, roles }: Handler, { name, call, args }: Link): boolean {
  const next = fn.parameters[roles.indexOf("next")]?.name.getText();
  if (!/^(on|once)$/.test(name) || args.length !== 2 || constantText(plan, args[0]!) !== "finish") return false;
  const goesOn = descendantsOf(fn).filter((node) => ts.isCallExpression(node) && node.expression.getText() === next);
  const isDirect = call.parent.parent === fn.body && goesOn.length === 1 && goesOn[0]!.parent.parent === fn.body;
  return isDirect && goesOn[0]!.getText() === `${next}()` && goesOn[0]!.pos >= call.end;
}

function convertProperty(plan: Plan, handler: Handler, res: ts.Node): void {
  const member = memberOf(res);
  if (!member) return refuse(plan, res, "the response is used as a whole", STREAM_HINT);
  const { name, node } = member;
  const { parent } = node;
  const key = name === "locals" ? memberOf(node) : undefined;
  const guard = isUnderHeadersSent(node);
  if (key) convertVariable(plan, handler, key.node, "res.locals", key.name);
  else if (guard) remove(plan, guard);
  else if (name === "statusCode" && isAssignment(parent) && parent.left === node) {
    replace(plan, parent, () => `${handler.c}.status(${statusCode(plan, parent.right)})`);
  } else if (name === "statusCode" && !isWritten(node)) {
    // Until there is a response, the status that was set shows only in a new one.
    const isAnswered = (): boolean =>
      handler.onFinish !== undefined && holds(definitionOf(plan, handler.onFinish), node);
    replace(plan, node, () => `${handler.c}.${isAnswered() ? "res" : "body(null)"}.status`);
  } else refuse(plan, node, `res.${name} has no counterpart in Hono`);
}

function answerFor(
  plan: Plan,
  handler: Handler,
  { name, call, args }: Link,
  status: ts.Node | undefined,
): { write: () => string; takesStatus: boolean } | undefined {
  const { c } = handler;
  const [body] = args;
  const by = (method: string, content: () => string, code = status): ReturnType<typeof answerFor> => ({
    write: () => `${c}.${method}(${content()}${code ? `, ${statusCode(plan, code)}` : ""})`,
    takesStatus: true,
  });
  if (name === "redirect") {
    const target = args.at(-1);
    if (!target || constantText(plan, target) === "back" || ts.isNumericLiteral(target)) return undefined;
    // Express ignores a status that was set before.
    const code = (): string => (args.length > 1 ? `, ${textOf(plan, body!)}` : "");
    return { write: () => `${c}.redirect(${textOf(plan, target)}${code()})`, takesStatus: true };
  }
  if (args.length > 1) return undefined;
  if (name === "sendStatus") {
    if (!body) return undefined;
    if (hasNoBody(plan, body)) return by("body", () => "null", body);
    const phrase = STATUS_CODES[definitionOf(plan, body).getText()];
    if (phrase) return by("text", () => quoted(call, phrase), body);
    // The code is written twice.
    if (!/^[\w.]+$/.test(body.getText())) return undefined;
    const table = (): string => imported(plan, call, "node:http", "STATUS_CODES");
    return by("text", () => `${table()}[${textOf(plan, body)}] ?? ${quoted(call, "")}`, body);
  }
  if (!body || hasNoBody(plan, status)) return by("body", () => "null");

  const content = (): string => textOf(plan, body);
  const hasType = handler.contentTypes.some((setter) => leadsTo(setter, call));
  if (name === "json" || (name === "send" && isData(plan, body))) {
    return hasType ? by("body", () => `JSON.stringify(${content()})`) : by("json", content);
  }
  // Express 4 takes a number for a status, and Express 5 for a body.
  if (ts.isNumericLiteral(body)) return undefined;
  if (
    hasType &&
    name === "send" &&
    !isString(plan, body) &&
    handler.contentTypes.some((each) => /json/.test(each.getText()))
  ) {
    return undefined;
  }
  if (hasType || name === "end") return by("body", content);
  if (isString(plan, body)) return by("html", content);
  return { write: () => `${sender(plan, call)}(${c}, ${content()})`, takesStatus: false };
}

function hasNoBody(plan: Plan, status: ts.Node | undefined): boolean {
  return status !== undefined && /^(204|205|304)$|NO_CONTENT$/.test(definitionOf(plan, status).getText());
}

function isData(plan: Plan, node: ts.Node): boolean {
  const type = plan.checker.getTypeAtLocation(node);
  const isRecord = type.flags & ts.TypeFlags.Object && !type.getProperty("byteLength");
  return ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node) || Boolean(isRecord);
}

/** Whether the setter has surely run by the time that the answer is given. */
function leadsTo(setter: ts.Node, answer: ts.Node): boolean {
  if (holds(answer, setter)) return true;
  const statement = ts.findAncestor(setter, ts.isStatement)!;
  const isInList = ts.isExpressionStatement(statement) && "statements" in statement.parent;
  return isInList && statement.end <= answer.pos && holds(statement.parent, answer);
}
