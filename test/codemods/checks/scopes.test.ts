import { expect, test } from "vitest";
import { parseRecipe } from "../../../codemods/recipe/read.ts";
import { createMigrator } from "../../../codemods/run/file/migrator.ts";

const RULES = [
  ["var $A = $B", "const $A = $B"],
  ["$LIST.forEach(($A) => { $$$BODY });", "for (const $A of $LIST) { $$$BODY }"],
  ["function Made() {}", "const Made = () => {};"],
  ["plant();", "const place = 1;"],
];
const recipe = parseRecipe("blocks", {
  "recipe.yaml": "formatVersion: 1\ndescription: Use blocks\nsteps:\n  - rules: rules.yml\n",
  "rules.yml": RULES.map(([pattern, fix], i) =>
    JSON.stringify({ id: `r${i}`, language: "typescript", rule: { pattern }, fix }),
  ).join("\n---\n"),
});
const migrate = (text) => createMigrator(recipe, "/no-such-project").migrate({ path: "a.ts", text });

test.each([
  ["if (a) { var b = 1; }\nshow(b);", "line 2: b is used outside the block that declares it"],
  ["show(b);\nvar b = 1;", "line 1: b is used before it has a value"],
  ["var b = b || {};", "b is used before it has a value"],
  ["node.parts.forEach((node) => { show(node); });", "node is used before it has a value"],
  ["var { b } = a;\nb++;", "line 2: b is a constant, and is assigned to"],
  ["function Made() {}\nnew Made();", "Made is an arrow function"],
  ["function Made() {}\nMade.prototype.a = 1;", "Made is an arrow function"],
  ["all.forEach((one) => { one = 1; });", "one is a constant"],
])("a check refuses what %j becomes", async (text, reason) => {
  expect(await migrate(text)).toEqual({ status: "failed", reason: expect.stringContaining(reason) });
});

test.each([
  "function later() { return b; }\nvar b = () => b();",
  "export { b };\ntype B = typeof b;\nclass C { c = b; }\nvar b = 1;",
  "var { b, c = b } = a;",
  "function Made() {}\nnew Other(Made, Made.size);",
  "if (a) { plant(); }\nshow(place);",
  "show(old);\nconst old = 1;\nvar b = 2;",
])("and passes what %j becomes", async (text) => {
  expect((await migrate(text)).status).toBe("migrated");
});
