import { describe, expect, test } from "vitest";
import { lines } from "../../../support/project.ts";
import { afterRunning, json } from "./support.ts";

const A = "export const a = 1;\n";

describe("every kind of reference follows a file", () => {
  test.each([
    'import { a } from "./old";',
    "import './old'",
    'import type { A } from "./old";',
    'export * from "./old";',
    'export { a } from "./old.js";',
    'import a = require("./old");',
    'type A = typeof import("./old.ts");',
    "const load = () => import(`./old`);",
    'const { a } = require("./old");',
    'delete require.cache[require.resolve("./old")];',
    '/** @type {import("./old").A} */',
    '/** @import { A } from "./old.js" */',
    '/// <reference path="./old.ts" />',
    'declare module "./old" {}',
    'new Worker(new URL("./old.ts", import.meta.url));',
    'new Worker(new URL("./old.js", import.meta.url));',
    'import text from "./old.ts?raw";',
    'jest.mock("./old", () => jest.requireActual("./old"));',
    'vi.mock(import("./old"));',
    'proxyquire("./user", { "./old": {}, fs: {} });',
    'import { join } from "node:path"; join(__dirname, "./old.ts");',
  ])("%s", async (line) => {
    const { changed, residual } = await afterRunning(
      { "old.ts": A, "user.ts": lines(line) },
      "move old.ts lib/fresh.ts",
    );
    expect(changed).toEqual({
      "old.ts": null,
      "lib/fresh.ts": A,
      "user.ts": lines(line.replaceAll("./old", "./lib/fresh")),
    });
    expect(residual).toEqual([]);
  });

  test.each([
    ["App.vue", '<template><p /></template>\n<script setup lang="ts">\nimport { a } from "./old";\n</script>\n'],
    ["App.vue", '<script src="./old.ts"></script>\n'],
    ["App.svelte", '<script>\n  import { a } from "./old";\n</script>\n<p>{a}</p>\n'],
  ])("in %s", async (path, text) => {
    const { changed } = await afterRunning({ "old.ts": A, [path]: text }, "move old.ts fresh.ts");
    expect(changed[path]).toBe(text.replace("./old", "./fresh"));
  });

  test("proxyquire's keys are relative to the module under test", async () => {
    const { changed } = await afterRunning(
      { "lib/a.js": 'require("./b");\n', "lib/b.js": "", "test/a.js": 'proxyquire("../lib/a", { "./b": 1 });\n' },
      "move lib/a.js lib/deep/a.js",
    );
    expect(changed["test/a.js"]).toBe('proxyquire("../lib/deep/a", { "../b": 1 });\n');
    expect(changed["lib/deep/a.js"]).toBe('require("../b");\n');
  });

  test("a moved file's own paths lead where they led", async () => {
    const text = (up, parts) =>
      lines(
        'import path from "path";',
        `import "${up}style.css";`,
        `import { built } from "${up}generated/api";`,
        `const page = (name) => import(\`${up}pages/\${name}.js\`);`,
        `const all = import.meta.glob("${up}pages/*.js");`,
        `const data = path.join(__dirname, ${parts}"data", "a.json");`,
        `const logo = new URL("${up}logo.png", import.meta.url);`,
      );
    const { changed } = await afterRunning({ "a.js": text("./", ""), "style.css": "" }, "move a.js src/a.js");
    expect(changed["src/a.js"]).toBe(text("../", '"..", '));
  });
});

describe("a specifier keeps its style", () => {
  const tsconfig = json({ compilerOptions: { paths: { "@app/*": ["./src/*"] } } });
  test.each([
    ["./kit", "src/kit/index.ts", "src/tools/index.ts", "./tools"],
    ["./kit/index", "src/kit/index.ts", "src/tools/index.ts", "./tools/index"],
    ["./kit/index.js", "src/kit/index.ts", "src/tools.ts", "./tools.js"],
    ["./kit.js", "src/kit.ts", "src/kit/index.ts", "./kit/index.js"],
    ["./kit", "src/kit.ts", "src/kit/index.ts", "./kit"],
    ["./kit.js", "src/kit.js", "src/kit.ts", "./kit.js"],
    ["./kit.ts", "src/kit.ts", "src/kit.tsx", "./kit.tsx"],
    ["./kit", "src/kit.js", "src/kit.cjs", "./kit.cjs"],
    ["./kit", "src/kit.json", "src/data.json", "./data"],
    ["./kit", "src/kit.d.ts", "src/types/kit.d.ts", "./types/kit"],
    ["./kit.service", "src/kit.service.ts", "src/tool.service.ts", "./tool.service"],
    [".", "src/index.ts", "src/main.ts", "./main"],
    ["./Kit", "src/Kit.ts", "src/kit.ts", "./kit"],
    ["@app/kit", "src/kit.ts", "src/deep/kit.ts", "@app/deep/kit"],
    ["@app/kit.js", "src/kit.ts", "tools/kit.ts", "../tools/kit.js"],
    ["@/Kit.vue", "src/Kit.vue", "src/parts/Kit.vue", "@/parts/Kit.vue"],
    ["@/kit", "src/kit.ts", "tools/kit.ts", "../tools/kit"],
    ["$lib/kit", "src/lib/kit.ts", "src/lib/a/kit.ts", "$lib/a/kit"],
  ])("%s, when %s becomes %s", async (before, from, to, after) => {
    const files = { "tsconfig.json": tsconfig, [from]: "", "src/user.ts": `import "${before}";\n` };
    const { project } = await afterRunning(files, `move ${from} ${to}`);
    expect(project.read("src/user.ts")).toBe(`import "${after}";\n`);
  });

  test("one that the moved file would take over is spelled out", async () => {
    const { changed } = await afterRunning(
      { "kit/index.ts": "", "x.ts": "", "user.ts": 'import "./kit";\n' },
      "move x.ts kit.ts",
    );
    expect(changed["user.ts"]).toBe('import "./kit/index";\n');
  });
});

