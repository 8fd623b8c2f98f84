// A rule that takes apart or merges an object of options, for calls whose options are not as the examples have them.
import type { RuleDocument } from "../document.ts";

export function withOtherOptions(document: RuleDocument): RuleDocument[] {
  return [...withNoOptionsLeft(document), ...withOptionsByName(document)];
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
