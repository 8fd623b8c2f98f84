// What each recipe has migrated so far: a line of JSON a file, after a line that holds the format's version.
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../errors.ts";
import { stateFolder, statePath } from "../../project/state.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import { type Migration, migrationOf } from "./migration.ts";

const FOLDER = "migrated";

/** A file's migrations, the oldest first. */
export type Memory = (path: string) => Migration[];

export function readMemory(root: string, recipe: Recipe): Memory {
  const file = statePath(root, FOLDER, fileNameOf(recipe));
  const byPath = new Map<string, Migration[]>();
  for (const entry of existsSync(file) ? entriesOf(file) : []) {
    // Migrating the same text again means that the earlier runs were taken back.
    const past = byPath.get(entry.path) ?? [];
    byPath.set(entry.path, [...stillInEffect(past, entry.before), entry]);
  }
  return (path) => byPath.get(path) ?? [];
}

/** Call it before the files are written: a migration that never lands is told by its hashes. */
export function remember(
  root: string,
  recipe: Pick<Recipe, "name" | "origin" | "fingerprint">,
  migrations: Migration[],
): void {
  if (migrations.length === 0) return;
  const file = join(stateFolder(root, FOLDER), fileNameOf(recipe));
  const entries = [...(existsSync(file) ? [] : [{ formatVersion: 1 }]), ...migrations];
  // Each line opens with its line break, so one that a crash cut short cannot spoil the next.
  appendFileSync(file, entries.map((entry) => `\n${JSON.stringify(entry)}`).join(""));
}

/** The person has migrated these files, so the recipe must not migrate them again. */
export function rememberExamples(
  root: string,
  name: string,
  examples: readonly { path: string; before: string; after: string }[],
): void {
  const migrations = examples.map(({ path, before, after }) => migrationOf(path, before, after));
  remember(root, { name, origin: "project", fingerprint: "" }, migrations);
}

/** A file that is back at the text from before a migration has lost that one and every later one. */
export function stillInEffect(past: Migration[], hash: string): Migration[] {
  const undone = past.findIndex(({ before }) => before === hash);
  return undone < 0 ? past : past.slice(0, undone);
}

/** A named recipe stays the same migration as it is edited. A bare file is one only for as long as its text is the same. */
function fileNameOf({ name, origin, fingerprint }: Pick<Recipe, "name" | "origin" | "fingerprint">): string {
  return `${origin === "bare" ? `bare.${fingerprint}` : name}.jsonl`;
}

function entriesOf(file: string): Migration[] {
  return readFileSync(file, "utf8")
    .split("\n")
    .flatMap((line) => {
      const entry = parsedLine(line);
      if (!entry || !("formatVersion" in entry)) return entry ?? [];
      if (entry.formatVersion === 1) return [];
      throw new InputError(
        `${file}: formatVersion ${entry.formatVersion} comes from a later likewise. Upgrade likewise-codemod.`,
      );
    });
}

function parsedLine(line: string): Migration | { formatVersion: number } | undefined {
  try {
    return JSON.parse(line) as Migration | { formatVersion: number };
  } catch {
    return undefined;
  }
}
