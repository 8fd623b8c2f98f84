// Teaches the learner from pairs of texts, and runs what it learned through the real engines.
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { expect } from "vitest";
import { parseRecipe } from "../../../codemods/recipe/read.ts";
import { createMigrator } from "../../../codemods/run/file/migrator.ts";
import { blankRecipe, withLayer } from "../../../generator/candidate/layers.ts";
import { learn } from "../../../generator/learner/learn.ts";

/** Modules are told apart by their paths alone, so the project need not exist. */
export const root = join(tmpdir(), "likewise-no-such-project");

export function examplesOf(pairs, extension = "tsx") {
  return pairs.map(([before, after], i) => ({ path: `src/example-${i + 1}.${extension}`, before, after }));
}

export async function taught(pairs, extension = "tsx") {
  const lesson = await learn({ root, examples: examplesOf(pairs, extension) });
  const migrator = createMigrator(parseRecipe("taught", withLayer(blankRecipe("Taught"), lesson, "learner")), root);
  const run = async (text, path = `src/other.${extension}`) => ({ text, ...(await migrator.migrate({ path, text })) });
  return { lesson, run };
}

/**
 * `migrates` are pairs of a text and its exact result, and its status if that is not `migrated`. `reports` stay as they are and are residual; `ignores` stay as
 * they are and are not; `leaves` stay as they are, reported or not.
 */
export async function check({ from, extension, migrates = [], reports = [], ignores = [], leaves = [] }) {
  const { lesson, run } = await taught(from, extension);
  const expected = [
    ...migrates.map(([before, text, status = "migrated"]) => [before, { status, text }]),
    ...reports.map((text) => [text, { status: "residual", text }]),
    ...ignores.map((text) => [text, { status: "untouched", text }]),
  ];
  const actual = [];
  for (const [before] of expected) {
    const { status, text } = await run(before);
    actual.push([before, { status, text }]);
  }
  for (const text of leaves) expect((await run(text)).text, Object.values(lesson.files).join("\n")).toBe(text);
  const wrong = actual.filter((result, i) => !isDeepStrictEqual(result, expected[i]));
  expect(actual, `${JSON.stringify(wrong)}\n${Object.values(lesson.files).join("\n")}`).toEqual(expected);
  return lesson;
}
