// A sum that becomes a template, as ast-grep rewriters: one for each sort of operand.
import { HOLDS_TEXT } from "../patterns/idioms/interpolations.ts";
import type { Written } from "./document.ts";

const OPERANDS = ["sum", "text", "bracketed", "value"];

/** `written` has the rule's guards. */
export function withInterpolations(written: Written): Written {
  const { language, rule, constraints } = written.document;
  const joined = (source: string): unknown => ({ rewrite: { source, rewriters: OPERANDS, joinBy: "" } });
  const quoted = [{ kind: "string" }, { kind: "template_string" }];
  const document = {
    id: "sum-to-template",
    language,
    message: "texts and values that are joined by + become a template",
    rule,
    ...(constraints && { constraints }),
    rewriters: [
      {
        id: "sum",
        rule: { pattern: "$LEFT + $RIGHT", ...HOLDS_TEXT },
        transform: { HEAD: joined("$LEFT"), TAIL: joined("$RIGHT") },
        fix: "$HEAD$TAIL",
      },
      {
        id: "text",
        rule: { pattern: "$QUOTED", any: quoted },
        transform: {
          INNER: { substring: { source: "$QUOTED", startChar: 1, endChar: -1 } },
          PLAIN: { replace: { source: "$INNER", replace: String.raw`(\\\\)|\\(["'])`, by: "${1}${2}" } },
        },
        fix: "$PLAIN",
      },
      { id: "bracketed", rule: { pattern: "($OPERAND)" }, fix: "${$OPERAND}" },
      { id: "value", rule: { pattern: "$OPERAND" }, fix: "${$OPERAND}" },
    ],
    transform: { JOINED: joined(String(rule.pattern)) },
    fix: "`$JOINED`",
  };
  return { ...written, document, before: '"…" + $VALUE', after: "`…${$VALUE}`" };
}
