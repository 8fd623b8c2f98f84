// A function whose arguments change is also called by code that does not spell them out.
import { distinct } from "../../distinct.ts";
import { WITH_CALLBACK } from "../../guards/priors/families.ts";
import { documentOf } from "../../output/document.ts";
import { keyOf, leavesOf, nodeOf, partsOf, type Term } from "../../patterns/term.ts";
import type { Verdict } from "../../search/judge.ts";
import { originOf, type Node } from "../../trees/node.ts";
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
    const binding = bindingOf(name, rule);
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

/** Where options gain a key, or a callback other parameters, one that is passed by its name has to change elsewhere. */
export function argumentsByName(rules: Verdict[]): WordMark[] {
  const marks = rules.flatMap((rule): WordMark[] => {
    const argument = reshapedArgument(rule);
    const name = argument && role.headOf(argument.parent!.parent!)!;
    if (!name || !role.isVariable(name) || originOf(name)?.kind !== "import") return [];
    const binding = bindingOf(name, rule);
    const nthChild = role.entriesOf(argument.parent!).indexOf(argument) + 1;
    const isName = { nthChild, any: [{ kind: "identifier" }, { kind: "member_expression" }] };
    const what = role.isObject(argument) ? "options" : "callback";
    const mark = {
      name,
      subject: `${name.word} ${what}`,
      rule: { pattern: `${name.word}($$$)`, has: { kind: "arguments", has: isName } },
      bindings: { [name.word!]: binding },
      reason: `the examples change the ${what} of ${name.word}, and this call passes a variable there; check its value`,
    };
    return binding ? [mark] : [];
  });
  return distinct(marks, ({ subject }) => subject);
}

function reshapedArgument({ pattern, fix }: Verdict): Node | undefined {
  const root = nodeOf(pattern);
  if (root.kind === "object") return role.isArguments(root.parent) && fix.length > 0 ? root : undefined;
  const [old, now] = [[pattern], fix].map((terms) =>
    partsOf(...terms).find((term) => term.type === "literal" && term.node.kind === "formal_parameters"),
  );
  const callback = old && now && keyOf(old) !== keyOf(now) ? nodeOf(old).parent! : undefined;
  return role.isArguments(callback?.parent) ? callback : undefined;
}

function bindingOf({ word }: Node, rule: Verdict): unknown {
  return (documentOf(rule).document.metadata?.bindings as WordMark["bindings"])?.[word!];
}
