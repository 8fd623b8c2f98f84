// The names in a pattern that `metadata.bindings` speaks of.
import type { SgNode } from "@ast-grep/napi";
import { kindOf, partsOf, rangeOf } from "../../../source/grammars.ts";
import type { Grammar } from "../../../source/language.ts";
import type { Range } from "../../../source/text/edits.ts";
import type { Binding, Pattern, Rule } from "../rule.ts";
import { isCaptureName } from "../tokens.ts";
import { languageFor } from "./dialects.ts";
import { patternNode, textOf } from "./pattern.ts";

export interface BoundName extends Range {
  name: string;
  bindings: Binding[];
}

/** In the order of the text. Ranges are those of the pattern's `context`. */
export function boundNamesIn(pattern: Pattern, grammar: Grammar, bound: Rule["bindings"]): BoundName[] {
  const root = bound && patternNode(pattern, grammar);
  if (!root) return [];
  const { nameKinds } = languageFor(grammar).fit;
  const bindingsOf = (name: string): Binding[] | undefined => (Object.hasOwn(bound, name) ? bound[name] : undefined);

  const visit = (node: SgNode): BoundName[] => {
    if (nameKinds.includes(kindOf(node))) {
      const name = textOf(node, pattern.context);
      const bindings = isCaptureName(name) ? undefined : (bindingsOf(name) ?? memberBindings(name, bindingsOf));
      if (bindings) return [{ ...rangeOf(node), name, bindings }];
    }
    return partsOf(node).flatMap(visit);
  };
  return visit(root);
}

/** Where `kit` is a module as a whole, `kit.get` is its export `get`, which a file may import by name. */
function memberBindings(path: string, bindingsOf: (name: string) => Binding[] | undefined): Binding[] | undefined {
  const [, head = "", member] = /^(\w+)\.(\w+)$/.exec(path) ?? [];
  const bindings = bindingsOf(head);
  if (!bindings?.every((binding) => typeof binding === "object" && binding.export === "*")) return undefined;
  return bindings.map((binding) => ({ module: (binding as { module: string }).module, export: member }));
}
