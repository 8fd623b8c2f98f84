// Code that runs after its render reads props, state and context through a ref that every render brings up to date.
import { capitalized } from "../tree.ts";
import { assignment, constant, replaceWithName, type Context, type Expression, type Statement } from "./context.ts";
import { keyReadOf } from "./keys.ts";

/** The variable that holds the whole object, or the variable for each of its keys. */
export type Current = string | Map<string, string>;

export function planLatest(context: Context, what: string, current: Current): () => Statement[] {
  const { j, component, names, callReact, edits } = context;
  const uses = component.uses.filter(({ name, isLate }) => name === what && isLate);
  if (uses.length === 0) return () => [];
  const sites = uses.map(({ path }) => path);
  const ref = names.take([`latest${capitalized(what)}`], sites);
  for (const site of sites) edits.push(() => replaceWithName(j, site, `${ref}.current`));
  const keys = [...new Set(uses.flatMap((use) => keyReadOf(use)?.keys ?? []))];

  function value(): Expression {
    if (typeof current === "string") return j.identifier(current);
    const entries = keys.map((key) => {
      const name = current.get(key)!;
      return j.objectProperty.from({ key: j.identifier(key), value: j.identifier(name), shorthand: name === key });
    });
    return j.objectExpression(entries);
  }
  // React sets `this.props` while it renders too, so a child's effect finds the new value in either.
  return () => [constant(j, ref, callReact("useRef", [value()])), assignment(j, `${ref}.current`, value())];
}
