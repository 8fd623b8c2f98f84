// A choice of words by a count. The count stays a value of its own: Lingui's `#` would turn 1000 into 1,000.
import type { ASTNode, JSCodeshift } from "jscodeshift";
import { dottedName, phraseOf, templateOf, type Child, type Expression, type Phrase } from "./syntax.ts";
import { hasIcuSyntax, hasWords, HOLE, wordsIn } from "./wording.ts";

export interface Plural {
  count: Expression;
  zero?: Phrase;
  one: Phrase;
  other: Phrase;
}

const COUNT = /(?:^n$|(?:length|size|count|total|amount|quantity)$|(?:^|\.)(?:num|nb|total|count))/i;
const IRREGULAR = /^(?:is are|was were|has have|it them|this these|child children|person people)$/i;
const NOTHING: Phrase = { texts: [""], values: [] };

export function pluralOf(node: ASTNode | null | undefined): Plural | undefined {
  const plural = formsOf(node);
  if (!plural || !isAboutNumber(plural)) return undefined;
  return formsIn(plural).every(([, { values }]) => values.every((value) => !hasWords(wordsIn(value))))
    ? plural
    : undefined;
}

function formsOf(node: ASTNode | null | undefined): Plural | undefined {
  const isAnd = node?.type === "LogicalExpression" && node.operator === "&&";
  if (node?.type !== "ConditionalExpression" && !isAnd) return undefined;
  const [test, yes, no] =
    node.type === "ConditionalExpression"
      ? [node.test, phraseOf(node.consequent), phraseOf(node.alternate)]
      : [node.left, phraseOf(node.right), NOTHING];
  if (test.type !== "BinaryExpression" || !yes) return undefined;
  const isFlipped = test.left.type === "NumericLiteral" && /^[!=]=/.test(test.operator);
  const [count, limit] = isFlipped ? [test.right, test.left] : [test.left, test.right];
  const comparison = limit.type === "NumericLiteral" ? `${test.operator.slice(0, 2)} ${limit.value}` : "";

  if (comparison === "== 0" && node.type === "ConditionalExpression") {
    const rest = formsOf(node.alternate);
    return rest && dottedName(count) && dottedName(rest.count) === dottedName(count)
      ? { ...rest, zero: yes }
      : undefined;
  }
  if (!no) return undefined;
  if (comparison === "== 1") return { count, one: yes, other: no };
  if (comparison === "!= 1") return { count, one: no, other: yes };
  // These also take the singular for none, which English plural rules do not.
  if (comparison === "> 1" || comparison === ">= 2") return { count, zero: no, one: no, other: yes };
  return comparison === "<= 1" || comparison === "< 2" ? { count, zero: yes, one: yes, other: no } : undefined;
}

/** `step === 1 ? "Next" : "Finish"` has the same shape, and is no plural. */
function isAboutNumber({ count, one, other }: Plural): boolean {
  const name = dottedName(count);
  const [singular, several] = [one.texts.join(HOLE), other.texts.join(HOLE)];
  const endings = [`${singular}s`, `${singular}es`, singular.replace(/y$/, "ies")];
  const isInflected = (singular !== several && endings.includes(several)) || IRREGULAR.test(`${singular} ${several}`);
  const hasLetters = /\p{L}/u.test(singular + several);
  return (
    hasLetters &&
    (isInflected || COUNT.test(name ?? "") || other.values.some((value) => name && dottedName(value) === name))
  );
}

/** For `item{n === 1 ? "" : "s"}`: takes the stem from the text before, so that each form is a whole word. */
export function withStem(plural: Plural, before: string): { plural: Plural; before: string } {
  const stem = /\p{L}+$/u.exec(before)?.[0] ?? "";
  const joined = ({ texts: [first, ...rest], values }: Phrase): Phrase => ({ texts: [stem + first!, ...rest], values });
  const { count, zero, one, other } = plural;
  return {
    plural: { count, zero: zero && joined(zero), one: joined(one), other: joined(other) },
    before: before.slice(0, before.length - stem.length),
  };
}

/** Lingui falls back to `other` for a form that is empty. */
export function isWritable(plural: Plural): boolean {
  return formsIn(plural).every(([, { texts }]) => texts.join(HOLE) !== "" && !hasIcuSyntax(texts.join(HOLE), true));
}

export function pluralElement(j: JSCodeshift, name: string, plural: Plural): Child {
  const attribute = (key: string, value: Expression): ReturnType<JSCodeshift["jsxAttribute"]> => {
    const isPlain = value.type === "StringLiteral" && !/["&\n]/.test(value.value);
    return j.jsxAttribute(j.jsxIdentifier(key), isPlain ? value : j.jsxExpressionContainer(value));
  };
  const forms = formsIn(plural).map(([key, form]) => attribute(key === "0" ? "_0" : key, literalOf(j, form)));
  return j.jsxElement(j.jsxOpeningElement(j.jsxIdentifier(name), [attribute("value", plural.count), ...forms], true));
}

export function pluralCall(j: JSCodeshift, name: string, plural: Plural): Expression {
  const forms = formsIn(plural).map(([key, form]) =>
    j.objectProperty(key === "0" ? j.numericLiteral(0) : j.identifier(key), literalOf(j, form)),
  );
  return j.callExpression(j.identifier(name), [plural.count, j.objectExpression(forms)]);
}

function formsIn({ zero, one, other }: Plural): [string, Phrase][] {
  const always: [string, Phrase][] = [
    ["one", one],
    ["other", other],
  ];
  return zero ? [["0", zero], ...always] : always;
}

function literalOf(j: JSCodeshift, phrase: Phrase): Expression {
  return phrase.values.length === 0 ? j.stringLiteral(phrase.texts[0]!) : templateOf(j, phrase);
}
