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
