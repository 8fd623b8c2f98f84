// A model believes what the guide shows, so each of its samples must work as written.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { metadata } from "../../../codemods/engines/rules/read/schema.ts";
import { packageFile } from "../../../codemods/package-file.ts";
import { readAnswer } from "../../../generator/author/answer.ts";
import { judge } from "../../../generator/candidate/gates.ts";
import { blankRecipe, withLayer } from "../../../generator/candidate/layers.ts";
import { fenced, fencedBlocks } from "../../../model/fences.ts";
import { newFile, oldFile } from "../store-project.ts";

const guide = readFileSync(packageFile("generator/author/prompts/guide.md"), "utf8");
const [rules, imports, transform, notes] = fencedBlocks(guide).map(({ text }) => text);

test.each([
  [{ rules: "rules.yml" }, rules, newFile("read(a, { limit: 1 });")],
  [{ imports: "imports.yml" }, imports, oldFile("load(a, 1);").replace("old-store", "new-store")],
  [{ jscodeshift: "transform.cjs" }, transform, newFile("read(a, 1);")],
])("the sample of %j runs", async (step, text, after) => {
  const files = withLayer(blankRecipe("Guide"), { steps: [step], files: { [Object.values(step)[0]]: text } }, "author");
  const example = { path: "a.ts", before: oldFile("load(a, 1);"), after };
  const { trials } = await judge("/", "guide", files, [{ example, author: "user" }]);
  expect(trials[0].actual).toBe(after);
});

test("it covers every key of a rule's metadata", () => {
  expect(Object.keys(metadata.shape).filter((key) => !guide.includes(`metadata.${key}`))).toEqual([]);
});

test("the sample notes are read", () => {
  const answer = readAnswer(fenced(notes, "yaml notes.yml"));
  expect(answer).toMatchObject({ needs: ["load"], unrelated: [{ path: "src/cart.ts" }], cases: [{ author: "model" }] });
});
