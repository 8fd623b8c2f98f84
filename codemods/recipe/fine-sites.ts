// The sites that someone has marked as fine as they are. The file is committed, so they stay so for the whole team.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "yaml";
import * as z from "zod";
import type { Change } from "../journal/change.ts";
import { readStored } from "../project/stored.ts";
import type { FineSite, FineSites } from "./recipe.ts";

const HEADER = "# Sites that are fine as they are. Delete an entry to have its site reported again.\n";

const fileSchema = z.strictObject({
  formatVersion: z.literal(1),
  files: z
    .record(
      z.string(),
      z.array(z.strictObject({ line: z.string(), site: z.string(), occurrence: z.int().min(2).optional() })).nullable(),
    )
    .nullish(),
});

export function readFineSites(root: string, recipeName: string): FineSites {
  const path = pathOf(recipeName);
  const files = readStored(join(root, path), fileSchema, path)?.files ?? {};
  return Object.fromEntries(Object.entries(files).map(([file, sites]) => [file, sites ?? []]));
}

/** The change that adds marks. Files are sorted, so that marks from several branches seldom conflict. */
export function addFineSites(root: string, recipeName: string, file: string, sites: FineSite[]): Change {
  const path = pathOf(recipeName);
  const known = readFineSites(root, recipeName);
  const entries = Object.entries({ ...known, [file]: [...(known[file] ?? []), ...sites] });
  const files = Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
  return {
    path,
    before: existsSync(join(root, path)) ? readFileSync(join(root, path)) : undefined,
    after: Buffer.from(HEADER + stringify({ formatVersion: 1, files }, { lineWidth: 0 })),
  };
}

/** Outside the recipe's folder, since a shipped recipe has none in the project. */
function pathOf(recipeName: string): string {
  return `.likewise/fine/${recipeName}.yaml`;
}