describe("folders and manifests", () => {
  test("a folder moves whole, and paths within it stay", async () => {
    const { changed } = await afterRunning(
      {
        "src/kit/index.ts": 'export * from "./a";\n',
        "src/kit/a.ts": 'import "../base";\n',
        "src/kit/logo.png": "\0\0",
        "src/base.ts": 'import "./kit";\nimport "./kit/";\nimport "./kit/logo.png";\n',
      },
      "move src/kit lib/tools",
    );
    expect(changed).toEqual({
      "src/kit/index.ts": null,
      "src/kit/a.ts": null,
      "src/kit/logo.png": null,
      "lib/tools/index.ts": 'export * from "./a";\n',
      "lib/tools/a.ts": 'import "../../src/base";\n',
      "lib/tools/logo.png": "\0\0",
      "src/base.ts": 'import "../lib/tools";\nimport "../lib/tools/";\nimport "../lib/tools/logo.png";\n',
    });
  });

  test("package.json's entries follow, and its scripts are reported", async () => {
    const manifest = (path) => ({
      main: path,
      bin: { tool: `./${path}.js` },
      exports: { ".": { default: `./${path}.js` } },
      scripts: { start: "node lib/cli.js" },
    });
    const { changed, residual } = await afterRunning(
      { "package.json": json(manifest("lib/cli")), "lib/cli.js": "", "test/a.js": 'require("..");\n' },
      "move lib/cli.js bin/run.js",
    );
    expect(changed).toEqual({ "package.json": json(manifest("bin/run")), "lib/cli.js": null, "bin/run.js": "" });
    expect(residual).toEqual(["package.json:12"]);
  });

  test("an entry that tsc builds follows its source", async () => {
    const { changed } = await afterRunning(
      {
        "package.json": json({ main: "dist/index.js", types: "./dist/index.d.ts" }),
        "tsconfig.json": json({ compilerOptions: { outDir: "dist", rootDir: "src" } }),
        "src/index.ts": A,
      },
      "move src/index.ts src/main.ts",
    );
    expect(changed["package.json"]).toBe(json({ main: "dist/main.js", types: "./dist/main.d.ts" }));
  });

  test("an alias of the very thing that moves is pointed at its new place", async () => {
    const config = (folder, file) =>
      `// ours\n${json({ compilerOptions: { baseUrl: ".", paths: { "@kit/*": [`${folder}/*`], settings: [file] } } })}`;
    const { changed } = await afterRunning(
      {
        "tsconfig.json": config("src/kit", "src/config"),
        "src/kit/a.ts": A,
        "src/config.ts": A,
        "user.ts": 'import "@kit/a";\nimport "settings";\n',
      },
      "move src/kit src/tools",
      "move src/config.ts src/env.ts",
    );
    expect(changed["tsconfig.json"]).toBe(config("src/tools", "src/env"));
    expect(changed).not.toHaveProperty(["user.ts"]);
  });

  const monorepo = {
    "package.json": json({ workspaces: ["packages/*"] }),
    "tsconfig.base.json": "{}\n",
    "packages/kit/package.json": json({ name: "@x/kit", main: "src/index.ts" }),
    "packages/kit/tsconfig.json": json({ extends: "../../tsconfig.base.json", include: ["src"] }),
    "packages/kit/src/index.ts": A,
    "packages/kit/src/dates.ts": A,
    "packages/app/package.json": json({ name: "@x/app" }),
    "packages/app/tsconfig.json": json({ references: [{ path: "../kit" }] }),
    "packages/app/main.ts": 'import "@x/kit";\nimport "@x/kit/src/dates";\n',
  };

  test.each([
    ["packages/kit/src/dates.ts packages/kit/src/time/days.ts", 'import "@x/kit";\nimport "@x/kit/src/time/days";\n'],
    ["packages/kit/src/dates.ts packages/app/dates.ts", 'import "@x/kit";\nimport "./dates";\n'],
    ["packages/kit/src/index.ts packages/kit/src/main.ts", monorepo["packages/app/main.ts"]],
  ])("in a workspace: move %s", async (paths, expected) => {
    const { project } = await afterRunning(monorepo, `move ${paths}`);
    expect(project.read("packages/app/main.ts")).toBe(expected);
  });

  test("a package's name stays where only its build knows the entry, which is reported", async () => {
    const files = { ...monorepo, "packages/kit/package.json": json({ name: "@x/kit", main: "dist/index.js" }) };
    const { changed, residual } = await afterRunning(files, "move packages/kit/src/index.ts packages/kit/src/main.ts");
    expect(Object.keys(changed)).toEqual(["packages/kit/src/index.ts", "packages/kit/src/main.ts"]);
    expect(residual).toEqual(["packages/kit/package.json:3"]);
  });

  test("a package keeps its name, and project references follow it", async () => {
    const { changed } = await afterRunning(monorepo, "move packages/kit packages/shared/kit");
    expect(changed["packages/app/tsconfig.json"]).toBe(json({ references: [{ path: "../shared/kit" }] }));
    expect(changed["packages/shared/kit/tsconfig.json"]).toBe(
      json({ extends: "../../../tsconfig.base.json", include: ["src"] }),
    );
    expect(changed).not.toHaveProperty(["packages/app/main.ts"]);
  });
});

describe("what cannot be proved", () => {
  test("is reported and not edited; what only resembles it is neither", async () => {
    const { changed, residual } = await afterRunning(
      {
        "src/dates.ts": A,
        "other/dates.ts": A,
        "README.md": lines("The dates are in [dates](./src/dates.ts).", "Other dates: other/dates.ts, or just dates."),
        "ci.yml": lines("run: tsx src/dates.ts"),
        "jest.config.js": lines('export default { setupFiles: ["<rootDir>/src/dates"] };'),
        "src/loader.ts": lines('load("./dates");', 'load("dates");', 'import "../other/dates";'),
      },
      "move src/dates.ts src/time.ts",
    );
    expect(Object.keys(changed)).toEqual(["src/dates.ts", "src/time.ts"]);
    expect(residual).toEqual(["README.md:1", "ci.yml:1", "jest.config.js:1", "src/loader.ts:1"]);
  });

  test("a relative string in a moved file, a file that does not parse, and a companion", async () => {
    const { residual, warnings } = await afterRunning(
      { "a.js": 'load("./data.csv");\n', "data.csv": "", "a.d.ts": "", "bad.js": 'require("./b.js"); {\n', "b.js": "" },
      "move a.js lib/a.js",
      "move b.js c.js",
    );
    expect(residual).toEqual(["lib/a.js:1", "bad.js:1"]);
    expect(warnings).toEqual([
      "a.d.ts goes with a.js, and was not moved.",
      "bad.js does not parse, so no path in it was updated.",
    ]);
  });
});

test.each([
  ["a.ts b.ts", "b.ts already exists"],
  ["kit other", "other already exists"],
  ["a.ts b.ts/a.ts", "b.ts is a file"],
  ["a.ts ../a.ts", "outside the project"],
  ["a.ts .git/a.ts", "belongs to git"],
  ["kit kit/inner", "into itself"],
  ["a.ts a.ts", "already there"],
  ["missing.ts c.ts", "no such file"],
])("move %s is refused", async (paths, message) => {
  const files = { "a.ts": A, "b.ts": A, "kit/c.ts": A, "other/d.ts": A };
  await expect(afterRunning(files, `move ${paths}`)).rejects.toThrow(message);
});

test("a file moves into a folder that is named as its target", async () => {
  const { changed } = await afterRunning({ "a.ts": A, "b.ts": A, "kit/c.ts": A }, "move a.ts kit", "move b.ts lib/");
  expect(changed).toEqual({ "a.ts": null, "b.ts": null, "kit/a.ts": A, "lib/b.ts": A });
});

test("when JavaScript becomes TypeScript, a path used at run time still names the built file, and is reported", async () => {
  const main = lines('import { join } from "node:path";', 'join(__dirname, "job.run.js");', 'describe("job.run");');
  const { changed, residual } = await afterRunning({ "job.run.js": A, "main.js": main }, "move job.run.js job.run.ts");
  expect(changed).toEqual({ "job.run.js": null, "job.run.ts": A });
  expect(residual).toEqual(["main.js:2"]);
});
