// Lifecycles become layout effects, which run at the same moments: before the paint, and while refs are still set.
import type { Member } from "../read/component.ts";
import type { Lifecycles } from "../read/lifecycles.ts";
import { arrowOf, capitalized, childOf, descendants, is, isFunction, nodeAt } from "../tree.ts";
import { isAtTopOf, variablesIn } from "../variables.ts";
import {
  assignment,
  commented,
  constant,
  dotted,
  statementsOf,
  type Context,
  type Expression,
  type Statement,
} from "./context.ts";
import type { Current } from "./latest.ts";

type Pattern = Parameters<Context["j"]["variableDeclarator"]>[0];

export function planEffects(
  context: Context,
  lifecycles: Lifecycles,
  current: { props: Current; state: Current },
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
    return [{ ref, parameter, now: current[what] as string }];
  });
  const mounted = lifecycles.skipsMount && context.names.take(["hasMounted"], [childOf(update!.value!, "body")]);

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
    const turn: Statement[] = kept.flatMap(({ ref, parameter, now }) => [
      j.variableDeclaration("const", [j.variableDeclarator(nodeAt<Pattern>(parameter), dotted(j, `${ref}.current`))]),
      assignment(j, `${ref}.current`, j.identifier(now)),
    ]);
    if (mounted) {
      const skip = j.blockStatement([
        assignment(j, `${mounted}.current`, j.booleanLiteral(true)),
        j.returnStatement(null),
      ]);
      refs.push(constant(j, mounted, callReact("useRef", [j.booleanLiteral(false)])));
      turn.push(j.ifStatement(j.unaryExpression("!", dotted(j, `${mounted}.current`)), skip));
    }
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
