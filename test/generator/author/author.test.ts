import { join } from "node:path";
import { expect, test } from "vitest";
import { readCorpus } from "../../../codemods/recipe/corpus.ts";
import { readRecipeFiles } from "../../../codemods/recipe/read.ts";
import { apply } from "../../../codemods/run/apply.ts";
import { generate } from "../../../generator/generate.ts";
import { estimateTokens } from "../../../model/model.ts";
import { startModelServer } from "../../support/model-server.ts";
import { lines, makeProject } from "../../support/project.ts";
import { RECIPE, newFile, oldFile, storeProject } from "../store-project.ts";
import { LEFTOVERS, RIGHT, WRONG, answerOf, transformWith } from "./answers.ts";

async function withModel({ root }, replies, options = {}) {
  const server = await startModelServer(replies);
  const model = { ...server.options, ...options.model };
  const report = await generate({ cwd: root, name: "store", ...options, model });
  return { report, prompts: server.requests.map(({ prompt }) => prompt) };
}

const promptOf = async ({ root }) =>
  (await generate({ cwd: root, name: "store", dryRun: true, model: { name: "unasked" } })).model.prompt;
const sectionOf = (prompt, title) => prompt.split(/^## /m).find((section) => section.startsWith(title)) ?? "";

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

test("a model that repeats a sound answer is not asked again, and nor is it by a second run", async () => {
  const { root } = storeProject();
  const server = await startModelServer(() => RIGHT);
  for (let run = 0; run < 2; run++) {
    await generate({ cwd: root, name: "store", model: server.options });
    expect(server.requests).toHaveLength(2);
  }
});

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

const UNRELATED = answerOf({ "notes.yml": "unrelated: [{ path: src/sum.ts, code: gross * rate, why: adds tax }]" });

function projectWithTax() {
  const body = (call, total) => [`export const a = ${call};`, "", `export const total = ${total};`];
  return storeProject(
    { "src/sum.ts": oldFile(...body("load(a, 1)", "price")) },
    { "src/sum.ts": newFile(...body("read(a, { limit: 1 })", "Math.round(gross * rate)")) },
  );
}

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

test.each([
  ["names an edit as unrelated", [`${RIGHT}\n${UNRELATED}`, "DONE"], 4],
  ["leaves an edit unexplained", [RIGHT, "DONE"], 4],
  ["uses up its rounds", [`${RIGHT}\n${UNRELATED}`], 1],
  ["is no better than the learner", ["No.", `${WRONG}\n${UNRELATED}`], 2],
])("a second run is free, and changes nothing, after a model that %s", async (_, replies, rounds) => {
  const { root } = projectWithTax();
  const server = await startModelServer(replies);
  const run = async () => {
    const { complete } = await generate({ cwd: root, name: "store", model: server.options, rounds });
    return { complete, files: readRecipeFiles(join(root, RECIPE)), requests: server.requests.length };
  };
  const first = await run();
  expect(await run()).toEqual(first);
});

test("the model is asked again once the project has a new shape", async () => {
  const project = storeProject();
  const server = await startModelServer([RIGHT, "DONE"]);
  const options = { cwd: project.root, name: "store", model: server.options, rounds: 1 };
  await generate(options);
  project.write({ "src/later.ts": oldFile("export const later = { fetch: load };") });
  await generate(options);
  expect(server.requests[1].prompt).toContain("fetch: load");
});

test("the learner does not later spread an edit that the model named as unrelated", async () => {
  const project = projectWithTax();
  await withModel(project, [`${RIGHT}\n${UNRELATED}`, "DONE"]);
  const files = readRecipeFiles(join(project.root, RECIPE));
  await generate({ cwd: project.root, name: "store" });
  expect(readRecipeFiles(join(project.root, RECIPE))).toEqual(files);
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
