// What the parts of the new function share. Each part is planned first, when it may still meet an obstacle, and gives
// back a function that writes it.
import type { ASTNode, ASTPath, JSCodeshift } from "jscodeshift";
import type { Component } from "../read/component.ts";
import { as, childOf, is, isCalled, keyOf, nameOf, nodeAt, parentOf, type Expression } from "../tree.ts";
import type { Names } from "./names.ts";

export type { Expression };
export type Statement = Parameters<JSCodeshift["blockStatement"]>[0][number];
export type Type = Parameters<JSCodeshift["tsArrayType"]>[0];

export interface Context {
  j: JSCodeshift;
  component: Component;
  isTypeScript: boolean;
  names: Names;
  /** A call of one of React's exports, which is imported if need be. */
  callReact: (name: string, args: Expression[], type?: Type) => Expression;
  /** Edits within the members. They are made before any member is moved. */
  edits: (() => void)[];
  /** Edits that move code within a member, and so come after those. */
  lastEdits: (() => void)[];
}

/** `a.b.c` as a tree. */
export function dotted(j: JSCodeshift, code: string): Expression {
  const [first, ...rest] = code.split(".").map((name) => j.identifier(name));
  return rest.reduce<Expression>((object, key) => j.memberExpression(object, key), first!);
}

export function replaceWithName(j: JSCodeshift, path: ASTPath, code: string): void {
  if (path.name === "init" && nameOf(childOf(parentOf(path), "id")) === code) return void parentOf(path).prune();
  const entry = as(parentOf(path), "ObjectProperty");
  if (entry && is(childOf(entry, "key"), "Identifier") && keyOf(entry) === code) entry.value.shorthand = true;
  if (!is(path, "JSXMemberExpression")) return void path.replace(dotted(j, code) as ASTNode);
  const [first, ...rest] = code.split(".").map((name) => j.jsxIdentifier(name));
  path.replace(
    rest.reduce<Parameters<JSCodeshift["jsxMemberExpression"]>[0]>(
      (object, key) => j.jsxMemberExpression(object, key),
      first!,
    ),
  );
}

export function isTag(path: ASTPath): boolean {
  return is(parentOf(path), "JSXOpeningElement", "JSXClosingElement");
}

export function isRunAsFunction(path: ASTPath): boolean {
  return isCalled(path) || isTag(path);
}

export function assignment(j: JSCodeshift, target: string, value: Expression): Statement {
  const left = dotted(j, target) as Parameters<JSCodeshift["assignmentExpression"]>[1];
  return j.expressionStatement(j.assignmentExpression("=", left, value));
}

export function statementsOf(j: JSCodeshift, method: ASTPath): Statement[] {
  const body = childOf(method, "body");
  return is(body, "BlockStatement") ? nodeAt(childOf(body, "body")) : [j.returnStatement(nodeAt(body))];
}

export function constant(
  j: JSCodeshift,
  name: string | (string | undefined)[],
  value: Expression,
  type?: Type,
): Statement {
  const id =
    typeof name === "string" ? j.identifier(name) : j.arrayPattern(name.map((one) => (one ? j.identifier(one) : null)));
  if (type) Object.assign(id, { typeAnnotation: j.tsTypeAnnotation(type) });
  return j.variableDeclaration("const", [j.variableDeclarator(id, value)]);
}

/** Moves the comments of what is gone to what takes its place. */
export function commented<Node extends object>(node: Node, ...sources: (ASTPath | undefined)[]): Node {
  type Commented = { comments?: unknown[] | null };
  const moved = sources.flatMap((source) => (source?.value as Commented | undefined)?.comments?.splice(0) ?? []);
  return Object.assign(node, { comments: [...moved, ...((node as Commented).comments ?? [])] });
}

/** `Type["key"]`, or the type itself where the object type is written in place. */
export function typeOfKey(j: JSCodeshift, type: ASTPath, key: string): Type {
  const inPlace = is(type, "TSTypeLiteral") ? nodeAt<{ members: TypeMember[] }>(type).members : [];
  const member = inPlace.find((candidate) => candidate.key?.name === key && !candidate.optional);
  return (
    member?.typeAnnotation?.typeAnnotation ?? j.tsIndexedAccessType(nodeAt(type), j.tsLiteralType(j.stringLiteral(key)))
  );
}

interface TypeMember {
  key?: { name?: string };
  optional?: boolean;
  typeAnnotation?: { typeAnnotation: Type };
}

export function genericType(j: JSCodeshift, name: string, ...args: Type[]): Type {
  return j.tsTypeReference(j.identifier(name), j.tsTypeParameterInstantiation(args));
}
