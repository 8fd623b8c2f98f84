import { expect, test } from "vitest";
import { check } from "../../codemods/rollout/check/check.ts";
import { apply } from "../../codemods/run/apply.ts";
import { status } from "../../review/status.ts";
import { lines, makeProject } from "../support/project.ts";
import { renameRecipe } from "../support/rename-recipe.ts";

const FILES = {
  ...renameRecipe(),
  CODEOWNERS: lines("/core/ @platform"),
  "core/http.js": lines("export const get = oldCall(1);", "use(oldCall);"),
  "pages/a.js": lines('import { get } from "../core/http.js";', "oldCall(2);", "oldCall(get, b);"),
  "pages/b.js": lines("oldCall(3);"),
  "main.js": lines('require("./core/http");'),
  "broken.js": lines("oldCall(1);\0"),
};

test("the plan gives sites by shape, folder and owner, and puts what others depend on last", async () => {
  const project = makeProject(FILES);
  const report = await status({ cwd: project.root, recipe: "calls" });
  expect(report).toMatchObject({
    totals: { files: 3, sites: 5, residual: 1 },
    folders: [
      { name: "pages", files: 2, sites: 3, residual: 0 },
      { name: "core", files: 1, sites: 2, residual: 1 },
    ],
    owners: [
      { name: "(no owner)", sites: 3 },
      { name: "@platform", sites: 2 },
    ],
    order: [
      { folder: "pages", dependents: 0 },
      { folder: "core", dependents: 2 },
    ],
    files: [
      { path: "broken.js", status: "skipped" },
      { path: "core/http.js", status: "residual", dependents: 2 },
      { path: "pages/a.js", status: "migrated", dependents: 0 },
      { path: "pages/b.js", status: "migrated" },
    ],
    baseline: null,
  });
  expect(report.shapes.map(({ sites }) => sites)).toEqual([3, 1, 1]);
  expect(report.tokens.expected).toBeGreaterThan(0);
  expect(project.git("status", "--short")).toBe("");

  project.write({ "main.js": "" });
  expect((await status({ cwd: project.root, recipe: "calls" })).files[1].dependents).toBe(1);
});

test("progress is told against the baseline, and against where it began", async () => {
  const project = makeProject(FILES);
  const cwd = project.root;
  for (const path of ["pages/a.js", "pages/b.js"]) {
    await check({ cwd, updateBaseline: true });
    await apply({ cwd, recipe: "calls", paths: [path] });
  }
  const { stdout } = await project.run(["status", "calls"]);
  expect(stdout).toContain("Since the baseline of 3 sites: 1 fewer; 60% of the first 5 are gone.");
  expect(stdout).toMatch(/^core +1 +2 +1 +█{10}░{10}$/m);
  expect(stdout).toContain("http.js (2)");
});

test("in Markdown, users' text stays text", async () => {
  const files = { ...FILES, "a|`b/<i>@x.js": "oldCall();", "main.js": 'import "./a|`b/<i>@x.js";' };
  const { stdout } = await makeProject(files).run(["status", "calls", "--format", "markdown"]);
  expect(stdout).toMatch(/^## calls: Replace oldCall with newCall\n/);
  expect(stdout).toContain("| `` a\\|`b `` | 1 | 0 | 1 | &#60;i&#62;@&#8203;x.js (1) |");
  expect(stdout).toContain("| `@platform` | 1 | 2 | 1 |");
});
