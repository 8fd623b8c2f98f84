// Jest compiles and mocks all that a test loads. This works out whether Vitest can, and with what help.
import type { TsMorphApi } from "likewise-codemod";
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { ts, type SourceFile } from "ts-morph";
import { idOf, isModule, linksBelow, nodesIn, type LinksOf } from "./links.ts";
import { hasManualMock, problemsOf, type JestCall } from "./problems.ts";

const HELPER = "vitest.commonjs.mjs";
const INTERCEPTS = /^(?:mock|doMock|unmock|dontMock|resetModules|isolateModules|require(?:Actual|Mock)|\w+FromModule)$/;

export function prepareLoading(api: TsMorphApi, test: SourceFile, linksOf: LinksOf): void {
  const calls = jestCallsIn(test);
  const mocks = calls.filter(({ method }) => method === "mock" || method === "doMock");
  const links = linksBelow(test, new Set(mocks.flatMap(({ id }) => id ?? [])), linksOf);
  const own = links.filter(({ from, id }) => from === test && id !== "@jest/globals");
  const below = links.filter(({ from }) => from !== test);
  const imports = isModule(test) || own.some(({ to, isRequire }) => !isRequire || (to && isModule(to)));
  // Jest mocks a package that has a file in the root's __mocks__ without being asked.
  const unasked = [...new Set(links.map(({ id }) => id))].filter(
    (id) => !isBuiltin(id) && !id.startsWith("/") && hasManualMock(test, id) && !calls.some((call) => call.id === id),
  );

  const problems = problemsOf({ test, mocks, own, below, imports, unasked });
  for (const { node, reason, ...options } of problems)
    api.markResidual({ file: test, start: node.getStart(), end: node.end }, reason, options);
  if (problems.some(({ blocking }) => blocking)) return;

  // The transform goes by these lines: the first makes the test an ES module.
  const lines = [...(isModule(test) ? [] : ['import {} from "vitest"']), ...unasked.map((id) => `jest.mock("${id}")`)];
  if (imports && lines.length > 0) insertAtTop(test, lines);
  if (!imports && own.length > 0 && calls.some(({ method }) => INTERCEPTS.test(method))) addHelper(api, test);
}

export function jestCallsIn(file: SourceFile): JestCall[] {
  if (!file.getFullText().includes("jest")) return [];
  return nodesIn(file.compilerNode).flatMap((node) => {
    if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return [];
    const { expression: owner, name } = node.expression;
    if (!ts.isIdentifier(owner) || owner.text !== "jest") return [];
    const [first] = node.arguments;
    const id = first && ts.isStringLiteralLike(first) ? idOf(file, first.text) : undefined;
    return [{ method: name.text, node, id }];
  });
}

function addHelper({ project, root }: TsMorphApi, test: SourceFile): void {
  const path = `${root}/${HELPER}`;
  if (!project.getSourceFile(path))
    project.createSourceFile(path, readFileSync(new URL(HELPER, import.meta.url), "utf8"));
  const from = posix.relative(test.getDirectoryPath(), path).replace(/^(?!\.\.)/, "./");
  const isTaken = nodesIn(test.compilerNode).some((node) => ts.isIdentifier(node) && node.text === "modules");
  const name = isTaken ? "requiredModules" : "modules";
  insertAtTop(test, [`import { mocksFor } from "${from}"`, `const ${name} = mocksFor(require)`]);
}

/** Below the header and the directives, with the file's quotes and semicolons. */
function insertAtTop(file: SourceFile, lines: string[]): void {
  const { statements, text } = file.compilerNode;
  const first = statements.find((statement) => !/^["']/.test(statement.getText()))!;
  const [quote, semicolon] = [/\((["'])/.exec(text)?.[1] ?? '"', /;$/m.test(text) ? ";" : ""];
  const code = lines.map((line) => `${line.replaceAll('"', quote)}${semicolon}\n`).join("");
  file
    .getProject()
    .createSourceFile(file.getFilePath(), text.slice(0, first.getStart()) + code + text.slice(first.getStart()), {
      overwrite: true,
    });
}
