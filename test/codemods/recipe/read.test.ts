import { expect, test } from "vitest";
import { parseRecipe } from "../../../codemods/recipe/read.ts";
import { lines } from "../../support/project.ts";

const HEAD = ["formatVersion: 1", "description: A migration"];

test("formatVersion, description and steps are enough", () => {
  const recipe = parseRecipe("r", { "recipe.yaml": lines(...HEAD, "steps:", "  - jscodeshift: ./t.cjs"), "t.cjs": "" });
  expect(recipe.steps).toMatchObject([{ kind: "jscodeshift", code: { runs: "confined", entry: "t.cjs" } }]);
});

test.each([
  [[...HEAD, "steps: []", "leftover: l.yml"], 'recipe.yaml:4: "leftover" is not a key here. Did you mean "leftovers"?'],
  [
    [...HEAD, "steps:", "  - rules: r.yml", "    need: [a]"],
    'recipe.yaml:5: "need" is not a key here. Did you mean "needs"?',
  ],
  [[...HEAD, "steps:", "  - rule: r.yml"], 'recipe.yaml:4: "rule" is not a key here. Did you mean "rules"?'],
  [[...HEAD, "steps:", "  - r.yml"], "recipe.yaml:4: steps: write each step as one of"],
  [
    [...HEAD, "steps:", "  - rules: r.yml", "    needs: word"],
    "recipe.yaml:5: needs has the wrong form. Write it as a list.",
  ],
  [
    [...HEAD, "steps:", "  - rules: ../r.yml"],
    "recipe.yaml:4: the recipe's folder has no YAML or code file named ../r.yml.",
  ],
  [[...HEAD, "steps: []", "files: [*.js]"], /recipe\.yaml:4: .*quotes around code and globs/],
  [[...HEAD, "steps:", "  - ts-morph: t.ts"], "recipe.yaml:4: a ts-morph step cannot be confined."],
  [HEAD, "recipe.yaml:1: steps is missing. Add it, as a list."],
  [["description: x", "steps: []"], "recipe.yaml:1: formatVersion is missing. Set it to 1."],
  [["novelty: true", "formatVersion: 2"], "recipe.yaml:2: formatVersion 2 comes from a later likewise"],
  [[...HEAD, "steps: [", "x: ]]"], /recipe\.yaml:\d: this is not valid YAML/],
  [[""], "recipe.yaml:1: the file is empty."],
])("names the line, cause and remedy: %j", (manifest, message) => {
  expect(() => parseRecipe("r", { "recipe.yaml": lines(...manifest), "r.yml": "", "t.ts": "" })).toThrow(message);
});
