import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { lines } from "../../../support/project.ts";
import { afterRunning, json } from "./support.ts";

describe("moving a declaration", () => {
  test("takes its comments, overloads, imports and private helpers to a new file", async () => {
    const { changed, warnings } = await afterRunning(
      {
        "src/dates.ts": lines(
          "// Copyright the authors",
          "import { pad, trim } from './text.js'",
          "import type { Zone } from 'zones'",
          "",
          "const BASE = 10",
          "",
          "// Two digits.",
          "const two = (n: number) => pad(n, BASE)",
          "",
          "/** Shows a date. */",
          "export function show(date: Date): string",
          "export function show(date: Date, zone?: Zone) {",
          "  return two(date.getDate()) // the day",
          "}",
          "",
          "export const parse = (text: string) => parseInt(trim(text), BASE)",
        ),
        "src/text.ts": "export const pad = 1, trim = 2\n",
        "src/user.ts": lines("import { parse, show } from './dates.js'", "show(parse(''))"),
      },
      "move src/dates.ts#show src/view/show.ts",
    );
    expect(changed).toEqual({
      "src/dates.ts": lines(
        "// Copyright the authors",
        "import { trim } from './text.js'",
        "",
        "export const BASE = 10",
        "",
        "export const parse = (text: string) => parseInt(trim(text), BASE)",
      ),
      "src/view/show.ts": lines(
        "import type { Zone } from 'zones'",
        "import { pad } from '../text.js'",
        "import { BASE } from '../dates.js'",
        "",
        "// Two digits.",
        "const two = (n: number) => pad(n, BASE)",
        "",
        "/** Shows a date. */",
        "export function show(date: Date): string",
        "export function show(date: Date, zone?: Zone) {",
        "  return two(date.getDate()) // the day",
        "}",
      ),
      "src/user.ts": lines(
        "import { parse } from './dates.js'",
        "import { show } from './view/show.js'",
        "show(parse(''))",
      ),
    });
    expect(warnings).toEqual([]);
  });

  const pair = { "a.ts": "export const x = 1;\nexport const y = 2;\n", "b.ts": "export const z = 3;\n" };
  test.each([
    ['import { x } from "./a";\nx;', 'import { x } from "./b";\nx;'],
    ['import { x as n } from "./a";\nimport { z } from "./b";\nn + z;', 'import { z, x as n } from "./b";\nn + z;'],
    ['import * as a from "./a";\na.x;', 'import * as a from "./b";\na.x;'],
    ['import * as a from "./a";\na.x + a.y;', 'import * as a from "./a";\nimport { x } from "./b";\nx + a.y;'],
    ['export { x } from "./a";', 'export { x } from "./b";'],
    ['export { x as n, y } from "./a";', 'export { y } from "./a";\nexport { x as n } from "./b";'],
    ['export { x } from "./a";\nexport { z } from "./b";', 'export { z, x } from "./b";'],
    ['export * from "./a";', 'export * from "./a";\nexport { x } from "./b";'],
    ['export * from "./a";\nexport * from "./b";', 'export * from "./a";\nexport * from "./b";'],
    ['import("./a").then(({ x }) => x);', 'import("./b").then(({ x }) => x);'],
    ['(await import("./a")).x;', '(await import("./b")).x;'],
    ['type X = typeof import("./a").x;', 'type X = typeof import("./b").x;'],
    [
      'async function f() {\n  const { x, y } = await import("./a");\n  return x + y;\n}',
      'async function f() {\n  const { y } = await import("./a");\n  const { x } = await import("./b");\n  return x + y;\n}',
    ],
  ])("its user follows: %j", async (before, after) => {
    const { project, residual } = await afterRunning({ ...pair, "user.ts": lines(before) }, "move a.ts#x b.ts");
    expect(project.read("a.ts")).toBe("export const y = 2;\n");
    expect(project.read("b.ts")).toBe("export const z = 3;\n\nexport const x = 1;\n");
    expect(project.read("user.ts")).toBe(lines(after));
    expect(residual).toEqual([]);
  });

  test("the old file goes on exporting it for a use that cannot follow", async () => {
    const { changed, residual } = await afterRunning(
      { ...pair, "user.ts": lines('import * as a from "./a";', "register(a);") },
      "move a.ts#x b.ts",
    );
    expect(changed["a.ts"]).toBe(lines('import { x } from "./b";', "", "export const y = 2;", "", "export { x };"));
    expect(residual).toEqual(["user.ts:2"]);
  });

  test("a mock of the old file is reported", async () => {
    const user = lines('import { x } from "./a";', 'vi.mock("./a");', "x;");
    expect((await afterRunning({ ...pair, "user.ts": user }, "move a.ts#x b.ts")).residual).toEqual(["user.ts:2"]);
  });

  test("into a file that uses it and that it uses, it lands between the two", async () => {
    const { changed } = await afterRunning(
      {
        "a.ts": lines('import { base as start } from "./b";', "", "export const x = { start };", "export const y = 2;"),
        "b.ts": lines(
          'import { x as n } from "./a";',
          "",
          "export const base = 1;",
          "",
          "// Twice.",
          "export const twice = [n, n];",
        ),
      },
      "move a.ts#x b.ts",
    );
    expect(changed).toEqual({
      "a.ts": lines("export const y = 2;"),
      "b.ts": lines(
        "export const base = 1;",
        "",
        "export const x = { start: base };",
        "",
        "// Twice.",
        "export const twice = [x, x];",
      ),
    });
  });

  test("it is imported back where it is still used, with a warning of the cycle that this makes", async () => {
    const { changed, warnings } = await afterRunning(
      {
        "a.ts": lines(
          "export const one = () => 1;",
          "const two = () => one() + 1;",
          "export const three = () => two() + 1;",
        ),
      },
      "move a.ts#two b.ts",
    );
    expect(changed["a.ts"]).toContain('import { two } from "./b";');
    expect(changed["b.ts"]).toBe(lines('import { one } from "./a";', "", "export const two = () => one() + 1;"));
    expect(warnings).toEqual(["This makes a new import cycle: a.ts -> b.ts -> a.ts"]);
  });

  test.each([
    ["export const w = 0, x = 1;\n", "export const w = 0;\n", "export const x = 1;\n"],
    ["const x = 1;\nconst w = 0;\nexport { w, x };\n", "const w = 0;\nexport { w };\n", "export const x = 1;\n"],
    ["const x = 1;\nexport { x as n };\n", "export {};\n", "const x = 1;\n\nexport { x as n };\n"],
    ["export default function x() {}\nx.id = 1;\n", "export {};\n", "export default function x() {}\nx.id = 1;\n"],
    ["@tag\nexport class x {}\n", "export {};\n", "@tag\nexport class x {}\n"],
    [
      "export type x = 1;\nexport let w: x;\n",
      'import type { x } from "./b";\n\nexport let w: x;\n',
      "export type x = 1;\n",
    ],
    [
      '"use client";\n\nexport const x = 1;\nexport const w = 0;\n',
      '"use client";\n\nexport const w = 0;\n',
      '"use client";\n\nexport const x = 1;\n',
    ],
  ])("from %j", async (before, a, b) => {
    expect((await afterRunning({ "a.ts": before }, "move a.ts#x b.ts")).changed).toEqual({ "a.ts": a, "b.ts": b });
  });

  test("a file with no imports to go by takes after its neighbours", async () => {
    const files = {
      "a.ts": "export const x = 1;\nexport const y = x;\n",
      "c.ts": 'export * from "./d.js";\n',
      "d.ts": "",
    };
    expect((await afterRunning(files, "move a.ts#x b.ts")).changed["a.ts"]).toContain('import { x } from "./b.js";');
  });

  test("an import that the target has is used, and one of a type becomes one of the value", async () => {
    const { changed } = await afterRunning(
      {
        "a.ts": lines('import { C, d } from "./c";', "export const x = new C(d);"),
        "b.ts": lines('import type { C } from "./c";', 'import { d } from "./index";', "export const c: C = d;"),
        "c.ts": "export class C {}\nexport const d = 1;\n",
        "index.ts": 'export * from "./c";\n',
      },
      "move a.ts#x b.ts",
    );
    expect(changed["b.ts"]).toBe(
      lines(
        'import { C } from "./c";',
        'import { d } from "./index";',
        "export const c: C = d;",
        "",
        "export const x = new C(d);",
      ),
    );
  });

  test("paths and JSX in the moved code still work", async () => {
    const code = (up) =>
      lines('import React from "react";', "", `export const View = () => <p>{import("${up}c")}</p>;`);
    const { changed } = await afterRunning({ "a.jsx": code("./"), "c.js": "" }, "move a.jsx#View deep/b.jsx");
    expect(changed["deep/b.jsx"]).toBe(code("../"));
  });

  test("between packages, users change package, and the old barrel lets it go", async () => {
    const { changed, warnings } = await afterRunning(
      {
        "package.json": json({ workspaces: ["one", "two"] }),
        "one/package.json": json({ name: "one", main: "index.ts" }),
        "one/index.ts": 'export * from "./a";\n',
        "one/a.ts": pair["a.ts"],
        "two/package.json": json({ name: "two", main: "index.ts" }),
        "two/index.ts": 'export * from "./b";\n',
        "two/b.ts": pair["b.ts"],
        "two/near.ts": 'import { x } from "one";\nx;\n',
        "one/user.ts": 'import { x } from "./a";\nx;\n',
        "user.ts": 'import { x } from "one";\nx;\n',
      },
      "move one/a.ts#x two/b.ts",
    );
    expect(changed["user.ts"]).toBe('import { x } from "two";\nx;\n');
    expect(changed["two/near.ts"]).toBe('import { x } from "./b";\nx;\n');
    expect(warnings).toEqual([
      "one/index.ts no longer exports x, which has left the package.",
      "one/package.json does not list two, which its code now imports.",
    ]);
  });

  const SOURCES = [
    "const K = 2;\nfunction x(n) { return n * K; }\nconst y = () => K;\nmodule.exports = { x, y };\n",
    "const K = 2;\nmodule.exports = {\n  x(n) {\n    return n * K;\n  },\n  y: () => K,\n};\n",
    'const { abs } = require("./c");\nexports.x = (n) => abs(n * 2);\nexports.y = () => exports.x(1);\n',
  ];
  const TARGETS = [{}, { "b.js": "const z = 1;\nmodule.exports = { z };\n" }, { "b.js": "exports.z = 1;\n" }];
  test.each(SOURCES.flatMap((source) => TARGETS.map((target) => [source, target])))(
    "CommonJS still runs: %j to %j",
    async (source, target) => {
      const user = lines(
        'const a = require("./a");',
        'const { x } = require("./a");',
        'console.log(x(1), a.x(2), a.y(), require("./a").x(3));',
      );
      const { project } = await afterRunning(
        { "a.js": source, "c.js": "exports.abs = Math.abs;\n", "user.js": user, ...target },
        "move a.js#x b.js",
      );
      const run = (...args) => execFileSync(process.execPath, args, { cwd: project.root, encoding: "utf8" });
      expect(run("-p", 'require("./user"); ["x" in require("./a"), "x" in require("./b")].join()')).toBe(
        "2 4 2 6\nfalse,true\n",
      );
    },
  );

  test.each([
    ["export const x = 1;", "const x = 2;", "b.ts:1: x is already declared"],
    ["const h = 1; export const x = h;", "export const h = 2;", "h is already declared"],
    ['import { h } from "m"; export const x = h;', 'import { h } from "n";', "h is already declared"],
    ["export const x = () => fetch();", "const fetch = 1;", "would capture the global"],
    ["export const x = 1;", "x();", "would be captured"],
    ["export const x = 1;", 'export { x } from "m";', "x is already exported"],
    ["let n = 0; export const x = () => n++; export const y = () => n;", "", "n is assigned here"],
    ["export const { x, y } = z;", "", "declared together with y"],
    ['export { x } from "m";', "", "from another module"],
  ])("refused: %s to %j", async (a, b, message) => {
    await expect(afterRunning({ "a.ts": a, "b.ts": b }, "move a.ts#x b.ts")).rejects.toThrow(message);
  });

  test("types cannot move into JavaScript", async () => {
    await expect(afterRunning({ "a.ts": "export enum x { A }\n" }, "move a.ts#x b.js")).rejects.toThrow(
      "not be valid code",
    );
  });
});

