// An object that starts as `{}` gets its type from what is put into it.
import { ts } from "ts-morph";
import { isAssignment, nodesIn } from "../syntax.ts";
import type { Annotatable } from "./annotate.ts";

/** Gives, for a declaration, `Record<string, T>` if keys are computed, and otherwise its members, each optional. */
export function filledObjects(
  source: ts.SourceFile,
  checker: ts.TypeChecker,
): (declaration: Annotatable) => string | undefined {
  const assignments = nodesIn(source).filter(isAssignment);
  const declarationOf = (node: ts.Node): ts.Node | undefined => checker.getSymbolAtLocation(node)?.valueDeclaration;
  const emptied = new Set(assignments.filter(({ right }) => isEmpty(right)).map(({ left }) => declarationOf(left)));
  const fillings = new Map<ts.Node | undefined, { key?: string; value: ts.Node }[]>();
  for (const { left, right: value } of assignments) {
    if (!ts.isPropertyAccessExpression(left) && !ts.isElementAccessExpression(left)) continue;
    const owner = declarationOf(left.expression);
    if (!fillings.has(owner)) fillings.set(owner, []);
    fillings.get(owner)!.push({ key: ts.isPropertyAccessExpression(left) ? left.name.text : undefined, value });
  }

  return (declaration) => {
    const own = fillings.get(declaration);
    const startsEmpty = declaration.initializer ? isEmpty(declaration.initializer) : emptied.has(declaration);
    if (!own || !startsEmpty || ts.isParameter(declaration)) return undefined;
    const typeOf = (some: typeof own): string =>
      unionOf(
        some.map(({ value }) => value),
        declaration,
        checker,
      );
    const keys = new Set(own.map(({ key }) => key));
    if (keys.has(undefined)) return `Record<string, ${typeOf(own)}>`;
    return `{ ${[...keys].map((key) => `${key}?: ${typeOf(own.filter((one) => one.key === key))}`).join("; ")} }`;
  };
}

/** The type that takes all these values, as it would be written at `place`. */
export function unionOf(values: ts.Node[], place: ts.Node, checker: ts.TypeChecker): string {
  const texts = values.map((value) => {
    const type = checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(value));
    return checker.typeToString(type, place, ts.TypeFormatFlags.NoTruncation).replace(/; \}/g, " }");
  });
  const types = [...new Set(texts.flatMap((text) => (/^[\w\s|]+$/.test(text) ? text.split(" | ") : [text])))];
  const isNothing = (text: string): number => Number(/^(?:null|undefined)$/.test(text));
  const kept = types
    .filter((text) => text !== "never[]" || types.length === 1)
    .sort((a, b) => isNothing(a) - isNothing(b));
  return kept.map((text) => (kept.length > 1 && text.includes("=>") ? `(${text})` : text)).join(" | ");
}

function isEmpty(node: ts.Node): boolean {
  return ts.isObjectLiteralExpression(node) && node.properties.length === 0;
}
