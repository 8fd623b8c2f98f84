// A corpus on disk: a folder a case, holding `input.ts` with `expected.ts`, or `input/` with `expected/`.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, extname, join, posix, relative, sep } from "node:path";
import { stringify } from "yaml";
import * as z from "zod";
import { InputError } from "../errors.ts";
import { readText } from "../source/text/encoding.ts";
import type { Case } from "./case.ts";
import { parseYaml } from "./yaml.ts";

const NOTES = "case.yaml";

const notesSchema = z.strictObject({
  formatVersion: z.literal(1).optional(),
  /** Where a lone input would lie in the project, which decides what its relative imports mean. */
  path: z.string().min(1).optional(),
  residual: z.boolean().optional(),
  author: z.enum(["user", "model"]).optional(),
});

export type CaseNotes = z.output<typeof notesSchema>;

type Side = "input" | "expected";

/** The cases, by name. A corpus that does not exist has none. */
export function readCorpus(corpus: string): Case[] {
  return (existsSync(corpus) ? readdirSync(corpus, { withFileTypes: true }) : [])
    .filter((entry) => entry.isDirectory() && !entry.name.startsWith("."))
    .map(({ name }) => name)
    .sort()
    .map((name) => readCase(join(corpus, name), name));
}

/** The text of each file of a case, by its path in the case's folder. */
export function caseFiles(testCase: Case, layout = layoutOf(testCase)): Record<string, string> {
  const { input, expected, residual, author } = testCase;
  const side = (name: Side, files: Case["input"]): [string, string][] =>
    // Resolving from the root keeps a path such as ../x inside the case's folder.
    Object.entries(files).map(([path, text]) => [
      name + (layout === "file" ? extname(path) : posix.resolve("/", path)),
      text,
    ]);
  const path = layout === "file" ? Object.keys(input)[0] : undefined;
  const notes = {
    ...(path && path !== `input${extname(path)}` && { path }),
    ...(residual && { residual }),
    ...(author === "model" && { author }),
  };
  return {
    ...Object.fromEntries([...side("input", input), ...(sameFiles(input, expected) ? [] : side("expected", expected))]),
    ...(Object.keys(notes).length > 0 && { [NOTES]: stringify({ formatVersion: 1, ...notes }) }),
  };
}

/** Writes a case in place of any of the same name. Other files in its folder stay. */
export function writeCase(corpus: string, testCase: Case): void {
  const folder = join(corpus, testCase.name);
  const files = caseFiles(testCase, existsSync(join(folder, "input")) ? "folder" : undefined);
  const isKept = (name: string): boolean => name in files && readText(join(folder, name)) === files[name];
  for (const name of [...entriesOf(folder, "input"), ...entriesOf(folder, "expected"), NOTES]) {
    // An input that has not changed keeps its own encoding and line ends.
    if (existsSync(join(folder, name)) && name !== "input" && !isKept(name))
      rmSync(join(folder, name), { recursive: true });
  }
  for (const [name, text] of Object.entries(files)) {
    if (existsSync(join(folder, name)) && isKept(name)) continue;
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

export function readCaseNotes(folder: string): CaseNotes | undefined {
  const file = join(folder, NOTES);
  return existsSync(file) ? parseYaml(relative(process.cwd(), file), readText(file), notesSchema) : undefined;
}

export function sameFiles(a: Record<string, string>, b: Record<string, string>): boolean {
  return Object.keys({ ...a, ...b }).every((path) => a[path] === b[path]);
}

function readCase(folder: string, name: string): Case {
  const shown = relative(process.cwd(), folder);
  const notes = readCaseNotes(folder) ?? {};
  const [inputName] = entriesOf(folder, "input");
  if (!inputName)
    throw new InputError(`${shown} has no input. Give the case an input.ts or an input/ folder, or remove it.`);

  const read = (entry: string): Record<string, string> =>
    extname(entry) ? { [notes.path ?? inputName]: readText(join(folder, entry)) } : readTree(join(folder, entry));
  const [expectedName = inputName] = entriesOf(folder, "expected");
  return {
    name,
    input: read(inputName),
    expected: read(expectedName),
    residual: notes.residual ?? false,
    author: notes.author ?? "user",
  };
}

function readTree(folder: string): Record<string, string> {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
  return Object.fromEntries(files.map((file) => [relative(folder, file).replaceAll(sep, "/"), readText(file)]));
}

function entriesOf(folder: string, side: Side): string[] {
  return (existsSync(folder) ? readdirSync(folder) : []).filter((name) => posix.parse(name).name === side).sort();
}

/** A case that holds one file, and leaves it where it is, needs no folders. */
function layoutOf({ input, expected }: Case): "file" | "folder" {
  return Object.keys({ ...input, ...expected }).length === 1 ? "file" : "folder";
}
