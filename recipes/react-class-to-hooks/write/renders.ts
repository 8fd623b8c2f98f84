// forceUpdate and the callback of setState, each as a small reducer.
import { AFTER_RENDER } from "../read/plain-forms.ts";
import { constant, replaceWithName, type Context, type Expression, type Statement } from "./context.ts";

export function planForceUpdate(context: Context): () => Statement[] {
  const { j, callReact, isTypeScript } = context;
  const name = variableFor(context, "forceUpdate", "forceUpdate");
  if (!name) return () => [];
  return () => {
    const count = expressionOf(context, `(count${isTypeScript ? ": number" : ""}) => count + 1`);
    return [constant(j, [undefined, name], callReact("useReducer", [count, j.numericLiteral(0)]))];
  };
}

/** The callbacks wait in state, so they reach the effect in the same commit as the update that they follow. */
export function planAfterRender(context: Context): { queue: () => Statement[]; effect: () => Statement[] } {
  const { j, names, callReact, isTypeScript } = context;
  const name = variableFor(context, AFTER_RENDER, "afterRender");
  if (!name) return { queue: () => [], effect: () => [] };
  const waiting = names.take(["callbacks", "waitingCallbacks"]);
  const parameters = isTypeScript
    ? "queue: (typeof callback)[], callback: (() => void) | undefined"
    : "queue, callback";
  return {
    queue() {
      const add = expressionOf(context, `(${parameters}) => [...queue, callback]`);
      return [constant(j, [waiting, name], callReact("useReducer", [add, j.arrayExpression([])]))];
    },
    effect() {
      const run = expressionOf(context, `() => ${waiting}.splice(0).forEach((callback) => callback?.())`);
      return [j.expressionStatement(callReact("useLayoutEffect", [run, j.arrayExpression([j.identifier(waiting)])]))];
    },
  };
}

/** Nothing if the class does not use that member. */
function variableFor({ j, component, names, edits }: Context, member: string, wanted: string): string | undefined {
  const sites = component.uses.filter(({ name }) => name === member).map(({ path }) => path);
  if (sites.length === 0) return undefined;
  const name = names.take([wanted], sites);
  for (const site of sites) edits.push(() => replaceWithName(j, site, name));
  return name;
}

function expressionOf({ j }: Context, code: string): Expression {
  return j.template.expression([code]) as Expression;
}
