// Lifecycles become layout effects, which run at the same moments: before the paint, and while refs are still set.
import type { ASTPath } from "jscodeshift";
import type { Component, Member } from "../read/component.ts";
import { Obstacle } from "../read/obstacle.ts";
import { actsOnlyOnChange } from "../read/update-guards.ts";
import { capitalized, childOf, descendants, is, isFunction, listOf, nameOf } from "../tree.ts";
import { isAtTopOf, variablesIn } from "../variables.ts";
import {
  arrowOf,
  commented,
  constant,
  dotted,
  statementsOf,
  type Context,
  type Expression,
  type Statement,
} from "./context.ts";

export interface Lifecycles {
  mount?: Member;
  unmount?: Member;
  update?: Member;
  /** componentDidUpdate does just what componentDidMount does. */
  repeatsMount: boolean;
  /** The parameters of componentDidUpdate that it uses. */
  previous: { props?: ASTPath; state?: ASTPath };
}

export function lifecyclesOf({ members }: Component, source: string): Lifecycles {
  const [mount, unmount, update] = ["DidMount", "WillUnmount", "DidUpdate"].map((moment) =>
    members.find(({ name }) => name === `component${moment}`),
  );
  const waiting = [unmount, update].find((member) => member && childOf(member.value!, "async").value);
  if (waiting)
    throw new Obstacle(waiting.declaration, `${waiting.name} is async`, "Call an async function from an effect.");
  if (!update) return { mount, unmount, repeatsMount: false, previous: {} };

  const { references } = variablesIn([update.value!]);
  const isUsed = (parameter: ASTPath): boolean =>
    !is(parameter, "Identifier") || references.some(({ declaration }) => declaration?.path === parameter);
  const [props, state, snapshot] = listOf(update.value!, "params").map((one) => (isUsed(one) ? one : undefined));
  const textOf = (path: ASTPath): string =>
    source.slice(Number(childOf(path, "start").value), Number(childOf(path, "end").value));
  const bodyOf = ({ value }: Member): string => textOf(childOf(value!, "body")).replace(/\s+/g, " ");
  const repeatsMount =
    mount !== undefined &&
    !props &&
    !state &&
    bodyOf(mount) === bodyOf(update) &&
    !childOf(mount.value!, "async").value;
  const isPlain = !snapshot && [props, state].every((one) => !one || is(one, "Identifier"));
  if (!repeatsMount && !(isPlain && actsOnlyOnChange(update.value!))) {
    const hint =
      "Split it into effects, each with the values that it reacts to, and mind that effects also run on mounting.";
    throw new Obstacle(
      update.declaration,
      "componentDidUpdate does more than react to a change of props or state",
      hint,
    );
  }
  return { mount, unmount, update, repeatsMount, previous: { props, state } };
}

/** `current` names the variables that hold all the props and all the state. */
export function planEffects(
  context: Context,
  lifecycles: Lifecycles,
  current: { props?: string; state?: string },
): () => Statement[] {
  const { j, callReact } = context;
  const { mount, unmount, update, repeatsMount } = lifecycles;
  const effect = (body: Statement[], ...inputs: Expression[]): Statement =>
    j.expressionStatement(
      callReact("useLayoutEffect", [j.arrowFunctionExpression([], j.blockStatement(body)), ...inputs]),
    );
  const mountBody = mount && planBody(context, mount, repeatsMount ? undefined : unmount);
  const updateBody = update && !repeatsMount ? planBody(context, update) : undefined;
  const kept = (["props", "state"] as const).flatMap((what) => {
    const parameter = lifecycles.previous[what];
    if (!parameter) return [];
    const ref = context.names.take([`last${capitalized(what)}`], [childOf(update!.value!, "body")]);
    return [{ ref, parameter: nameOf(parameter)!, now: current[what]! }];
  });

  return () => {
    const cleanup = unmount
      ? [j.returnStatement(j.arrowFunctionExpression([], j.blockStatement(bodyOf(context, unmount))))]
      : [];
    const once = [...(mountBody && !repeatsMount ? mountBody() : []), ...cleanup];
    const statements: Statement[] = [];
    if (repeatsMount) statements.push(commented(effect(mountBody!()), mount!.declaration, update!.declaration));
    if (once.length > 0)
      statements.push(commented(effect(once, j.arrayExpression([])), mount?.declaration, unmount?.declaration));
    if (!updateBody) return statements;

    const refs = kept.map(({ ref, now }) => constant(j, ref, callReact("useRef", [j.identifier(now)])));
    const turn = kept.flatMap(({ ref, parameter, now }) => [
      constant(j, parameter, dotted(j, `${ref}.current`)),
      j.expressionStatement(
        j.assignmentExpression("=", j.memberExpression(j.identifier(ref), j.identifier("current")), j.identifier(now)),
      ),
    ]);
    return [...statements, ...refs, commented(effect([...turn, ...updateBody()]), update!.declaration)];
  };
}

/** A body gets a function of its own if it waits, returns, or would hide a name from the cleanup. */
function planBody(context: Context, member: Member, cleanup?: Member): () => Statement[] {
  const { j, names } = context;
  const method = member.value!;
  const returns = descendants(method, isFunction).filter((part) => is(part, "ReturnStatement"));
  const own = variablesIn([method]).declarations.filter((declaration) => isAtTopOf(declaration, method));
  const needsOwn =
    Boolean(childOf(method, "async").value) ||
    returns.some((statement) => cleanup ?? childOf(statement, "argument").value) ||
    (cleanup && own.some(({ name }) => names.isTaken(name)));
  if (!needsOwn) return () => bodyOf(context, member);

  const name = names.take([member.name.replace("componentD", "d")]);
  return () => {
    const arrow = Object.assign(arrowOf(j, method), { params: [] });
    const call = j.callExpression(j.identifier(name), []);
    return [constant(j, name, arrow), j.expressionStatement(call)];
  };
}

function bodyOf({ j }: Context, { value }: Member): Statement[] {
  const body = childOf(value!, "body");
  return is(body, "BlockStatement") ? statementsOf(j, value!) : [j.expressionStatement(body.value as Expression)];
}
