// Types for what still has none: from a vague JSDoc type, from what is assigned, and from the compiler.
import { ts } from "ts-morph";
import type { Compiler } from "../compiler.ts";
import { nodesIn } from "../syntax.ts";
import type { Annotatable } from "./annotate.ts";
import { assignmentsIn } from "./fields.ts";
import { parameterTagOf, restType } from "./jsdoc.ts";
import { filledObjects, unionOf } from "./objects.ts";
import { typeText, USELESS } from "./type-text.ts";

export interface Guess {
  declaration: Annotatable;
  type: string;
}

export const IMPLICIT_ANY = [7005, 7006, 7008, 7019, 7031, 7034];

export function guessesIn(compiler: Compiler, path: string): Guess[] {
  const inferred = inferredFromUse(compiler, path);
  const filled = filledObjects(compiler.sourceOf(path), compiler.checker());
  const declarations = nodesIn(compiler.sourceOf(path)).filter(
    (node) => ts.isParameter(node) || ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node),
  );
  return declarations.flatMap((declaration) => {
    if (declaration.type) return [];
    const end = ("questionToken" in declaration && declaration.questionToken?.end) || declaration.name.end;
    const candidates = [
      filled(declaration),
      assignedTo(declaration, compiler.checker()),
      documented(declaration),
      inferred.get(end) ?? inferred.get(declaration.name.end),
    ];
    const type = candidates.find((candidate) => candidate && !USELESS.test(candidate));
    const isOptional = "questionToken" in declaration && declaration.questionToken;
    return type ? [{ declaration, type: isOptional ? type.replace(/ \| undefined$/, "") : type }] : [];
  });
}

/** By the offset at which the annotation would go. */
function inferredFromUse(compiler: Compiler, path: string): Map<number, string> {
  if (!compiler.errorsIn(path).some(({ code }) => IMPLICIT_ANY.includes(code))) return new Map();
  const scope = { type: "file", fileName: path } as const;
  const { changes } = compiler.service.getCombinedCodeFix(
    scope,
    "inferFromUsage",
    ts.getDefaultFormatCodeSettings("\n"),
    {},
  );
  const insertions = changes.flatMap(({ fileName, textChanges }) => (fileName === scope.fileName ? textChanges : []));
  return new Map(
    insertions.flatMap(({ span, newText }) =>
      newText.startsWith(": ") ? [[span.start, newText.slice(2).replace(/; \}/g, " }")]] : [],
    ),
  );
}

function documented(declaration: Annotatable): string | undefined {
  if (!ts.isParameter(declaration) || declaration.initializer) return undefined;
  const type = parameterTagOf(declaration)?.typeExpression;
  return type && restType(declaration, typeText(type));
}

function assignedTo(field: Annotatable, checker: ts.TypeChecker): string | undefined {
  if (!ts.isPropertyDeclaration(field) || field.initializer || !ts.isClassLike(field.parent)) return undefined;
  const own = assignmentsIn(field.parent).filter(({ left }) => left.name.text === field.name.getText());
  return unionOf(
    own.map(({ right }) => right),
    field,
    checker,
  );
}
