import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { reviewSummary } from "../../../review/summary.ts";
import { startModelServer } from "../../support/model-server.ts";
import { lines } from "../../support/project.ts";
import { block, caller, draftIn, projectWith, rightAnswer, statuses } from "../migration.ts";

const SITE = '  return post("/a", a);';
const threeShapes = { "a.js": caller("a"), "b.js": caller("b", "[b]"), "c.js": caller("c", "{ c }") };
const problemsOf = ({ files }) =>
  files[0].checks.flatMap(({ name, problems }) => problems.map((text) => `${name}: ${text}`));

describe("the command", () => {
  test("says what it will take, sends only residual files, and changes no source", async () => {
    const project = projectWith({ "a.js": caller("a"), "done.js": 'post("/done");\n', "other.js": "unrelated();\n" });
    const server = await startModelServer(rightAnswer);
    const run = await project.run(["draft", "courier", "--model", "scripted"], { env: server.env });

    expect(run.stderr).toMatch(/^1 file to draft: about \d+ tokens\.\n$/);
    expect(run.stdout).toMatch(/^1 residual file: 1 passed the checks\.\nSpent: 1 call, \d+ tokens\./);
    expect(run.status).toBe(0);
    expect(server.requests).toHaveLength(1);
    expect(server.requests[0].prompt).not.toMatch(/\/done|unrelated/);
    expect(project.git("status", "--porcelain")).toBe("");
  });

  test("needs a model, but not for a dry run, which sends and stores nothing", async () => {
    const project = projectWith({ "a.js": caller("a") });
    const server = await startModelServer(rightAnswer);
    const env = { ...server.env, OPENAI_API_KEY: "present" };
    expect(await project.run(["draft", "courier"], { env })).toMatchObject({ status: 2, stderr: /needs a model/ });
    const { json } = await project.run(["draft", "courier", "--model", "scripted", "--dry-run", "--json"], { env });
    expect(json).toMatchObject({
      estimate: { files: 1 },
      files: [{ path: "a.js", prompt: expect.stringContaining(SITE) }],
    });
    expect(server.requests).toEqual([]);
    expect(project.exists(".likewise/state")).toBe(false);
  });

  test("stops at a billing error, keeps what is done, and resumes from there", async () => {
    const project = projectWith(threeShapes);
    const broke = { status: 429, body: { error: { code: "insufficient_quota", message: "No credit" } } };
    const server = await startModelServer((request, index) => (index === 1 ? broke : rightAnswer(request)));
    const args = ["draft", "courier", "--model", "scripted", "--concurrency", "1"];

    const first = await project.run(args, { env: server.env });
    expect(first.status).toBe(1);
    expect(first.stderr).toContain("out of credit");
    expect(first.stdout).toContain("1 passed the checks, 2 not drafted yet");
    expect((await project.run(args, { env: server.env })).stdout).toContain("3 passed the checks");
    expect(server.requests).toHaveLength(4);
    expect(reviewSummary(project.root, "courier")).toMatchObject({ drafts: { passed: 3 }, spent: { calls: 3 } });
  });
});

