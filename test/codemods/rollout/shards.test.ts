// Runs the shell scripts of the shipped workflow and Job, with a clone for each machine.
import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { mergeReports } from "../../../codemods/rollout/merge-reports.ts";
import { apply } from "../../../codemods/run/apply.ts";
import { SAVED_AS, snapshot } from "../../support/bytes.ts";
import { BIN, lines, makeProject, plainEnv } from "../../support/project.ts";
import { callers, renameRecipe } from "../../support/rename-recipe.ts";

const FILES = {
  ...renameRecipe(),
  ...callers(12),
  "left.js": "use(oldCall);\n",
  "wide.js": SAVED_AS["utf-16le"]("oldCall(1);\r\n"),
  "plain.js": "nothing();\n",
};
const scratch = (files) => makeProject(files, { git: false });
const shipped = (name) => parse(readFileSync(join("docs/ci", name), "utf8"));

/** A shell in which installing is skipped, and `npx --no likewise` is this build. */
function shell(script, cwd, env) {
  const tools = scratch({
    npm: "#!/bin/sh\n",
    npx: lines("#!/bin/sh", "shift 2", `exec "${process.execPath}" "${BIN}" "$@"`),
  });
  for (const tool of ["npm", "npx"]) chmodSync(join(tools.root, tool), 0o755);
  const PATH = `${tools.root}:${process.env.PATH}`;
  execFileSync("bash", ["-euc", script], { cwd, env: { ...plainEnv, PATH, RECIPE: "calls", COUNT: "3", ...env } });
}

function cloneOf(project) {
  const clone = scratch({});
  clone.git("clone", "-q", project.root, ".");
  return clone;
}

describe.skipIf(process.platform === "win32")("shards in separate clones add up to the single run", () => {
  test("in the GitHub workflow", async () => {
    const { jobs } = shipped("github-shards.yml");
    const script = (job, name) => job.steps.find((step) => step.name === name).run;
    const [project, temp] = [makeProject(FILES), scratch({})];
    for (const INDEX of ["1", "2", "3"]) {
      shell(script(jobs.apply, "Apply one shard"), cloneOf(project).root, { INDEX, RUNNER_TEMP: temp.root });
    }
    const gathered = cloneOf(project);
    shell(script(jobs.gather, "Add the shards up"), gathered.root, { RUNNER_TEMP: temp.root });

    await apply({ cwd: project.root, recipe: "calls" });
    expect(snapshot(gathered.root)).toEqual(snapshot(project.root));
    expect(temp.read("summary.md")).toContain("15 files: 1 untouched, 13 migrated, 1 residual");
  });

  test("in the Kubernetes Job", async () => {
    const { spec } = shipped("kubernetes-job.yaml");
    const [{ command, env }] = spec.template.spec.containers;
    expect(env).toContainEqual({ name: "COUNT", value: String(spec.completions) });
    const [project, out] = [makeProject(FILES), scratch({})];
    const source = { REPOSITORY: project.root, COMMIT: project.git("rev-parse", "HEAD").trim(), OUT: out.root };
    for (const index of ["0", "1", "2"])
      shell(command.at(-1), scratch({}).root, { ...source, JOB_COMPLETION_INDEX: index });
    const gathered = cloneOf(project);
    shell('cat "$OUT"/*.patch | git apply', gathered.root, source);

    const whole = await apply({ cwd: project.root, recipe: "calls" });
    expect(snapshot(gathered.root)).toEqual(snapshot(project.root));
    expect(mergeReports({ cwd: out.root, reports: ["1.json", "2.json", "3.json"] })).toEqual(whole);
  });
});

test("a shard is the same in a dry run, and does not shift as other files come and go", async () => {
  const project = makeProject(FILES);
  const dry = await apply({ cwd: project.root, recipe: "calls", shard: "2/3", dryRun: true });
  project.write({ "a.js": "", "b.js": "" });
  expect(dry.files.length).toBeGreaterThan(0);
  expect((await apply({ cwd: project.root, recipe: "calls", shard: "2/3" })).files).toEqual(dry.files);
});

test("merging names a missing shard, and refuses a repeated one or another run's", async () => {
  const project = makeProject(FILES);
  for (const shard of ["1/3", "3/3", "1/99"]) {
    const report = await apply({ cwd: project.root, recipe: "calls", shard, dryRun: true });
    project.write({ [shard.replace("/", "of")]: JSON.stringify({ ...report, files: [] }) });
  }
  const merge = (...reports) => mergeReports({ cwd: project.root, reports });
  expect(await project.run(["status", "--from", "1of3", "3of3"])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("no report of shard 2/3"),
  });
  expect(() => merge("1of3", "1of3")).toThrow("both report on shard 1/3");
  expect(() => merge("1of3", "1of99")).toThrow("Give those of one run");
  expect(() => merge("plain.js")).toThrow("plain.js:1:");
});

test("merging keeps what transforms said, and what is to be installed", async () => {
  const transform = `module.exports = ({ source }, { report, stats }) => {
    report("seen"); report("again"); stats("calls", 2);
    return source.replace("oldCall", "newCall");
  };`;
  const project = makeProject({
    ...callers(6),
    ".likewise/recipes/calls/transform.cjs": transform,
    ".likewise/recipes/calls/recipe.yaml": lines(
      "formatVersion: 1",
      "description: Calls",
      "packages: [new-kit]",
      "steps: [{ jscodeshift: transform.cjs }]",
    ),
    "package.json": "{}",
  });
  const run = (shard) => apply({ cwd: project.root, recipe: "calls", shard, dryRun: true });
  const whole = await run();
  expect(whole).toMatchObject({ stats: { calls: 12 }, install: ["new-kit"] });
  project.write({ one: JSON.stringify(await run("1/2")), two: JSON.stringify(await run("2/2")) });
  expect(mergeReports({ cwd: project.root, reports: ["one", "two"] })).toEqual(whole);
  expect(await project.run(["status", "calls", "--from", "one", "two"])).toMatchObject({ status: 2 });
});
