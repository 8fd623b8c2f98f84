// A method is the same function in every render. Where anything could tell, its closure has to be too.
import type { ASTPath } from "jscodeshift";
import { childOf, is, isAccess, isCalled, keyOf, nameOf, parentOf } from "../tree.ts";
import { isCalledAtOnce } from "./at-once.ts";
import type { Component, Member } from "./component.ts";
import type { Use } from "./uses.ts";

export function keepsIdentity({ name, kind }: Member, { uses }: Component): boolean {
  return kind === "method" && uses.some((use) => use.name === name && showsIdentity(use));
}

/** Whether `this.name` is followed by `.bind(this`. */
export function isBound(site: ASTPath): boolean {
  const access = parentOf(site);
  return (
    isAccess(access) && keyOf(access) === "bind" && is(childOf(parentOf(access), "arguments", 0), "ThisExpression")
  );
}

function showsIdentity({ path, member }: Use): boolean {
  if (isCalled(path) || isCalledAtOnce(path) || isBound(path)) return false;
  // These two share one closure.
  if (member.name === "componentDidMount" || member.name === "componentWillUnmount") return false;
  const attribute = parentOf(parentOf(path));
  if (!is(attribute, "JSXAttribute") || nameOf(childOf(attribute, "name")) === "ref") return true;
  const isHtml = /^[a-z]/.test(nameOf(childOf(parentOf(attribute), "name")) ?? "");
  return !isHtml;
}
