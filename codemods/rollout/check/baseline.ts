// How many old-form sites each file is allowed. Counts, unlike line numbers, survive edits around the sites.
import { mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import * as z from "zod";
import { InputError } from "../../errors.ts";
import { isFile, requireProjectPath } from "../../project/paths.ts";
import { replaceFile } from "../../project/replace-file.ts";
import { readStored } from "../../project/stored.ts";
import { readText } from "../../source/text/encoding.ts";

const allowanceSchema = z.strictObject({ sites: z.int().min(0), first: z.int().min(0) });

const baselineSchema = z.strictObject({
  formatVersion: z.literal(1),
  files: z.record(z.string(), allowanceSchema).nullable(),
});

/** By path: the sites allowed now, and those that the file had when it entered the baseline. */
export type Baseline = Map<string, z.infer<typeof allowanceSchema>>;

export function baselinePath(recipeName: string): string {
  return `.likewise/baselines/${recipeName}.yaml`;
}

export function readBaseline(root: string, recipeName: string): Baseline | undefined {
  const path = baselinePath(recipeName);
  const file = join(root, path);
  if (isFile(file) && /^<{7} /m.test(readText(file))) {
    throw new InputError(`${path} holds a merge conflict. Take either side, and run check with --update-baseline.`);
  }
  const stored = readStored(file, baselineSchema, path);
  return stored && new Map(Object.entries(stored.files ?? {}));
}

/**
 * Git merges two branches' edits unless they touch neighbouring lines. So a blank line parts the entries, and a
 * finished file stays, at 0: deleting its entry would make neighbours of the lines around it.
 */
export function writeBaseline(root: string, recipeName: string, baseline: Baseline): void {
  const entries = [...baseline]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([path, { sites, first }]) => `\n  ${JSON.stringify(path)}: { sites: ${sites}, first: ${first} }\n`);
  const header =
    "# Written by `likewise check --update-baseline`. No file may have more old-form sites than `sites`.\n";
  const file = join(root, baselinePath(recipeName));
  requireProjectPath(root, file);
  mkdirSync(dirname(file), { recursive: true });
  replaceFile(file, `${header}formatVersion: 1\nfiles:\n${entries.join("")}`, { draft: `${file}.${process.pid}.tmp` });
}
