// When code runs. `this.state` is always the current state, but a function's variable is that of the render which made
// the closure. The two agree only in code that runs during that render, or in a handler which that render handed over.
import type { ASTPath } from "jscodeshift";
import {
  ancestors,
  calledName,
  childOf,
  descendants,
  fieldOf,
  is,
  isAccess,
  isCall,
  isCalled,
  isFunction,
  isWithin,
  keyOf,
  nameOf,
  nearestOriginal,
  parentOf,
} from "../tree.ts";
import { variablesIn } from "../variables.ts";
import { isCalledAtOnce } from "./at-once.ts";
import type { Component, Member } from "./component.ts";
import { keepsIdentity } from "./identity.ts";
import { PER_RENDER, type Use } from "./uses.ts";

/** Finds the reads for which a closure would hold an old value. */
export function markLateReads(component: Component): void {
  const outlastsRender = (member: Member): boolean =>
    member.name === "componentWillUnmount" || keepsIdentity(member, component);
  for (const use of component.uses.filter(({ name }) => PER_RENDER.includes(name))) {
    use.isLate = callersOf(use.member, component).some(outlastsRender) || runsLater(use, component);
  }
}

/** Whether a use may run after another render, by itself or because its member does. */
export function runsLater(use: Use, component: Component): boolean {
  const callers = callersOf(use.member, component);
  const ways = component.uses.filter(({ name }) => callers.some((caller) => isRun(caller) && caller.name === name));
  const isKept = (way: Use): boolean => !isGetter(way.name, component) && outlives(way.path, way.member, component);
  return [use, ...ways].some(({ path, member }) => isPutOff(path, member, component)) || ways.some(isKept);
}

/** The member, and all that lead to it. */
export function callersOf(member: Member, { uses }: Component): Member[] {
  const found = new Set([member]);
  for (const callee of found) {
    if (isRun(callee)) for (const use of uses) if (use.name === callee.name) found.add(use.member);
  }
  return [...found];
}

function isRun({ kind }: Member): boolean {
  return kind === "method" || kind === "getter";
}

function isGetter(name: string, { members }: Component): boolean {
  return members.some((member) => member.name === name && member.kind === "getter");
}

/** Whether a place may be reached after its member has returned, or has waited. */
function isPutOff(path: ASTPath, member: Member, component: Component, seen = new Set<ASTPath>()): boolean {
  const owner = ancestors(path).find(isFunction);
  if (!owner || !isWithin(owner, member.value!)) return false;
  if (followsWait(path, owner)) return true;
  if (owner === member.value) return false;
  return outlives(owner, member, component, seen) || isPutOff(owner, member, component, seen);
}

function followsWait(path: ASTPath, owner: ASTPath): boolean {
  const loops = ancestors(path, owner).filter((outer) => /^(?:For|While|DoWhile)/.test(outer.value.type));
  if (loops.some((loop) => childOf(loop, "await").value)) return true;
  const offset = (at: ASTPath, edge: "start" | "end"): number => Number(childOf(nearestOriginal(at), edge).value);
  return descendants(owner, isFunction)
    .filter(
      (part) => is(part, "AwaitExpression", "YieldExpression") || (isCall(part) && calledName(part) === "flushSync"),
    )
    .some((wait) => offset(wait, "end") <= offset(path, "start") || loops.some((loop) => isWithin(wait, loop)));
}

/** Follows a function, or whatever holds one, to see whether it may be kept beyond the next render. */
function outlives(value: ASTPath, member: Member, component: Component, seen = new Set<ASTPath>()): boolean {
  if (seen.has(value)) return false;
  seen.add(value);
  const follow = (next: ASTPath): boolean => outlives(next, member, component, seen);
  const parent = parentOf(value);
  const field = fieldOf(value);

  if (is(value, "FunctionDeclaration")) return variableOutlives(childOf(value, "id"), member, component, seen);
  if (is(parent, "VariableDeclarator")) return variableOutlives(childOf(parent, "id"), member, component, seen);
  if (isCalled(value) || isCalledAtOnce(value) || field === "test") return false;
  if (is(parent, "ExpressionStatement", "UnaryExpression", "BinaryExpression")) return false;
  if (isAccess(parent)) {
    if (!isCalled(parent)) return follow(parent);
    return !/^(?:call|apply|push|unshift|forEach)$/.test(keyOf(parent) ?? "") && follow(parentOf(parent));
  }
  if (field === "arguments") {
    const [list, name] = [childOf(parent, "callee", "object"), calledName(parent)];
    if (/^(?:push|unshift)$/.test(name) && is(list, "Identifier"))
      return variableOutlives(list, member, component, seen);
    return (
      !/^(?:createElement|cloneElement|createPortal|children|concat|render(?:[A-Z]\w*))$/.test(name) || follow(parent)
    );
  }
  if (is(parent, "AssignmentExpression")) return variableOutlives(childOf(parent, "left"), member, component, seen);
  if (is(parent, "ReturnStatement") || field === "body") return resultOutlives(value, member, component, seen);
  const holds = /^(?:JSX|Object|Array|Spread|Conditional|Logical|TS|TypeCast)/.test(parent.value.type);
  return !holds || follow(parent);
}

function variableOutlives(variable: ASTPath, member: Member, component: Component, seen: Set<ASTPath>): boolean {
  if (isAccess(variable)) return variableOutlives(childOf(variable, "object"), member, component, seen);
  if (!is(variable, "Identifier")) return true;
  const uses = variablesIn([member.value!]).references.filter(({ name }) => name === nameOf(variable));
  return uses.some(({ path, declaration }) => {
    if (!declaration) return true;
    if (fieldOf(path) === "left" || seen.has(path)) return false;
    return outlives(path, member, component, seen) || isPutOff(path, member, component, seen);
  });
}

/** What a function returns goes to wherever it is called from. */
function resultOutlives(value: ASTPath, member: Member, component: Component, seen: Set<ASTPath>): boolean {
  const owner = ancestors(value).find(isFunction)!;
  if (owner !== member.value) {
    if (!isCalledAtOnce(owner) && !isCalled(owner)) return outlives(owner, member, component, seen);
    return calledName(parentOf(owner)) === "setState" || outlives(parentOf(owner), member, component, seen);
  }
  return component.uses.some(({ name, path, member: caller }) => {
    if (name !== member.name) return false;
    return outlives(isCalled(path) || isCalledAtOnce(path) ? parentOf(path) : path, caller, component, seen);
  });
}
