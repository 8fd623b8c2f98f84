// Random edits to this project's own source. The engine itself refuses text that does not mean what the tree means.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "../../../../codemods/source/languages.ts";
import { transformer } from "./support.ts";

const read = (path) => readFileSync(join(import.meta.dirname, path), "utf8");
const scramble = { "scramble.cjs": read("fixtures/scramble.cjs") };
const sources = [
  "engines/jscodeshift/runner.ts",
  "engines/jscodeshift/splice/lists/entries.ts",
  "source/language.ts",
].map((path) => ({ path, text: read(`../../../../codemods/${path}`) }));
const commentsOf = (program) =>
  program
    .comments()
    .map(({ start, end }) => program.text.slice(start, end).replace(/\s+/g, " "))
    .sort();

test.each(["reprint", "wrap", "reverse", "insert"])(
  "%s: the result keeps its meaning and every comment",
  async (kind) => {
    const run = transformer("trusted", scramble, { options: { kind, seed: 7, share: 0.4 }, bare: true });
    for (const source of sources) {
      const after = parse({ ...source, text: (await run(source.text, source.path)).text }, ".");
      expect(commentsOf(after)).toEqual(commentsOf(parse(source, ".")));
    }
  },
);

test("nodes that are rebuilt as they were change no byte", async () => {
  const run = transformer("trusted", scramble, { options: { kind: "rebuild", seed: 7, share: 0.2 }, bare: true });
  for (const { path, text } of sources) expect((await run(text, path)).text).toBe(text);
});
