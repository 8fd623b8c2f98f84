// The types in JSDoc comments move into the code.
import { ts } from "ts-morph";
import { indentAt, insert, nodesIn, type Edit } from "../syntax.ts";
import { annotate, canBeOptional, childOf, isBare } from "./annotate.ts";
import { commentEdit, commentsOn, withoutTypes } from "./comments.ts";
import { isOptional, isVague, typeText } from "./type-text.ts";
import { declarationOf, declaresType, typeParametersOf } from "./typedefs.ts";

/** Gives a tag's type, and notes that the comment no longer needs it. */
type Take = (tag: ts.JSDocTag & { typeExpression?: ts.Node }) => string;

export function jsDocEdits(source: ts.SourceFile): Edit[] {
  const moved = new Set<ts.JSDocTag>();
  const take: Take = (tag) => {
    moved.add(tag);
    return tag.typeExpression ? typeText(tag.typeExpression) : "";
  };
  const nodes = nodesIn(source);
  // Inner edits come first, so that a cast closes before what holds it.
  const annotations = nodes.toReversed().flatMap((node) => {
    if (ts.isFunctionLike(node)) return signatureEdits(node, take);
    return ts.isClassLike(node) ? classEdits(node, take) : valueEdits(node, take);
  });
  const comments = new Map(
    nodes.toReversed().flatMap((node) => commentsOn(node).map((comment) => [comment, node] as const)),
  );
  return [...annotations, ...[...comments].flatMap(([comment, host]) => commentEdits(comment, host, moved))];
}

function commentEdits(comment: ts.JSDoc, host: ts.Node, moved: Set<ts.JSDocTag>): Edit[] {
  const tags = comment.tags ?? [];
  const isBetweenStatements = ts.isSourceFile(host.parent) || ts.isBlock(host.parent);
  const declarations = isBetweenStatements ? tags.filter(declaresType) : [];
  if (declarations.length === 0)
    return tags.some((tag) => moved.has(tag)) ? [commentEdit(comment, withoutTypes(comment, moved))] : [];

  const rest = withoutTypes(comment, new Set([...moved, ...declarations, ...tags.filter(ts.isJSDocTemplateTag)]));
  const parts = [rest, ...declarations.map((tag) => declarationOf(tag, host))].filter(Boolean);
  return [commentEdit(comment, parts.join(`\n${indentAt(host)}`))];
}

function signatureEdits(node: ts.SignatureDeclaration, take: Take): Edit[] {
  const tags = ownTags(node);
  const { parameters } = node;
  const edits: Edit[] = [];
  let restIsOptional = true;
  for (const parameter of parameters.toReversed()) {
    const tag = parameterTagOf(parameter);
    const inline = commentsOn(parameter).flatMap((comment) => comment.tags?.filter(ts.isJSDocTypeTag) ?? [])[0];
    const isMarked = !!tag && isOptional(tag) && canBeOptional(parameter);
    restIsOptional &&= isMarked || !!parameter.initializer || !!parameter.dotDotDotToken;
    const mark = isMarked && restIsOptional ? "?" : "";
    // A vague type is only a guess, which is tried along with the inferred ones.
    const typed = inline ?? (tag?.typeExpression && !isVague(tag.typeExpression) ? tag : undefined);
    const type = typed ? `: ${restType(parameter, take(typed))}${isMarked && !mark ? " | undefined" : ""}` : "";
    if (mark || type) edits.push(...annotate(parameter, mark + type));
  }

  const [open, close] = [childOf(node, ts.SyntaxKind.OpenParenToken), childOf(node, ts.SyntaxKind.CloseParenToken)];
  const only = parameters[0] && isBare(parameters[0]) ? parameters[0] : undefined;
  if (only && edits.length === 0 && tags.some((tag) => ts.isJSDocReturnTag(tag) || ts.isJSDocTemplateTag(tag)))
    edits.push(...annotate(only, ""));
  const templates = ts.isConstructorDeclaration(node) ? [] : tags.filter(ts.isJSDocTemplateTag);
  const isAmbiguous = ts.isArrowFunction(node) && /\.(?:tsx|[cm]ts)$/.test(node.getSourceFile().fileName);
  templates.forEach(take);
  if (templates.length > 0)
    edits.unshift(
      insert((open ?? only!).getStart(), typeParametersOf(templates).replace(/>$/, isAmbiguous ? ",>" : ">")),
    );

  const self = tags.find(ts.isJSDocThisTag);
  if (self && open && !ts.isArrowFunction(node))
    edits.push(insert(open.end, `this: ${take(self)}${parameters.length > 0 ? ", " : ""}`));
  const result = tags.find(ts.isJSDocReturnTag) ?? (ts.isGetAccessor(node) ? tags.find(ts.isJSDocTypeTag) : undefined);
  if (
    result?.typeExpression &&
    !isVague(result.typeExpression) &&
    !ts.isConstructorDeclaration(node) &&
    !ts.isSetAccessor(node)
  ) {
    const type = take(result);
    const isAsync =
      ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async && !("asteriskToken" in node && node.asteriskToken);
    edits.push(
      insert((close ?? only!).end, `: ${isAsync && !type.startsWith("Promise<") ? `Promise<${type}>` : type}`),
    );
  }
  return edits;
}

