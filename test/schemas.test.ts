import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { AjvJsonSchemaValidator } from "@modelcontextprotocol/sdk/validation/ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { apply } from "../codemods/run/apply.ts";
import { makeProject } from "./support/project.ts";
import { callers, renameRecipe } from "./support/rename-recipe.ts";

const published = (name) => readFileSync(join("schemas", name), "utf8");
const fits = (name, value) => new AjvJsonSchemaValidator().getValidator(JSON.parse(published(name)))(value).valid;

test("the published schemas are current; if not, run `npm run schemas`", () => {
  const fresh = makeProject({}, { git: false });
  execFileSync(process.execPath, ["--import", "tsx", "scripts/schemas.ts", fresh.root]);
  expect(readdirSync("schemas")).toEqual(readdirSync(fresh.root));
  for (const name of readdirSync("schemas")) expect(published(name)).toBe(fresh.read(name));
});

test("a real recipe and report fit them, and wrong ones do not", async () => {
  const project = makeProject({
    ...renameRecipe(),
    ...callers(1),
    "left.js": "use(oldCall);",
    "broken.js": "oldCall(}",
  });
  const recipe = parse(project.read(".likewise/recipes/calls/recipe.yaml"));
  expect([recipe, { ...recipe, step: [] }].map((each) => fits("recipe.schema.json", each))).toEqual([true, false]);

  const report = await apply({ cwd: project.root, recipe: "calls", shard: "1/1" });
  const wrong = { ...report, files: [{ path: "a.js", status: "residual", changed: true }] };
  expect([report, wrong].map((each) => fits("report.schema.json", each))).toEqual([true, false]);
});
