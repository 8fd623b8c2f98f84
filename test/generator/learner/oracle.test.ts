// What the learner writes is ordinary ast-grep YAML: the command itself reads it, and makes the examples' edits with it.
import { expect, test } from "vitest";
import { differences } from "../../../codemods/source/differences.ts";
import { parse } from "../../../codemods/source/languages.ts";
import { learn } from "../../../generator/learner/learn.ts";
import { byAstGrep } from "../../support/rules.ts";
import { KINDS } from "./kinds/kinds.ts";
import { examplesOf, root } from "./taught.ts";

/** Their examples take what docs/rules.md lists as beyond ast-grep. It must still read their rules. */
const BEYOND = new Set([
  "a deleted option",
  "var that becomes const or let",
  "edits inside edits",
  "a call that is edited within an argument of its own kind",
  "a key that is taken from among others",
  "a declared name and its value",
]);

test.each(KINDS)("ast-grep runs the rules for %s", async (name, kind) => {
  const examples = examplesOf(kind.from, kind.extension);
  const { files } = await learn({ root, examples });
  const rules = Object.entries(files).flatMap(([file, text]) => (file === "imports.yml" ? [] : text));
  const project = byAstGrep(
    rules.join("---\n"),
    Object.fromEntries(examples.map(({ path, before }) => [path, before])),
  );
  const code = (path, text) => parse({ path, text: text.replace(/^import .*\n/gm, "") }, root);
  const wrong = examples
    .filter(({ path, after }) => differences(code(path, project.read(path)), code(path, after)).length > 0)
    .map(({ path }) => project.read(path));
  expect(wrong.length > 0, `${wrong.join("\n")}\n${files["rules.yml"]}`).toBe(BEYOND.has(name));
});
