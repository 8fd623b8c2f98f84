// A rule that makes or takes apart an object of options, for calls with more options or fewer than the examples have.
import { escaped } from "../../guards/feature.ts";
import { wordsOf } from "../../patterns/derive.ts";
import { nodeOf } from "../../patterns/term.ts";
import { parametersOf } from "../../project/parameters.ts";
import { argumentsOf, headOf, isCall } from "../../trees/roles.ts";
import type { Guarded, RuleDocument } from "../document.ts";
import { slug } from "../names.ts";

export function withOtherOptions(guarded: Guarded, document: RuleDocument): RuleDocument[] {
  return [...withFurtherOptions(guarded, document), ...withNoOptionsLeft(document), ...withOptionsByName(document)];
}

/** Where each argument became the option that is named as its parameter is, so do those that no example has. */
function withFurtherOptions({ pattern, isImplied }: Guarded, document: RuleDocument): RuleDocument[] {
  const [call, { rule, fix = "" }] = [nodeOf(pattern), document];
  const [, start, last] = /^(.*[( ](\$[A-Z]\w*))\)$/.exec(String(rule.pattern)) ?? [];
  const [entry, key] = (last && new RegExp(String.raw`(\w+): ${escaped(last)}(?=,?\s*\})`).exec(fix)) || [];
  if (isImplied || !isCall(call) || !entry) return [];
  const [names, count] = [parametersOf(headOf(call)!), argumentsOf(call).length];
  const further = names[count - 1] === key ? names.slice(count) : [];
  const holeFor = (name: string): string => `$${wordsOf(name).join("_").toUpperCase()}_OPTION`;
  return further.map((name, i) => {
    const added = further.slice(0, i + 1);
    return {
      ...document,
      id: `${document.id}-and-${slug(name)}`,
      rule: { ...rule, pattern: `${start}, ${added.map(holeFor).join(", ")})` },
      fix: fix.replace(entry, () => [entry, ...added.map((each) => `${each}: ${holeFor(each)}`)].join(", ")),
    };
  });
}

/** Where the fix takes the only keys out of a last argument, it leaves no empty object behind. */
function withNoOptionsLeft(document: RuleDocument): RuleDocument[] {
  const { any, ...guards } = document.rule;
  const [rest] = /, \{\s*\$\$\$\w+,\s*\$\$\$\w+,?\s*\}(?=\)$)/.exec(document.fix ?? "") ?? [];
  const fewest = (any as { pattern?: string }[] | undefined)?.at(-1)?.pattern;
  if (!rest || !fewest) return [];
  return [
    {
      ...document,
      id: `${document.id}-alone`,
      rule: { pattern: fewest, ...guards },
      fix: document.fix!.replace(rest, ""),
    },
  ];
}

/** Options that are merged into a larger object are spread into it where a variable holds them. */
function withOptionsByName(document: RuleDocument): RuleDocument[] {
  const { rule, fix = "", constraints } = document;
  const [, start, name] = /^(.*, )\{\s*\$\$\$(\w+)\s*\}\)$/.exec(String(rule.pattern)) ?? [];
  if (!name || !new RegExp(String.raw`: \$\w+,\s*\$\$\$${name},?\s*\}`).test(fix)) return [];
  return [
    {
      ...document,
      id: `${document.id}-spread`,
      rule: { ...rule, pattern: `${start}$${name})` },
      constraints: {
        ...constraints,
        [name]: { regex: String.raw`(?i)^[\w$.]*(options|opts|config|settings|params)$` },
      },
      fix: fix.replace(`$$$${name}`, () => `...$${name}`),
    },
  ];
}
