import { describe, expect, test } from "vitest";
import { parseRecipe } from "../../../../codemods/recipe/read.ts";
import { createMigrator } from "../../../../codemods/run/file/migrator.ts";
import { makeProject } from "../../../support/project.ts";

function migratorOf(entries, root = "/no-such-project") {
  const recipe = parseRecipe("map", {
    "recipe.yaml": "formatVersion: 1\ndescription: Move imports\nsteps:\n  - imports: imports.yml\n",
    "imports.yml": `formatVersion: 1\nimports:\n${entries.map((entry) => `  - ${entry}\n`).join("")}`,
  });
  return createMigrator(recipe, root);
}

const migrates = (entries, rows) =>
  test.each(rows)("%s", async (before, after, path = "a.ts") => {
    const outcome = await migratorOf(entries).migrate({ path, text: before });
    expect(outcome).toEqual(before === after ? { status: "untouched" } : { status: "migrated", text: after });
  });

describe("a module that moved", () => {
  const same = [
    'import a, { b } from "old";',
    'import * as a from "old";',
    'import "old";',
    'export { a } from "old";',
    'export * from "old";',
    'import a = require("old");',
    "f(require(`old`).a);",
    'import("old").then(f);',
    'let a: import("old").T;',
    'jest.mock("old", () => jest.requireActual("old"));',
    'require.resolve("old");',
    '/** @type {import("old").T} */',
  ];
  migrates(
    ["{ from: old, to: kit }"],
    [
      ...same.map((text) => [text, text.replaceAll("old", "kit")]),
      ['import a from "older"; f("old");', 'import a from "older"; f("old");'],
      ['import { a } from "kit";\nimport { b } from "old";\n', 'import { a, b } from "kit";\n'],
      [
        "import os\nimport old\nfrom old import a\n\nold.f(a)\n",
        "import os\nimport kit\nfrom kit import a\n\nkit.f(a)\n",
        "a.py",
      ],
    ],
  );
  migrates(
    ['{ from: fs, to: "node:fs" }', "{ from: ui/$$$PATH, to: ui/next/$$$PATH }"],
    [
      ['const fs = require("fs");', 'const fs = require("node:fs");'],
      ['import fs from "node:fs";', 'import fs from "node:fs";'],
      ['import a from "ui/a/b.js";', 'import a from "ui/next/a/b.js";'],
      ['import a from "ui/next/a";', 'import a from "ui/next/a";'],
    ],
  );

  migrates(
    ['{ from: $BUILTIN, to: "node:$BUILTIN" }'],
    [
      [
        'import "fs/promises"; import "node:os"; import "test";',
        'import "node:fs/promises"; import "node:os"; import "test";',
      ],
    ],
  );

  test("an extension is added, or taken away, by finding the file", async () => {
    const { root } = makeProject({ "a.ts": "", "b/index.js": "", "c.json": "", "d.css": "" }, { git: false });
    const respelled = async (extension, text) =>
      (await migratorOf([`{ from: ./$$$PATH, extension: "${extension}" }`], root).migrate({ path: "z.ts", text })).text;
    const rest = 'import "./c"; import "./d.css"; import "kit/e"; new URL("./a.js", import.meta.url);';
    expect(await respelled(".js", `import "./a"; import "./b"; ${rest}`)).toBe(
      `import "./a.js"; import "./b/index.js"; ${rest}`,
    );
    expect(await respelled("", `import "./a.js"; ${rest}`)).toBe(`import "./a"; ${rest}`);
  });

  test("a project's file is found by any path or alias, and spelled as it was", async () => {
    const { root } = makeProject(
      { "tsconfig.json": '{ "compilerOptions": { "paths": { "~/*": ["./src/*"] } } }' },
      { git: false },
    );
    const migrator = migratorOf(["{ from: ./src/old, to: ./src/net/kit }"], root);
    const text = 'import a from "../old.js";\nimport b from "~/old";\nimport c from "./old";\n';
    expect((await migrator.migrate({ path: "src/ui/a.ts", text })).text).toBe(
      'import a from "../net/kit.js";\nimport b from "~/net/kit";\nimport c from "./old";\n',
    );
  });
});

