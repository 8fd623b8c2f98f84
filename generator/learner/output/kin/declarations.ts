// Where `var` becomes `const`, a name that is assigned again, or has no first value, takes `let`.
import type { RuleDocument } from "../document.ts";

const UNSET = { has: { kind: "variable_declarator", not: { has: { field: "value", pattern: "$_" } } } };

export function withLets(documents: RuleDocument[]): RuleDocument[] {
  const writes = (keyword: string, { rule, fix }: RuleDocument): boolean =>
    /^var \$\$\$\w+;?$/.test(String(rule.pattern)) && fix === String(rule.pattern).replace("var", keyword);
  const hasLet = documents.some((document) => writes("let", document));
  return documents.flatMap((document): RuleDocument | RuleDocument[] => {
    if (!writes("const", document)) return document;
    const { metadata: _metadata, ...rest } = document;
    const constant = {
      ...document,
      rule: { ...document.rule, all: [...((document.rule.all as unknown[]) ?? []), { not: UNSET }] },
    };
    const variable = {
      ...rest,
      id: "var-to-let",
      message: document.message.replace("const", "let"),
      fix: document.fix!.replace("const", "let"),
    };
    return hasLet ? constant : [constant, variable];
  });
}
