// Jest compiles and mocks all that a test loads. This works out whether Vitest can, and with what help.
import type { TsMorphApi } from "likewise-codemod";
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { ts, type SourceFile } from "ts-morph";
import { idOf, isModule, linksBelow, nodesIn, type Link, type LinksOf } from "./links.ts";

interface JestCall {
  method: string;
  node: ts.CallExpression;
  /** The module that it names. */
  id?: string;
}

interface Problem {
  node: ts.Node;
  reason: string;
  hint: string;
  blocking?: boolean;
}

const HELPER = "vitest.commonjs.mjs";
const INTERCEPTS = /^(?:mock|doMock|unmock|dontMock|resetModules|isolateModules|require(?:Actual|Mock)|\w+FromModule)$/;
const USES_GLOBALS = /^[^/*\n]*(?<![.\w$])(?:jest\.\w|(?:expect|describe|it|beforeEach)\()/m;

export function prepareLoading(api: TsMorphApi, test: SourceFile, linksOf: LinksOf): void {
  const calls = jestCallsIn(test);
  const mocks = calls.filter(({ method }) => method === "mock" || method === "doMock");
  const own = linksOf(test).filter(({ id }) => id !== "@jest/globals");
  const below = linksBelow(test, new Set(mocks.flatMap(({ id }) => id ?? [])), linksOf).filter(
    ({ from }) => from !== test,
  );
  const imports = isModule(test) || own.some(({ to, isRequire }) => !isRequire || (to && isModule(to)));
  const placeOf = ({ from, specifier }: Link): string =>
    `${posix.relative(api.root, from.getFilePath())}:${from.getLineAndColumnAtPos(specifier.getStart()).line}`;

  const problems = [
    ...unloadable(
      test,
      [...(imports ? [] : own), ...below].filter(({ id }) => !mocks.some((mock) => mock.id === id)),
      placeOf,
    ),
    ...(imports ? outOfReach(mocks, own, below, placeOf) : manualMocks(api, mocks)),
    ...jsxInScripts(test, [...own, ...below], api.root),
  ];
  for (const { node, reason, ...options } of problems)
    api.markResidual({ file: test, start: node.getStart(), end: node.end }, reason, options);
  if (isModule(test) || problems.some(({ blocking }) => blocking)) return;

  // The transform goes by these lines.
  if (imports) insertAtTop(test, ['import {} from "vitest"']);
  else if (own.length > 0 && calls.some(({ method }) => INTERCEPTS.test(method))) addHelper(api, test);
}

export function jestCallsIn(file: SourceFile): JestCall[] {
  if (!file.getFullText().includes("jest")) return [];
  return nodesIn(file.compilerNode).flatMap((node) => {
    if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return [];
    const { expression: owner, name } = node.expression;
    if (!ts.isIdentifier(owner) || owner.text !== "jest") return [];
    const [first] = node.arguments;
    return [
      { method: name.text, node, id: first && ts.isStringLiteralLike(first) ? idOf(file, first.text) : undefined },
    ];
  });
}

/** Node cannot compile what it is asked to require, and gives it none of Jest's globals. */
function unloadable(test: SourceFile, links: Link[], placeOf: (link: Link) => string): Problem[] {
  const node = test.compilerNode.statements[0]!;
  return links
    .filter(({ isRequire }) => isRequire)
    .flatMap((link): Problem[] => {
      if (!link.to || !(isModule(link.to) || USES_GLOBALS.test(link.to.getFullText()))) return [];
      const reason = `${placeOf(link)} requires a file that ${isModule(link.to) ? "has to be compiled" : "uses Jest's globals"}, and Vitest leaves that to Node`;
      const blocking = !ts.findAncestor(link.specifier, ts.isFunctionLike);
      return [{ node, reason, hint: "Make that file an ES module, and import it there.", blocking }];
    })
    .slice(0, 1);
}

/** A module that is both imported and required is loaded twice, and only the imported one is mocked. */
function outOfReach(mocks: JestCall[], own: Link[], below: Link[], placeOf: (link: Link) => string): Problem[] {
  const required = new Map(below.filter(({ isRequire }) => isRequire).map((link) => [link.id, link]));
  const hint = "Have the code under test import it. Or require it here too, and use vi.spyOn on what that gives.";
  const unmocked = mocks.flatMap(({ id, node }) => {
    const link = required.get(id ?? "");
    return link
      ? [{ node, reason: `${placeOf(link)} requires this module, where no mock reaches`, hint, blocking: true }]
      : [];
  });
  const doubled = own.flatMap(({ id, to, specifier: node }) => {
    const link = to && required.get(id);
    return link
      ? [{ node, reason: `${placeOf(link)} requires this module, and will get a copy of its own`, hint }]
      : [];
  });
  return unmocked.length > 0 ? unmocked : doubled;
}

function manualMocks({ project, root }: TsMorphApi, mocks: JestCall[]): Problem[] {
  return mocks.flatMap(({ id, node }) => {
    if (!id || node.arguments.length > 1) return [];
    const path = id.startsWith("/") ? id.replace(/[^/]*$/, "__mocks__/$&") : `${root}/__mocks__/${id}.js`;
    if (!project.getSourceFile(path)) return [];
    const hint = "Give the mock a factory that makes the same with vi.fn.";
    return [{ node, reason: "Vitest does not look in __mocks__ for what is required", hint, blocking: true }];
  });
}

function jsxInScripts(test: SourceFile, links: Link[], root: string): Problem[] {
  const script = [...new Set([test, ...links.flatMap(({ to }) => to ?? [])])].find(
    (file) =>
      file.getFilePath().endsWith(".js") &&
      /\/>|<\//.test(file.getFullText()) &&
      nodesIn(file.compilerNode).some(ts.isJsxOpeningLikeElement),
  );
  if (!script) return [];
  const reason = `${posix.relative(root, script.getFilePath())} holds JSX, which Vite reads only in .jsx files`;
  return [
    {
      node: test.compilerNode.statements[0]!,
      reason,
      hint: "Rename such files with `likewise move`, or set Vite's loader for .js.",
    },
  ];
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
