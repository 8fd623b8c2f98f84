// Each sentence among an element's children goes into one <Trans>, so that a translator can reorder its parts.
import type { ASTPath } from "jscodeshift";
import { attributeOf, tagOf, takesOnlyText } from "./elements.ts";
import { isWritable, pluralElement, withStem, type Plural } from "../plurals.ts";
import { childrenOf, expressionOf, GOES_ON, ownText, pluralIn, sentencesIn } from "./sentences.ts";
import { isPiece, translatedPhrase, translateOutcomes } from "../strings.ts";
import { dottedName, phraseOf, type Child, type Expression, type File, type Phrase } from "../syntax.ts";
import { REACT } from "../translators.ts";
import { decline, hasIcuSyntax, hasWords, HOLE, PIECES, SYNTAX, wordsIn } from "../wording.ts";

export function translateChildren(element: ASTPath, file: File): void {
  if (file.handled.has(element.value)) return;
  const children = childrenOf(element.value);
  if (takesOnlyText(element.value, file) && hasWords(children.map(ownText).join("")))
    return translateAsString(element, file);

  const sentences = sentencesIn(children);
  const inSentence = new Set(sentences.flat());
  for (const [i, child] of children.entries()) {
    if (inSentence.has(child) || child.type !== "JSXExpressionContainer") continue;
    const plural = takesOnlyText(element.value, file) ? undefined : pluralIn(child);
    if (plural && isWritable(plural)) children[i] = elementFor(plural, element, file);
    else if (isBesideValue(children, i)) decline(element.get("children", i) as ASTPath, PIECES, file);
    else translateOutcomes(element.get("children", i) as ASTPath, file);
  }
  for (const sentence of sentences) {
    const inner = descendantsOf(sentence);
    for (const child of inner) file.handled.add(child);
    const problem = followsChoice(sentence, children) ? PIECES : problemOf(sentence);
    if (problem) {
      decline(element, problem, file);
      continue;
    }
    children.splice(
      children.indexOf(sentence[0]!),
      sentence.length,
      ...wrapped(withPlurals(sentence, element, file), element, file),
    );
  }
}

/** `{isAdmin ? <b>Admins</b> : <i>Guests</i>} may edit` */
function followsChoice(sentence: Child[], children: Child[]): boolean {
  const previous = children.slice(0, children.indexOf(sentence[0]!)).findLast((child) => ownText(child).trim() !== "");
  return previous?.type === "JSXExpressionContainer" && GOES_ON.test(ownText(sentence[0]!));
}

/** `{isFollowed ? "Unfollow" : "Follow"} {name}` */
function isBesideValue(children: Child[], index: number): boolean {
  const isValueAt = (step: number): boolean => {
    const [gap, other] = [children[index + step], children[index + 2 * step]];
    return gap !== undefined && ownText(gap) === " " && other !== undefined && !!dottedName(expressionOf(other));
  };
  return hasWords(wordsIn(expressionOf(children[index]!))) && (isValueAt(1) || isValueAt(-1));
}

function descendantsOf(children: Child[]): Child[] {
  return children.flatMap((child) => [child, ...descendantsOf(childrenOf(child))]);
}

function problemOf(children: Child[]): typeof PIECES | undefined {
  for (const [i, child] of children.entries()) {
    const [plural, expression] = [pluralIn(child), expressionOf(child)];
    const values = phraseOf(expression)?.values ?? (expression ? [expression] : []);
    if (plural ? !isWritable(withStem(plural, textBefore(children, i)).plural) : values.some(isPiece)) return PIECES;
    const inner = problemOf(childrenOf(child));
    if (inner) return inner;
  }
  // An element is a tag in the message, before which an apostrophe is harmless.
  return hasIcuSyntax(
    children
      .map((child) => (child.type === "JSXElement" ? "|" : ownText(child).replace(/\s*\n\s*$|^\s*\n\s*/g, "")))
      .join(""),
  )
    ? SYNTAX
    : undefined;
}

