// Types for what still has none: from a vague JSDoc type, from what a field is assigned, and from the compiler.
import { ts, type SourceFile } from "ts-morph";
import { checkerOf, nodesIn } from "../syntax.ts";
import type { Annotatable } from "./annotate.ts";
import { assignmentsIn } from "./fields.ts";
import { parameterTagOf, restType } from "./jsdoc.ts";
import { typeText } from "./type-text.ts";

export interface Guess {
  declaration: Annotatable;
  type: string;
}

/** `any` by any name, a type that only describes what one function happened to touch, or one that no reader wants. */
const USELESS =
  /\b(?:any|never|this)\b|\{\s*\}|\barg\d+:|import\(|\.\.\. \d+ more|\n|^(?:undefined|null|void)(?: \| (?:undefined|null))?$|^.{120}/;

export const IMPLICIT_ANY = [7005, 7006, 7008, 7019, 7031, 7034];

export function guessesIn(file: SourceFile): Guess[] {
  const inferred = inferredFromUse(file);
  const declarations = nodesIn(file.compilerNode).filter(
    (node) => ts.isParameter(node) || ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node),
  );
  return declarations.flatMap((declaration) => {
    if (declaration.type) return [];
    const end = ("questionToken" in declaration && declaration.questionToken?.end) || declaration.name.end;
    const candidates = [
      assignedTo(declaration, checkerOf(file)),
      documented(declaration),
      inferred.get(end) ?? inferred.get(declaration.name.end),
    ];
    const type = candidates.find((candidate) => candidate && !USELESS.test(candidate));
    const isOptional = "questionToken" in declaration && declaration.questionToken;
    return type ? [{ declaration, type: isOptional ? type.replace(/ \| undefined$/, "") : type }] : [];
  });
}

/** By the offset at which the annotation would go. */
function inferredFromUse(file: SourceFile): Map<number, string> {
  const errors = file.getProject().getProgram().compilerObject.getSemanticDiagnostics(file.compilerNode);
  if (!errors.some(({ code }) => IMPLICIT_ANY.includes(code))) return new Map();
  const service = file.getProject().getLanguageService().compilerObject;
  const scope = { type: "file", fileName: file.getFilePath() } as const;
  const { changes } = service.getCombinedCodeFix(scope, "inferFromUsage", ts.getDefaultFormatCodeSettings("\n"), {});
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
  const texts = assignmentsIn(field.parent)
    .filter(({ left }) => left.name.text === field.name.getText())
    .map(({ right }) => {
      const type = checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(right));
      return checker.typeToString(type, field, ts.TypeFormatFlags.NoTruncation).replace(/; \}/g, " }");
    });
  const types = [...new Set(texts.flatMap((text) => (/^[\w\s|]+$/.test(text) ? text.split(" | ") : [text])))];
  const isEmpty = (text: string): number => Number(/^(?:null|undefined)$/.test(text));
  const kept = types.filter((text) => text !== "never[]" || types.length === 1).sort((a, b) => isEmpty(a) - isEmpty(b));
  return kept.map((text) => (kept.length > 1 && text.includes("=>") ? `(${text})` : text)).join(" | ");
}
