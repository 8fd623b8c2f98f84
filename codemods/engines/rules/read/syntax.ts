// A pattern or a fix may be any fragment, and a hole may stand for any part of it. So these refuse only what no
// reading can save; the syntax check on each changed file has the last word.
import { parseFragment } from "../fix/writing/fragment.ts";
import { grammarsOf, languageFor } from "../match/dialects.ts";
import { patternOf } from "../match/walk.ts";
import type { Rule } from "../rule.ts";
import { holesIn, nesting, replaceHoles, tokenize, withStandIns } from "../tokens.ts";

export function isCutShort(code: string, rule: Rule): boolean {
  const isUnbalanced = tokenize(code).reduce((depth, token) => depth + nesting(token), 0) !== 0;
  const looksCutShort =
    isUnbalanced || /[\w)] *[-+*/%&|=.]+$/.test(code) || code.replace(/[^"'`]/g, "").length % 2 === 1;
  return looksCutShort && !parses(code, rule);
}

/** Judges only a fix that replaces a whole piece of code with whole pieces. */
export function neverParses(rule: Rule): boolean {
  const { template, expandStart, expandEnd } = rule.fix ?? { template: "" };
  const pattern = patternOf(rule.rule);
  if (!pattern || pattern.selector || /^\$\w+$/.test(pattern.context) || expandStart || expandEnd) return false;
  const isOpenEnded = holesIn(template).some((name) => rule.transform?.[name]) || !parses(pattern.context, rule);
  return isOpenEnded ? isCutShort(template, rule) && !rule.rewriters : !parses(template, rule);
}

function parses(code: string, rule: Rule): boolean {
  const contexts = languageFor(rule.language).fit.contextsFor();
  return readingsOf(code).some((reading) =>
    grammarsOf(rule).some((grammar) => parseFragment(reading, contexts, grammar)),
  );
}

/** Each hole as a name; then the lists as empty; then one hole at a time as a string, a block or an operator. */
function readingsOf(code: string): string[] {
  const emptied = replaceHoles(code, (_, hole) => (hole.startsWith("$$$") ? "" : hole));
  const singles = [code, emptied].flatMap((base) =>
    [...new Set(holesIn(base))].flatMap((name) =>
      ['""', "{}", "+", "a;"].map((text) => replaceHoles(base, (other, hole) => (other === name ? text : hole))),
    ),
  );
  return [code, emptied, ...singles].map(withStandIns);
}
