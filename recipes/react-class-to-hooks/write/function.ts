// The body of the function: props, context, state and fields, methods, effects, and then what render did.
import type { FileInfo } from "jscodeshift";
import type { TransformApi } from "likewise-codemod";
import type { Component } from "../read/component.ts";
import { commented, constant, dotted, nodeAt, statementsOf, type Context, type Statement } from "./context.ts";
import { planDeclaration } from "./declaration.ts";
import { planDefaults } from "./defaults.ts";
import { lifecyclesOf, planEffects } from "./effects.ts";
import { readAsObject } from "./keys.ts";
import { planField, planMethod } from "./members.ts";
import { namesFor } from "./names.ts";
import { planProps } from "./props.ts";
import { stateKeysOf } from "./state-keys.ts";
import { lastingLocals, planStateAsObject, planStateByKey, updatersTakeProps } from "./state.ts";
import { descendants, ancestors, nameOf } from "../tree.ts";

/** Throws any obstacle before a thing is changed. The function that it returns makes the change. */
export function planFunction(component: Component, api: TransformApi, file: FileInfo): () => void {
  const context = contextFor(component, api, file);
  const { members } = component;
  const newConstant = constantNamer(component);
  const declare = planDeclaration(context, file.path, newConstant);
  const lifecycles = lifecyclesOf(component, file.source);
  const defaults = planDefaults(context, newConstant);

  const props = planProps(context, defaults, Boolean(lifecycles.previous.props) || updatersTakeProps(context));
  const keys =
    lifecycles.previous.state || lastingLocals(context, props).length > 0 ? undefined : stateKeysOf(component);
  const state = keys ? planStateByKey(context, keys) : planStateAsObject(context, props);

  const stateMember = members.find(({ kind }) => kind === "state");
  const writeState = (): Statement[] =>
    state.write().map((one, i) => (i === 0 ? commented(one, stateMember?.declaration) : one));
  const parts = [
    planContext(context),
    ...(stateMember ? [] : [writeState]),
    ...members.flatMap((member) =>
      member === stateMember ? writeState : member.kind === "field" ? planField(context, member) : [],
    ),
    ...members
      .filter(({ kind }) => kind === "method" || kind === "getter")
      .map((member) => planMethod(context, member)),
    planEffects(context, lifecycles, { props: props.name, state: state.name }),
  ];

  return () => {
    for (const edit of [...context.edits, ...context.lastEdits]) edit();
    const { params, statements } = props.write();
    const [first, ...rest] = statementsOf(api.j, component.render);
    const rendering = first
      ? [commented(first, members.find(({ kind }) => kind === "render")!.declaration), ...rest]
      : [];
    declare(params, [...statements, ...parts.flatMap((write) => write()), ...rendering], defaults.constants);
  };
}

function contextFor(component: Component, { j, nameFor }: TransformApi, file: FileInfo): Context {
  return {
    j,
    component,
    isTypeScript: /\.[cm]?tsx?$/.test(file.path),
    names: namesFor(component),
    callReact(name, args, type) {
      const call = j.callExpression(dotted(j, nameFor(component.path, { module: "react", export: name })), args);
      return type ? Object.assign(call, { typeParameters: j.tsTypeParameterInstantiation([type]) }) : call;
    },
    dependencies: new Map(),
    edits: [],
    lastEdits: [],
  };
}

function planContext(context: Context): () => Statement[] {
  const { j, component, names, callReact } = context;
  const { contextType } = component.statics;
  const uses = component.uses.filter(({ name }) => name === "context");
  if (!contextType) return () => [];
  // Even a class that never reads its context renders when that changes.
  const subscribe = (): ReturnType<Context["callReact"]> => callReact("useContext", [nodeAt(contextType.value)]);
  if (uses.length === 0) return () => [j.expressionStatement(subscribe())];
  const name = names.take(
    ["context", "contextValue"],
    uses.map(({ path }) => path),
  );
  readAsObject(context, uses, name);
  return () => [constant(j, name, subscribe())];
}

function constantNamer({ path }: Component): (name: string) => string {
  const taken = new Set(descendants(ancestors(path).at(-1)!).map(nameOf));
  return (wanted) => {
    let name = wanted;
    for (let n = 2; taken.has(name); n++) name = `${wanted}${n}`;
    taken.add(name);
    return name;
  };
}
