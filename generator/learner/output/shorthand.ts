// To tree-sitter, `{ a }` is another thing than `{ a: a }`, so a rule about the key `a` takes a twin.
import type { Condition } from "../search/feature.ts";
import type { RuleDocument } from "./document.ts";

const SHORTHANDS: Record<string, string> = {
  pair: "shorthand_property_identifier",
  pair_pattern: "shorthand_property_identifier_pattern",
};

export function shorthandTwins(document: RuleDocument): RuleDocument[] {
  const { rule, fix, id } = document;
  const { kind, inside } = (rule.inside ?? {}) as Condition;
  const key = /^\^(\w+)\$$/.exec(String(rule.regex))?.[1];
  const shorthand = SHORTHANDS[String(kind)];
  if (rule.kind !== "property_identifier" || !shorthand || !key) return [];
  const twin = { ...document, id: `${id}-shorthand`, rule: { ...rule, kind: shorthand, inside } };
  return [fix === undefined ? twin : { ...twin, fix: `${fix}: ${key}` }];
}
