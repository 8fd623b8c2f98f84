import { describe, expect, test } from "vitest";
import { parse } from "../../../../codemods/source/languages.ts";
import { makeProject } from "../../../support/project.ts";
import { NOWHERE } from "../settling.ts";

/** Whether the text between « and » is that export. */
function refers(marked, { path = "a.tsx", root = NOWHERE, ...wanted } = {}) {
  const range = { start: marked.indexOf("«"), end: marked.indexOf("»") - 1 };
  const program = parse({ path, text: marked.replace(/[«»]/g, "") }, root);
  expect(program.syntaxProblem()).toBeUndefined();
  return program.refersTo(range, { module: "kit", export: "Get", ...wanted });
}

describe("a name is the export", () => {
  test.each([
    'import { Get as g } from "kit"; «g»();',
    'import { "Get" as g } from "kit"; «g»();',
    'import * as k from "kit"; «k.Get»();',
    'import * as k from "kit"; «k?.Get»();',
    'import * as k from "kit"; «k["Get"]»();',
    'import k from "kit"; <«k.Get» />;',
    'import { default as k } from "kit"; let a: «k.Get»;',
    'import type { Get } from "kit"; class A implements «Get» {}',
    'import { type Get } from "kit"; function f(Get: «Get») {}',
    'import { Get } from "kit"; <Get></«Get»>;',
    'import { Get } from "kit"; f({ «Get» });',
    'import { Get } from "kit"; export { «Get» as a };',
    'import { Get } from "kit"; let a: typeof «Get».b;',
    'import { Get } from "kit"; function f(a = «Get») { var Get; }',
    'import { Get } from "kit"; function f<Get>() { «Get»(); }',
    'import { Get } from "kit"; class A { constructor(@«Get»() Get: B) {} }',
    'import { Get } from "kit"; switch («Get») { case 1: let Get; }',
    'import { Get } from "kit"; { let Get; } «Get»();',
    'import k = require("kit"); «k.Get»();',
    'const { Get: g } = require("kit"); «g»();',
    'var a = 1, g = require("kit").Get; «g»();',
    'const k = require("kit") as K; const { Get } = k; «Get»();',
    'const k = require("kit"); const g = k.Get; «g»();',
    '«require("kit").Get»();',
    'const { Get } = await import("kit"); «Get»();',
    'const require = createRequire(import.meta.url); const { Get } = require("kit"); «Get»();',
  ])("in %s", (text) => expect(refers(text)).toBe(true));

  test.each([
    "function f(Get) { «Get»(); }",
    "function f({ a: [Get = 1] }) { «Get»(); }",
    "function f() { «Get»(); if (a) { var Get; } }",
    "function f() { «Get»(); function Get() {} }",
    "f(function Get() { «Get»(); });",
    "f(class Get { a = «Get»; });",
    "try {} catch (Get) { «Get»(); }",
    "for (const Get of a) «Get»();",
    "namespace N { enum Get {} «Get»; }",
    "type A<Get> = «Get»;",
    "type A = { [Get in B]: «Get» };",
    "type A = B extends infer Get ? «Get» : C;",
    "a.«Get»();",
    "f({ «Get»: 1 });",
    "<a «Get» />;",
    "«Get»: for (;;);",
    'export { «Get» } from "other";',
    'f("«Get»");',
  ])("but not in %s", (text) => expect(refers(`import { Get } from "kit"; ${text}`)).toBe(false));

  test.each([
    'import { Get } from "kit/other"; «Get»();',
    'import { other as Get } from "kit"; «Get»();',
    'import { a } from "kit"; «a.Get»();',
    'let { Get } = require("kit"); Get = other; «Get»();',
    'function f(require) { const { Get } = require("kit"); «Get»(); }',
  ])("nor in %s", (text) => expect(refers(text)).toBe(false));

  test.each([
    'import type { Get } from "kit"; type A = ?«Get»;',
    'import * as k from "kit"; type A = {| a: «k.Get»<B> |};',
    'const { Get } = require("kit"); class A<T> extends «Get»<T> {}',
  ])("in Flow: %s", (text) => expect(refers(`// @flow\n${text}`, { path: "a.js" })).toBe(true));

  test("under either spelling of a built-in module", () => {
    expect(refers('import { a } from "node:fs"; «a»;', { module: "fs", export: "a" })).toBe(true);
    expect(refers('import { a } from "test"; «a»;', { module: "node:test", export: "a" })).toBe(false);
  });

  test("of a project's file, by any path or alias", () => {
    const { root } = makeProject(
      {
        "package.json": '{ "main": "src/net/index.ts", "imports": { "#net": "./src/net/index.ts" } }',
        "tsconfig.json": '{ "references": [{ "path": "./tsconfig.app.json" }] }',
        "tsconfig.app.json":
          '{ // ours\n"extends": "not-installed", "compilerOptions": { "baseUrl": "src", "paths": { "@/*": ["*"] } } }',
        "src/net/index.ts": "export const Get = 1; export default {};",
      },
      { git: false },
    );
    const place = { root, path: "src/ui/a.ts", module: "./src/net" };
    for (const specifier of [
      "../net",
      "../net/",
      "../net/index.js",
      "../ui/../net",
      "@/net",
      "net/index",
      "#net",
      "../..",
    ]) {
      expect(refers(`import { Get } from "${specifier}"; «Get»;`, place), specifier).toBe(true);
    }
    expect(refers('import { Get } from "../net"; «Get»;', { ...place, module: "@/net" })).toBe(true);
    expect(refers('import { Get } from "./net"; «Get»;', place)).toBe(false);
    expect(refers('import net from "../net"; «net.Get»;', place)).toBe(false);
  });
});

test.each([
  ["export const a = 1, { b } = c; export function d() {} export type E = 1;", ["a", "b", "d", "E"]],
  [
    'export { a as b } from "a"; export * from "c"; export * as d from "d"; export default 1;',
    ["b", "*", "d", "default"],
  ],
  ["module.exports = { a, b() {} }; module.exports.c = 1; exports.d = 1; f(exports.e);", ["a", "b", "c", "d"]],
])("the exports of %s", (text, names) => {
  expect(parse({ path: "a.ts", text }, NOWHERE).exportedNames()).toEqual(names);
});

test.each([
  ['const a = \'b\'\nif (a) {\n\tf("it\'s", <p c="d" e="f" />)\n}\n', { quote: "'", semicolons: false, indent: "\t" }],
  ['// it\'s\nif (a) {\n    f("b");\n}\n', { quote: '"', semicolons: true, indent: "    " }],
  ["", {}],
])("the style of %j", (text, style) => expect(parse({ path: "a.jsx", text }, NOWHERE).style()).toEqual(style));
