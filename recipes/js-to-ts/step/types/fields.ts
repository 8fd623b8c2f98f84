// TypeScript wants the fields that a class assigns to be declared.
import { ts } from "ts-morph";
import { indentAt, insert, isAssignment, nodesIn, semicolonOf, thisOwnerOf, type Edit } from "../syntax.ts";
import { commentEdit, commentsOn, withoutTypes } from "./comments.ts";
import { isVague, typeText } from "./type-text.ts";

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
      if (!first || fields.size === 0) return [];

      // A real field is defined as undefined, which would hide an inherited value or add a key that was not there.
      const modifier = !owner.heritageClauses && [...fields.values()].every(isInitial) ? "" : "declare ";
      const edits: Edit[] = [];
      const lines = [...fields].map(([name, assignment]) => {
        const comment = commentsOn(assignment.parent).at(-1);
        const tag = comment?.tags?.find(ts.isJSDocTypeTag);
        const isTyped = comment && tag && !isVague(tag.typeExpression);
        if (isTyped) edits.push(commentEdit(comment, withoutTypes(comment, new Set([tag]))));
        const type = isTyped ? `: ${typeText(tag.typeExpression)}` : "";
        return `\n${indentAt(first)}${modifier}${name}${isInitial(assignment) ? "" : "?"}${type}${semicolonOf(source)}`;
      });
      return [insert(owner.members.pos, `${lines.join("")}\n`), ...edits];
    });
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
