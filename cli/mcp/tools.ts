// What an agent can do. No tool takes a command, a model or `trust`, and a recipe is given by name, never by path:
// each of those would let code run outside the confinement, or leave the project.
import { resolve } from "node:path";
import * as z from "zod";
import { InputError } from "../../codemods/errors.ts";
import type { Change } from "../../codemods/journal/change.ts";
import { packageFile } from "../../codemods/package-file.ts";
import { requireProjectPath } from "../../codemods/project/paths.ts";
import { readText } from "../../codemods/source/text/encoding.ts";
import { patchOf } from "../../codemods/source/text/patch.ts";
import type * as Library from "../../index.ts";
import { type Tool, tool } from "./tool.ts";

const LONGEST_PATCH = 20_000;

const recipe = z.string().describe("A recipe's name, as `list` gives it.");
const paths = z.array(z.string()).optional().describe("Files and folders. The default is the whole project.");
const dryRun = z.boolean().optional().describe("Write nothing, and return the patch.");
const intent = z.string().optional().describe("The aim of the migration, in a sentence.");
const declaration = z.string().describe("FILE#NAME, such as src/http.ts#request.");
const nothing = z.strictObject({});

export const TOOLS: Record<string, Tool> = {
  list: tool("none", "Lists the project's recipes and the shipped ones.", nothing, async () =>
    (await library()).list(),
  ),

  generate: tool(
    "recipe",
    "Learns a recipe, with no model, from the uncommitted changes or another source of examples. Run again, it adds to the recipe.",
    z.strictObject({
      name: z.string().describe("A name for the recipe, such as http-kit."),
      commit: z.string().optional().describe("Learn from this commit or range instead."),
      pairs: z.string().optional().describe("Learn from this folder of before and after files instead."),
      intent,
    }),
    async (input) => {
      if (input.pairs !== undefined) requireProjectPath(process.cwd(), resolve(input.pairs));
      return (await library()).generate(input);
    },
  ),

  test: tool(
    "none",
    "Runs a recipe on its corpus, with a diff for each failing case.",
    z.strictObject({ recipe }),
    async (input) => (await libraryFor(input)).test(input),
  ),

  status: tool(
    "none",
    "The plan: the sites that are left by shape, folder and owner, what the steps would migrate, and a suggested order.",
    z.strictObject({ recipe }),
    async (input) => (await libraryFor(input)).status(input),
  ),

  apply: tool(
    "source",
    "Applies a recipe, and reports each file as migrated, residual, failed or skipped. `undo` takes it back.",
    z.strictObject({
      recipe,
      paths,
      dryRun,
      limit: z.int().min(1).optional().describe("A pilot: change only this many files, covering the most shapes."),
      typecheck: z.boolean().optional().describe("Leave each file that would bring a new type error as it is."),
    }),
    async (input) => withPatch((await libraryFor(input)).apply, input),
  ),

  residual: tool(
    "none",
    "Lists the files that a recipe cannot finish: each site with its reason and hint, and any draft.",
    z.strictObject({ recipe, paths }),
    async (input) => ({ formatVersion: 1, files: (await (await libraryFor(input)).review(input)).files }),
  ),

  guide: tool("none", "How to write rules, leftovers and a transform for `submit_steps`.", nothing, async () => ({
    formatVersion: 1,
    guide: readText(packageFile("generator/author/prompts/guide.md")),
  })),

  submit_steps: tool(
    "recipe",
    "Hands in your own rules or transform for a recipe. They are judged on its examples, and kept only if no worse than what it has.",
    z.strictObject({
      name: z.string().describe("The recipe. A new one is judged on the uncommitted changes."),
      rules: z.string().optional().describe("ast-grep rules with fixes, as YAML."),
      transform: z.string().optional().describe("A jscodeshift transform. It runs confined."),
      leftovers: z.string().optional().describe("ast-grep rules with no fix, which find the old form."),
      needs: z.array(z.string()).optional().describe("A file with none of these words is not given to the transform."),
      intent,
    }),
    async (input) => (await import("../../generator/submit.ts")).submit(input),
  ),

  submit_draft: tool(
    "recipe",
    "Hands in your own fix of a residual file. It gets the same checks as a model's draft, and waits for a person's review.",
    z.strictObject({ recipe, path: z.string(), text: z.string().describe("The whole file, as it should be.") }),
    async (input) => {
      await libraryFor(input);
      return (await import("../../review/submit.ts")).submitDraft(input);
    },
  ),

  move: tool(
    "source",
    "Moves a file, a folder or the declaration FILE#NAME, and updates every reference.",
    z.strictObject({ from: z.string(), to: z.string(), dryRun }),
    async (input) => withPatch((await library()).move, input),
  ),

  rename: tool(
    "source",
    "Renames an export, a top-level name or FILE#Class.member, and updates every reference.",
    z.strictObject({ target: declaration, to: z.string().describe("The new name."), dryRun }),
    async (input) => withPatch((await library()).rename, input),
  ),

  remove: tool(
    "source",
    "Deletes a declaration and what only it needed. It refuses, listing the uses, while there are any.",
    z.strictObject({ target: declaration, dryRun }),
    async (input) => withPatch((await library()).remove, input),
  ),

  undo: tool("source", "Takes back the last run. A file edited since is left alone and named.", nothing, async () =>
    (await library()).undo(),
  ),
};

/** The server only lists the tools, and has no use for it. */
function library(): Promise<typeof Library> {
  return import("../../index.ts");
}

async function libraryFor(input: { recipe: string }): Promise<typeof Library> {
  const loaded = await library();
  const names = loaded.list().recipes.map(({ name }) => name);
  if (names.includes(input.recipe)) return loaded;
  throw new InputError(`there is no recipe named ${input.recipe}. The recipes are: ${names.join(", ") || "none yet"}.`);
}

/** Runs a function that writes, and adds the patch to the report of a dry run. */
async function withPatch<Input extends { dryRun?: boolean }>(
  run: (options: Input & { onChange?: (change: Change) => void }) => Promise<object>,
  input: Input,
): Promise<object> {
  if (!input.dryRun) return run(input);
  const patches: Buffer[] = [];
  const report = await run({ ...input, onChange: (change) => patches.push(patchOf(change)) });
  return { ...report, patch: readable(Buffer.concat(patches)) };
}

function readable(patch: Buffer): string {
  if (patch.length <= LONGEST_PATCH) return patch.toString();
  return `${patch.toString("utf8", 0, LONGEST_PATCH)}\n(The patch is cut here, after ${LONGEST_PATCH} of ${patch.length} bytes.)`;
}
