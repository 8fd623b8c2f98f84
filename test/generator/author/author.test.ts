import { join } from "node:path";
import { expect, test } from "vitest";
import { readCorpus } from "../../../codemods/recipe/corpus.ts";
import { readRecipeFiles } from "../../../codemods/recipe/read.ts";
import { apply } from "../../../codemods/run/apply.ts";
import { generate } from "../../../generator/generate.ts";
import { startModelServer } from "../../support/model-server.ts";
import { lines, makeProject } from "../../support/project.ts";
import { RECIPE, newFile, oldFile, storeProject } from "../store-project.ts";
import { LEFTOVERS, RIGHT, UNRELATED, WRONG, answerOf, projectWithTax, transformWith } from "./answers.ts";
import { sectionOf, withModel } from "./asking.ts";

let learned;

async function learnersFiles() {
  const { root } = storeProject();
  await generate({ cwd: root, name: "store" });
  const { "recipe.yaml": _, ...files } = readRecipeFiles(join(root, RECIPE));
  return files;
}

test("a wrong answer goes back as a diff, its repair is shown its own edits, and the recipe records the cost", async () => {
  const project = storeProject();
  const server = await startModelServer([WRONG, answerOf({ "transform.cjs": transformWith("limit") }), "DONE"]);
  const { status, stdout } = await project.run(
    ["generate", "store", "--model", "scripted", "--intent", "Leave old-store", "--prices", "1,2"],
    { env: server.env },
  );
  const [first, second, third, ...more] = server.requests.map(({ prompt }) => prompt);

  expect([status, more]).toEqual([0, []]);
  expect(sectionOf(first, "The aim")).toContain("Leave old-store");
  expect(sectionOf(first, "The recipe so far")).toContain("yaml rules.yml");
  expect(sectionOf(first, "Sites that it reports")).toContain("keys.map(load)");
  expect(sectionOf(second, "How it does on the examples")).toMatch(/^-.*most: 3[^]*^\+.*limit: 3/m);
  expect([second, third].map((prompt) => prompt.includes("An earlier recipe does better"))).toEqual([true, false]);
  expect(sectionOf(third, "A sample of its edits")).toMatch(/^\+.*keys\.map\(\(?key\)? => read\(key\)\)/m);
  expect(stdout).toContain("scripted wrote the recipe in 3 rounds");
  expect(project.read(`${RECIPE}/recipe.yaml`)).toMatch(
    /model: scripted\n {2}calls: 3\n {2}tokens: [1-9]\d*\n {2}cost: 0\.\d+/,
  );
  expect((await project.run(["test", "store"])).status).toBe(0);
  expect((await apply({ cwd: project.root, recipe: "store" })).totals).toMatchObject({ migrated: 2, residual: 0 });
});

