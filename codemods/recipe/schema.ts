// The format of recipe.yaml. The published JSON schema is derived from this one.
import * as z from "zod";
import { moveSchema } from "../engines/moves/schema.ts";

const file = z.string().min(1);
const globs = z.array(z.string().min(1));
const fileOrFiles = z.union([file, z.array(file)], { error: "give a file's name, or a list of them." });
const needs = z.array(z.string().min(1)).optional().describe("A file with none of these words is not parsed.");
const options = z.record(z.string(), z.unknown()).optional().describe("Handed to the transform.");

const stepSchema = z.union(
  [
    z.strictObject({ rules: file.describe("A file of ast-grep rules."), needs }),
    z.strictObject({
      jscodeshift: file.describe("A jscodeshift transform."),
      needs,
      parser: z.string().optional(),
      options,
    }),
    z.strictObject({ "ts-morph": file.describe("A transform that sees types and every file."), needs, options }),
    z.strictObject({ imports: file.describe("An import map.") }),
    z.strictObject({ moves: z.array(moveSchema).describe("Moves, renames and removals, in order.") }),
  ],
  {
    error:
      "write each step as one of `rules: FILE`, `jscodeshift: FILE`, `ts-morph: FILE`, `imports: FILE` or `moves: LIST`.",
  },
);

const generatedSchema = z.strictObject({
  by: z.string().optional(),
  intent: z.string().optional(),
  model: z.string().optional(),
  calls: z.number().optional(),
  tokens: z.number().optional(),
  cost: z.number().optional(),
  unrelated: z
    .array(z.strictObject({ path: z.string(), code: z.string(), why: z.string() }))
    .optional()
    .describe("Edits in the examples that the model took for no part of the migration. The learner passes over them."),
  learned: z.array(file).optional().describe("The files that are the learner's."),
  files: z.record(file, z.string()).optional().describe("A hash of each file as generated, which shows an edit."),
});

export const recipeSchema = z.strictObject({
  formatVersion: z.literal(1),
  description: z.string().describe("What the migration does, in a line."),
  files: globs.optional().describe("Globs from the project's root. Nothing outside them is written."),
  ignores: globs.optional().describe("Globs of files to leave alone."),
  together: z
    .array(z.string().min(1))
    .min(1)
    .optional()
    .describe("Modules. Only files that use one are taken, and those that import each other change all or not at all."),
  packages: z
    .array(z.string().min(1))
    .optional()
    .describe("What the new code needs installed. `apply` names those that the project lacks."),
  steps: z.array(stepSchema),
  leftovers: fileOrFiles.optional().describe("Rules with no fix that find the old form."),
  checks: fileOrFiles.optional().describe("Rules that a changed file may not newly match."),
  corpus: file.optional().describe("The folder of cases. It is `corpus` unless given."),
  generated: generatedSchema.optional().describe("Written by `likewise generate`."),
});

export type Manifest = z.output<typeof recipeSchema>;
export type StepYaml = Manifest["steps"][number];
