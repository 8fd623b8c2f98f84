// Which lifecycles a class has, and whether each can become an effect by itself.
import type { ASTPath } from "jscodeshift";
import { childOf, is, listOf, nearestOriginal } from "../tree.ts";
import { variablesIn } from "../variables.ts";
import type { Component, Member } from "./component.ts";
import { Obstacle } from "./obstacle.ts";
import { callersOf } from "./timing.ts";
import { actsOnlyOnChange } from "./update-guards.ts";
import type { Use } from "./uses.ts";

export interface Lifecycles {
  mount?: Member;
  unmount?: Member;
  update?: Member;
  /** componentDidUpdate does just what componentDidMount does. */
  repeatsMount?: boolean;
  /** componentDidUpdate would do something on mounting, when an effect runs too. */
  skipsMount?: boolean;
  /** The parameters of componentDidUpdate that it uses. */
  previous: { props?: ASTPath; state?: ASTPath };
}

const SPLIT = "Write one effect for each thing that is set up, with its cleanup and the values that it depends on.";

export function lifecyclesOf(component: Component, source: string): Lifecycles {
  const { members, uses, isPure } = component;
  const [mount, unmount, update] = ["DidMount", "WillUnmount", "DidUpdate"].map((moment) =>
    members.find(({ name }) => name === `component${moment}`),
  );
  if (unmount && isAsync(unmount))
    throw new Obstacle(unmount.declaration, `${unmount.name} is async`, "Call an async function from the cleanup.");
  if (!update) return { mount, unmount, previous: {} };

  const isReachedBy = (member: Member, use: Use): boolean => callersOf(use.member, component).includes(member);
  const handedOver = unmount && uses.find((use) => use.isLate && isReachedBy(unmount, use));
  if (handedOver) {
    const reason = `The lifecycles interact: unmounting reads this.${handedOver.name}, which componentDidUpdate follows`;
    throw new Obstacle(handedOver.path, reason, SPLIT);
  }
  const [props, state, snapshot] = usedParametersOf(update.value!);
  const previous = { props, state };
  if (snapshot || [props, state].some((one) => one && !is(one, "Identifier", "ObjectPattern")))
    throw new Obstacle(update.declaration, "componentDidUpdate takes more than the previous props and state", SPLIT);
  if (mount && !props && !state && !isAsync(mount) && bodyOf(mount, source) === bodyOf(update, source))
    return { mount, unmount, update, repeatsMount: true, previous };
  if (actsOnlyOnChange(update.value!)) return { mount, unmount, update, previous };

  // A pure class passes over a setState that changes nothing, and a reducer does not.
  const renders = uses.find(
    (use) => /^(?:setState|forceUpdate)$/.test(use.name) && (isPure || isReachedBy(update, use)),
  );
  if (renders) {
    const reason =
      "The lifecycles interact: componentDidUpdate compares no props or state, and this brings it on again";
    throw new Obstacle(renders.path, reason, `${SPLIT} Mind that effects also run on mounting.`);
  }
  return { mount, unmount, update, skipsMount: true, previous };
}

function usedParametersOf(method: ASTPath): (ASTPath | undefined)[] {
  const { references } = variablesIn([method]);
  const isUsed = (parameter: ASTPath): boolean =>
    !is(parameter, "Identifier") || references.some(({ declaration }) => declaration?.path === parameter);
  return listOf(method, "params").map((parameter) => (isUsed(parameter) ? parameter : undefined));
}

function isAsync({ value }: Member): boolean {
  return Boolean(childOf(value!, "async").value);
}

function bodyOf({ value }: Member, source: string): string {
  const body = nearestOriginal(childOf(value!, "body"));
  return source.slice(Number(childOf(body, "start").value), Number(childOf(body, "end").value)).replace(/\s+/g, " ");
}
