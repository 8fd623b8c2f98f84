// The ways of making a type checker or linter keep quiet, rather than making the code right.
import type { Rule } from "@ast-grep/napi";
import type { Finding } from "../../engines/engine.ts";
import type { Grammar, Program } from "../../source/language.ts";
import { excerpt } from "../../source/text/wording.ts";
import type { Check } from "../check.ts";
import { SUPPRESSION, unmatched } from "./comments.ts";
import { surplus } from "./surplus.ts";

const ANY: Rule = { kind: "predefined_type", regex: "^any$" };
const CASTS: Rule[] = [{ kind: "as_expression", not: { regex: "as\\s+const$" } }, { kind: "non_null_expression" }];

const ESCAPES: Record<Grammar, Record<string, Rule>> = {
  JavaScript: {},
  TypeScript: { "`any`": ANY, cast: { any: [...CASTS, { kind: "type_assertion" }] } },
  Tsx: { "`any`": ANY, cast: { any: CASTS } },
  Python: {
    "`Any`": { kind: "identifier", regex: "^Any$", inside: { kind: "type", stopBy: "end" } },
    cast: { kind: "call", has: { field: "function", regex: "^(typing\\.)?cast$" } },
  },
};

export const addsNoEscapes: Check = (before, after) => [
  ...Object.entries(ESCAPES[after.grammar()]).flatMap(([name, rule]) => {
    const [earlier, now] = [matchesOf(before, rule), matchesOf(after, rule)];
    // An old cast may hold a site, and so have a new text. Only a higher count shows a new one.
    return (now.length > earlier.length ? surplus(now, earlier, ({ reason }) => reason) : []).map((finding) => ({
      ...finding,
      reason: `a new ${name}: ${finding.reason}`,
    }));
  }),
  ...unmatched(after, before)
    .filter(({ words }) => SUPPRESSION.test(words))
    .map(({ words, ...range }) => ({ ...range, reason: `a new suppression comment: ${excerpt(words)}` })),
];

/** The reason is the code, with enough around a lone word to find it by. */
function matchesOf(program: Program, rule: Rule): Finding[] {
  return program
    .tree()
    .findAll({ rule })
    .map((node) => {
      const { start, end } = node.range();
      const shown = /^\w+$/.test(node.text()) ? (node.ancestors()[1] ?? node) : node;
      return { start: start.index, end: end.index, reason: excerpt(shown.text()) };
    });
}
