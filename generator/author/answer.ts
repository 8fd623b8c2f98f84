// Reads a model's answer: files in fenced blocks, and notes about them.
import * as z from "zod";
import { InputError } from "../../codemods/errors.ts";
import type { RecipeFiles } from "../../codemods/recipe/recipe.ts";
import { parseYaml } from "../../codemods/recipe/yaml.ts";
import { languageOf } from "../../codemods/source/languages.ts";
import { withLineFeeds } from "../../codemods/source/text/line-ends.ts";
import { excerpt } from "../../codemods/source/text/wording.ts";
import { fencedBlocks, withoutFencedBlocks, type FencedBlock } from "../../model/fences.ts";
import type { Demand } from "../candidate/gates.ts";
import { STEP_FILES } from "../step-files.ts";

const NOTES = "notes.yml";
const MOST_CASES = 20;
const YAML_NAMES = [...STEP_FILES, "leftovers.yml", NOTES].flatMap((file) => /^\w+(?=\.yml$)/.exec(file) ?? []);
const FILE_NAME = new RegExp(
  String.raw`\b((?:${YAML_NAMES.join("|")})(?:-\d+)?)\.ya?ml\b|\b(transform(?:-\d+)?)\.[cm]?[jt]s\b`,
);

const casePath = z
  .string()
  .refine((path) => languageOf(path) && !/^\/|\\|(^|\/)\.\./.test(path), "give a source file's path in the project.");

const notesSchema = z.object({
  description: z.string().nullish(),
  needs: z.array(z.string().min(1)).nullish(),
  unrelated: z.array(z.object({ path: z.string(), code: z.string(), why: z.string() })).nullish(),
  cases: z
    .array(
      z.object({ path: casePath, before: z.string(), after: z.string().optional(), residual: z.boolean().optional() }),
    )
    .nullish(),
});

/** An edit in an example that is no part of the migration, known by some of its code. */
export interface UnrelatedNote {
  path: string;
  code: string;
  why: string;
}

export interface Answer {
  files: RecipeFiles;
  description?: string;
  /** A file with none of these words is not given to the transform. */
  needs?: string[];
  cases?: Demand[];
  unrelated: UnrelatedNote[];
  /** The writer is content with the recipe that it was shown. */
  isDone?: boolean;
  /** Why the answer cannot be used. */
  problem?: string;
}

export function readAnswer(reply: string): Answer {
  const text = withLineFeeds(reply);
  const named: RecipeFiles = {};
  // A block that gives its name outranks one that merely looks the part, such as a sketch in the reasoning.
  for (const nameOf of [guessedName, statedName])
    for (const block of fencedBlocks(text)) {
      const name = nameOf(block, text);
      if (name && (nameOf === statedName || !FILE_NAME.test(text))) named[name] = block.text;
    }
  const { [NOTES]: notesText, ...files } = named;

  try {
    const notes = notesText?.trim() ? parseYaml(NOTES, notesText, notesSchema) : {};
    const answer: Answer = {
      files,
      description: notes.description ? excerpt(notes.description, 200) : undefined,
      needs: notes.needs ?? undefined,
      unrelated: notes.unrelated ?? [],
      cases: notes.cases?.slice(0, MOST_CASES).map(({ path, before, after = before, residual }) => ({
        example: { path, before, after },
        author: "model",
        residual,
        unsettled: true,
      })),
    };
    if (Object.keys(files).length > 0 || answer.needs || answer.cases) return answer;
    if (notesText !== undefined || /\bDONE\b/.test(withoutFencedBlocks(text))) return { ...answer, isDone: true };
    return {
      ...answer,
      problem: "the answer held no file. Give each in a fenced block that opens like ```yaml rules.yml",
    };
  } catch (error) {
    if (error instanceof InputError) return { files, unrelated: [], problem: error.message };
    throw error;
  }
}

/** Models put a file's name after the fence, on the line above it, or in a comment on its first line. */
function statedName({ info, text }: FencedBlock, answer: string): string | undefined {
  const above =
    /([^\n]*)\n+`{3,}[^\n]*\n$/.exec(answer.slice(0, answer.indexOf(`\n${text}\`\`\``) + 1).slice(-300))?.[1] ?? "";
  const places = [
    info,
    /^\s*(#|\/\/).*/.exec(text)?.[0] ?? "",
    above.length < 40 && !above.startsWith("`".repeat(3)) ? above : "",
  ];
  const [, yaml, code] = places.map((place) => FILE_NAME.exec(place)).find(Boolean) ?? [];
  return yaml ? `${yaml}.yml` : code && `${code}.cjs`;
}

function guessedName({ text }: FencedBlock): string | undefined {
  if (/^rule:/m.test(text)) return /^fix:/m.test(text) ? "rules.yml" : "leftovers.yml";
  return /^(module\.exports\s*=|export default )/m.test(text) ? "transform.cjs" : undefined;
}
