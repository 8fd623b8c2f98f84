import { expect, test } from "vitest";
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
