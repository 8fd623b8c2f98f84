// Where Vitest would not load a test's code the way that Jest did.
import { posix } from "node:path";
import { ts, type SourceFile } from "ts-morph";
import { isModule, nodesIn, type Link } from "./links.ts";

export interface JestCall {
  method: string;
  node: ts.CallExpression;
  /** The module that it names. */
  id?: string;
}

export interface Loading {
  test: SourceFile;
  mocks: JestCall[];
  /** The links of the test, and those of all that it loads. */
  own: Link[];
  below: Link[];
  /** Whether the test will import what it loads. Otherwise it goes on requiring. */
  imports: boolean;
  /** The packages that Jest mocked by itself. */
  unasked: string[];
}

interface Problem {
  node: ts.Node;
  reason: string;
  hint: string;
  blocking?: boolean;
}

const USES_GLOBALS = /^[^/*\n]*(?<![.\w$])(?:jest\.\w|(?:expect|describe|it|beforeEach)\()/m;

export function problemsOf(loading: Loading): Problem[] {
  const ofMocks = loading.imports ? outOfReach(loading) : manualMocks(loading);
  return [...unloadable(loading), ...ofMocks, ...jsxInScripts(loading)];
}

export function hasManualMock(test: SourceFile, id: string): boolean {
  const stem = id.startsWith("/") ? id.replace(/([^/]*)\.\w+$/, "__mocks__/$1") : `${rootOf(test)}/__mocks__/${id}`;
  return ["js", "jsx", "ts", "tsx"].some((ending) => test.getProject().getSourceFile(`${stem}.${ending}`));
}

/** Node cannot compile what it is asked to require, and gives it none of Jest's globals. */
function unloadable({ test, mocks, own, below, imports }: Loading): Problem[] {
  const links = [...(imports ? [] : own), ...below]
    .filter(({ id, isRequire }) => isRequire && !mocks.some((mock) => mock.id === id))
    .filter(({ to }) => to && (isModule(to) || USES_GLOBALS.test(to.getFullText())));
  const certain = links.find(({ specifier }) => !ts.findAncestor(specifier, ts.isFunctionLike));
  const link = certain ?? links[0];
  if (!link) return [];
  const need = isModule(link.to!) ? "has to be compiled" : "uses Jest's globals";
  const reason = `${placeOf(link)} requires a file that ${need}, and Vitest leaves that to Node`;
  const hint = "Make that file an ES module, and import it there.";
  return [{ node: topOf(test), reason, hint, blocking: link === certain }];
}

/** A module that is both imported and required is loaded twice, and only the imported one is mocked. */
function outOfReach({ test, mocks, own, below, unasked }: Loading): Problem[] {
  const required = new Map(below.filter(({ isRequire }) => isRequire).map((link) => [link.id, link]));
  const hint = "Have the code under test import it. Or require it here too, and use vi.spyOn on what that gives.";
  const problemWith = (id: string | undefined, node: ts.Node, blocking: boolean): Problem[] => {
    const link = required.get(id ?? "");
    if (!link) return [];
    const outcome = blocking ? "where no mock reaches" : "and will get a copy of its own";
    return [{ node, reason: `${placeOf(link)} requires ${link.specifier.text}, ${outcome}`, hint, blocking }];
  };
  const unmocked = [
    ...mocks.flatMap(({ id, node }) => problemWith(id, node, true)),
    ...unasked.flatMap((id) => problemWith(id, topOf(test), true)),
  ];
  return unmocked.length > 0
    ? unmocked
    : own.flatMap(({ id, to, specifier }) => problemWith(to && id, specifier, false));
}

function manualMocks({ test, mocks, unasked }: Loading): Problem[] {
  const asked = mocks.filter(({ id, node }) => id && node.arguments.length === 1 && hasManualMock(test, id));
  return [...asked.map(({ node }) => node), ...(unasked.length > 0 ? [topOf(test)] : [])].map((node) => ({
    node,
    reason: "Vitest does not look in __mocks__ for what is required",
    hint: "Mock the module with a factory that makes the same with vi.fn.",
    blocking: true,
  }));
}

function jsxInScripts({ test, own, below }: Loading): Problem[] {
  const script = [...new Set([test, ...[...own, ...below].flatMap(({ to }) => to ?? [])])].find(
    (file) =>
      file.getFilePath().endsWith(".js") &&
      /\/>|<\//.test(file.getFullText()) &&
      nodesIn(file.compilerNode).some(ts.isJsxOpeningLikeElement),
  );
  if (!script) return [];
  const reason = `${pathOf(script)} holds JSX, which Vite reads only in .jsx files`;
  return [{ node: topOf(test), reason, hint: "Rename such files with `likewise move`, or set Vite's loader for .js." }];
}

function topOf(file: SourceFile): ts.Node {
  return file.compilerNode.statements[0] ?? file.compilerNode;
}

function placeOf({ from, specifier }: Link): string {
  return `${pathOf(from)}:${from.getLineAndColumnAtPos(specifier.getStart()).line}`;
}

function pathOf(file: SourceFile): string {
  return posix.relative(rootOf(file), file.getFilePath());
}

function rootOf(file: SourceFile): string {
  return file.getProject().getFileSystem().getCurrentDirectory();
}