// prettier-ignore
describe("exports that moved", () => {
  migrates(["{ from: old, to: kit, names: { get: load, put: put, Box: Card } }"], [
    ['import { get } from "old";\nf({ get }, get());\nexport { get };\n', 'import { load } from "kit";\nf({ get: load }, load());\nexport { load as get };\n'],
    ['import { get as mine } from "old";\nmine();\n', 'import { load as mine } from "kit";\nmine();\n'],
    ['import { put, stay } from "old";\nput(stay);\n', 'import { stay } from "old";\nimport { put } from "kit";\nput(stay);\n'],
    ['import { get } from "old";\n', 'import { load } from "kit";\n'],
    ['import { get } from "old";\nf((load) => get(load));\n', 'import { load as get } from "kit";\nf((load) => get(load));\n'],
    ['import type { Box } from "old";\nlet a: Box;\n', 'import type { Card } from "kit";\nlet a: Card;\n'],
    ['import { Box } from "old";\nf(<Box>a</Box>);\n', 'import { Card } from "kit";\nf(<Card>a</Card>);\n', "a.jsx"],
    ['import * as http from "old";\nhttp.get(http.put);\n', 'import * as http from "kit";\nhttp.load(http.put);\n'],
    ['import old from "old";\nold.get(old.stay);\n', 'import old from "old";\nimport { load } from "kit";\nload(old.stay);\n'],
    ['import old from "old";\nconst { put } = old;\nput(old.stay);\n', 'import old from "old";\nimport { put } from "kit";\nput(old.stay);\n'],
    ['const { get } = require("old");\nget();\n', 'const { load } = require("kit");\nload();\n', "a.js"],
    ['function f() {\n  const { put } = require("old");\n  put();\n}\nfunction g() {\n  const { put } = require("old");\n  put();\n}\n', 'function f() {\n  const { put } = require("kit");\n  put();\n}\nfunction g() {\n  const { put } = require("kit");\n  put();\n}\n', "a.js"],
    ['require("old").get(require("old").stay);', 'require("kit").load(require("old").stay);', "a.js"],
    ['export { get, put as set } from "old";\n', 'export { load as get, put as set } from "kit";\n'],
    ['export { get, stay } from "old";\n', 'export { stay } from "old";\nexport { load as get } from "kit";\n'],
    ['<template><Box /></template>\n<script setup>\nimport { Box } from "old";\n</script>\n', '<template><Box /></template>\n<script setup>\nimport { Card as Box } from "kit";\n</script>\n', "A.vue"],
    ["from old import get, stay\n\nget(stay)\n", "from old import stay\nfrom kit import load\n\nload(stay)\n", "a.py"],
  ]);
  migrates(["{ from: kit, names: { get: load }, keepLocalNames: true }"], [
    ['import { a, get } from "kit";\nget(a);\n', 'import { a, load as get } from "kit";\nget(a);\n'],
  ]);
  migrates(["{ from: kit, to: shapes, names: { Shapes: default } }"], [
    ['import Kit, { Shapes } from "kit";\nf(Shapes.a, Kit.Shapes.b, Kit.c);\n', 'import Kit from "kit";\nimport Shapes from "shapes";\nf(Shapes.a, Shapes.b, Kit.c);\n'],
  ]);
  migrates(['{ from: old.net, to: kit, names: { "*": net } }'], [
    ["import old.net\n\nold.net.get()\n", "from kit import net\n\nnet.get()\n", "a.py"],
  ]);
  migrates(["{ from: kit, names: { small: medium, medium: large } }"], [
    ['import { small, medium } from "kit";\nsmall(medium);\n', 'import { medium, large } from "kit";\nmedium(large);\n'],
  ]);
  migrates(["{ from: lib/$NAME, to: lib, names: { default: $NAME } }"], [
    ['import get from "lib/get";\nimport _map from "lib/map.js";\nget(_map);\n', 'import { get, map as _map } from "lib";\nget(_map);\n'],
    ['const get = require("lib/get");\nget();\n', 'const { get } = require("lib");\nget();\n', "a.js"],
    ['require("lib/get")(a);', 'require("lib").get(a);', "a.js"],
    ['export { default } from "lib/get";', 'export { get as default } from "lib";'],
  ]);
  migrates(["{ from: lib, to: lib/$NAME, names: { $NAME: default } }"], [
    ['import { get, map } from "lib";\nget(map);\n', 'import get from "lib/get";\nimport map from "lib/map";\nget(map);\n'],
    ['import _ from "lib";\n_.get(_.get);\n', 'import get from "lib/get";\nget(get);\n'],
  ]);
  migrates(["{ from: shim, to: null, global: true }"], [
    ['import "shim";\nf();\n', "f();\n"],
    ['import fetch from "shim";\nfetch();\n', "fetch();\n"],
  ]);
});

