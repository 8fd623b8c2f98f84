// Where a key and a variable are renamed alike, `{ busy }` is both at once.
import type { RuleDocument } from "../document.ts";

/** The twin of the key's rule keeps the variable, as `{ working: busy }`. With a rule for that too, it need not. */
export function withRenamedShorthands(documents: RuleDocument[]): RuleDocument[] {
  const renames = documents.filter(
    ({ rule, fix = "", metadata }) =>
      /^pattern(,all)?$/.test(Object.keys(rule).join()) && /^\w+$/.test(fix) && !metadata,
  );
  const shorthands = documents.flatMap((document) => {
    const { rule, id, fix } = document;
    const variable = renames.find((other) => rule.regex === `^${String(other.rule.pattern)}$`);
    const now = `${variable?.fix}: ${variable?.fix}`;
    if (!variable) return [];
    if (String(rule.kind).startsWith("shorthand_") && fix?.startsWith(`${variable.fix}: `))
      return { ...document, id: `${id}-with-variable`, fix: now };
    if (rule.kind !== "property_identifier" || rule.inside || fix !== variable.fix) return [];
    const { kind: _kind, ...guards } = rule;
    const any = ["shorthand_property_identifier", "shorthand_property_identifier_pattern"].map((kind) => ({ kind }));
    return { ...document, id: `${id}-shorthand`, rule: { ...guards, any }, fix: now };
  });
  return [...shorthands, ...documents.filter(({ id }) => !shorthands.some((own) => own.id === `${id}-with-variable`))];
}
