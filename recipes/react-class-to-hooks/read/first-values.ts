// The first values of state and fields. A class has all its methods from the start, and a function only what stands above.
import type { ASTPath } from "jscodeshift";
import {
  ancestors,
  childOf,
  descendants,
  doesWork,
  is,
  isAccess,
  isCalled,
  isFunction,
  isWithin,
  keyOf,
  nameOf,
} from "../tree.ts";
import { isCalledAtOnce } from "./at-once.ts";
import type { Component, Member } from "./component.ts";
import { Obstacle } from "./obstacle.ts";
import type { Use } from "./uses.ts";

export function isFirstValue({ kind }: Member): boolean {
  return kind === "field" || kind === "state" || kind === "local";
}

/** A first value may hold a function that uses anything. What it reads or calls there and then must exist already. */
export function refuseEarlyUses({ members, uses }: Component): void {
  for (const member of members.filter(isFirstValue)) {
    const reached = new Set(uses.filter((use) => use.member === member && !isInKeptFunction(use)));
    for (const { name, path } of reached) {
      const target = members.find((other) => other.name === name);
      if (target && !isFirstValue(target)) {
        const runs = target.kind === "getter" || isCalled(path) || isCalledAtOnce(path);
        for (const use of uses) if (runs && use.member === target) reached.add(use);
      } else if (target ? members.indexOf(target) >= members.indexOf(member) : !/^(?:props|context)$/.test(name)) {
        const reason = `The first value of ${member.name || "state"} is made from ${name}, which is not there yet`;
        throw new Obstacle(path, reason, "Work each first value out from the props, in useState or useRef.");
      }
    }
  }
}

/** A hook's argument is worked out again in each render, where `props.user.name` throws once there is no user. */
export function mustBeLazy(value: ASTPath): boolean {
  const isAlwaysThere = (object: ASTPath): boolean =>
    is(object, "ThisExpression") || /^(?:props$|[A-Z])/.test((isAccess(object) ? keyOf(object) : nameOf(object)) ?? "");
  const mayThrow = (part: ASTPath): boolean => is(part, "MemberExpression") && !isAlwaysThere(childOf(part, "object"));
  return doesWork(value) || descendants(value, isFunction).some(mayThrow);
}

function isInKeptFunction({ path, member }: Use): boolean {
  return ancestors(path).some((outer) => {
    return isFunction(outer) && isWithin(outer, member.value!) && !isCalledAtOnce(outer) && !isCalled(outer);
  });
}
