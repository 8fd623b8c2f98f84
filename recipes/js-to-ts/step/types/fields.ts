// TypeScript wants the fields that a class assigns to be declared.
import { ts } from "ts-morph";
import { indentAt, insert, isAssignment, nodesIn, semicolonOf, thisOwnerOf, type Edit } from "../syntax.ts";
import { commentEdit, commentsOn, withoutTypes } from "./comments.ts";
import { unionOf } from "./objects.ts";
import { isVague, typeText, USELESS } from "./type-text.ts";

export type FieldAssignment = ts.BinaryExpression & { left: ts.PropertyAccessExpression };

export function fieldEdits(source: ts.SourceFile, checker: ts.TypeChecker): Edit[] {
  return nodesIn(source)
    .filter(ts.isClassLike)
    .flatMap((owner) => {
      const instance = checker.getDeclaredTypeOfSymbol(checker.getTypeAtLocation(owner).symbol);
      const fields = new Map<string, FieldAssignment>();
      for (const assignment of assignmentsIn(owner)) {
        const name = assignment.left.name.text;
        if (
          !instance.getProperty(name) &&
          !name.startsWith("#") &&
          (!fields.has(name) || (isInitial(assignment) && !isInitial(fields.get(name)!)))
        )
          fields.set(name, assignment);
      }
      const [first] = owner.members;
      const statics = staticsOf(owner, checker);
      if (!first || fields.size + statics.length === 0) return [];

      // A real field is defined as undefined, which would hide an inherited value or add a key that was not there.
      const inherits = owner.heritageClauses || source.text.includes(`${owner.name?.text}.prototype`);
      const modifier = !inherits && [...fields.values()].every(isInitial) ? "" : "declare ";
      const edits: Edit[] = [];
      const lines = [...fields].map(([name, assignment]) => {
        const comment = commentsOn(assignment.parent).at(-1);
        const tag = comment?.tags?.find(ts.isJSDocTypeTag);
        const isTyped = comment && tag && !isVague(tag.typeExpression);
        if (isTyped) edits.push(commentEdit(comment, withoutTypes(comment, new Set([tag]))));
        const type = isTyped ? `: ${typeText(tag.typeExpression)}` : "";
        return `\n${indentAt(first)}${modifier}${name}${isInitial(assignment) ? "" : "?"}${type}${semicolonOf(source)}`;
      });
      lines.unshift(...statics.map((field) => `\n${indentAt(first)}declare static ${field}${semicolonOf(source)}`));
      return [insert(owner.members.pos, `${lines.join("")}\n`), ...edits];
    });
}

/** `name: type` for each `Class.name = value` that stands beside the class. */
function staticsOf(owner: ts.ClassLikeDeclaration, checker: ts.TypeChecker): string[] {
  if (!ts.isClassDeclaration(owner) || !owner.name || !ts.isSourceFile(owner.parent)) return [];
  const known = checker.getTypeOfSymbol(checker.getSymbolAtLocation(owner.name)!);
  const fields = new Map<string, string>();
  for (const { expression } of owner.parent.statements.filter(ts.isExpressionStatement)) {
    if (!isAssignment(expression) || !ts.isPropertyAccessExpression(expression.left)) continue;
    const { left, right } = expression;
    if (left.expression.getText() !== owner.name.text || known.getProperty(left.name.text)) continue;
    const type =
      ts.isIdentifier(right) && right.text !== "undefined" ? `typeof ${right.text}` : unionOf([right], owner, checker);
    if (!USELESS.test(type)) fields.set(left.name.text, `${left.name.text}: ${type}`);
  }
  return [...fields.values()];
}

/** Every `this.name = value` in a class's constructor and instance members. */
export function assignmentsIn(owner: ts.ClassLikeDeclaration): FieldAssignment[] {
  return nodesIn(owner).filter((node): node is FieldAssignment => {
    if (
      !isAssignment(node) ||
      !ts.isPropertyAccessExpression(node.left) ||
      node.left.expression.kind !== ts.SyntaxKind.ThisKeyword
    )
      return false;
    const member = thisOwnerOf(node);
    if (member?.parent !== owner || ts.isClassStaticBlockDeclaration(member)) return false;
    return !(ts.getCombinedModifierFlags(member as ts.Declaration) & ts.ModifierFlags.Static);
  });
}

/** A statement of the constructor itself, so that every instance has the field. */
function isInitial({ parent }: FieldAssignment): boolean {
  return ts.isExpressionStatement(parent) && ts.isConstructorDeclaration(parent.parent.parent);
}
