// Jest's types hang off the `jest` namespace, and take a function's result and arguments apart. Vitest's take it whole.
import type { ASTNode, TSTypeParameterInstantiation } from "jscodeshift";
import { jestCalls, type Suite } from "./suite.ts";

const TYPES: Record<string, string> = {
  Mock: "Mock",
  Mocked: "Mocked",
  MockedClass: "MockedClass",
  MockedFn: "MockedFunction",
  MockedFunction: "MockedFunction",
  MockedObject: "MockedObject",
  MockInstance: "MockInstance",
  Spied: "MockInstance",
  SpiedClass: "MockInstance",
  SpiedFunction: "MockInstance",
  SpyInstance: "MockInstance",
};

export function convertTypes(suite: Suite): void {
  const { j, root, names, nameFor } = suite;
  // The types of @jest/globals already take the function whole.
  const takesApart = !suite.source.includes("@jest/globals");
  for (const reference of root.find(j.TSTypeReference).paths()) {
    const { typeName, typeParameters } = reference.node;
    if (typeName.type !== "TSQualifiedName" || names.get(typeName.left) !== "jest") continue;
    const name = typeName.right.type === "Identifier" ? typeName.right.name : "";
    const wanted = TYPES[name];
    if (!wanted) continue;
    reference.node.typeName = j.identifier(nameFor(reference, { module: "vitest", export: wanted, typeOnly: true }));
    if (takesApart && typeParameters && /^Mock$|Instance$/.test(name)) joinSignature(suite, typeParameters);
  }
  for (const { node } of jestCalls(suite, "fn")) {
    const given = (node as { typeParameters?: TSTypeParameterInstantiation }).typeParameters;
    if (takesApart && given) joinSignature(suite, given);
  }
}

/** `<Result, Args>` becomes `<(...args: Args) => Result>`. */
function joinSignature({ j }: Suite, given: TSTypeParameterInstantiation): void {
  const [result, args = j.tsArrayType(j.tsAnyKeyword())] = given.params;
  if (!result || (given.params.length === 1 && isFunctionType(result))) return;
  const rest = j.restElement.from({ argument: j.identifier("args"), typeAnnotation: j.tsTypeAnnotation(args) });
  given.params = [j.tsFunctionType.from({ parameters: [rest], typeAnnotation: j.tsTypeAnnotation(result) })];
}

function isFunctionType({ type }: ASTNode): boolean {
  return type === "TSFunctionType" || type === "TSTypeQuery";
}
