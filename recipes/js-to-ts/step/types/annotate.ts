// Where an annotation goes.
import { ts } from "ts-morph";
import { insert, type Edit } from "../syntax.ts";

export type Annotatable = ts.ParameterDeclaration | ts.VariableDeclaration | ts.PropertyDeclaration;

/** The `x` of `x => y`, which needs parentheses before anything can be said of it. */
export function isBare(node: ts.Node): boolean {
  return ts.isParameter(node) && ts.isArrowFunction(node.parent) && !childOf(node.parent, ts.SyntaxKind.OpenParenToken);
}

/** `suffix` is such as `: string` or `?`. */
export function annotate(declaration: Annotatable, suffix: string): Edit[] {
  const end = ("questionToken" in declaration && declaration.questionToken?.end) || declaration.name.end;
  return isBare(declaration) ? [insert(declaration.getStart(), "("), insert(end, `${suffix})`)] : [insert(end, suffix)];
}

export function childOf(node: ts.Node, kind: ts.SyntaxKind): ts.Node | undefined {
  return node.getChildren().find((child) => child.kind === kind);
}

/** Only a plain parameter that no required one follows can take a `?`. */
export function canBeOptional(parameter: ts.ParameterDeclaration): boolean {
  return (
    ts.isIdentifier(parameter.name) &&
    !parameter.initializer &&
    !parameter.dotDotDotToken &&
    !ts.isSetAccessor(parameter.parent)
  );
}
