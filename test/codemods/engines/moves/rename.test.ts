import { describe, expect, test } from "vitest";
import { lines } from "../../../support/project.ts";
import { afterRunning, json } from "./support.ts";

const LIB = "export function fmt() {}\n";

describe("an export's users follow", () => {
  test.each([
    [
      'import { fmt } from "./lib"; fmt({ fmt }, (fmt) => fmt, x.fmt);',
      'import { show } from "./lib"; show({ fmt: show }, (fmt) => fmt, x.fmt);',
    ],
    ['import { fmt as f } from "./lib"; f();', 'import { show as f } from "./lib"; f();'],
    ['import { fmt as show } from "./lib"; show();', 'import { show } from "./lib"; show();'],
    [
      'import * as lib from "./lib"; lib.fmt(lib["fmt"]); type T = typeof lib.fmt;',
      'import * as lib from "./lib"; lib.show(lib["show"]); type T = typeof lib.show;',
    ],
    [
      'import * as lib from "./lib"; const { fmt = 1 } = lib; fmt();',
      'import * as lib from "./lib"; const { show = 1 } = lib; show();',
    ],
    ['const { fmt } = await import("./lib"); fmt();', 'const { show } = await import("./lib"); show();'],
    ['import("./lib").then((m) => m.fmt);', 'import("./lib").then((m) => m.show);'],
    ['require("./lib").fmt();', 'require("./lib").show();'],
    ['type T = typeof import("./lib").fmt;', 'type T = typeof import("./lib").show;'],
    ['/** @type {typeof import("./lib").fmt} */', '/** @type {typeof import("./lib").show} */'],
    [
      '/** @import { fmt } from "./lib" */ /** @type {fmt} */',
      '/** @import { show } from "./lib" */ /** @type {show} */',
    ],
    ['declare module "./lib" { namespace fmt {} }', 'declare module "./lib" { namespace show {} }'],
    ['export { fmt as format } from "./lib";', 'export { show as format } from "./lib";'],
    [
      'import { fmt } from "./lib"; export { fmt, fmt as format };',
      'import { show } from "./lib"; export { show, show as format };',
    ],
    ['vi.mock("./lib", () => ({ fmt: vi.fn() }));', 'vi.mock("./lib", () => ({ show: vi.fn() }));'],
    ['const fmt = 1; vi.mock("./lib", () => ({ fmt }));', 'const fmt = 1; vi.mock("./lib", () => ({ show: fmt }));'],
    ['import * as lib from "./lib"; vi.spyOn(lib, "fmt");', 'import * as lib from "./lib"; vi.spyOn(lib, "show");'],
    ['import { fmt } from "another"; fmt();', 'import { fmt } from "another"; fmt();'],
  ])("%s", async (before, after) => {
    const { project, residual } = await afterRunning({ "lib.ts": LIB, "user.ts": before }, "rename lib.ts#fmt show");
    expect(project.read("lib.ts")).toBe("export function show() {}\n");
    expect(project.read("user.ts")).toBe(after);
    expect(residual).toEqual([]);
  });

  test("through barrels of every kind, and a workspace package that is not built", async () => {
    const files = (name) => ({
      "package.json": json({ workspaces: ["kit"] }),
      "kit/package.json": json({ name: "kit", main: "dist/index.js" }),
      "kit/src/lib.ts": `export function ${name}() {}\n`,
      "kit/src/named.ts": `export { ${name} } from "./lib";\n`,
      "kit/src/index.ts": 'export * from "./named";\nexport * as text from "./lib";\n',
      "user.ts": `import { ${name}, text } from "kit";\n${name}(text.${name});\n`,
    });
    const { project } = await afterRunning(files("fmt"), "rename kit/src/lib.ts#fmt show");
    for (const [path, text] of Object.entries(files("show"))) expect(project.read(path)).toBe(text);
  });

  test.each([
    "function fmt() {}\nmodule.exports = { fmt };\n",
    "function fmt() {}\nmodule.exports = { fmt: fmt };\n",
    "module.exports = { fmt() {} };\n",
    "exports.fmt = function () {};\nexports.other = () => exports.fmt();\n",
  ])("in CommonJS: %s", async (lib) => {
    const files = {
      "lib.js": lib,
      "index.js": 'module.exports = { ...require("./lib") };\n',
      "user.js": 'const lib = require("./lib");\nconst { fmt } = require(".");\nlib.fmt(fmt);\n',
      "esm.mjs": 'import lib from "./lib.js";\nlib.fmt();\n',
    };
    const { project } = await afterRunning(files, "rename lib.js#fmt show");
    for (const [path, text] of Object.entries(files)) expect(project.read(path)).toBe(text.replaceAll("fmt", "show"));
  });

  test.each([
    ["export default function fmt() {}", 'import fmt from "./lib"; fmt();'],
    ["const fmt = 1; export default fmt;", 'export { default as fmt } from "./lib";'],
    ["function fmt() {} module.exports = fmt;", 'const fmt = require("./lib"); fmt();'],
    ["exports.fmt = 1;", 'const fmt = require("./lib").fmt; fmt();'],
  ])("a variable that goes by its name does too: %s", async (lib, user) => {
    const files = { "lib.js": lib, "user.js": user, "other.js": 'import f from "./lib";' };
    const { changed } = await afterRunning(files, "rename lib.js#fmt show");
    expect(changed).toEqual({ "lib.js": lib.replaceAll("fmt", "show"), "user.js": user.replaceAll("fmt", "show") });
  });

  test("a component's markup keeps the name that it uses", async () => {
    const component = (name) =>
      `<script setup>\nimport { ${name} } from "./lib";\n</script>\n<template>{{ fmt() }}</template>\n`;
    const { changed, residual } = await afterRunning(
      { "lib.ts": LIB, "A.vue": component("fmt") },
      "rename lib.ts#fmt show",
    );
    expect(changed["A.vue"]).toBe(component("show as fmt"));
    expect(residual).toEqual(["A.vue:2"]);
  });
});

