import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { listFiles } from "../../../codemods/project/list-files.ts";
import { statePath } from "../../../codemods/project/state.ts";
import { findRecipe } from "../../../codemods/recipe/find.ts";
import { apply } from "../../../codemods/run/apply.ts";
import { rehearse } from "../../../codemods/run/memory/rehearsal.ts";
import { generate } from "../../../generator/generate.ts";
import { lines, makeProject } from "../../support/project.ts";
import { recipeFiles, renameRule } from "../../support/recipe.ts";

// A file that was written a moment ago has no stamp, so the clock runs ahead.
const realNow = Date.now;
vi.spyOn(Date, "now").mockImplementation(() => realNow() + 5000);

type Project = ReturnType<typeof makeProject>;

const FILES = { "src/a.ts": lines("oldCall(1);"), "src/b.ts": lines("other();") };

/** Marks what was kept, so that it can be told from a fresh result. */
function markKept({ root }: Project): void {
  const file = statePath(root, "cache", "rehearsal.calls.json");
  writeFileSync(file, readFileSync(file, "utf8").replaceAll("newCall", "keptCall"));
}

async function rehearsed(): Promise<Project> {
  const rules = { "rules.yml": renameRule("oldCall", "newCall") };
  const project = makeProject({ ...FILES, ...recipeFiles("calls", { steps: [{ rules: "rules.yml" }] }, rules) });
  const { root } = project;
  for await (const runs of rehearse(findRecipe(root, "calls"), root, listFiles(root), {})) expect(runs).not.toEqual([]);
  markKept(project);
  return project;
}

test("apply takes what generate's survey found, and only once", async () => {
  const project = makeProject({ ...FILES, "src/example.ts": lines("oldCall(2);", "oldCall(x);") });
  project.write({ "src/example.ts": lines("newCall(2);", "newCall(x);") });
  await generate({ name: "calls", cwd: project.root });
  markKept(project);

  await apply({ recipe: "calls", cwd: project.root, dryRun: true });
  await apply({ recipe: "calls", cwd: project.root });
  expect(project.read("src/a.ts")).toBe(lines("keptCall(1);"));
  expect(existsSync(statePath(project.root, "cache", "rehearsal.calls.json"))).toBe(false);
});

test.each([
  ["nothing", {}, "keptCall(1);"],
  ["the file", { "src/a.ts": lines("oldCall(22);") }, "newCall(22);"],
  ["another file", { "src/b.ts": lines("another();") }, "newCall(1);"],
  ["the list of files", { "tsconfig.json": "{}" }, "newCall(1);"],
  ["what is installed", { "node_modules/kit/index.js": "" }, "newCall(1);"],
  ["a rule", { ".likewise/recipes/calls/rules.yml": renameRule("oldCall", "lastCall") }, "lastCall(1);"],
])("what was kept holds only for the same project and recipe: %s has changed", async (_, files, result) => {
  const project = await rehearsed();
  project.write(files);
  await apply({ recipe: "calls", cwd: project.root });
  expect(project.read("src/a.ts")).toBe(lines(result));
});
