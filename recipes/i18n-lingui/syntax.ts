import type { ASTNode, ASTPath, Collection, JSCodeshift, JSXElement, TemplateLiteral } from "jscodeshift";
import type { TransformApi } from "likewise-codemod";
import type { Translators } from "./translators.ts";

export type Expression = Parameters<JSCodeshift["expressionStatement"]>[0];
export type Child = NonNullable<JSXElement["children"]>[number];

export interface File extends TransformApi {
  root: Collection;
  translators: Translators;
  /** Elements whose children are already part of a sentence. */
  handled: Set<ASTNode>;
  /** The file's own components whose children have to be a string. */
  textOnly: Set<string>;
}

/** A string or a template: one more text than there are values. */
export interface Phrase {
  texts: string[];
  values: Expression[];
}

export function phraseOf(node: ASTNode | null | undefined): Phrase | undefined {
  if (node?.type === "StringLiteral") return { texts: [node.value], values: [] };
  if (node?.type !== "TemplateLiteral") return undefined;
  return {
    texts: node.quasis.map(({ value }) => value.cooked ?? value.raw),
    values: [...node.expressions] as Expression[],
  };
}

export function templateOf(j: JSCodeshift, { texts, values }: Phrase): TemplateLiteral {
  const quasis = texts.map((cooked, i) => {
    const raw = cooked
      .replaceAll("`", "\\`")
      .replaceAll("\n", "\\n")
      .replaceAll("\r", "\\r")
      .replaceAll("\u00a0", "\\u00a0");
    return j.templateElement({ cooked, raw }, i === texts.length - 1);
  });
  return j.templateLiteral(quasis, values);
}

/** `a`, `a.b` or `<a.b>` as text; nothing for other code. */
export function dottedName(node: ASTNode | null | undefined): string | undefined {
  switch (node?.type) {
    case "Identifier":
    case "JSXIdentifier":
      return node.name;
    case "ThisExpression":
      return "this";
    case "MemberExpression":
    case "OptionalMemberExpression":
    case "JSXMemberExpression": {
      const [object, key] = [dottedName(node.object), dottedName(node.property)];
      return object && key && !node.computed ? `${object}.${key}` : undefined;
    }
    default:
      return undefined;
  }
}

/** The path itself, then outwards. */
export function lineage(path: ASTPath): ASTPath[] {
  return path.parent ? [path, ...lineage(path.parent as ASTPath)] : [path];
}

/** The operands that an expression may come to: both sides of `a ? b : c`, `a || b` and the like. */
export function outcomesOf(path: ASTPath, stopsAt: (node: ASTNode) => boolean = () => false): ASTPath[] {
  const node = path.value;
  const within = (...fields: string[]): ASTPath[] =>
    fields.flatMap((field) => outcomesOf(path.get(field) as ASTPath, stopsAt));
  if (stopsAt(node)) return [path];
  if (node.type === "ConditionalExpression") return within("consequent", "alternate");
  if (node.type === "LogicalExpression") return node.operator === "&&" ? within("right") : within("left", "right");
  return node.type === "JSXExpressionContainer" || node.type === "TSAsExpression" ? within("expression") : [path];
}
