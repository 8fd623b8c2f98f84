// Cases that must not change, made from an example. They stop a later edit to the rules from reaching too far.
// Nobody has vouched for them, so the learner is never taught by them, and each is kept only while it holds.
import type { Source } from "../../codemods/source/language.ts";
import { languageOf } from "../../codemods/source/languages.ts";
import type { Example } from "../examples/example.ts";
import { lineEditsOf } from "../examples/line-edits.ts";
import { parsed } from "../examples/parsed.ts";

const GUARDS: Record<string, (example: Example, root: string) => string | undefined> = {
  "unchanged-already-migrated": ({ after }) => after,
  "unchanged-in-comments": inComments,
  "unchanged-from-another-module": fromAnotherModule,
};

export function isGuardCase(name: string): boolean {
  return Object.hasOwn(GUARDS, name);
}

/** For each guard, a text from each example that can give one, the shortest first. */
export function guardTexts(examples: readonly Example[], root: string): Map<string, Source[]> {
  const shortest = examples.toSorted((a, b) => a.before.length - b.before.length).slice(0, 3);
  return new Map(
    Object.entries(GUARDS).map(([name, make]) => [
      name,
      shortest.map((example) => ({ path: example.path, text: make(example, root) ?? "" })).filter(({ text }) => text),
    ]),
  );
}

function inComments(example: Example): string {
  const mark = languageOf(example.path)?.name === "python" ? "#" : "//";
  const oldLines = lineEditsOf(example).flatMap(({ removed }) => removed.filter((line) => line.trim()));
  return oldLines
    .slice(0, 8)
    .map((line) => `${mark} ${line.trim()}\n`)
    .join("");
}

/** The old code, with each module that it stops using swapped for one that merely has the same names. */
function fromAnotherModule(example: Example, root: string): string | undefined {
  const { before, after } = parsed(example, root);
  const leaving = new Set(before.imports().map(({ specifier }) => specifier));
  for (const { specifier } of after.imports()) leaving.delete(specifier);
  const text = example.before.replace(/(?<=(?:from |require\()["']?)[\w@./~:#-]+/g, (name) => (leaving.has(name) ? "unrelated" : name));
  return text === example.before ? undefined : text;
}
