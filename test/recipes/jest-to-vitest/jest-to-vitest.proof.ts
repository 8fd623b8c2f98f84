// Suites that were written for Jest are migrated, and then run under Vitest with no globals.
import { spawnSync } from "node:child_process";
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagesOf } from "../../support/packages.ts";
import { makeProject, plainEnv } from "../../support/project.ts";

const packages = packagesOf(import.meta.dirname);

test("TanStack Query's core suite passes", async () => {
  const { totals, tests } = await migrateAndRun(join(packages, "@tanstack/query-core/src"), {
    environment: "jsdom",
    clearMocks: true,
    alias: { "@tanstack/query-core": "/src/index.ts" },
  });
  expect(totals).toMatchObject({ migrated: 16, residual: 0, failed: 0 });
  expect(failuresOf(tests)).toEqual([]);
  expect(tests.length).toBeGreaterThan(200);
});

test("Apollo's key-value cache suite passes", async () => {
  const { totals, tests } = await migrateAndRun(join(packages, "@apollo/utils.keyvaluecache/src"));
  expect(totals).toMatchObject({ residual: 0, failed: 0 });
  expect(failuresOf(tests)).toEqual([]);
  expect(tests.length).toBeGreaterThan(10);
});

test("mocks take effect, and tests that failed still fail", async () => {
  const { totals, tests } = await migrateAndRun(join(import.meta.dirname, "fixtures/shop"));
  expect(totals).toMatchObject({ migrated: 1, residual: 0, failed: 0 });
  expect(failuresOf(tests)).toEqual(["must fail: done is given an error", "must fail: an assertion after done"]);
  expect(tests).toHaveLength(7);
});

async function migrateAndRun(sources, options = {}) {
  const project = makeProject({
    ".gitignore": "node_modules\n",
    "tsconfig.json": JSON.stringify({ compilerOptions: { useDefineForClassFields: false } }),
    "vitest.config.mjs": `export default ${JSON.stringify({ test: { maxWorkers: 2, ...options } })};\n`,
  });
  // A package's tsconfig extends files that are not published with it.
  cpSync(sources, join(project.root, "src"), { recursive: true, filter: (path) => !path.endsWith("tsconfig.json") });
  symlinkSync(packages, join(project.root, "node_modules"));
  const { totals } = (await project.run(["apply", "jest-to-vitest", "--json"])).json;

  const vitest = [join(packages, "vitest/vitest.mjs"), "run", "--reporter=json", "--outputFile=results.json"];
  spawnSync(process.execPath, vitest, { cwd: project.root, env: plainEnv });
  const { testResults } = JSON.parse(project.read("results.json"));
  expect(testResults.map(({ message }) => message).filter(Boolean)).toEqual([]);
  return { totals, tests: testResults.flatMap(({ assertionResults }) => assertionResults) };
}

function failuresOf(tests) {
  return tests.filter(({ status }) => status === "failed").map(({ title }) => title);
}
