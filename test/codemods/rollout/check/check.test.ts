import { rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { check } from "../../../../codemods/rollout/check/check.ts";
import { lines, makeProject } from "../../../support/project.ts";
import { callers, renameRecipe } from "../../../support/rename-recipe.ts";

const BASELINE = ".likewise/baselines/calls.yaml";
const grown = async ({ root }, options) =>
  (await check({ cwd: root, ...options })).recipes.flatMap((each) => each.grown.map(({ path }) => path));

async function guarded(files = callers(3)) {
  const project = makeProject({ ...renameRecipe(), ...files });
  await check({ cwd: project.root, updateBaseline: true });
  project.commit();
  return project;
}

test("with no baseline any site fails, in each of the project's recipes", async () => {
  const project = makeProject({
    ...renameRecipe(),
    ...renameRecipe("second", "older"),
    "a.js": "\nuse(oldCall);",
    "b.js": "older();",
  });
  const { status, stdout } = await project.run(["check"]);
  expect(status).toBe(1);
  expect(stdout).toMatch(/a\.js:2:5 +oldCall +oldCall is still used\n +b\.js:1:1 /);
  expect(await grown(project, { recipe: "second" })).toEqual(["b.js"]);
  expect(project.git("status", "--short")).toBe("");
});

test("the baseline survives moved lines, and one file's gain does not excuse another's growth", async () => {
  const project = await guarded();
  project.write({ "src/0.js": "// moved\n\n  oldCall('and edited');\n", "src/1.js": "newCall(1);\n" });
  expect(await project.run(["check", "calls"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("1 fewer"),
  });

  project.write({ "src/2.js": "oldCall(2);\noldCall(3);\n" });
  const { status, stdout } = await project.run(["check", "calls"]);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^src\/2.js has 2 sites; its baseline is 1:\n +src\/2.js:1:1 .*\n +src\/2.js:2:1 /);
});

test("branches that finish neighbouring files merge their baselines", async () => {
  const project = await guarded();
  for (const i of [0, 1, 2]) {
    project.git("switch", "-qc", `piece-${i}`, "main");
    project.write({ [`src/${i}.js`]: "newCall();\n" });
    await check({ cwd: project.root, updateBaseline: true });
    project.commit();
  }
  for (const i of [0, 1]) project.git("merge", "-q", "--no-edit", `piece-${i}`);
  project.write({ "src/1.js": "oldCall();\n" });
  expect(await grown(project)).toEqual(["src/1.js"]);
});

test("a file that cannot be parsed is named, and keeps its allowance", async () => {
  const project = await guarded();
  const before = project.read(BASELINE);
  project.write({ "src/0.js": "oldCall(0); }}} (" });
  const { passed, recipes } = await check({ cwd: project.root });
  expect([passed, recipes[0].unchecked]).toMatchObject([true, [{ path: "src/0.js" }]]);
  await check({ cwd: project.root, updateBaseline: true });
  expect(project.read(BASELINE)).toBe(before);
});

test("--since looks at this branch's changes alone, committed or not", async () => {
  const project = makeProject({ ...renameRecipe(), ...callers(4) });
  project.git("branch", "work");
  project.write({ "src/0.js": "oldCall('on main');" });
  project.commit();
  project.git("switch", "-q", "work");
  project.write({ "src/1.js": "oldCall('committed');" });
  project.commit();
  project.write({ "src/2.js": "oldCall('edited');", "new.js": "oldCall();" });
  rmSync(join(project.root, "src/3.js"));
  expect(await grown(project, { since: "main" })).toEqual(["new.js", "src/1.js", "src/2.js"]);
  await expect(grown(project, { since: "--nonsense" })).rejects.toThrow("git knows no such commit");
});

test("--staged judges what would be committed, not the work tree", async () => {
  const project = makeProject({ ...renameRecipe(), ...callers(1) });
  project.write({
    "whole.js": "oldCall();",
    "hidden.js": "oldCall();",
    "gone.js": "oldCall();",
    "later.js": "fine();",
  });
  project.git("add", "-A");
  project.write({ "hidden.js": "fine();", "later.js": "oldCall();" });
  rmSync(join(project.root, "gone.js"));
  expect(await grown(project, { staged: true })).toEqual(["gone.js", "hidden.js", "whole.js"]);
});

test("shards add up to the whole check, and updating one leaves the others' allowances", async () => {
  const project = makeProject({ ...renameRecipe(), ...callers(12) });
  const [first, second] = [await grown(project, { shard: "1/2" }), await grown(project, { shard: "2/2" })];
  expect([...first, ...second].sort()).toEqual(await grown(project));
  await check({ cwd: project.root, shard: "1/2", updateBaseline: true });
  expect(await grown(project)).toEqual(second);
  await check({ cwd: project.root, shard: "2/2", updateBaseline: true });
  expect(await grown(project)).toEqual([]);
});

test.each([
  ["formatVersion: 2\n", `${BASELINE}:1: formatVersion 2 comes from a later likewise`],
  [
    lines("formatVersion: 1", "files:", "<<<<<<< HEAD", '  "a.js": { sites: 1, first: 1 }', "======="),
    "merge conflict",
  ],
])("a baseline that cannot be read is refused", async (text, message) => {
  await expect(grown(makeProject({ ...renameRecipe(), [BASELINE]: text }))).rejects.toThrow(message);
});

describe("users' text is escaped", () => {
  const odd = () =>
    makeProject({ ...renameRecipe("calls", "oldCall", "100% {0} [a](b)\n::stop"), "a, b:#é.js": "\n use(oldCall);" });

  test("for GitHub", async () => {
    const { status, stdout } = await odd().run(["check", "--format", "github"]);
    expect([status, stdout.split("\n").filter((line) => line.startsWith("::"))]).toEqual([
      1,
      ["::error file=a%2C b%3A#é.js,line=2,col=6,title=likewise calls::100%25 {0} [a](b)%0A::stop"],
    ]);
  });

  test("for SARIF", async () => {
    const { json } = await odd().run(["check", "--format", "sarif"]);
    const physicalLocation = {
      artifactLocation: { uri: "a%2C%20b%3A%23%C3%A9.js" },
      region: { startLine: 2, startColumn: 6 },
    };
    const result = {
      ruleId: "calls",
      message: { text: "100% {{0}} \\[a\\](b)\n::stop" },
      locations: [{ physicalLocation }],
    };
    expect(json).toMatchObject({
      version: "2.1.0",
      runs: [{ tool: { driver: { rules: [{ id: "calls" }] } }, results: [result] }],
    });
  });
});
