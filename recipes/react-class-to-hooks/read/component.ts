// A class as plain data: its members, wherever they were declared, and every use of `this`.
import type { ASTPath } from "jscodeshift";
import {
  as,
  calledName,
  childOf,
  is,
  isAccess,
  isCall,
  isFunction,
  isPrimitive,
  isWithin,
  keyOf,
  listOf,
  parentOf,
} from "../tree.ts";
import { variablesIn } from "../variables.ts";
import { Obstacle } from "./obstacle.ts";
import { readStatics, type Statics } from "./statics.ts";
import { usesIn, type Use } from "./uses.ts";

export interface Member {
  name: string;
  /** A `local` is a declaration in the constructor, on the way to the first state. */
  kind: "render" | "lifecycle" | "method" | "getter" | "state" | "field" | "local";
  /** The class member or the constructor's statement, which has the comments and the type. */
  declaration: ASTPath;
  /** The function, or the first value. */
  value?: ASTPath;
  /** For `this.save = debounce(this.save)`: the name under which the method itself is now a member. */
  wraps?: string;
}

export interface Component {
  path: ASTPath;
  isPure: boolean;
  /** In the order in which their first values were worked out. */
  members: Member[];
  render: ASTPath;
  statics: Statics;
  uses: Use[];
  propsType?: ASTPath;
  stateType?: ASTPath;
}

const BOUNDARY = "React has no hook for this. Keep the class, or use the react-error-boundary package.";
const DERIVED = "Work the value out while rendering, or keep the previous props in state and compare them there.";
const NO_HOOK = new Map([
  ["componentDidCatch", BOUNDARY],
  ["getDerivedStateFromError", BOUNDARY],
  ["getDerivedStateFromProps", DERIVED],
  ["componentWillReceiveProps", DERIVED],
  ["componentWillMount", "Move what sets state into useState's first value, and the rest into an effect."],
  ["componentWillUpdate", "Move it into an effect, if it can run after the update."],
  ["getSnapshotBeforeUpdate", "React has no hook for this. Keep the class."],
  ["shouldComponentUpdate", "Wrap the function in memo, with a comparison that returns the opposite."],
  ["getChildContext", "Use createContext and a provider."],
  ["contextTypes", "Use createContext and useContext."],
]);

export function readComponent(path: ASTPath, isPure: boolean): Component {
  const entries = listOf(path, "body", "body");
  for (const entry of [path, ...entries]) refuseUnsupported(entry);

  const constructor = entries.find((entry) => as(entry, "ClassMethod")?.value.kind === "constructor");
  const declared = entries.filter((entry) => entry !== constructor && !isStatic(entry)).flatMap(memberOf);
  const members = withAssignments(declared, constructor ? listOf(constructor, "body", "body") : []);
  const render = members.find(({ kind }) => kind === "render")?.value;
  if (!render || listOf(render, "params").length > 0) throw new Obstacle(path, "The class has no plain render method");

  const statics = readStatics(path, entries.filter(isStatic));
  const [propsType, stateType] = listOf(path, "superTypeParameters", "params");
  const typed = (name: string): ASTPath | undefined => typeOf(entries.find((entry) => keyOf(entry) === name));
  return {
    path,
    isPure,
    members,
    render,
    statics,
    uses: usesIn(members, constructor, statics),
    propsType: propsType ?? typed("props") ?? typeOf(constructor && listOf(constructor, "params")[0]),
    stateType: stateType ?? typed("state"),
  };
}

export function typeOf(declaration: ASTPath | undefined): ASTPath | undefined {
  const type = declaration && childOf(declaration, "typeAnnotation", "typeAnnotation");
  return type?.value ? type : undefined;
}

function isStatic(entry: ASTPath): boolean {
  return Boolean((entry.value as { static?: boolean }).static);
}

function refuseUnsupported(entry: ASTPath): void {
  const name = keyOf(entry) ?? "";
  const hint = NO_HOOK.get(name.replace("UNSAFE_", ""));
  if (hint === BOUNDARY) throw new Obstacle(entry, "The class is an error boundary", hint);
  if (hint) throw new Obstacle(entry, `No hook runs when ${name} does`, hint);
  const [decorator] = listOf(entry, "decorators");
  if (decorator) throw new Obstacle(decorator, "A decorator needs a class", "Use the library's hook or wrapper.");
  if (is(entry, "ClassDeclaration", "ClassExpression")) {
    if (childOf(entry, "abstract").value) throw new Obstacle(entry, "The class is abstract");
    return;
  }
  const { kind, generator } = entry.value as { kind?: string; generator?: boolean };
  const isPlain = is(entry, "ClassMethod", "ClassPrivateMethod", "ClassProperty", "ClassPrivateProperty");
  if (!isPlain || !/^#?[\w$]+$/.test(name) || kind === "set" || generator) {
    throw new Obstacle(entry, "A setter, generator, overload or computed member has no counterpart in a function");
  }
}

