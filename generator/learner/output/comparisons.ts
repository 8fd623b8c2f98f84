// A test can be spelled in several ways, and turned round. A rule for one spelling serves them all.
import { anyOf } from "../guards/feature.ts";
import { summaryOf, type RuleDocument } from "./document.ts";

/** The languages' own searches, which give -1 for nothing. */
const SEARCH = /\.(indexOf|lastIndexOf|findIndex|search|find)\([^()]*\)$/;
const FOUND = ["!== -1", "!= -1", "> -1", ">= 0"];
const NOT_FOUND = ["=== -1", "== -1", "< 0"];
const EQUALITIES: Record<string, string> = { "===": "!==", "!==": "===", "==": "!=", "!=": "==" };

/** Each rule that turns a comparison into a call, under all its spellings, and its negation where none was shown. */
export function withKindredTests(documents: RuleDocument[]): RuleDocument[] {
  const taken = new Set(documents.map(({ rule }) => rule.pattern));
  const claim = (patterns: string[]): string[] =>
    patterns.filter((pattern) => !taken.has(pattern) && taken.add(pattern));
  const widened = documents.map((document) => {
    const test = testOf(document);
    return test ? withPatterns(document, [String(document.rule.pattern), ...claim(test.same)]) : document;
  });
  const negated = documents.flatMap((document) => {
    const patterns = claim(testOf(document)?.opposite ?? []);
    if (patterns.length === 0) return [];
    const not = document.language === "python" ? "not " : "!";
    const fix = document.fix!.startsWith(not) ? document.fix!.slice(not.length) : not + document.fix;
    return {
      ...withPatterns(document, patterns),
      id: `${document.id}-negated`,
      message: summaryOf(patterns[0]!, fix),
      fix,
    };
  });
  return [...widened, ...negated];
}

function testOf({ rule, fix, language }: RuleDocument): { same: string[]; opposite: string[] } | undefined {
  const [, subject, operator, value] =
    /^([\w$.]+\([^()]*\)) ([!=]==?|[<>]=?) (-?\d+)$/.exec(String(rule.pattern)) ?? [];
  if (!subject || rule.any || !/^(!|not )?[\w$.]+\([^()]*\)$/.test(fix ?? "")) return undefined;
  const spelled = (tests: string[]): string[] =>
    tests.filter((test) => language !== "python" || !/^[!=]==/.test(test)).map((test) => `${subject} ${test}`);
  const test = `${operator} ${value}`;
  if (SEARCH.test(subject) && FOUND.includes(test)) return { same: spelled(FOUND), opposite: spelled(NOT_FOUND) };
  if (SEARCH.test(subject) && NOT_FOUND.includes(test)) return { same: spelled(NOT_FOUND), opposite: spelled(FOUND) };
  return { same: [], opposite: operator! in EQUALITIES ? spelled([`${EQUALITIES[operator!]} ${value}`]) : [] };
}

function withPatterns(document: RuleDocument, patterns: string[]): RuleDocument {
  const { pattern: _pattern, ...rest } = document.rule;
  return { ...document, rule: { ...anyOf(patterns.map((pattern) => ({ pattern }))), ...rest } };
}