describe("removing a declaration", () => {
  test("takes what only it needed, and leaves what has an effect or another user", async () => {
    const { changed } = await afterRunning(
      {
        "a.ts": lines(
          'import { one, two } from "kit";',
          "",
          "const started = start();",
          "const unused = 0;",
          "",
          "/** Even. */",
          "const even = (n) => odd(n - one);",
          "const odd = (n) => even(n - 1);",
          "",
          "/** Old. */",
          "export function old() {",
          "  return old(even(two), started);",
          "}",
          "",
          "export const kept = two;",
        ),
        "index.ts": 'export * from "./a";\n',
      },
      "remove a.ts#old",
    );
    expect(changed).toEqual({
      "a.ts": lines(
        'import { two } from "kit";',
        "",
        "const started = start();",
        "const unused = 0;",
        "",
        "export const kept = two;",
      ),
    });
  });

  test.each([
    ["function x() {}\nmodule.exports = { x, y: 1 };\n", "module.exports = { y: 1 };\n"],
    ["module.exports = {\n  // One.\n  x() {},\n  y: 1,\n};\n", "module.exports = {\n  y: 1,\n};\n"],
    ["module.exports = { x: 1 };\n", "module.exports = {};\n"],
    ["exports.x = 1;\nexports.y = 2;\n", "exports.y = 2;\n"],
    ['export { x, y } from "m";\n', 'export { y } from "m";\n'],
  ])("from %j", async (before, after) => {
    expect((await afterRunning({ "a.js": before }, "remove a.js#x")).changed).toEqual({ "a.js": after });
  });

  test("is refused while there are uses, which are listed", async () => {
    const files = {
      "a.ts": lines("export const x = 1;", "export const y = x;"),
      "index.ts": lines('export * from "./a";'),
      "user.ts": lines('import * as all from ".";', "all.x;"),
    };
    await expect(afterRunning(files, "remove a.ts#x")).rejects.toThrow(
      "a.ts#x still has 2 uses. Remove those first:\n  a.ts:2  export const y = x;\n  user.ts:2  all.x;",
    );
  });
});
