import { expect, test } from "vitest";
import { lines, makeProject } from "../support/project.ts";
import { recipeFiles, renameRule } from "../support/recipe.ts";

const withCorpus = (corpus) =>
  makeProject(
    recipeFiles(
      "calls",
      { files: ["src/**"], steps: [{ rules: "rules.yml" }], leftovers: "leftovers.yml" },
      {
        "rules.yml": renameRule("oldCall", "newCall"),
        "leftovers.yml": lines(
          "id: old",
          "language: typescript",
          "rule: { pattern: oldCall }",
          "message: oldCall is gone",
        ),
        ...Object.fromEntries(Object.entries(corpus).map(([path, text]) => [`corpus/${path}`, text])),
      },
    ),
  );

test("passes each kind of case, whatever its line ends", async () => {
  const project = withCorpus({
    "call/input.ts": "\uFEFFoldCall(1);\r\n",
    "call/expected.ts": "newCall(1);\n",
    "negative/input.js": "other(1);\n",
    "value/input.ts": "list.map(oldCall);\n",
    "value/case.yaml": "residual: true\n",
    "several/input/a.ts": "oldCall(1);\n",
    "several/input/lib/b.ts": "other();\n",
    "several/expected/a.ts": "newCall(1);\n",
    "several/expected/lib/b.ts": "other();\n",
  });
  expect(await project.run(["test"])).toMatchObject({ status: 0, stdout: "4 cases: 4 passed, 0 failed.\n" });
});

const failing = {
  "changes/input.ts": "oldCall(1);\n",
  "differs/input.ts": "oldCall(1);\n",
  "differs/expected.ts": "newCall(2);\n",
  "found/input.ts": "list.map(oldCall);\n",
  "unfound/input.ts": "other();\n",
  "unfound/case.yaml": "residual: true\n",
};

test("says why each case fails, with a diff", async () => {
  const { status, stdout } = await withCorpus(failing).run(["test", "calls"]);
  expect(status).toBe(1);
  expect(stdout).toContain("Failed calls/changes: it must not change, but did");
  expect(stdout).toContain("-newCall(2);\n+newCall(1);");
  expect(stdout).toContain("Failed calls/found: input.ts:1 is left residual: oldCall is gone");
  expect(stdout).toContain("Failed calls/unfound: it must be reported as residual");
});

test("--update makes the cases expect what the recipe gives", async () => {
  const project = withCorpus(failing);
  expect((await project.run(["test", "calls", "--update", "--json"])).json.totals).toEqual({
    cases: 4,
    passed: 0,
    failed: 0,
    updated: 4,
  });
  expect(project.read(".likewise/recipes/calls/corpus/changes/expected.ts")).toBe("newCall(1);\n");
  expect(project.git("diff", "--name-only", "--", "*input*")).toBe("");
  expect((await project.run(["test", "calls"])).status).toBe(0);
});

test("a recipe with no cases has not been tested", async () => {
  expect(await withCorpus({}).run(["test", "calls"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("there are no cases"),
  });
});
