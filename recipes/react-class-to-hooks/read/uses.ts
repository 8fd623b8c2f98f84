// Every place where a member reaches into the instance.
import type { ASTPath } from "jscodeshift";
import {
  ancestors,
  as,
  childOf,
  descendants,
  hasOwnThis,
  is,
  isAccess,
  isCalled,
  isFunction,
  isWritten,
  keyOf,
  listOf,
  nameOf,
  parentOf,
} from "../tree.ts";
import { variablesIn } from "../variables.ts";
import type { Member } from "./component.ts";
import { isCalledAtOnce } from "./at-once.ts";
import { Obstacle } from "./obstacle.ts";
import { AFTER_RENDER } from "./plain-forms.ts";
import type { Statics } from "./statics.ts";

export interface Use {
  name: string;
  /** `this.name`, or the constructor's `props`. */
  path: ASTPath;
  /** The member that holds the use. */
  member: Member;
  /** For props, state and context: whether it may run after a later render. */
  isLate?: boolean;
}

/** What a function has only as it was in one render, and a class always as it is now. */
export const PER_RENDER = ["props", "state", "context"];

const IMPERATIVE = "Keep the class, or use forwardRef and useImperativeHandle.";

/** Also adds to `members` the fields that nothing declares. */
export function usesIn(members: Member[], constructor: ASTPath | undefined, statics: Statics): Use[] {
  const uses = members.flatMap((member) => [...usesOfThis(member), ...usesOfParameters(member, constructor)]);
  for (const { name, path } of uses) {
    const isKnown = PER_RENDER.includes(name) || members.some((member) => member.name === name);
    if (!isKnown && isWritten(path)) members.push({ name, kind: "field", declaration: path });
  }
  for (const use of uses) refuseUnsupported(use, members, statics);
  const idle = members.find(({ name, kind }) => /method|getter/.test(kind) && !uses.some((use) => use.name === name));
  if (idle) {
    const reason = `The class never uses ${idle.name}, so something may reach it by a ref`;
    throw new Obstacle(idle.declaration, reason, `Remove it if nothing does. Otherwise: ${IMPERATIVE}`);
  }
  return uses;
}

function usesOfThis(member: Member): Use[] {
  if (!member.value || (member.kind === "field" && is(member.value, "ClassExpression"))) return [];
  return descendants(member.value, hasOwnThis).flatMap((path) => {
    refuseClassOnlySyntax(path);
    if (!is(path, "ThisExpression") && !(is(path, "JSXIdentifier") && nameOf(path) === "this")) return [];
    const access = parentOf(path);
    const name = path.name === "object" && isAccess(access) ? keyOf(access) : undefined;
    if (name) return [{ name: (name === member.name && member.wraps) || name, path: access, member }];
    if (boundMethodOf(path)) return [];
    const hint = "Pass the values or functions that are needed, not the instance.";
    throw new Obstacle(path, "The instance itself is used as a value", hint);
  });
}

/** For the last `this` of `this.name.bind(this, ...)`: `this.name`. */
function boundMethodOf(receiver: ASTPath): ASTPath | undefined {
  const callee = childOf(parentOf(receiver), "callee");
  if (String(receiver.name) !== "0" || !isAccess(callee) || keyOf(callee) !== "bind") return undefined;
  const method = childOf(callee, "object");
  return is(childOf(method, "object"), "ThisExpression") ? method : undefined;
}

function refuseClassOnlySyntax(path: ASTPath): void {
  if (is(path, "Super") || as(path, "Identifier")?.value.name === "arguments") {
    throw new Obstacle(path, "super and arguments mean something else in a function component");
  }
  const isRef = is(path, "JSXAttribute") && nameOf(childOf(path, "name")) === "ref";
  const value = isRef ? [childOf(path, "value"), childOf(path, "value", "expression")] : [];
  if (value.some((part) => is(part, "StringLiteral", "TemplateLiteral"))) {
    throw new Obstacle(path, "A string ref needs a class", "Give it a useRef object.");
  }
}

function usesOfParameters(member: Member, constructor: ASTPath | undefined): Use[] {
  if (!constructor || !member.value || !ancestors(member.value).includes(constructor)) return [];
  const { references, declarations } = variablesIn([constructor]);
  const parameters = declarations.filter(({ scope }) => scope === constructor);
  return references.flatMap(({ name, path, declaration }) => {
    if (!declaration || !parameters.includes(declaration) || !ancestors(path).concat(path).includes(member.value!))
      return [];
    // A function keeps the first props for ever, where `this.props` would follow them.
    if (
      declaration.path !== listOf(constructor, "params")[0] ||
      ancestors(path, constructor).some((outer) => isFunction(outer) && !isCalledAtOnce(outer))
    ) {
      throw new Obstacle(path, `The constructor's ${name} is kept for later, or is not the props`);
    }
    return [{ name: "props", path, member }];
  });
}

function refuseUnsupported({ name, path }: Use, members: Member[], statics: Statics): void {
  const target = members.find((other) => other.name === name);
  const refuse = (reason: string, hint?: string): never => {
    throw new Obstacle(path, reason, hint);
  };
  if (name === "setState" || name === "forceUpdate" || name === AFTER_RENDER) {
    if (!isCalled(path)) refuse(`${name} is passed around`, "Pass a function that calls the hook's setter.");
    if (listOf(parentOf(path), "arguments").length === (name === "forceUpdate" ? 0 : 1)) return;
    refuse(`${name} has a callback, which a hook's setter has not`, "Run it in an effect on the state that is set.");
  }
  if (PER_RENDER.includes(name)) {
    if (isWritten(path) || (isAccess(parentOf(path)) && isWritten(parentOf(path)) && name !== "context")) {
      refuse(`this.${name} is assigned to`, "Set state through its setter, and keep other values in a ref.");
    }
    if (name === "context" && !statics.contextType) refuse("this.context is read, and the class has no contextType");
  } else if (!target) {
    refuse(`Nothing in the class sets this.${name}`, IMPERATIVE);
  } else if (target.kind === "render" || target.kind === "lifecycle") {
    refuse(`The class calls its own ${name}`, "Move what they share into a function.");
  } else if (target.kind !== "field" && isWritten(path)) {
    refuse(`The method ${name} is replaced`, "Keep the function in a ref.");
  }
}
