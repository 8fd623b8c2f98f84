// Published packages are converted with their tests, compiled by TypeScript, and the compiled tests are run.
import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagesOf } from "../../support/packages.ts";
import { makeProject, plainEnv } from "../../support/project.ts";

const packages = packagesOf(import.meta.dirname);
const compilerOptions = { module: "nodenext", strict: true, skipLibCheck: true, types: ["node"], outDir: "dist" };

test.each([
  { name: "minimist", runner: [join(packages, "tape/bin/tape")], isTest: () => true },
  {
    name: "process-warning",
    runner: ["--test", "--test-reporter=tap"],
    isTest: (file) => file.endsWith(".test.js") && !file.startsWith("jest"),
  },
])("$name passes the same tests once compiled, and every error is reported", async ({ name, runner, isTest }) => {
  const project = makeProject({
    ".gitignore": "node_modules\n",
    "tsconfig.json": JSON.stringify({ compilerOptions, include: ["index.*", "test", "examples"] }),
  });
  for (const path of readdirSync(join(packages, name)).filter((each) => /^(package|index|test|example)/.test(each))) {
    cpSync(join(packages, name, path), join(project.root, path), { recursive: true });
  }
  symlinkSync(packages, join(project.root, "node_modules"));
  const node = (...args) => spawnSync(process.execPath, args, { cwd: project.root, env: plainEnv, encoding: "utf8" });
  const passesIn = (folder) => {
    const files = readdirSync(join(project.root, folder)).filter(isTest);
    const { status, stdout } = node(...runner, ...files.map((file) => `${folder}/${file}`));
    return { status, passed: Number(/^# pass +(\d+)/m.exec(stdout)?.[1]) };
  };
  const before = passesIn("test");
  expect(before.passed).toBeGreaterThan(10);

  const { json } = await project.run(["apply", "js-to-ts", "--json"]);
  expect(json.totals.failed).toBe(0);
  expect(project.git("ls-files", "--others", "--modified", "--exclude-standard", "*.ts")).toContain("index.ts");
  expect(readdirSync(join(project.root, "test")).filter((file) => file.endsWith(".js"))).toEqual([]);

  const reported = json.files.flatMap(({ path, sites }) => (sites ?? []).map(({ line }) => `${path}:${line}`));
  const { stdout } = node(join(packages, "typescript/bin/tsc"));
  const errors = Array.from(stdout.matchAll(/^(\S+)\((\d+),\d+\): error/gm), ([, path, line]) => `${path}:${line}`);
  expect(errors.filter((place) => !reported.includes(place))).toEqual([]);
  expect(passesIn("dist/test")).toEqual({ ...before, status: 0 });

  const again = (await project.run(["apply", "js-to-ts", "--json"])).json;
  expect(again.files.filter(({ changed }) => changed)).toEqual([]);
  expect(again.files.find(({ path }) => path === "index.ts")).toMatchObject({ status: "residual" });
});
