import { utimesSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { stampOf } from "../../../codemods/project/stamp.ts";
import { findRecipe } from "../../../codemods/recipe/find.ts";
import { scanRecipe } from "../../../codemods/run/scan.ts";
import { lines, makeProject } from "../../support/project.ts";
import { recipeFiles, renameRule } from "../../support/recipe.ts";

test("a scan tells each site's fate, and a later one follows edits to files and to the recipe", async () => {
  const project = makeProject({
    ...recipeFiles(
      "calls",
      { steps: [{ rules: "rules.yml" }], leftovers: "leftovers.yml" },
      {
        "rules.yml": renameRule("oldCall", "newCall"),
        "leftovers.yml": lines(
          "id: old",
          "language: typescript",
          "rule: { pattern: oldCall }",
          "message: oldCall is gone",
        ),
      },
    ),
    "a.ts": lines("oldCall(list.map(oldCall));"),
    "b.ts": lines("", "oldCall(2);"),
  });
  const scan = async () =>
    (await scanRecipe(findRecipe(project.root, "calls"), project.root)).flatMap(({ path, sites }) =>
      sites.map(({ line, column, fate }) => `${path}:${line}:${column} ${fate}`),
    );

  const first = ["a.ts:1:1 migrated", "a.ts:1:18 residual", "b.ts:2:1 migrated"];
  expect(await scan()).toEqual(first);
  expect(await scan()).toEqual(first);

  project.write({ "a.ts": lines("newCall();") });
  expect(await scan()).toEqual(["b.ts:2:1 migrated"]);

  project.write({ ".likewise/recipes/calls/rules.yml": renameRule("other", "another") });
  expect(await scan()).toEqual(["b.ts:2:1 residual"]);
});

test("a scan sees an edit that keeps a file's size and its time of modification", async () => {
  const project = makeProject({ "rule.yml": renameRule("oldCall", "newCall"), "a.ts": "newCall(1);\n" });
  const file = join(project.root, "a.ts");
  const scan = async () => {
    utimesSync(file, 1000, 1000);
    while (stampOf(project.root, "a.ts") === undefined) await setTimeout(20);
    const scans = await scanRecipe(findRecipe(project.root, "rule.yml", { cwd: project.root }), project.root);
    return scans.map(({ path }) => path);
  };

  expect(await scan()).toEqual([]);
  project.write({ "a.ts": "oldCall(1);\n" });
  expect(await scan()).toEqual(["a.ts"]);
  // Touched, with the same bytes.
  expect(await scan()).toEqual(["a.ts"]);
  project.write({ "a.ts": "newCall(1);\n" });
  expect(await scan()).toEqual([]);
});

test("a file whose time has not passed yet has no stamp to be trusted by", () => {
  const project = makeProject({ "a.ts": "" });
  const tomorrow = Date.now() / 1000 + 86_400;
  utimesSync(join(project.root, "a.ts"), tomorrow, tomorrow);
  expect(stampOf(project.root, "a.ts")).toBeUndefined();
});