test.each([
  ["prose", "I would rather not.", /held no file/],
  [
    "a bad rule",
    answerOf({ "rules.yml": lines("id: x", "language: Tsx", "rule: { pattern: load($A) }", "fix: read($B)") }),
    /rules\.yml:4: .*\$B/,
  ],
  ["code that does not load", answerOf({ "transform.cjs": "module.exports = (" }), /transform\.cjs/],
  [
    "a transform that throws",
    answerOf({ "transform.cjs": 'module.exports = () => { throw new Error("no luck"); };' }),
    /Failed: .*no luck/,
  ],
  ["a transform that is wrong", WRONG, /most: 3/],
  ["steps with no leftovers", answerOf({ "leftovers.yml": "", "imports.yml": "" }), /No leftover finds/],
  [
    "an example's path",
    answerOf({ "transform.cjs": 'module.exports = (file) => file.path === "src/users.ts" ? undefined : undefined;' }),
    /names the example src\/users\.ts/,
  ],
  [
    "the examples' text",
    answerOf({
      "rules.yml": "",
      "transform.cjs": `module.exports = ({ source }) => source.replace('{ load } from "old', '{ read } from "new').replace('load("people", 3)', 'read("people", { limit: 3 })').replace("load(keyOf(id), sizes.page)", "read(keyOf(id), { limit: sizes.page })");`,
    }),
    /by heart/,
  ],
])("%s is sent back, and leaves the learner's recipe in place", async (_, reply, complaint) => {
  const project = storeProject();
  const { report, prompts } = await withModel(project, [reply, reply], { rounds: 2 });
  expect(prompts).toHaveLength(2);
  expect(prompts[1].slice(prompts[1].search(/^## (Your last answer|How it does)/m))).toMatch(complaint);
  expect(report).toMatchObject({ complete: true, model: { chosen: false } });
  const { "recipe.yaml": manifest, ...files } = readRecipeFiles(join(project.root, RECIPE));
  expect(files).toEqual(await (learned ??= learnersFiles()));
  expect(manifest).toMatch(/by: learner\n {2}model: scripted\n {2}calls: 2/);
});

test("the best answer wins, not the last, and learning again without a model keeps it", async () => {
  const project = storeProject();
  await withModel(project, [RIGHT, WRONG], { rounds: 2 });
  await generate({ cwd: project.root, name: "store" });
  expect(project.read(`${RECIPE}/transform.cjs`)).toBe(transformWith("limit"));
});

test.each([
  ["wins if it migrates one more", { "src/odd.ts": "// odd one\n" }, true],
  ["loses if it fails on more than it gains", { "src/odd.ts": "// odd one\n", "src/odder.ts": "// odd one\n" }, false],
])("an answer that fails on a file %s", async (_, files, chosen) => {
  const throwing = RIGHT.replace(
    "const root",
    'if (file.source.includes("odd one")) throw new Error("no");\n  const root',
  );
  const { report } = await withModel(storeProject(files), [throwing], { rounds: 1 });
  expect(report.model.chosen).toBe(chosen);
});

test("an edit that the model names as unrelated is reported with its reason, and not asked for again", async () => {
  const { report, prompts } = await withModel(projectWithTax(), [`${RIGHT}\n${UNRELATED}`, "DONE"]);

  expect(prompts.map((prompt) => sectionOf(prompt, "How it does on the examples").includes("gross"))).toEqual([
    true,
    false,
  ]);
  expect(report.complete).toBe(false);
  expect(report.examples.flatMap(({ gaps }) => gaps)).toMatchObject([
    { line: 5, reason: expect.stringContaining("adds tax") },
  ]);
});

const CASES = JSON.stringify({
  cases: [
    { path: "src/good.ts", before: oldFile("load(a, 1);"), after: newFile("read(a, { limit: 1 });") },
    { path: "src/bad.ts", before: oldFile("load(b, 2);"), after: newFile("read(b, { most: 2 });") },
  ],
});

test("a model's cases are marked, and one that disagrees with the user's loses", async () => {
  const project = storeProject();
  await withModel(project, [`${RIGHT}\n${answerOf({ "notes.yml": CASES })}`, WRONG], { rounds: 2 });
  const written = readCorpus(join(project.root, RECIPE, "corpus")).filter(({ author }) => author === "model");
  expect(written.map(({ name }) => name)).toEqual(["good"]);
  expect(project.read(`${RECIPE}/transform.cjs`)).toBe(transformWith("limit"));
});

test("an intent with no examples gives a recipe whose cases are said to be unconfirmed", async () => {
  const project = makeProject({ "a.ts": oldFile("load(x, 5);") });
  const server = await startModelServer([`${RIGHT}\n${answerOf({ "notes.yml": CASES })}`, "DONE"]);
  const { status, stdout } = await project.run(
    ["generate", "store", "--model", "scripted", "--intent", "Use new-store"],
    { env: server.env },
  );
  expect(status).toBe(0);
  expect(stdout).toContain("model-written and unconfirmed");
  expect(readCorpus(join(project.root, RECIPE, "corpus")).map(({ author }) => author)).toEqual(["model"]);
});

test("an intent that gets only nonsense writes no recipe", async () => {
  const project = makeProject({ "a.ts": oldFile("load(x, 5);") });
  await expect(withModel(project, () => "No.", { intent: "Use new-store" })).rejects.toThrow(/nothing was written/);
  expect(project.exists(RECIPE)).toBe(false);
});

test("a spent budget stops the loop, says so, and keeps what is done", async () => {
  const project = storeProject();
  const { report, prompts } = await withModel(project, [], { model: { maxTokens: 100 } });
  expect(prompts).toEqual([]);
  expect(report).toMatchObject({ complete: false, model: { stopped: expect.stringMatching(/tokens/) } });
  expect(project.exists(`${RECIPE}/rules.yml`)).toBe(true);
});

test("an answer may name its files above their blocks", async () => {
  const reply = ["**leftovers.yml**", "```yaml", `${LEFTOVERS}\`\`\``].join("\n");
  const project = storeProject();
  await withModel(project, [reply], { rounds: 1 });
  expect(project.read(`${RECIPE}/leftovers.yml`)).toBe(LEFTOVERS);
});

test("a model that never answers is an error, and the learner's recipe is written", async () => {
  const { root, exists } = storeProject();
  const report = await generate({ cwd: root, name: "store", rounds: 1, model: { command: "exit 3" } });
  expect(report).toMatchObject({ complete: false, model: { stopped: expect.stringContaining("status 3") } });
  expect(exists(`${RECIPE}/rules.yml`)).toBe(true);
});
