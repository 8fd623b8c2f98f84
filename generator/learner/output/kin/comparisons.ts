// A test can be spelled in several ways, and turned round. A rule for one spelling serves them all.
import { summaryOf, type RuleDocument } from "../document.ts";
import { shapeOf } from "../names.ts";
import { withPatterns } from "./patterns.ts";

/** The languages' own searches, which give -1 for nothing. */
const SEARCH = /\.(indexOf|lastIndexOf|findIndex|search|find)\([^()]*\)$/;
/** A call that its name shows to give true or false, and nothing else. */
const PREDICATE = /^([\w$]+\.)*((is|has|can)[A-Z]\w*|has|includes|some|every|test|startsWith|endsWith)\([^()]*\)$/;
const FOUND = ["!== -1", "!= -1", "> -1", ">= 0"];
const NOT_FOUND = ["=== -1", "== -1", "< 0"];
const EQUALITIES: Record<string, string> = { "===": "!==", "!==": "===", "==": "!=", "!=": "==" };

/** Each rule for a test, under all its spellings, and for its negation where none was shown. */
export function withKindredTests(documents: RuleDocument[]): RuleDocument[] {
  const taken = new Set(documents.map(({ rule }) => shapeOf(rule.pattern)));
  const claim = (patterns: string[]): string[] =>
    patterns.filter((pattern) => !taken.has(shapeOf(pattern)) && taken.add(shapeOf(pattern)));
  const widened = documents.map((document) => {
    const others = claim(testOf(document)?.same ?? []);
    return others.length > 0
      ? { ...document, rule: withPatterns(document.rule, [String(document.rule.pattern), ...others]) }
      : document;
  });
  const negated = documents.flatMap((document) => {
    const fix = document.fix && opposite(document.fix, document.language);
    const patterns = fix ? claim(testOf(document)?.opposite ?? []) : [];
    if (!fix || patterns.length === 0) return [];
    return {
      ...document,
      rule: withPatterns(document.rule, patterns),
      id: `${document.id}-negated`,
      message: summaryOf(patterns[0]!, fix),
      fix,
    };
  });
  return [...widened, ...negated];
}

function testOf({ rule, fix = "", language }: RuleDocument): { same: string[]; opposite: string[] } | undefined {
  const { pattern, ...guards } = rule;
  if (typeof pattern !== "string" || rule.any) return undefined;
  const [subject, operator, value] = comparisonIn(pattern) ?? [];
  if (!subject) {
    // Otherwise `!isText(a)` would become `!(typeof a === "string")`.
    const isFolded = comparisonIn(fix) ?? /^(!|not )/.test(fix);
    const applies = isFolded && isOperand(pattern) && Object.keys(guards).length === 0;
    if (!applies) return undefined;
    // Nor should `isText(a) === false` become `typeof a === "string" === false`.
    const compared = (truth: boolean): string[] => (language === "python" ? [] : comparedTo(truth, pattern));
    return { same: compared(true), opposite: [opposite(pattern, language)!, ...compared(false)] };
  }
  const spelled = (tests: string[]): string[] =>
    tests.filter((test) => language !== "python" || !/^[!=]==/.test(test)).map((test) => `${subject} ${test}`);
  const test = `${operator} ${value}`;
  const isSearch = SEARCH.test(subject) && !comparisonIn(fix);
  const [found, notFound] = [spelled(FOUND), spelled(NOT_FOUND)];
  if (language !== "python") {
    found.push(`-1 !== ${subject}`, `!!~${subject}`, `~${subject}`);
    notFound.push(`-1 === ${subject}`, `!~${subject}`);
  }
  if (isSearch && FOUND.includes(test)) return { same: found, opposite: notFound };
  if (isSearch && NOT_FOUND.includes(test)) return { same: notFound, opposite: found };
  if (!(operator! in EQUALITIES)) return undefined;
  if (/^\$\w+ \S+ \$\w+$/.test(pattern))
    return comparisonIn(fix) ? { same: [], opposite: spelled([`${EQUALITIES[operator!]} ${value}`]) } : undefined;
  const isLoose = subject.startsWith("typeof ");
  const tests = (strict: string): string[] => [
    ...spelled([...new Set(isLoose ? [strict, strict.slice(0, 2)] : [strict])].map((each) => `${each} ${value}`)),
    ...(/^["']/.test(value!) && !comparisonIn(fix) ? [`${value} ${strict} ${subject}`] : []),
  ];
  return { same: tests(operator!), opposite: tests(EQUALITIES[operator!]!) };
}

/** The comparisons that hold when a test gives this. */
function comparedTo(truth: boolean, test: string): string[] {
  return [`=== ${truth}`, `== ${truth}`, `!== ${!truth}`, `!= ${!truth}`].map((rest) => `${test} ${rest}`);
}

function opposite(code: string, language: string): string | undefined {
  const [subject, operator, value] = comparisonIn(code) ?? [];
  if (subject && `${operator} ${value}` === "=== false" && PREDICATE.test(subject)) return subject;
  if (subject) return operator! in EQUALITIES ? `${subject} ${EQUALITIES[operator!]} ${value}` : undefined;
  const not = language === "python" ? "not " : "!";
  const isNegated = code.startsWith(not);
  if (!isOperand(isNegated ? code.slice(not.length) : code)) return undefined;
  return isNegated ? code.slice(not.length) : not + code;
}

function comparisonIn(code: string): [subject: string, operator: string, value: string] | undefined {
  const [, subject, operator] = /^((?:typeof )?\S+) ([!=]==?|[<>]=?) \S+$/.exec(flattened(code)) ?? [];
  if (!subject || !operator) return undefined;
  return [code.slice(0, subject.length), operator, code.slice(subject.length + operator.length + 2)];
}

/** A name, a member or a call. */
function isOperand(code: string): boolean {
  return /^[\w$][\w$.?]*$/.test(flattened(code));
}

/** With each string and all in brackets blanked, so that only the outermost operators show. */
function flattened(code: string): string {
  const blanked = code.replace(/"[^"]*"|'[^']*'|\([^()]*\)|\[[^[\]]*\]/g, (part) => "_".repeat(part.length));
  return blanked === code ? code : flattened(blanked);
}