test.each([
  ["const a = 1;\nexport { a as b };\n", "a", "const z = 1;\nexport { z as b };\n"],
  ["const a = 1;\nexport { a as b };\n", "b", "const a = 1;\nexport { a as z };\n"],
  ["export const { a = 1, b } = x;\n", "a", "export const { a: z = 1, b } = x;\n"],
  ["export default function a() { a(); }\n", "a", "export default function z() { z(); }\n"],
  ['export { a } from "m";\n', "a", 'export { a as z } from "m";\n'],
  ['import { a } from "m";\na();\n', "a", 'import { a as z } from "m";\nz();\n'],
  [
    "/** See {@link a}. */\nexport function a(): void;\nexport function a() {}\n",
    "a",
    "/** See {@link z}. */\nexport function z(): void;\nexport function z() {}\n",
  ],
])("in its own file: %j#%s", async (before, name, after) => {
  expect((await afterRunning({ "a.ts": before }, `rename a.ts#${name} z`)).changed).toEqual({ "a.ts": after });
});

test("mentions that cannot be proved are reported, and left", async () => {
  const { changed, residual } = await afterRunning(
    {
      "lib.ts": "export function formatDate() {}\n",
      "README.md": lines("# Dates", "Call `formatDate`, not formatDates."),
      "whole.ts": lines('import * as lib from "./lib";', "register(lib);"),
      "strings.ts": lines('call("formatDate");', "other.formatDate();"),
      "Auto.vue": lines("<script setup>", "formatDate();", "</script>"),
    },
    "rename lib.ts#formatDate showDate",
  );
  expect(Object.keys(changed)).toEqual(["lib.ts"]);
  expect(residual).toEqual(["Auto.vue:2", "README.md:2", "strings.ts:1", "whole.ts:2"]);
});

test.each([
  ["const show = 1;", "", "show", "lib.ts:2: show is already declared"],
  ["", 'import { fmt } from "./lib"; const show = 1;', "show", "user.tsx:1: show is already declared"],
  ["", 'import { fmt } from "./lib"; (show) => fmt(show);', "show", "would capture"],
  ["fetch();", "", "fetch", "would be captured"],
  ["", 'export * from "./lib"; export const show = 1;', "show", "user.tsx:1: show is already exported"],
  ["", "", "class", "reserved word"],
  ["", "", "a-b", "not a name"],
])("refused with %j and %j, as %s", async (more, user, to, message) => {
  await expect(afterRunning({ "lib.ts": LIB + more, "user.tsx": user }, `rename lib.ts#fmt ${to}`)).rejects.toThrow(
    message,
  );
});

test("a component cannot take the name of an HTML element, and a slip gets a suggestion", async () => {
  const files = { "a.tsx": "const Button = () => null;\n<Button />;\n" };
  await expect(afterRunning(files, "rename a.tsx#Button button")).rejects.toThrow("HTML element");
  await expect(afterRunning(files, "rename a.tsx#Buton B")).rejects.toThrow("Did you mean Button?");
});

describe("a member", () => {
  const files = (name) => ({
    "store.ts": lines(`export class Store {`, `  ${name}() { return this.${name}; }`, "  put() {}", "}"),
    "open.ts": lines('import { Store } from "./store";', "export const open = () => [new Store()];"),
    "child.ts": lines(
      'import { Store } from "./store";',
      `class Child extends Store { ${name}() { return super.${name}(); } size = 1 }`,
    ),
    "A.vue": lines(
      '<script setup lang="ts">',
      'import { open } from "./open";',
      `open().map((store) => store.${name}());`,
      "</script>",
    ),
    "user.ts": lines(
      'import { open } from "./open";',
      "new Map().get(1);",
      "(x: any) => x.get();",
      `const { ${name === "get" ? "" : `${name}: `}get } = open()[0];`,
    ),
  });

  test("is followed by type, and an untyped use is reported", async () => {
    const { project, residual } = await afterRunning(files("get"), "rename store.ts#Store.get read");
    for (const [path, text] of Object.entries(files("read"))) expect(project.read(path)).toBe(text);
    expect(residual).toEqual(["user.ts:3"]);
  });

  test("a type that matches only by its shape is reported", async () => {
    const { residual } = await afterRunning(
      {
        "a.ts": lines(
          "export interface Reader { get(): string }",
          "export class File { get() { return ''; } }",
          "export class Count { get = 1 }",
        ),
      },
      "rename a.ts#Reader.get read",
    );
    expect(residual).toEqual(["a.ts:2"]);
  });

  test("in CommonJS, and a private one", async () => {
    const text = (name, secret) => ({
      "a.js": `class A { #${secret} = 1; static ${name}() { return new A().#${secret}; } }\nmodule.exports = A;\n`,
      "b.js": `const A = require("./a");\nA.${name}();\n`,
    });
    const { changed } = await afterRunning(text("make", "n"), "rename a.js#A.make create", "rename a.js#A.#n count");
    expect(changed).toEqual(text("create", "count"));
  });

  test.each([
    ["Store.get size", "child.ts:2: this already has a member size"],
    ["Store.missing x", "has no member missing"],
  ])("rename %s is refused", async (rest, message) => {
    await expect(afterRunning(files("get"), `rename store.ts#${rest}`)).rejects.toThrow(message);
  });

  test("one that overrides a library's is refused", async () => {
    const list = { "a.ts": "export class List extends Map { clear() {} }\n" };
    await expect(afterRunning(list, "rename a.ts#List.clear wipe")).rejects.toThrow("outside the project");
  });
});
