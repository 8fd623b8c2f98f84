// Puts the function where the class was, with its static members after it.
import type { JSCodeshift } from "jscodeshift";
import { Obstacle } from "../read/obstacle.ts";
import type { Static } from "../read/statics.ts";
import { arrowOf, capitalized, childOf, descendants, is, isFunction, nameOf, nodeAt, parentOf } from "../tree.ts";
import { commented, constant, type Context, type Statement } from "./context.ts";

type Params = Parameters<JSCodeshift["arrowFunctionExpression"]>[0];
type Declare = (params: Params, body: Statement[], constants: Statement[]) => void;

export function planDeclaration(context: Context, filePath: string, newConstant: (name: string) => string): Declare {
  const { j, component, callReact, isTypeScript } = context;
  const { path, isPure, statics } = component;
  const { statement, others } = statics;
  const typeParameters = childOf(path, "typeParameters").value;
  if (others[0] && !statement)
    throw new Obstacle(others[0].declaration, "A class without a statement of its own has static members");
  if (isPure && isTypeScript && (typeParameters || others.some(({ name }) => name !== "displayName"))) {
    const hint = "Wrap the function in memo, and cast the result or attach the members with Object.assign.";
    throw new Obstacle(path, "The type that memo returns has no type parameters or static members", hint);
  }
  const isStatement = is(path, "ClassDeclaration");
  const ownName = nameOf(childOf(path, "id"));
  const name = statics.name ?? ownName ?? (isStatement ? newConstant(nameFromFile(filePath)) : undefined);
  // Inside `memo(function Name() {})` the name is the inner function, which lacks the static members.
  const namesItself = descendants(childOf(path, "body")).some(
    (part) => nameOf(part) === name && !is(part, "StringLiteral"),
  );
  const keepsName = !isPure || !namesItself || !statement;

  return (params, body, constants) => {
    const id = name && keepsName ? j.identifier(name) : null;
    const make = isStatement && !isPure ? j.functionDeclaration : j.functionExpression;
    const made = Object.assign(make(id, params, j.blockStatement(body)), { typeParameters });
    const assignments = others.map((entry) => assignmentOf(context, name!, entry));

    const beside = [statics.defaultProps, statics.contextType].flatMap((entry) =>
      is(entry?.declaration, "ExpressionStatement") ? entry!.declaration : [],
    );
    const defaultsAt = beside.find((one) => one === statics.defaultProps?.declaration);
    for (const one of beside) one.replace(...(one === defaultsAt ? constants : []));
    const isExportedApart = isPure && is(parentOf(path), "ExportDefaultDeclaration");
    const exported = isExportedApart ? [j.exportDefaultDeclaration(j.identifier(name!))] : [];
    const after = [...(defaultsAt ? [] : constants), ...assignments, ...exported];
    if (after.length > 0) statement!.insertAfter(...after);

    if (!isPure) return void path.replace(commented(made, path));
    const memoized = callReact("memo", [made as ReturnType<JSCodeshift["functionExpression"]>]);
    if (!isStatement) return void path.replace(memoized);
    const place = isExportedApart ? statement! : path;
    place.replace(commented(constant(j, name!, memoized), place));
  };
}

function assignmentOf({ j }: Context, owner: string, { name, declaration, value }: Static): Statement {
  const target = j.memberExpression(j.identifier(owner), j.identifier(name));
  const assignment = j.assignmentExpression("=", target, isFunction(value) ? arrowOf(j, value) : nodeAt(value));
  return commented(j.expressionStatement(assignment), declaration);
}

/** `user-card.jsx` and `user-card/index.jsx` give `UserCard`. */
function nameFromFile(filePath: string): string {
  const stem = filePath
    .replace(/(?:\/index)?\.[^/]*$/, "")
    .split("/")
    .at(-1)!;
  return stem
    .split(/[^A-Za-z0-9]+/)
    .map(capitalized)
    .join("")
    .replace(/^(?![A-Z])/, "View");
}
