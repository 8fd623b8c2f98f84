// A function whose arguments change is also called by code that does not spell them out.
import { distinct } from "../../distinct.ts";
import { WITH_CALLBACK } from "../../guards/priors/families.ts";
import { documentOf } from "../../output/document.ts";
import { keyOf, leavesOf, nodeOf, type Term } from "../../patterns/term.ts";
import type { Verdict } from "../../search/judge.ts";
import { originOf } from "../../trees/node.ts";
import * as role from "../../trees/roles.ts";
import type { WordMark } from "./words.ts";

const CALLERS = String.raw`\.(${WITH_CALLBACK.replaceAll(" ", "|")}|then|catch)$`;

const IS_CALLED_OTHERWISE = [
  { nthChild: 1, inside: { kind: "arguments", follows: { regex: CALLERS } } },
  { inside: { kind: "member_expression", has: { field: "property", regex: "^(call|apply|bind)$" } } },
  { inside: { kind: "call_expression", field: "function", regex: String.raw`^[\w$.]+\?\.\(` } },
  { inside: { kind: "jsx_expression", inside: { kind: "jsx_attribute", regex: "^on[A-Z]" } } },
];

export function indirectCalls(rules: Verdict[]): WordMark[] {
  const marks = rules.flatMap((rule): WordMark[] => {
    const [old, now] = [rule.pattern, rule.fix[0]].map(calleeOf);
    const name = old && nodeOf(old);
    if (!name || !now || keyOf(old) !== keyOf(now) || name.program.language.name !== "javascript") return [];
    if (!role.isVariable(name) || originOf(name)?.kind !== "import" || leavesOf(old).length === 0) return [];
    const binding = (documentOf(rule).document.metadata?.bindings as WordMark["bindings"])?.[name.word!];
    if (!binding) return [];
    return [
      {
        name,
        subject: name.word!,
        id: "indirect call of",
        rule: { pattern: name.word, any: IS_CALLED_OTHERWISE },
        bindings: { [name.word!]: binding },
        reason: `the examples change the arguments of ${name.word}, and here it may still get the old ones`,
      },
    ];
  });
  return distinct(marks, ({ subject }) => subject);
}

function calleeOf(term?: Term): Term | undefined {
  return term?.type === "literal" && term.node.kind === "call_expression" ? term.children[0] : undefined;
}
