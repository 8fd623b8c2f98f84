// The variables of some pieces of code. jscodeshift's own scopes know nothing of blocks.
import type { ASTPath } from "jscodeshift";
import { ancestors, as, childOf, descendants, fieldOf, is, isFunction, isWithin, nameOf, parentOf } from "./tree.ts";

export interface Declaration {
  name: string;
  path: ASTPath;
  scope: ASTPath;
}

export interface Reference {
  name: string;
  path: ASTPath;
  /** None for a name from outside the pieces. */
  declaration?: Declaration;
}

export interface Variables {
  declarations: Declaration[];
  references: Reference[];
}

export function variablesIn(pieces: ASTPath[]): Variables {
  const names = pieces.flatMap((piece) => descendants(piece)).filter(isVariable);
  const scoped = names.map((path) => ({ name: nameOf(path)!, path, scope: scopeDeclaring(path) }));
  const declarations = scoped.filter((entry): entry is Declaration => entry.scope !== undefined);
  const references = scoped.flatMap(({ name, path, scope }) => {
    if (scope) return [];
    const visible = declarations.filter((other) => other.name === name && isWithin(path, other.scope));
    const innermost = visible.find((one) => visible.every((other) => isWithin(one.scope, other.scope)));
    return [{ name, path, declaration: innermost }];
  });
  return { declarations, references };
}

/** Whether a declaration is at the top of a function's body. */
export function isAtTopOf({ scope }: Declaration, owner: ASTPath): boolean {
  return scope === childOf(owner, "body");
}

function isVariable(path: ASTPath): boolean {
  const field = fieldOf(path);
  if (is(path, "JSXIdentifier")) {
    const isTag = is(parentOf(path), "JSXOpeningElement") && /^[^a-z]/.test(nameOf(path)!);
    return isTag || (field === "object" && nameOf(path) !== "this");
  }
  if (!is(path, "Identifier") || is(parentOf(path), "PrivateName")) return false;
  if (field === "key" || field === "property") return Boolean(childOf(parentOf(path), "computed").value);
  return field !== "label" && field !== "parameters" && field !== "name";
}

function scopeDeclaring(name: ASTPath): ASTPath | undefined {
  let at = name;
  while (isPartOfPattern(at)) at = parentOf(at);
  const [owner, field] = [parentOf(at), fieldOf(at)];
  if (field === "params" ? isFunction(owner) : field === "param") return owner;
  if (field !== "id") return undefined;
  if (is(owner, "FunctionExpression", "ClassExpression")) return owner;
  if (!is(owner, "VariableDeclarator", "FunctionDeclaration", "ClassDeclaration")) return undefined;
  const around = ancestors(owner);
  if (as(around[0], "VariableDeclaration")?.value.kind === "var") return childOf(around.find(isFunction)!, "body");
  return around.find((path) =>
    is(path, "BlockStatement", "ForStatement", "ForInStatement", "ForOfStatement", "SwitchStatement"),
  );
}

function isPartOfPattern(path: ASTPath): boolean {
  const parent = parentOf(path);
  if (is(parent, "ObjectProperty")) return path.name === "value" && is(parentOf(parent), "ObjectPattern");
  if (is(parent, "AssignmentPattern")) return path.name === "left";
  return is(parent, "ObjectPattern", "ArrayPattern", "RestElement");
}
