// State becomes one useState a key where that behaves the same, and otherwise a reducer that merges as setState did.
import type { ASTPath } from "jscodeshift";
import type { Member } from "../read/component.ts";
import { mustBeLazy } from "../read/first-values.ts";
import { Obstacle } from "../read/obstacle.ts";
import { as, capitalized, childOf, is, isPrimitive, keyOf, listOf, nodeAt, parentOf } from "../tree.ts";
import {
  commented,
  constant,
  genericType,
  typeOfKey,
  type Context,
  type Expression,
  type Statement,
  type Type,
} from "./context.ts";
import { readAsObject, readAsVariables, sitesOf } from "./keys.ts";
import type { Current } from "./latest.ts";
import type { Props } from "./props.ts";
import type { StateKeys, Update } from "./state-keys.ts";

export interface State {
  current: Current;
  write: () => Statement[];
}

export function planStateByKey(context: Context, { first, reads, updates }: StateKeys): State {
  const { j, component, names, callReact } = context;
  const set = updates.flatMap(({ entries }) => entries);
  const keys = [
    ...new Set([...[...first, ...set].map((entry) => keyOf(entry)!), ...reads.flatMap((read) => read.keys)]),
  ];
  const variables = new Map<string, string>();
  const setters = new Map<string, string>();
  for (const key of keys) {
    const { sites, going } = sitesOf(key, reads);
    const isRead = reads.some((read) => read.keys.includes(key));
    if (isRead) variables.set(key, names.take([key, `current${capitalized(key)}`], sites, going));
    const setting = set.filter((entry) => keyOf(entry) === key);
    const isMethod = component.members.some(({ name }) => name === `set${capitalized(key)}`);
    const candidates = [`set${capitalized(key)}`, `set${capitalized(key)}State`].slice(isMethod ? 1 : 0);
    if (setting.length > 0) setters.set(key, names.take(candidates, setting));
  }
  readAsVariables(context, reads, variables);
  // Inner calls first, since an outer one moves what it holds.
  const rewrites = updates.toReversed().map((update) => planUpdate(context, update, setters));
  context.lastEdits.push(...rewrites);

  function hookFor(key: string): Statement[] {
    const entry = first.find((candidate) => keyOf(candidate) === key);
    const value = entry && childOf(entry, "value");
    if (!variables.has(key) && !setters.has(key)) return [];
    const { stateType } = component;
    const type = context.isTypeScript && stateType ? typeOfKey(j, stateType, key) : undefined;
    const isLazy = value && mustBeLazy(value);
    const args = !value ? [] : [isLazy ? j.arrowFunctionExpression([], nodeAt(value)) : nodeAt(value)];
    const pair = [variables.get(key), setters.get(key)];
    return [commented(constant(j, pair[1] ? pair : [pair[0]], callReact("useState", args, type)), entry)];
  }
  return { current: variables, write: () => keys.flatMap(hookFor) };
}

function planUpdate(
  { j, names }: Context,
  { call, entries, previous }: Update,
  setters: Map<string, string>,
): () => void {
  const key = keyOf(entries[0]!)!;
  const isDestructured = is(childOf(call, "arguments", 0, "params", 0), "ObjectPattern");
  let parameter = isDestructured ? key : "previous";
  while (!isDestructured && names.mentions(parameter))
    parameter = parameter === "previous" ? `previous${capitalized(key)}` : `_${parameter}`;

  return () => {
    for (const path of previous ?? []) path.replace(j.identifier(parameter));
    const calls = entries.map((entry) => {
      const value = nodeAt(childOf(entry, "value"));
      const argument = previous ? j.arrowFunctionExpression([j.identifier(parameter)], value) : value;
      return j.callExpression(j.identifier(setters.get(keyOf(entry)!)!), [argument]);
    });
    const holder = parentOf(call);
    if (calls.length === 1 && !is(holder, "ExpressionStatement"))
      return void call.replace(commented(calls[0]!, entries[0]));
    const statements = calls.map((one, i) =>
      commented(
        j.expressionStatement(one),
        i === 0 && is(holder, "ExpressionStatement") ? holder : undefined,
        entries[i],
      ),
    );
    if (!is(holder, "ExpressionStatement")) {
      Object.assign(holder.value, { expression: false });
      call.replace(j.blockStatement(statements));
    } else if (typeof holder.name === "number" || statements.length === 1) holder.replace(...statements);
    else holder.replace(j.blockStatement(statements));
  };
}