/** By name, or by position for a destructured parameter. */
export function parameterTagOf(parameter: ts.ParameterDeclaration): ts.JSDocParameterTag | undefined {
  const tags = ownTags(parameter.parent)
    .filter(ts.isJSDocParameterTag)
    .filter(({ name }) => ts.isIdentifier(name));
  const { name, parent } = parameter;
  return ts.isIdentifier(name)
    ? tags.find((tag) => tag.name.getText() === name.text)
    : tags[parent.parameters.indexOf(parameter)];
}

export function restType({ dotDotDotToken }: ts.ParameterDeclaration, type: string): string {
  if (!dotDotDotToken || /\[\]$|^(?:Readonly)?Array<|^\[/.test(type)) return type;
  return /^[\w.]+$/.test(type) ? `${type}[]` : `(${type})[]`;
}

function classEdits(node: ts.ClassLikeDeclaration, take: Take): Edit[] {
  const tags = ownTags(node);
  const templates = tags.filter(ts.isJSDocTemplateTag);
  templates.forEach(take);
  const edits = [insert((node.name ?? childOf(node, ts.SyntaxKind.ClassKeyword)!).end, typeParametersOf(templates))];
  const base = node.heritageClauses?.[0]?.types[0];
  const given = tags.find(ts.isJSDocAugmentsTag);
  if (base && given?.class.typeArguments) {
    take(given);
    edits.push(insert(base.end, `<${given.class.typeArguments.map(typeText).join(", ")}>`));
  }
  return edits;
}

/** `@type` on a variable or field, or as a cast before parentheses. */
function valueEdits(node: ts.Node, take: Take): Edit[] {
  const isDeclaration = ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node);
  const isCast = ts.isParenthesizedExpression(node);
  const tags = isCast ? commentsOn(node).flatMap((comment) => comment.tags ?? []) : isDeclaration ? ownTags(node) : [];
  const tag = tags.find(ts.isJSDocTypeTag);
  if (!tag) return [];
  if (isCast) {
    const { expression } = node;
    const binds =
      ts.isBinaryExpression(expression) || ts.isConditionalExpression(expression) || ts.isArrowFunction(expression);
    return binds
      ? [insert(expression.getStart(), "("), insert(expression.end, `) as ${take(tag)}`)]
      : [insert(expression.end, ` as ${take(tag)}`)];
  }
  const isInLoop = ts.isVariableDeclaration(node) && !ts.isVariableStatement(node.parent.parent);
  return isDeclaration && !node.type && !isInLoop && !isVague(tag.typeExpression)
    ? annotate(node, `: ${take(tag)}`)
    : [];
}

/** Not those of a comment that declares a type and merely stands before the node. */
function ownTags(node: ts.Node): ts.JSDocTag[] {
  return ts.getJSDocTags(node).filter(({ parent }) => ts.isJSDoc(parent) && !parent.tags!.some(declaresType));
}