describe("what cannot be moved is residual", () => {
  const migrator = migratorOf(["{ from: old, to: kit, names: { get: load, gone: null }, note: Ask the kit. }"]);
  test.each([
    ['import { gone } from "old"; gone();', "nothing replaces gone of old"],
    ['export * from "old";', "which exports of old this means is not clear"],
    ['jest.mock("old");', "which exports of old this means is not clear"],
    ['import("old").then(({ get }) => get());', "which exports of old this means is not clear"],
    ['import * as old from "old"; f(old).get();', "old is used as a whole"],
  ])("%s", async (text, reason) => {
    const outcome = await migrator.migrate({ path: "a.ts", text });
    expect(outcome).toMatchObject({ status: "residual", text, sites: [{ reason, hint: "Ask the kit." }] });
  });

  test.each([
    ['import { get } from "old"; get(1);', "residual", "get of old is now load of kit"],
    ["load();", "failed", "load is used, but not imported"],
    ["gone();", "failed", "gone is used, but not imported"],
    ['import { load } from "kit"; f();', "failed", "load is imported from kit, but not used"],
    ['import { load } from "kit"; load();', "migrated", ""],
  ])("a draft must end with the right imports: %s", async (text, status, reason) => {
    const outcome = await migrator.judge(
      { path: "a.ts", text: 'import { gone } from "old"; gone();' },
      { path: "a.ts", text },
    );
    expect(outcome.status).toBe(status);
    expect(JSON.stringify(outcome)).toContain(reason);
  });
});

test.each([
  ["{ from: a }", /imports.yml:3: .*Add "to", "names" or both/],
  ["{ from: a/$A, to: b/$B }", /uses \$B, which nothing binds. Bound: \$A/],
  ['{ from: "a/*", to: b }', /\* is no wildcard/],
  ["{ from: a, too: b }", /Did you mean "to"/],
])("a bad map is refused: %s", (entry, message) => {
  expect(() => migratorOf([entry])).toThrow(message);
});

test("an export stays where a transform has reported a use of its name", async () => {
  const recipe = parseRecipe("map", {
    "recipe.yaml": "formatVersion: 1\ndescription: Move\nsteps: [jscodeshift: check.cjs, imports: imports.yml]\n",
    "imports.yml": "formatVersion: 1\nimports: [{ from: old, to: kit, names: { get: load, put: save } }]\n",
    "check.cjs": `module.exports = ({ source }, { j, markResidual }) =>
      void j(source).find(j.CallExpression).forEach(({ node }) => {
        if (node.arguments.length > 1) markResidual(node.callee, "it has options");
      });`,
  });
  const migrator = createMigrator(recipe, "/no-such-project");
  const text = 'import { get, put } from "old";\nget(a);\nput(a);\nput(a, b);\n';
  const outcome = await migrator.migrate({ path: "a.ts", text }).finally(() => migrator.close());
  expect(outcome.text).toBe('import { put } from "old";\nimport { load } from "kit";\nload(a);\nput(a);\nput(a, b);\n');
  expect(outcome.sites.map(({ line }) => line)).toEqual([1, 5]);
});