export function planStateAsObject(context: Context, props: Props): State {
  const { j, component, names, callReact, edits, isTypeScript } = context;
  const { stateType, members, uses } = component;
  const setting = uses.filter(({ name }) => name === "setState");
  const member = members.find(({ kind }) => kind === "state");
  if (isTypeScript && !stateType) {
    throw new Obstacle(
      member?.declaration ?? component.path,
      "The state has no type",
      "Give the class a type for its state first.",
    );
  }
  const name = readAsObject(context, "state", ["state", "allState"]);
  const setter = names.take(
    ["setState", "mergeState"],
    setting.map(({ path }) => path),
  );
  for (const { path } of setting) edits.push(() => path.replace(j.identifier(setter)));
  const patches = setting.map(({ path }) => childOf(parentOf(path), "arguments", 0));
  const takesUpdaters = patches.some((patch) => !is(patch, "ObjectExpression"));
  const passesProps = updatersTakeProps(context);
  const lasting = lastingLocals(context, props);
  const reducerName = takesUpdaters ? names.take(["merge"]) : undefined;

  function write(): Statement[] {
    const first = member ? nodeAt(member.value!) : j.objectExpression([]);
    const locals = lasting.map(({ declaration }) => nodeAt<Statement>(declaration));
    const isLazy = locals.length > 0 || (member && mustBeLazy(member.value!));
    const lazy = j.arrowFunctionExpression(
      [],
      locals.length > 0 ? j.blockStatement([...locals, j.returnStatement(first)]) : first,
    );
    if (isTypeScript) lazy.returnType = j.tsTypeAnnotation(nodeAt(stateType!));
    if (setting.length === 0) {
      const type = isTypeScript ? nodeAt<Type>(stateType!) : undefined;
      return [constant(j, [name], callReact("useState", [isLazy ? lazy : first], type))];
    }
    const args = [j.identifier("previous"), ...(passesProps ? [j.identifier(props.current as string)] : [])];
    const patch: Expression = takesUpdaters
      ? j.parenthesizedExpression(
          j.template.expression`typeof patch === "function" ? ${j.callExpression(j.identifier("patch"), args)} : patch`,
        )
      : j.identifier("patch");
    const merged = j.objectExpression([j.spreadElement(j.identifier("previous")), j.spreadElement(patch)]);
    const reducer = j.arrowFunctionExpression(reducerParameters(context, takesUpdaters, passesProps), merged);
    const rest = isLazy ? [j.nullLiteral(), lazy] : [first];
    if (!reducerName) return [constant(j, [name, setter], callReact("useReducer", [reducer, ...rest]))];
    return [
      constant(j, reducerName, reducer),
      constant(j, [name, setter], callReact("useReducer", [j.identifier(reducerName), ...rest])),
    ];
  }
  return { current: name, write };
}

/** The constructor's declarations, but for those that only name props, which the function's parameter does now. */
export function lastingLocals({ component }: Context, props: Props): Member[] {
  const namesProps = (declarator: ASTPath): boolean =>
    typeof props.current !== "string" &&
    component.uses.some(({ name, path }) => name === "props" && parentOf(path) === declarator);
  return component.members.filter(
    ({ kind, declaration }) => kind === "local" && !listOf(declaration, "declarations").every(namesProps),
  );
}

/** Whether some setState is given a function that may want the props as its second argument. */
export function updatersTakeProps({ component }: Context): boolean {
  return component.uses.some(({ name, path }) => {
    const patch = childOf(parentOf(path), "arguments", 0);
    if (name !== "setState" || is(patch, "ObjectExpression") || isPrimitive(patch)) return false;
    return (as(patch, "ArrowFunctionExpression", "FunctionExpression")?.value.params.length ?? 2) > 1;
  });
}

function reducerParameters(
  { j, component, isTypeScript }: Context,
  takesUpdaters: boolean,
  passesProps: boolean,
): ReturnType<Context["j"]["identifier"]>[] {
  if (!isTypeScript) return [j.identifier("previous"), j.identifier("patch")];
  const typed = (name: string, type: Type): ReturnType<Context["j"]["identifier"]> =>
    j.identifier.from({ name, typeAnnotation: j.tsTypeAnnotation(type) });
  const state = nodeAt<Type>(component.stateType!);
  const part = (): Type => genericType(j, "Partial", state);
  const props = passesProps && component.propsType ? [typed("props", nodeAt(component.propsType))] : [];
  const updater = j.tsFunctionType.from({
    parameters: [typed("previous", state), ...props],
    typeAnnotation: j.tsTypeAnnotation(j.tsUnionType([part(), j.tsNullKeyword()])),
  });
  return [typed("previous", state), typed("patch", takesUpdaters ? j.tsUnionType([part(), updater]) : part())];
}
