// Writes schemas/ from the code's own schemas. Run `npm run schemas` after changing one; a test fails until then.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import { recipeSchema } from "../codemods/recipe/schema.ts";
import { reportSchema } from "../codemods/run/report.ts";

const PUBLISHED = {
  "recipe.schema.json": recipeSchema.meta({ title: "A likewise recipe.yaml" }),
  "report.schema.json": reportSchema.meta({ title: "The report of likewise apply --json" }),
};

const folder = process.argv[2] ?? "schemas";
mkdirSync(folder, { recursive: true });
for (const [name, schema] of Object.entries(PUBLISHED)) {
  const json = z.toJSONSchema(schema, { io: "input", target: "draft-7" });
  writeFileSync(join(folder, name), `${JSON.stringify(json, undefined, 2)}\n`);
}