function memberOf(declaration: ASTPath): Member[] {
  const name = keyOf(declaration)!;
  const value = isFunction(declaration) ? declaration : childOf(declaration, "value");
  if (!value.value) return /^(?:props|state|context)$/.test(name) ? [] : [{ name, kind: "field", declaration }];
  if (isSelfBinding(name, value)) return [];
  const isGetter = as(declaration, "ClassMethod", "ClassPrivateMethod")?.value.kind === "get";
  return [{ name, kind: isGetter ? "getter" : kindOf(name, value), declaration, value }];
}

function kindOf(name: string, value: ASTPath): Member["kind"] {
  if (name === "state") return "state";
  const isLifecycle = /^component(?:DidMount|DidUpdate|WillUnmount)$/.test(name);
  if (isFunction(value)) return name === "render" ? "render" : isLifecycle ? "lifecycle" : "method";
  if (isLifecycle || /^(?:props|context|render)$/.test(name)) throw new Obstacle(value, `${name} is given a value`);
  return "field";
}

/** The constructor may bind methods and give fields their first values. */
function withAssignments(declared: Member[], statements: ASTPath[]): Member[] {
  let members = declared;
  for (const declaration of statements) {
    const expression = childOf(declaration, "expression");
    if (is(childOf(expression, "callee"), "Super")) continue;
    if (as(declaration, "VariableDeclaration")?.value.kind === "const") {
      members = [...members, { name: "", kind: "local", declaration, value: declaration }];
      continue;
    }
    const name = as(expression, "AssignmentExpression")?.value.operator === "=" && ownName(childOf(expression, "left"));
    if (!name) {
      const hint = "Move what computes state into useState's first value, and side effects into an effect.";
      throw new Obstacle(declaration, "The constructor does more than give first values", hint);
    }
    const value = childOf(expression, "right");
    if (isSelfBinding(name, value)) continue;
    const earlier = members.find((member) => member.name === name);
    if (earlier?.kind === "method" && isCall(value)) {
      const method = { ...earlier, name: `${name}Now` };
      const wrapper: Member = { name, kind: "field", declaration, value, wraps: method.name };
      members = [...members.map((other) => (other === earlier ? method : other)), wrapper];
      continue;
    }
    if (earlier?.value && !isPrimitive(earlier.value))
      throw new Obstacle(declaration, `The constructor replaces ${name}`);
    const member = { name, kind: kindOf(name, value), declaration: earlier?.declaration ?? declaration, value };
    members = [...members.filter((other) => other !== earlier), member];
  }
  refuseSharedLocals(members);
  return members;
}

/** The locals move into the function that makes the first state, where nothing else can reach them. */
function refuseSharedLocals(members: Member[]): void {
  const locals = members.filter(({ kind }) => kind === "local");
  if (locals.length === 0) return;
  const hint = "Work each first value out by itself, in useState or useRef.";
  const state = members.findIndex(({ kind }) => kind === "state");
  const late = locals.find((local) => members.indexOf(local) > state);
  const others = members.filter(({ kind }) => kind !== "local" && kind !== "state").flatMap(({ value }) => value ?? []);
  const shared = variablesIn([...locals.map(({ declaration }) => declaration), ...others]).references.find(
    ({ path, declaration }) =>
      declaration?.scope === parentOf(locals[0]!.declaration) && others.some((other) => isWithin(path, other)),
  );
  const site = late?.declaration ?? shared?.path;
  if (site) throw new Obstacle(site, "A variable of the constructor serves more than the first state", hint);
}

function ownName(path: ASTPath): string | undefined {
  return isAccess(path) && is(childOf(path, "object"), "ThisExpression") ? keyOf(path) : undefined;
}

/** `this.name = this.name.bind(this)` */
function isSelfBinding(name: string, value: ASTPath): boolean {
  if (!isCall(value) || calledName(value) !== "bind") return false;
  const [receiver, ...more] = listOf(value, "arguments");
  return is(receiver, "ThisExpression") && more.length === 0 && ownName(childOf(value, "callee", "object")) === name;
}
