// Lingui's macros have to be imported, and a bundler may refuse an import beside module.exports. So a CommonJS file is
// marked up as any other, with stand-ins for the macros, and those are then written out as calls of Lingui's runtime.
import type { ASTNode, ASTPath, Collection, JSCodeshift, JSXElement, ObjectProperty } from "jscodeshift";
import type { TransformApi } from "likewise-codemod";
import { attributeOf, tagOf } from "./jsx/elements.ts";
import { childrenOf } from "./jsx/sentences.ts";
import { dottedName, phraseOf, type Expression } from "./syntax.ts";

/** What a message refers to. */
interface Parts {
  values: Map<string, Expression>;
  components: JSXElement[];
}

const STAND_IN = "$macro$";

export function isCommonJs(root: Collection, j: JSCodeshift): boolean {
  const isModule = root
    .find(j.Program)
    .nodes()[0]!
    .body.some(({ type }) => /^(Import|Export\w+)Declaration$/.test(type));
  const requires = root.find(j.CallExpression, { callee: { name: "require" } });
  return !isModule && requires.size() + root.find(j.Identifier, { name: "exports" }).size() > 0;
}

export function withStandIns(api: TransformApi): TransformApi {
  return { ...api, nameFor: (_, wanted) => STAND_IN + wanted.export };
}

export function expandMacros(root: Collection, { j, nameFor }: TransformApi): void {
  const marked = root.find(j.JSXElement).filter(({ node }) => tagOf(node).startsWith(STAND_IN));
  const isOutermost = (path: ASTPath): boolean =>
    !j(path)
      .closest(j.JSXElement, (node: ASTNode) => tagOf(node) === `${STAND_IN}Trans`)
      .size();
  for (const path of marked.filter(isOutermost).paths()) {
    const parts: Parts = { values: new Map(), components: [] };
    const id = j.stringLiteral(messageOf(j, path.node, parts));
    // The extractor knows Trans only by its import, and any string by this comment.
    id.comments = [j.commentBlock(" i18n ")];
    const props: [string, Expression | false][] = [
      ["id", id],
      ["values", parts.values.size > 0 && objectOf(j, parts)],
      ["components", parts.components.length > 0 && j.arrayExpression(parts.components)],
    ];
    const attributes = props.flatMap(([key, value]) =>
      value ? [j.jsxAttribute(j.jsxIdentifier(key), j.jsxExpressionContainer(value))] : [],
    );
    const name = nameFor(path, { module: "@lingui/react", export: "Trans" });
    path.replace(j.jsxElement(j.jsxOpeningElement(j.jsxIdentifier(name), attributes, true)));
  }

  root.find(j.TaggedTemplateExpression, { tag: { name: `${STAND_IN}t` } }).forEach((path) => {
    const parts: Parts = { values: new Map(), components: [] };
    const id = j.stringLiteral(messageOf(j, path.node.quasi, parts));
    const i18n = j.identifier(nameFor(path, { module: "@lingui/core", export: "i18n" }));
    const args = parts.values.size > 0 ? [id, objectOf(j, parts)] : [id];
    path.replace(j.callExpression(j.memberExpression(i18n, j.identifier("_")), args));
  });
}

/** In ICU MessageFormat, with elements as numbered tags. */
function messageOf(j: JSCodeshift, node: ASTNode, parts: Parts): string {
  const within = (nodes: ASTNode[]): string => nodes.map((each) => messageOf(j, each, parts)).join("");
  const phrase = phraseOf(node);
  if (phrase) return phrase.texts.map((text, i) => text + within(phrase.values.slice(i, i + 1))).join("");
  if (node.type === "JSXText") return renderedText(node.value);
  if (node.type === "JSXEmptyExpression") return "";
  if (node.type === "JSXExpressionContainer") return within([node.expression]);
  if (tagOf(node) === `${STAND_IN}Trans`) return within(childrenOf(node));

  const plural = pluralIn(node);
  if (plural) {
    const count = placeholderFor(plural.count, parts);
    const forms = plural.forms.map(([key, form]) => `${key.replace(/^_?0$/, "=0")} {${within([form])}}`);
    return `{${count}, plural, ${forms.join(" ")}}`;
  }
  if (node.type !== "JSXElement") return `{${placeholderFor(node as Expression, parts)}}`;
  const { name, attributes } = node.openingElement;
  const index = parts.components.push(j.jsxElement(j.jsxOpeningElement(name, attributes, true))) - 1;
  return childrenOf(node).length > 0 ? `<${index}>${within(childrenOf(node))}</${index}>` : `<${index}/>`;
}

function pluralIn(node: ASTNode): { count: Expression; forms: [string, ASTNode][] } | undefined {
  if (node.type === "CallExpression" && dottedName(node.callee) === `${STAND_IN}plural`) {
    const [count, table] = node.arguments as [Expression, { properties: ObjectProperty[] }];
    return { count, forms: table.properties.map(({ key, value }) => [dottedName(key) ?? "0", value]) };
  }
  if (tagOf(node) !== `${STAND_IN}Plural`) return undefined;
  const valueOf = (key: string): ASTNode | null | undefined => attributeOf(node, key)?.value;
  const forms = ["_0", "one", "other"].flatMap((key): [string, ASTNode][] =>
    valueOf(key) ? [[key, valueOf(key)!]] : [],
  );
  return { count: (valueOf("value") as { expression: Expression }).expression, forms };
}

/** A variable goes by its name, and any other value by a number. */
function placeholderFor(value: Expression, { values }: Parts): string {
  const name = value.type === "Identifier" ? value.name : String(values.size);
  values.set(name, value);
  return name;
}

function objectOf(j: JSCodeshift, { values }: Parts): Expression {
  return j.objectExpression(
    [...values].map(([name, value]) => {
      const shorthand = value.type === "Identifier";
      return j.objectProperty.from({
        key: shorthand ? j.identifier(name) : j.numericLiteral(Number(name)),
        value,
        shorthand,
      });
    }),
  );
}

/** JSX drops the white space around a line break, and leaves one space where that parts two words. */
function renderedText(text: string): string {
  return text.replace(/^[ \t]*\n[ \t\n]*|[ \t\n]*\n[ \t]*$/g, "").replace(/[ \t]*\n[ \t\n]*/g, " ");
}
