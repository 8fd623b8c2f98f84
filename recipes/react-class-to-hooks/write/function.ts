// The body of the function: props, context, state and fields, methods, effects, and then what render did.
import type { FileInfo } from "jscodeshift";
import type { TransformApi } from "likewise-codemod";
import type { Component } from "../read/component.ts";
import { isFirstValue } from "../read/first-values.ts";
import { lifecyclesOf } from "../read/lifecycles.ts";
import { callersOf } from "../read/timing.ts";
import { commented, constant, dotted, statementsOf, type Context, type Statement } from "./context.ts";
import { planDeclaration } from "./declaration.ts";
import { planDefaults } from "./defaults.ts";
import { planEffects } from "./effects.ts";
import { readAsObject } from "./keys.ts";
import { planLatest } from "./latest.ts";
import { planField, planMethod } from "./members.ts";
import { namesFor } from "./names.ts";
import { planProps } from "./props.ts";
import { planAfterRender, planForceUpdate } from "./renders.ts";
import { stateKeysOf } from "./state-keys.ts";
import { lastingLocals, planStateAsObject, planStateByKey, updatersTakeProps } from "./state.ts";
import { ancestors, descendants, nameOf, nodeAt } from "../tree.ts";

/** Throws any obstacle before a thing is changed. The function that it returns makes the change. */
export function planFunction(component: Component, api: TransformApi, file: FileInfo): () => void {
  const context = contextFor(component, api, file);
  const { members } = component;
  const newConstant = constantNamer(component);
  const declare = planDeclaration(context, file.path, newConstant);
  const lifecycles = lifecyclesOf(component, file.source);
  const defaults = planDefaults(context, newConstant);

  const props = planProps(context, defaults, Boolean(lifecycles.previous.props) || updatersTakeProps(context));
  // An unguarded componentDidUpdate runs after every setState, even one that changes nothing, as only a reducer does.
  const seesEverySet = lifecycles.skipsMount && component.uses.some(({ name }) => name === "setState");
  const needsObject = lifecycles.previous.state || seesEverySet || lastingLocals(context, props).length > 0;
  const keys = needsObject ? undefined : stateKeysOf(component);
  const state = keys ? planStateByKey(context, keys) : planStateAsObject(context, props);

  const stateMember = members.find(({ kind }) => kind === "state");
  const stateParts = [
    () => state.write().map((one, i) => (i === 0 ? commented(one, stateMember?.declaration) : one)),
    planLatest(context, "state", state.current),
  ];
  const afterRender = planAfterRender(context);
  const methods = members.filter(({ kind }) => kind === "method" || kind === "getter");
  const early = methods.filter((method) => callersOf(method, component).some(isFirstValue));
  const parts = [
    planLatest(context, "props", props.current),
    planContext(context),
    planForceUpdate(context),
    afterRender.queue,
    ...early.map((method) => planMethod(context, method)),
    ...(stateMember ? [] : stateParts),
    ...members.flatMap((member) =>
      member === stateMember ? stateParts : member.kind === "field" ? planField(context, member) : [],
    ),
    ...methods.filter((method) => !early.includes(method)).map((method) => planMethod(context, method)),
    planEffects(context, lifecycles, { props: props.current, state: state.current }),
    afterRender.effect,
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
    edits: [],
    lastEdits: [],
  };
}

function planContext(context: Context): () => Statement[] {
  const { j, component, callReact } = context;
  const { contextType } = component.statics;
  const uses = component.uses.filter(({ name }) => name === "context");
  if (!contextType) return () => [];
  // Even a class that never reads its context renders when that changes.
  const subscribe = (): ReturnType<Context["callReact"]> => callReact("useContext", [nodeAt(contextType.value)]);
  if (uses.length === 0) return () => [j.expressionStatement(subscribe())];
  const name = readAsObject(context, "context", ["context", "contextValue"]);
  const latest = planLatest(context, "context", name);
  return () => [constant(j, name, subscribe()), ...latest()];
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
