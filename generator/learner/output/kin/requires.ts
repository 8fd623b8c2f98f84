// A rule that turns `const a = require("a")` into an import serves the forms that the two spell differently.
import { summaryOf, type RuleDocument } from "../document.ts";

export function withOtherRequires(document: RuleDocument): RuleDocument[] {
  const { id, rule, fix = "", constraints } = document;
  const [, names, source] = /^(?:const|let|var) \$(\w+) = require\((\$\w+)\);?$/.exec(String(rule.pattern)) ?? [];
  if (!names || !fix.startsWith(`import $${names} from ${source}`) || constraints || document.transform) return [];
  const [bare, bareFix] = [`require(${source});`, fix.replace(`$${names} from `, "")];
  return [
    {
      ...document,
      id: `${id}-renamed`,
      constraints: { [names]: { kind: "object_pattern", has: { kind: "pair_pattern" } } },
      transform: { SPECIFIERS: { replace: { source: `$${names}`, replace: String.raw`\s*:\s*`, by: " as " } } },
      fix: fix.replace(`$${names}`, () => "$SPECIFIERS"),
    },
    {
      ...document,
      id: `${id}-for-effect`,
      message: summaryOf(bare, bareFix),
      rule: { ...rule, pattern: bare, kind: "expression_statement" },
      fix: bareFix,
    },
  ];
}
