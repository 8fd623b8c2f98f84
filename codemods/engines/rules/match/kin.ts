// In a recipe, a pattern also matches its kin: the same code to a reader, written in another way.
import type { Kin } from "../../../source/fit/fit.ts";
import type { Grammar } from "../../../source/language.ts";
import { applyEdits } from "../../../source/text/edits.ts";
import type { Fix, Pattern, Rule } from "../rule.ts";
import { holesIn } from "../tokens.ts";
import { languageFor } from "./dialects.ts";
import { patternNode } from "./pattern.ts";

/** Every order of three keys, each shorthand or not. Each form is compiled for each file, so there is a limit. */
const MOST_FORMS = 48;

export interface Form {
  pattern: Pattern;
  /** The rule's fix as it reads for this form. */
  fix?: Fix;
  /** Why the fix does not serve this form. */
  refusal?: string;
  never?: NonNullable<Kin["never"]>[];
}

/** The pattern itself, then the forms that are fewest changes away. */
export function formsOf(pattern: Pattern, rule: Rule, grammar: Grammar): Form[] {
  const forms = new Map<string, Form>([[pattern.context, { pattern, fix: rule.fix }]]);
  for (const form of forms.values()) {
    const { context } = form.pattern;
    const root = patternNode(form.pattern, grammar);
    for (const kin of root ? languageFor(grammar).fit.kinOf(root, context, grammar) : []) {
      const changed = applyEdits(context, [kin.edit]);
      if (forms.size >= MOST_FORMS || forms.has(changed) || !isAllowed(kin, changed, rule)) continue;
      const template = form.fix?.template && kin.adapt(form.fix.template);
      forms.set(changed, {
        pattern: { ...pattern, context: changed },
        fix: form.fix && { ...form.fix, template: template ?? form.fix.template },
        refusal: form.refusal ?? (form.fix && template === undefined ? kin.difference : undefined),
        never: [form.never ?? [], kin.never ?? []].flat(),
      });
    }
  }
  return [...forms.values()];
}

/** A form with no capture for a metavariable will not do where more than the fix depends on that. */
function isAllowed({ reorders, drops }: Kin, context: string, rule: Rule): boolean {
  if (reorders) return rule.anyOrder === true;
  if (drops === undefined) return true;
  const { constraints, transform, rewriters, bindings, imports, types, unused, message } = rule;
  const rest = JSON.stringify([constraints, transform, rewriters, bindings, imports, types, unused, message]);
  return !holesIn(context).includes(drops) && !new RegExp(`["$]${drops}\\b`).test(rest);
}