describe("how exports are reached", () => {
  migrates(
    ["{ from: kit, names: { $NAME: $NAME }, namespace: null }"],
    [
      ['import * as K from "kit";\nlet t: K.T = K.a(K.b);\n', 'import { T, a, b } from "kit";\nlet t: T = a(b);\n'],
      ['import K, { a } from "kit";\nK.b(a);\n', 'import { a, b } from "kit";\nb(a);\n'],
      ['const K = require("kit");\nK.a();\n', 'const { a } = require("kit");\na();\n', "a.js"],
      ['import { a } from "kit";\njest.mock("kit");\na();\n', 'import { a } from "kit";\njest.mock("kit");\na();\n'],
    ],
  );
  migrates(
    ["{ from: kit, names: { $NAME: $NAME }, namespace: K }"],
    [
      ['import { a, b as c } from "kit";\na({ c });\n', 'import * as K from "kit";\nK.a({ c: K.b });\n'],
      ['import Kit, { a } from "kit";\na(Kit);\n', 'import Kit from "kit";\nKit.a(Kit);\n'],
      ['import * as K from "kit";\nK.a();\n', 'import * as K from "kit";\nK.a();\n'],
    ],
  );
  migrates(
    ['{ from: kit, names: { default: "*" } }'],
    [['import K from "kit";\nK.a();\n', 'import * as K from "kit";\nK.a();\n']],
  );
  migrates(
    ["{ from: $$$PATH, typeOnly: true }"],
    [
      ['import { A, B } from "kit";\nlet a: A<B.C>;\n', 'import type { A, B } from "kit";\nlet a: A<B.C>;\n'],
      ['import { A, b } from "kit";\nb as A;\n', 'import { b } from "kit";\nimport type { A } from "kit";\nb as A;\n'],
      ['import { A } from "kit";\nlet a: A = new A();\n', 'import { A } from "kit";\nlet a: A = new A();\n'],
      ['import { A } from "kit";\nclass B { @wired a: A }\n', 'import { A } from "kit";\nclass B { @wired a: A }\n'],
    ],
  );
});

describe("types among values, marked in place", () => {
  migrates(
    ["{ from: kit, typeOnly: inline }"],
    [['import { A, b } from "kit";\nb as A;\n', 'import { type A, b } from "kit";\nb as A;\n']],
  );
});

describe("where an entry holds back", () => {
  test("a member that is assigned to is not imported by name", async () => {
    const text = 'const K = require("kit");\nK.a = 1;\n';
    const migrator = migratorOf(["{ from: kit, names: { a: a }, namespace: null }"]);
    expect(await migrator.migrate({ path: "a.js", text })).toMatchObject({ status: "residual", text });
  });

  migrates(
    ["{ from: ./ui/knob, to: ./ui, ignores: [ui/**] }", "{ from: old, to: ./wrapper }"],
    [
      ['import { a } from "./ui/knob";', 'import { a } from "./ui";'],
      ['import { a } from "./knob";', 'import { a } from "./knob";', "ui/dial.ts"],
      ['export * from "old";', 'export * from "old";', "wrapper.ts"],
    ],
  );

  test.each([
    ["0", '"./a" "~/x/b" "~/c"'],
    ["1", '"./a" "../b" "~/c"'],
    ["true", '"./a" "../b" "../../c"'],
  ])("keepRelative: %s", async (value, specifiers) => {
    const tsconfig = '{ "compilerOptions": { "paths": { "~/*": ["./src/*"] } } }';
    const { root } = makeProject({ "tsconfig.json": tsconfig }, { git: false });
    const migrator = migratorOf([`{ from: ./src/$$$PATH, to: ~/$$$PATH, keepRelative: ${value} }`], root);
    const text = 'import "./a";\nimport "../b";\nimport "../../c";\n';
    const outcome = await migrator.migrate({ path: "src/x/y/z.ts", text });
    expect((outcome.text ?? text).match(/".*"/g).join(" ")).toBe(specifiers);
  });

  test("a wildcard leaves the import of a file that has not moved", async () => {
    const { root } = makeProject({ "old/stays.ts": "", "new/went.ts": "" }, { git: false });
    const text = 'import "./old/went";\nimport "./old/stays";\n';
    expect(
      await migratorOf(["{ from: ./old/$NAME, to: ./new/$NAME }"], root).migrate({ path: "a.ts", text }),
    ).toMatchObject({
      text: 'import "./new/went";\nimport "./old/stays";\n',
      sites: [{ line: 2, reason: "there is no ./new/stays" }],
    });
  });
});

describe("two exports that become one", () => {
  migrates(
    ["{ from: old, to: kit, names: { get: get, getAll: get } }"],
    [['import { getAll, get } from "old";\nget(getAll());\n', 'import { get } from "kit";\nget(get());\n']],
  );
});