function textBefore(children: Child[], index: number): string {
  const previous = children[index - 1];
  return previous?.type === "JSXText" ? previous.value.replace(/\s*\n\s*$/, "") : "";
}

function withPlurals(children: Child[], place: ASTPath, file: File): Child[] {
  const result = children.map((child, i) => {
    if (child.type === "JSXElement" && descendantsOf([child]).some(pluralIn))
      child.children = withPlurals(childrenOf(child), place, file);
    const [found, previous] = [pluralIn(child), children[i - 1]];
    if (!found) return child;
    const { plural, before } = withStem(found, textBefore(children, i));
    if (previous?.type === "JSXText" && before !== textBefore(children, i)) previous.value = before;
    return elementFor(plural, place, file);
  });
  return result.filter((child) => child.type !== "JSXText" || child.value !== "");
}

function elementFor(plural: Plural, place: ASTPath, file: File): Child {
  return pluralElement(file.j, file.nameFor(place, { module: REACT, export: "Plural" }), plural);
}

/** The white space at either end stays outside. A sentence of several lines gets its tags on lines of their own. */
function wrapped(sentence: Child[], place: ASTPath, { j, nameFor }: File): Child[] {
  const cut = (edge: Child | undefined, pattern: RegExp): Child[] => {
    const space = edge?.type === "JSXText" ? pattern.exec(edge.value)?.[0] : undefined;
    if (edge?.type !== "JSXText" || !space) return [];
    edge.value = edge.value.replace(pattern, "");
    return [j.jsxText(space)];
  };
  const [before, after] = [cut(sentence[0], /^[ \t\n]+/), cut(sentence.at(-1), /[ \t\n]+$/)];
  const inner = sentence.filter((child) => child.type !== "JSXText" || child.value !== "");
  if (inner.some((child) => child.type === "JSXText" && child.value.includes("\n"))) {
    inner.unshift(j.jsxText("\n"));
    inner.push(j.jsxText("\n"));
  }
  const tag = (): ReturnType<typeof j.jsxIdentifier> =>
    j.jsxIdentifier(nameFor(place, { module: REACT, export: "Trans" }));
  return [...before, j.jsxElement(j.jsxOpeningElement(tag()), j.jsxClosingElement(tag()), inner), ...after];
}

/** For an element that takes no element. An option with no value sent its text with the form, and still has to. */
function translateAsString(element: ASTPath, file: File): void {
  const { j } = file;
  const node = element.value;
  const phrase: Phrase = { texts: [""], values: [] };
  for (const child of childrenOf(node)) {
    const expression = expressionOf(child);
    if (expression?.type === "JSXEmptyExpression") continue;
    const text = ownText(child)
      .replace(/^[ \t]*\n\s*|\s*\n[ \t]*$/g, "")
      .replace(/[ \t]*\n[ \t\n]*/g, " ");
    const part =
      child.type === "JSXText"
        ? { texts: [text], values: [] }
        : (phraseOf(expression) ?? { texts: ["", ""], values: [(expression ?? child) as Expression] });
    phrase.texts.push(phrase.texts.pop()! + part.texts[0]!, ...part.texts.slice(1));
    phrase.values.push(...part.values);
  }
  const needsValue = tagOf(node) === "option" && !attributeOf(node, "value");
  if (
    node.type !== "JSXElement" ||
    (needsValue && phrase.values.length > 0) ||
    phrase.values.some(({ type }) => type.startsWith("JSX"))
  ) {
    return file.markResidual(element, "The text here is also a value, or holds an element", {
      hint: "Give it a value attribute, and use t`...`.",
    });
  }
  const translated = translatedPhrase(phrase, element, file);
  if (!translated) return;
  if (needsValue)
    node.openingElement.attributes!.unshift(
      j.jsxAttribute(j.jsxIdentifier("value"), j.stringLiteral(phrase.texts.join(HOLE).trim())),
    );
  node.children = [j.jsxExpressionContainer(translated)];
}
