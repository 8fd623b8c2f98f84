// A string that is shown becomes t`...`, which is still a string.
import type { ASTNode, ASTPath } from "jscodeshift";
import { isWritable, pluralCall, pluralOf, withStem, type Plural } from "./plurals.ts";
import { outcomesOf, phraseOf, templateOf, type Expression, type File, type Phrase } from "./syntax.ts";
import { CORE } from "./translators.ts";
import { decline, hasIcuSyntax, hasWords, HOLE, PIECES, SYNTAX, wordsIn } from "./wording.ts";

/** Translates each string that the expression may come to, if `isShown` accepts its words. */
export function translateOutcomes(expression: ASTPath, file: File, isShown = hasWords): void {
  const isPlural = (node: ASTNode): boolean => node.type === "ConditionalExpression" && pluralOf(node) !== undefined;
  for (const path of outcomesOf(expression, isPlural)) {
    const node = path.value;
    if (!isShown(wordsIn(node))) continue;
    const phrase = isPlural(node) ? { texts: ["", ""], values: [node as Expression] } : phraseOf(node);
    const translated = phrase ? translatedPhrase(phrase, path, file) : decline(path, PIECES, file);
    if (translated) path.replace(translated);
  }
}

/** Where it cannot be translated, the site is marked instead. */
export function translatedPhrase(phrase: Phrase, site: ASTPath, file: File): Expression | undefined {
  const { j } = file;
  const texts = [...phrase.texts];
  const plurals = new Map<Expression, Plural>();
  for (const [i, value] of phrase.values.entries()) {
    const found = value.type === "ConditionalExpression" ? pluralOf(value) : undefined;
    if (!found && isPiece(value)) return decline(site, PIECES, file);
    if (!found) continue;
    const { plural, before } = withStem(found, texts[i]!);
    if (!isWritable(plural)) return decline(site, PIECES, file);
    texts[i] = before;
    plurals.set(value, plural);
  }
  if (hasIcuSyntax(texts.join(HOLE))) return decline(site, SYNTAX, file);

  const translator = file.translators.at(site);
  if (!translator) return undefined;
  const values = phrase.values.map((value) => {
    const plural = plurals.get(value);
    return plural ? pluralCall(j, file.nameFor(site, { module: CORE, export: "plural" }), plural) : value;
  });
  return j.taggedTemplateExpression(j.identifier(translator), templateOf(j, { texts, values }));
}

/** Whether a value within a sentence brings words of its own. */
export function isPiece(value: ASTNode): boolean {
  return /\p{L}/u.test(wordsIn(value));
}
