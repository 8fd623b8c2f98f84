import { expect, test } from "vitest";
import { lines, makeProject } from "../../support/project.ts";

const recipe = {
  ".likewise/recipes/r/recipe.yaml": lines(
    "formatVersion: 1",
    "description: Rename",
    "together: [old_kit]",
    "steps: [rules: rules.yml]",
    "leftovers: leftovers.yml",
  ),
  ".likewise/recipes/r/rules.yml": lines("language: Python", "rule: { pattern: before() }", "fix: after()"),
  ".likewise/recipes/r/leftovers.yml": lines(
    "language: Python",
    "rule: { pattern: stuck() }",
    "message: stuck",
    "metadata: { blocking: true }",
  ),
};

const files = {
  "common.py": lines("before()"),
  "one/main.py": lines("import old_kit", "import common", "before()"),
  "one/views.py": lines("from main import app", "before()"),
  "two/main.py": lines("import old_kit", "import common", "from parts import last", "before()"),
  "two/parts/last.py": lines("from old_kit.extras import stuck", "stuck()"),
};

const statusesOf = ({ json }) => Object.fromEntries(json.files.map(({ path, status }) => [path, status]));

test("a blocked file holds back its own group, and a file that does not use the module is not taken", async () => {
  const project = makeProject({ ...recipe, ...files });
  expect(statusesOf(await project.run(["apply", "r", "--json"]))).toEqual({
    "one/main.py": "migrated",
    "one/views.py": "migrated",
    "two/main.py": "residual",
    "two/parts/last.py": "residual",
  });
  expect(project.git("diff", "--name-only")).toBe(lines("one/main.py", "one/views.py"));
});

test("a group is not split by the paths of a run, or by --limit", async () => {
  const project = makeProject({ ...recipe, ...files });
  const { json } = await project.run(["apply", "r", "one/views.py", "--json"]);
  expect(json.files[0].sites[0].reason).toBe("it only works together with one/main.py, which is not part of this run");
  expect((await project.run(["apply", "r", "--limit", "1"])).status).toBe(2);
  expect(project.git("diff", "--name-only")).toBe("");
});

const scripts = {
  ".likewise/recipes/r/recipe.yaml": lines(
    "formatVersion: 1",
    "description: Rename",
    "together: [old-kit]",
    "packages: [new-kit, declared-kit]",
    "steps: [rules: rules.yml]",
    "leftovers: leftovers.yml",
  ),
  ".likewise/recipes/r/rules.yml": recipe[".likewise/recipes/r/rules.yml"].replace("Python", "TypeScript"),
  ".likewise/recipes/r/leftovers.yml": recipe[".likewise/recipes/r/leftovers.yml"].replace("Python", "TypeScript"),
  "package.json": '{ "dependencies": { "declared-kit": "1" } }',
  "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./two/*"] } } }',
};

test("in JavaScript a group is joined by import, require, re-exports, folders and aliases", async () => {
  const project = makeProject({
    ...scripts,
    "common.js": lines("before();"),
    "one/main.cjs": lines('require("old-kit");', 'require("../common");', "before();"),
    "one/views.cjs": lines('const app = require("./main.cjs");', "before(app);", "before();"),
    "two/main.ts": lines('import "@/parts";', 'import "../common.js";', "before();"),
    "two/parts/index.ts": lines('export * from "./last.js";', "before();"),
    "two/parts/last.ts": lines('export { more } from "old-kit/extras";', "stuck();"),
  });
  const { json } = await project.run(["apply", "r", "--json"]);
  expect(statusesOf({ json })).toEqual({
    "one/main.cjs": "migrated",
    "one/views.cjs": "migrated",
    "two/main.ts": "residual",
    "two/parts/index.ts": "residual",
    "two/parts/last.ts": "residual",
  });
  expect(json.install).toEqual(["new-kit"]);
});

test("the steps pass over a file that has gone ahead of its group", async () => {
  const project = makeProject({
    ...scripts,
    "main.js": lines('import "new-kit/server";', 'import "./views.js";', "before();"),
    "views.js": lines('import "old-kit";', "before();"),
  });
  const { stdout } = await project.run(["apply", "r"]);
  expect(project.git("diff", "--name-only")).toBe(lines("views.js"));
  expect(stdout).toContain("The new code needs these installed: new-kit\n");
  expect((await project.run(["apply", "r"])).stdout).not.toContain("installed");
});
