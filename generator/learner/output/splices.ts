// A splice takes three rules: for a string that is the piece, for one that holds it, and for a template's text.
import { escapeRegex } from "../../../codemods/source/text/regex.ts";
import { constantsPlace } from "../guards/priors/meaning.ts";
import { wholePiece } from "../patterns/idioms/splices.ts";
import type { Node } from "../trees/node.ts";
import type { RuleDocument, Written } from "./document.ts";
import { slug } from "./names.ts";

/** `written` makes any string into the value. */
export function withSplices(written: Written, piece: string, sample: Node): Written {
  const { document, after } = written;
  const whole = wholePiece(piece);
  const isValue = constantsPlace(sample).trait.condition;
  const replace = (source: string, regex: string, by: string): unknown => ({ replace: { source, replace: regex, by } });
  const around = (quote: string): Pick<RuleDocument, "transform"> => ({
    transform: {
      BEFORE: replace("$TEXT", `(?s)^${quote}(.*?)${whole}.*$`, "${1}"),
      REST: replace("$TEXT", `(?s)^.*?${whole}(.*)${quote}$`, "${1}"),
      AFTER: replace("$REST", whole, `\${${document.fix}}`.replaceAll("$", "$$$$")),
    },
  });
  const { id: _id, rule: _rule, fix, metadata, ...head } = document;
  const id = slug(piece, "to", after);
  const rule = (suffix: string, parts: Pick<RuleDocument, "rule" | "transform" | "fix">): RuleDocument => ({
    id: id + suffix,
    ...head,
    message: `${piece} in a string becomes ${after}`,
    ...parts,
    ...(metadata && { metadata }),
  });
  const spliced = `$BEFORE\${${fix}}$AFTER`;
  return {
    ...written,
    before: `"…${piece}…"`,
    after: `\`…\${${after}}…\``,
    variants: [
      rule("-alone", { rule: { kind: "string", regex: `^.${escapeRegex(piece)}.$`, ...isValue }, fix }),
      rule("-in-template", {
        rule: { kind: "string_fragment", pattern: "$TEXT", regex: whole, inside: { kind: "template_string" } },
        ...around(""),
        fix: spliced,
      }),
    ],
    document: rule("", {
      rule: { kind: "string", pattern: "$TEXT", regex: whole, all: [isValue, { not: { regex: "`|\\$\\{" } }] },
      ...around("."),
      fix: `\`${spliced}\``,
    }),
  };
}
