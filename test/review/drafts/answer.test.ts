import { expect, test } from "vitest";
import { redactSecrets } from "../../../model/secrets.ts";
import { readAnswer } from "../../../review/drafts/answer/answer.ts";
import { lines } from "../../support/project.ts";

const block = (search, replace) => `<<<<<<< SEARCH\n${search}\n=======\n${replace && `${replace}\n`}>>>>>>> REPLACE\n`;
const read = (answer, text, more = {}) =>
  readAnswer(answer, { text, sites: [], shown: [{ start: 0, end: text.length }], ...more });

test.each([
  ["whole lines", block("b();", "c();"), "a();\nb();\n", "a();\nc();\n"],
  ["a last line with no line break", block("b();", "c();"), "a();\nb();", "a();\nc();"],
  ["a deletion", block("a();", ""), "a();\nb();\n", "b();\n"],
  ["blocks that swap", block("a();", "b();") + block("b();", "a();"), "a();\nb();\n", "b();\na();\n"],
  ["equal blocks in order", block("a();", "b();") + block("a();", "c();"), "a();\na();\n", "b();\nc();\n"],
  ["lost indentation", block("a()", "if b:\n    a()"), "def f():\n    a()\n", "def f():\n    if b:\n        a()\n"],
  ["part of a line", block("a(1)", "b('$&')"), "x = a(1);\n", "x = b('$&');\n"],
  ["CRLF", block("a();", "b();").replaceAll("\n", "\r\n"), "a();\n", "b();\n"],
  ["the whole file instead", "Here:\n```js\nb();\n```", "a();\n", "b();\n"],
])("applies %s", (_, answer, text, expected) => expect(read(answer, text).text).toBe(expected));

test("of equal lines, takes the one at a site", () => {
  expect(read(block("a();", "b();"), "a();\na();\n", { sites: [{ start: 5, end: 8 }] }).text).toBe("a();\nb();\n");
});

test.each([
  [block("z();", "b();"), "is not in the file"],
  [block("a();", "b();"), "matches 2 places"],
  [block("a();\nc();", "b();") + block("c();", "d();"), "overlaps an earlier block"],
  [block("c();", "c();"), "change nothing"],
  ["<<<<<<< SEARCH\nc();\n=======\nd();", "incomplete"],
  ["Sure, I can help with that.", "holds no SEARCH/REPLACE block"],
])("sends back %j", (answer, problem) => expect(read(answer, "a();\na();\nc();\n").problem).toContain(problem));

test("a whole file is no answer from a model that saw only parts", () => {
  expect(read("```\nb();\n```", "a();\nc();\n", { shown: [{ start: 0, end: 5 }] }).problem).toBeDefined();
});

test.each([
  ["NO CHANGE: it is a mock", "no-change", "it is a mock"],
  ["I looked.\n**CANNOT:** callers\nmust change too", "cannot", "callers must change too"],
])("reads the verdict of %j", (answer, verdict, note) => {
  expect(read(answer, "a();\n")).toEqual({ verdict, note, text: "a();\n", flags: [] });
});

test("reads the note and the flags, but not those in code", () => {
  const answer = `Made it await.\n${block("b();", "await c(`\nFLAG: no\n`);")}FLAG: \`await c(\` order changes\nFLAG: check callers`;
  expect(read(answer, "a();\nb();\n")).toMatchObject({
    note: "Made it await.",
    flags: [{ line: 2, reason: "order changes" }, { reason: "check callers" }],
  });
});

test("puts back the secrets that the model never saw", () => {
  const line = 'old({ apiKey: "x9Y8z7W6v5U4" });';
  const seen = redactSecrets(line);
  expect(read(block(seen, seen.replace("old", "fresh")), lines(line)).text).toBe(lines(line.replace("old", "fresh")));
});
