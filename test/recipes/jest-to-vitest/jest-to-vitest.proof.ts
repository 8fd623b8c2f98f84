// Suites are run under Jest, migrated, and run under Vitest with the configuration that the recipe writes.
import { spawnSync } from "node:child_process";
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagesOf } from "../../support/packages.ts";
import { makeProject, plainEnv } from "../../support/project.ts";

const packages = packagesOf(import.meta.dirname);
/** One of Apollo's tests gives the machine 10 ms. */
const RELIABLE = "^(?!.*expire keys based on ttl)";
const RETRY = "--retry=3";
const babel = {
  presets: ["@babel/preset-typescript"],
  plugins: ["@babel/plugin-transform-modules-commonjs"],
};

// Some of its tests race real timers, so only a failure in each of three runs counts. Jest does not run them first.
test("TanStack Query's core suite passes", async () => {
  const project = projectOf(join(packages, "@tanstack/query-core/src"), "src", {
    testEnvironment: "jsdom",
    testMatch: ["**/*.test.tsx"],
    clearMocks: true,
    moduleNameMapper: { "^@tanstack/query-core$": "<rootDir>/src/index.ts" },
  });
  const tests = await migrateAndRun(project, RETRY);
  let failures = failuresOf(tests);
  for (let runs = 1; runs < 3 && failures.length > 0; runs++) {
    const again = failuresOf(underVitest(project, RETRY));
    failures = failures.filter((title) => again.includes(title));
  }
  expect(failures).toEqual([]);
  expect(tests.length).toBeGreaterThan(200);
});

test.each([
  { name: "Apollo's key-value cache", from: join(packages, "@apollo/utils.keyvaluecache/src"), failures: [] },
  {
    name: "mocks of ES modules",
    from: join(import.meta.dirname, "fixtures/shop"),
    failures: ["must fail: an assertion after done", "must fail: done is given an error"],
  },
  { name: "mocks of CommonJS", from: join(import.meta.dirname, "fixtures/accounts"), to: ".", failures: [] },
])("$name: the same tests pass and fail under both", async ({ from, to = "src", failures }) => {
  const project = projectOf(from, to, { testMatch: ["**/*.test.[jt]s"] });
  const before = resultsOf(project, "jest/bin/jest.js", "--json", "--runInBand");
  expect(before.length).toBeGreaterThan(5);
  expect(failuresOf(before)).toEqual(failures);
  expect(await migrateAndRun(project)).toEqual(before);
});

/** Sources that bring a package.json keep it. */
function projectOf(sources, to, jest) {
  const project = makeProject({
    ".gitignore": "node_modules\nresults.json\n",
    "package.json": JSON.stringify({ jest }),
    "babel.config.json": JSON.stringify(babel),
    "tsconfig.json": JSON.stringify({ compilerOptions: { useDefineForClassFields: false } }),
  });
  // A package's tsconfig extends files that are not published with it.
  cpSync(sources, join(project.root, to), { recursive: true, filter: (path) => !path.endsWith("tsconfig.json") });
  symlinkSync(packages, join(project.root, "node_modules"));
  return project;
}

async function migrateAndRun(project, ...flags) {
  const { totals } = (await project.run(["apply", "jest-to-vitest", "--json"])).json;
  expect(totals).toMatchObject({ residual: 0, failed: 0 });
  return underVitest(project, ...flags);
}

function underVitest(project, ...flags) {
  return resultsOf(project, "vitest/vitest.mjs", "run", "--reporter=json", "--maxWorkers=2", ...flags);
}

function resultsOf(project, runner, ...args) {
  const command = [join(packages, runner), ...args, `--testNamePattern=${RELIABLE}`, "--outputFile=results.json"];
  spawnSync(process.execPath, command, { cwd: project.root, env: plainEnv });
  const { testResults } = JSON.parse(project.read("results.json"));
  expect(testResults.filter(({ assertionResults }) => assertionResults.length === 0)).toEqual([]);
  return testResults
    .flatMap(({ assertionResults }) => assertionResults.map(({ status, title }) => `${status} ${title}`))
    .filter((line) => /^(?:passed|failed) /.test(line))
    .sort();
}

function failuresOf(tests) {
  return tests.filter((line) => line.startsWith("failed ")).map((line) => line.slice("failed ".length));
}
