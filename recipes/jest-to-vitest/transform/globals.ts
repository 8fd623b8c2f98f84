// Jest's names become imports from Vitest.
import type { ASTPath, ImportDeclaration, Program } from "jscodeshift";
import { isTaken, jestMethodOf, runnerCalls, type Suite } from "./suite.ts";
import { memberNameOf, parentOf, stringOf } from "./syntax.ts";

/** The methods that `vi` has with the same meaning, and those that other parts of the transform wrote. */
const SHARED = new RegExp(
  `^(?:${[
    "fn|spyOn|mocked|isMockFunction|(?:clear|reset|restore)AllMocks",
    "mock|unmock|doMock|resetModules|importActual|importMock|hoisted",
    "useRealTimers|setSystemTime|getRealSystemTime|getTimerCount|clearAllTimers|advanceTimersToNextFrame",
    "(?:runAllTimers|runOnlyPendingTimers|advanceTimersByTime|advanceTimersToNextTimer)(?:Async)?",
  ].join("|")})$`,
);
const SHORTHANDS: Record<string, [name: string, member: string]> = {
  fit: ["it", "only"],
  xit: ["it", "skip"],
  xtest: ["test", "skip"],
  fdescribe: ["describe", "only"],
  xdescribe: ["describe", "skip"],
  fail: ["expect", "fail"],
};
const EXPORTED = /^(?:expect|describe|it|test|(?:before|after)(?:All|Each))$/;

/** Any other use is spelled `jest`, however it was imported, for the rules and the leftovers to find. */
export function renameJest(suite: Suite): void {
  const { j, root, names } = suite;
  for (const use of root.find(j.Identifier).paths()) {
    if (names.get(use.node) !== "jest") continue;
    use.node.name = SHARED.test(jestMethodOf(suite, parentOf(use).node) ?? "") ? "vi" : "jest";
  }
  for (const { call } of runnerCalls(suite)) {
    for (const member of j(call.get("callee") as ASTPath)
      .find(j.Identifier, { name: "failing" })
      .paths()) {
      if (memberNameOf(parentOf(member).node) === "failing") member.node.name = "fails";
    }
  }
}

/** Always an `import`, even among `require` calls: Vitest cannot be required, and runs every test file as a module. */
export function importGlobals(suite: Suite): void {
  const { j, root, names, markResidual } = suite;
  const wanted = new Map<string, string>();
  for (const use of root.find(j.Identifier).paths()) {
    const name = names.get(use.node) ?? "";
    const [target, member] = SHORTHANDS[name] ?? [];
    if (EXPORTED.test(name)) wanted.set(use.node.name, name);
    else if (name === "jest" && memberNameOf(parentOf(use).node) !== "now") wanted.set("vi", "vi");
    else if (target && member) {
      wanted.set(target, target);
      use.replace(j.memberExpression(j.identifier(target), j.identifier(member)));
    }
  }
  const [firstUse] = names.keys();
  if (wanted.has("vi") && isTaken(suite, "vi")) {
    markResidual(firstUse!, "the file has a vi of its own", { hint: "Rename it.", blocking: true });
  }

  const program = root.find(j.Program).nodes()[0]!;
  const place = dropJestImports(suite, program);
  const present = root.find(j.ImportDeclaration, { source: { value: "vitest" } }).nodes();
  for (const { local } of present.flatMap(({ specifiers }) => specifiers ?? [])) wanted.delete(local!.name as string);
  const specifiers = [...wanted]
    .sort(([, a], [, b]) => (a < b ? -1 : 1))
    .map(([local, name]) => j.importSpecifier(j.identifier(name), j.identifier(local)));
  if (specifiers.length === 0) return;
  const shared = present.find(takesValues);
  if (shared) shared.specifiers!.push(...specifiers);
  else program.body.splice(place, 0, j.importDeclaration(specifiers, j.stringLiteral("vitest")));
}

/** Returns where the first one stood, or the top. */
function dropJestImports({ names }: Suite, program: Program): number {
  const isUnderstood = ![...names.values()].some((name) => name === "*" || name === "default");
  const isJestImport = (statement: Program["body"][number]): boolean => {
    if (statement.type === "ImportDeclaration") return statement.source.value === "@jest/globals";
    const only = statement.type === "VariableDeclaration" && statement.declarations.length === 1;
    const [declarator] = only ? statement.declarations : [];
    const value = declarator?.type === "VariableDeclarator" ? declarator.init : undefined;
    return value?.type === "CallExpression" && stringOf(value.arguments[0]) === "@jest/globals";
  };
  const place = Math.max(program.body.findIndex(isJestImport), 0);
  if (isUnderstood) program.body = program.body.filter((statement) => !isJestImport(statement));
  return place;
}

function takesValues({ importKind, specifiers }: ImportDeclaration): boolean {
  return importKind !== "type" && !!specifiers?.every(({ type }) => type === "ImportSpecifier");
}
