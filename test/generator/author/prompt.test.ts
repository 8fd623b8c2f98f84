import { expect, test } from "vitest";
import { estimateTokens } from "../../../model/model.ts";
import { lines, makeProject } from "../../support/project.ts";
import { newFile, oldFile, storeProject } from "../store-project.ts";
import { RIGHT, answerOf } from "./answers.ts";
import { promptOf, sectionOf, withModel } from "./asking.ts";

test("a step may ask for a look at what it wrote, and is shown the guesses that it does not report", async () => {
  const asking = RIGHT.replace("nameFor })", "nameFor, markResidual })").replace(
    "path.node.callee = read();",
    'path.node.callee = read();\n      markResidual(path, "check the limit");',
  );
  const { report, prompts } = await withModel(storeProject(), [asking, "DONE"]);
  expect(report.model.chosen).toBe(true);
  expect(report.survey.shapes).toContainEqual(expect.objectContaining({ reason: "check the limit" }));
  expect(sectionOf(prompts[1], "Words that it writes")).toContain("1× `key`, as in src/lazy.ts:3");
  expect(sectionOf(prompts[1], "Unreported files").match(/^src\/.*/gm)).toEqual(["src/lazy.ts"]);
});

/** It gives each text a name from its table, or else by this. */
const naming = (otherwise) =>
  answerOf({
    "rules.yml": "",
    "leftovers.yml":
      "id: text\nlanguage: Tsx\nmessage: name it\nrule: { pattern: { context: 'a({ text: $T })', selector: pair } }",
    "transform.cjs": `const NAMES = { "Disk full": "noSpace", "Slow down": "tooFast" };
module.exports = (file, { j, markResidual }) => {
  const root = j(file.source);
  root.find(j.ObjectProperty, { key: { name: "text" } }).forEach((path) => {
    const name = NAMES[path.node.value.value] ?? ${otherwise};
    if (!name) return;
    markResidual(path, "the name is made up");
    path.replace(j.objectProperty(j.identifier(name), path.node.value));
  });
  return root.toSource();
};
module.exports.parser = "tsx";`,
  });

test("made-up names may be looked up, if other sites get one too, and each such site is shown", async () => {
  const project = makeProject({
    "a.ts": 'warn({ text: "Disk full" });\n',
    "b.ts": 'warn({ text: "Slow down" });\n',
    "c.ts": lines('warn({ text: "Gone away" });', "", 'warn({ text: "Not yet" });'),
  });
  project.write({ "a.ts": 'warn({ noSpace: "Disk full" });\n', "b.ts": 'warn({ tooFast: "Slow down" });\n' });
  const { report, prompts } = await withModel(project, [naming("undefined"), naming('"other"'), "DONE"]);

  expect(sectionOf(prompts[1], "Your last answer was refused")).toContain("by heart");
  expect(report).toMatchObject({ complete: true, model: { chosen: true } });
  expect(sectionOf(prompts[2], "Sites that it rewrites and reports").match(/^- .*/gm)).toEqual([
    '- warn({ text: "Gone away" });',
    '- warn({ text: "Not yet" });',
  ]);
  expect(sectionOf(prompts[2], "Sites that it reports and leaves")).toBe("");
});

test("the prompt shows the project's module that the examples turn to, and code that uses it already", async () => {
  const project = makeProject({
    "a.ts": oldFile("load(a, 1);"),
    "cache.ts": "export function read(key, { limit = 50 } = {}) {}\n",
    "early.ts": lines('import { read } from "./cache";', "read(first);", "book.unread(first);"),
  });
  project.write({ "a.ts": newFile("read(a, { limit: 1 });").replace("new-store", "./cache") });
  const prompt = await promptOf(project);
  expect(sectionOf(prompt, "The project's own modules")).toContain("limit = 50");
  expect(sectionOf(prompt, "Code that may be in the new form").match(/early.*/g)).toEqual(["early.ts:2  read(first);"]);
});

test("a prompt that is too long is sent again only if it can be cut", async () => {
  const tooLong = { status: 400, body: { error: { message: "no", code: "context_length_exceeded" } } };
  const { report, prompts } = await withModel(storeProject(), [tooLong], { intent: "Leave old-store" });
  expect(new Set(prompts).size).toBe(prompts.length);
  expect(report.model).toMatchObject({ rounds: 0, stopped: expect.stringContaining("context window") });
});

test("the prompt shows lines that no rule or leftover finds", async () => {
  const prompt = await promptOf(storeProject({ "src/odd.ts": "const rows = globalThis.store.load(key, 2);\n" }));
  expect(sectionOf(prompt, "Lines that it neither")).toContain(
    "src/odd.ts:1  const rows = globalThis.store.load(key, 2);",
  );
});

test("the prompt holds nothing of ignored files, .env files or keys", async () => {
  const leak = (word) => oldFile(`${word}.map(load);`, `${word}(load(${word}, 1), other.load);`);
  const key = `sk-${"A1b2".repeat(6)}`;
  const project = storeProject({
    "tracked.ts": leak("trackedWord"),
    ".env.ts": leak("envWord"),
    "src/key.ts": oldFile(`load("${key}");`),
  });
  project.write({
    ".gitignore": "tracked.ts\nbuilt.ts\n",
    "built.ts": leak("builtWord"),
    ".env.ts": newFile("envWord();"),
  });
  const prompt = await promptOf(project);
  expect(prompt).toContain('load("REDACTED_');
  expect(prompt).not.toMatch(new RegExp(`trackedWord|builtWord|envWord|${key}`));
  expect(project.exists(".likewise")).toBe(false);
});

test("the prompt stays bounded as the project grows", async () => {
  const varied = (i) =>
    oldFile(
      ...Array.from(
        { length: 30 },
        (_, j) => `load(${"a, ".repeat((i + j) % 40)}${j}).m${i}x${j}(other.load.p${i}x${j});`,
      ),
    );
  const files = Object.fromEntries(Array.from({ length: 120 }, (_, i) => [`src/f${i}.ts`, varied(i)]));
  expect(estimateTokens(await promptOf(storeProject(files)))).toBeLessThan(20_000);
});
