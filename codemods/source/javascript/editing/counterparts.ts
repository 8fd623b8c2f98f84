import { groupBy } from "../../group-by.ts";
import type { Binding, Scopes } from "../bindings/scopes.ts";

/**
 * For a binding after an edit, those before it that it may be. Bindings of one name are paired in order; where the edit
 * changed their number, it may be any of them.
 */
export function counterpartsIn(before: Scopes, after: Scopes): (binding: Binding) => Binding[] {
  const [old, current] = [localsByName(before), localsByName(after)];
  const places = new Map([...current.values()].flatMap((list) => list.map((binding, i) => [binding, i] as const)));
  return (binding) => {
    const { name } = binding;
    if (binding.scope === after.top) return before.top.bindings.has(name) ? [before.top.bindings.get(name)!] : [];
    const namesakes = old.get(name) ?? [];
    return namesakes.length === current.get(name)!.length ? [namesakes[places.get(binding)!]!] : namesakes;
  };
}

function localsByName({ bindings, top }: Scopes): Map<string, Binding[]> {
  return groupBy(
    bindings.filter(({ scope }) => scope !== top),
    ({ name }) => name,
  );
}
