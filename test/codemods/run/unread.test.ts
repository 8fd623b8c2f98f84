import { expect, test } from "vitest";
import { parseRecipe } from "../../../codemods/recipe/read.ts";
import { createMigrator } from "../../../codemods/run/file/migrator.ts";

const recipe = parseRecipe("rename", {
  "recipe.yaml": "formatVersion: 1\ndescription: Rename a type\nsteps:\n  - rules: rules.yml\n",
  "rules.yml":
    "id: a\nlanguage: typescript\nrule: { kind: type_identifier, regex: ^Old$, pattern: { context: 'let a: Old', selector: type_identifier } }\nfix: New\n",
});
const migrate = (text) => createMigrator(recipe, "/no-such-project").migrate({ path: "a.ts", text });
const unreadable = (name) => `let a: keyof import("a").B<${name}>;\n`;

test("the old form's words in a type that had to be hidden make a residual site", async () => {
  const outcome = await migrate(`${unreadable("Old")}let b: Old;\n`);
  expect(outcome).toMatchObject({
    status: "residual",
    text: `${unreadable("Old")}let b: New;\n`,
    sites: [{ line: 1, reason: expect.stringContaining("cannot read") }],
  });
});

test("a hidden type without them does not", async () => {
  expect((await migrate(`${unreadable("C")}let b: Old;\n`)).status).toBe("migrated");
});
