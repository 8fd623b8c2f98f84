// Published packages are converted with their tests, compiled by TypeScript, and the compiled tests are run.
import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagesOf } from "../../support/packages.ts";
import { makeProject, plainEnv } from "../../support/project.ts";

const packages = packagesOf(import.meta.dirname);

test.each([
  { name: "minimist", runner: [join(packages, "tape/bin/tape")] },
  { name: "process-warning", runner: ["--test", "--test-reporter=tap"] },
])("$name compiles and passes the same tests, and what is left stays residual", async ({ name, runner }) => {
  const project = makeProject({ ".gitignore": "node_modules\ndist\n" });
  for (const path of readdirSync(join(packages, name)).filter((each) => /^(package|index|test|example)/.test(each))) {
    // One test of process-warning is for Jest, which is not installed.
    const filter = (source) => !source.endsWith("jest.test.js");
    cpSync(join(packages, name, path), join(project.root, path), { recursive: true, filter });
  }
  symlinkSync(packages, join(project.root, "node_modules"));
  const node = (...args) => spawnSync(process.execPath, args, { cwd: project.root, env: plainEnv, encoding: "utf8" });
  const passesIn = (folder) => {
    const { status, stdout } = node(
      ...runner,
      ...readdirSync(join(project.root, folder)).map((file) => `${folder}/${file}`),
    );
    return { status, passed: Number(/^# pass +(\d+)/m.exec(stdout)?.[1]) };
  };
  const entry = () => JSON.parse(node("-p", "JSON.stringify([typeof require('.'), Object.keys(require('.'))])").stdout);
  const [before, entryBefore] = [passesIn("test"), entry()];
  expect(before.passed).toBeGreaterThan(10);

  const { json } = await project.run(["apply", "js-to-ts", "--json"]);
  expect(json.totals.failed).toBe(0);
  expect(readdirSync(join(project.root, "test")).filter((file) => !file.endsWith(".ts"))).toEqual([]);
  // An @ts-expect-error with no error under it is an error too, so this also shows that each mark is needed.
  expect(node(join(packages, "typescript/bin/tsc"))).toMatchObject({ stdout: "", status: 0 });
  expect(passesIn("dist/test")).toEqual({ ...before, status: 0 });
  expect(entry()).toEqual(entryBefore);

  project.commit();
  const silenced = project.git("grep", "-nE", "@ts-|: any\\b", "--", "*.ts").match(/^[^:]+:\d+/gm);
  rmSync(join(project.root, ".likewise"), { recursive: true });
  const again = (await project.run(["apply", "js-to-ts", "--json"])).json;
  expect(again.files.filter(({ changed }) => changed)).toEqual([]);
  const reported = again.files.flatMap(({ path, sites }) => sites.map(({ line }) => `${path}:${line}`));
  expect(reported).toEqual(expect.arrayContaining(silenced));
});