describe("a failed check", () => {
  const wrong = block(SITE, '  // Now uses send\n  return send({ url: "/a", body: a });');

  test("goes back to the model, which may mend it", async () => {
    const report = await draftIn(projectWith({ "a.js": caller("a") }), (request, index) =>
      [block(SITE, "  return send(;"), wrong, rightAnswer(request)].at(index),
    );
    expect(report.requests[1].body.messages.at(-1).content).toMatch(
      /syntax: line 2: .*\n  That line is: return send\(;/,
    );
    expect(report.requests[2].body.messages.at(-1).content).toContain(
      "comments: line 2: a comment is added: Now uses send",
    );
    expect(statuses(report)).toEqual({ "a.js": "passed" });
  });

  test("is kept and shown once the tries run out, and only another model is asked again", async () => {
    const project = projectWith({ "a.js": caller("a") });
    const report = await draftIn(project, [wrong, "Nonsense."], { tries: 2 });
    expect(report.requests).toHaveLength(2);
    expect(problemsOf(report)).toEqual(["comments: line 2: a comment is added: Now uses send"]);
    expect((await draftIn(project)).requests).toEqual([]);
    expect(statuses(await draftIn(project, rightAnswer, { model: { name: "larger" } }))).toEqual({ "a.js": "passed" });
  });

  test.each([
    [wrong, []],
    ["CANNOT: the comment is needed", [{ reason: "on the failed check: the comment is needed" }]],
  ])("is not sent again to a model that stands by its edit: %j", async (second, flags) => {
    const report = await draftIn(projectWith({ "a.js": caller("a") }), [wrong, second]);
    expect(report.requests).toHaveLength(2);
    expect(report.files[0]).toMatchObject({ status: "failed", flags });
  });

  test("may be a leftover, or one of the recipe's own", async () => {
    const project = projectWith({ "a.js": caller("a") });
    project.write({
      ".likewise/recipes/courier/recipe.yaml": `${project.read(".likewise/recipes/courier/recipe.yaml")}checks: checks.yml\n`,
      ".likewise/recipes/courier/checks.yml":
        "id: no-eval\nlanguage: TypeScript\nrule: { pattern: eval($A) }\nmessage: no eval\n",
    });
    expect(problemsOf(await draftIn(project, [block(SITE, '  return post("/a", eval(a));')], { tries: 1 }))).toEqual([
      "leftovers: line 2: the old form is still here: post has more than a URL",
      "recipe: line 2: no eval",
    ]);
  });

  test("may be a new type error, but not an old one", async () => {
    const project = projectWith({
      "tsconfig.json": '{ "compilerOptions": { "strict": true, "lib": ["es5"], "types": [] } }',
      "kit.d.ts":
        "declare function post(url: string, body?: unknown): void;\ndeclare function send(to: { url: string; body?: unknown }): void;\n",
      "a.ts": caller("a"),
    });
    const report = await draftIn(project, (request, index) =>
      index === 0 ? block(SITE, '  return send("/a");') : rightAnswer(request),
    );
    expect(report.requests[1].prompt).toMatch(/types: line 2: .*not assignable/);
    expect(report.files[0]).toMatchObject({
      status: "passed",
      checks: expect.arrayContaining([{ name: "types", problems: [] }]),
    });
  });

  test("is not a package that is declared, but not installed yet", async () => {
    const project = projectWith({
      "tsconfig.json": '{ "compilerOptions": { "lib": ["es5"], "types": [] } }',
      "package.json": '{ "dependencies": { "courier": "1" } }',
      "a.ts": caller("a"),
    });
    const head = "export function aSaved(a) {";
    const report = await draftIn(
      project,
      (request) => block(head, `import { send } from "courier";\n${head}`) + rightAnswer(request),
    );
    expect(report.files[0]).toMatchObject({
      status: "passed",
      checks: expect.arrayContaining([{ name: "types", problems: [] }]),
    });
  });

  test("may be the second model's objection", async () => {
    const verdicts = ["REJECT: the body is lost", "APPROVE"];
    const script = (request, index) => {
      if (request.body.model === "strict") return verdicts.shift();
      return index === 0 ? block(SITE, '  return send({ url: "/a" });') : rightAnswer(request);
    };
    const report = await draftIn(projectWith({ "a.js": caller("a") }), script, { reviewer: "strict" });
    expect(report.requests[1].prompt).toContain('+  return send({ url: "/a" });');
    expect(report.requests[2].prompt).toContain("reviewer: the body is lost");
    expect(report).toMatchObject({ files: [{ status: "passed" }], spent: { calls: 4 } });
  });
});

describe("--verify", () => {
  const files = {
    ".gitignore": "node_modules\n",
    "node_modules/wanted/index.js": 'module.exports = "body: a";',
    "it's.js": caller("a"),
    "verify.cjs": lines(
      'const read = (path) => require("fs").readFileSync(path, "utf8");',
      "const [, , file, realRoot] = process.argv;",
      'if (!read(`${realRoot}/${file}`).includes("post(")) throw new Error("the draft is in the real tree");',
      'require("fs").writeFileSync("litter.txt", "");',
      'if (!read(file).includes(require("wanted"))) { console.log("expected a body"); process.exit(1); }',
    ),
  };

  test("runs on the draft in a copy, and its output steers the model", async () => {
    const project = projectWith(files);
    const script = (request, index) =>
      index === 0 ? block(SITE, '  return send({ url: "/a" });') : rightAnswer(request);
    const report = await draftIn(project, script, { verify: `node verify.cjs {file} ${project.root}` });
    expect(report.requests[1].prompt).toContain("fails, as it does without the draft:\nexpected a body");
    expect(statuses(report)).toEqual({ "it's.js": "passed" });
    expect(readdirSync(project.root)).not.toContain("litter.txt");
  });

  test("is run on a draft that was made without it, with no new call", async () => {
    const project = projectWith(files);
    await draftIn(project);
    const report = await draftIn(project, rightAnswer, { verify: "true" });
    expect(report.files[0].checks.at(-1)).toEqual({ name: "verify", problems: [] });
    expect(report.requests).toEqual([]);
  });

  test("stops the run if it cannot be started", async () => {
    await expect(draftIn(projectWith(files), rightAnswer, { verify: "./no-such-program" })).rejects.toThrow(
      "cannot be run",
    );
  });
});

test("a model may decline, or give no answer, without costing the other files", async () => {
  const replies = {
    "a.js": "NO CHANGE: a test double",
    "b.js": "CANNOT: callers differ",
    "c.js": { message: { content: null } },
  };
  const report = await draftIn(projectWith(threeShapes), ({ prompt }) => replies[/# The file: (.*)/.exec(prompt)[1]]);
  expect(statuses(report)).toEqual({ "a.js": "no-change", "b.js": "cannot", "c.js": "unanswered" });
  expect(report.files[1].reason).toBe("callers differ");
});

test("the budget ends the run", async () => {
  const report = await draftIn(projectWith(threeShapes), rightAnswer, { model: { maxTokens: 1200 } });
  expect(report.stopped).toContain("--max-tokens 1200");
  expect(Object.values(statuses(report))).toEqual(["passed", "undrafted", "undrafted"]);
});

test("shards add up to the whole", async () => {
  const project = projectWith(threeShapes);
  const shards = await Promise.all(["1/2", "2/2"].map((shard) => draftIn(project, rightAnswer, { shard })));
  expect(shards.flatMap(({ files }) => files.map(({ path }) => path)).sort()).toEqual(Object.keys(threeShapes));
});

test("a file that has changed is drafted again, and the others are not", async () => {
  const project = projectWith(threeShapes);
  await draftIn(project);
  project.write({ "b.js": `// New.\n${threeShapes["b.js"]}` });
  expect((await draftIn(project)).requests.map(({ prompt }) => /# The file: (.*)/.exec(prompt)[1])).toEqual(["b.js"]);
});

test("a component's script is drafted, and its markup stays", async () => {
  const component = (script) => `<template>\n  <p>post</p>\n</template>\n\n<script>\n${script}</script>\n`;
  const report = await draftIn(projectWith({ "a.vue": component(caller("a")) }));
  expect(statuses(report)).toEqual({ "a.vue": "passed" });
});

test("where one site holds the steps back, the draft may migrate their sites too", async () => {
  const ping = 'function ping() {\n  post("/ping");\n}\n';
  const project = projectWith({ "a.js": `${ping}\n${caller("a")}` });
  const leftovers = ".likewise/recipes/courier/leftovers.yml";
  project.write({ [leftovers]: `metadata: { blocking: true }\n${project.read(leftovers)}` });
  const report = await draftIn(
    project,
    (request) => rightAnswer(request) + block('  post("/ping");', '  send({ url: "/ping" });'),
  );
  expect(report.requests[0].prompt).toContain('- Line 2, `post("/ping")`');
  expect(statuses(report)).toEqual({ "a.js": "passed" });
});

test("Python is drafted too", async () => {
  const project = projectWith({
    ".likewise/recipes/courier/leftovers.yml":
      "id: post\nlanguage: Python\nrule: { pattern: post($$$A) }\nmessage: post is going\n",
    "a.py": lines("from kit import post, send", "", "def save(a):", '    return post("/a", a)'),
    "kit.py": lines("def send(url, *, body=None):", "    return hidden(url)", "", "def post(url, body): pass"),
  });
  const report = await draftIn(project, [block('    return post("/a", a)', '    return send("/a", body=a)')]);
  expect(statuses(report)).toEqual({ "a.py": "passed" });
  expect(report.requests[0].prompt).toContain("def send(url, *, body=None):\n    …");
});
