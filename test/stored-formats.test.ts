// fixtures/format-1 is a project in mid-migration, as version 0.1 left it. Every later version has to open it, so never
// edit it or write it again: a new format gets a new folder beside it.
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { mergeReports } from "../codemods/rollout/merge-reports.ts";
import * as likewise from "../index.ts";
import { snapshot } from "./support/bytes.ts";
import { lines, makeProject } from "./support/project.ts";

const SAMPLE = join(import.meta.dirname, "fixtures/format-1");
const DRAFTS = ".likewise/state/drafts/store";
const firstIn = (folder) => `${folder}/${readdirSync(join(SAMPLE, folder)).sort()[0]}`;

function sample() {
  const project = makeProject({ ".likewise/state/.gitignore": "*\n" });
  cpSync(SAMPLE, project.root, { recursive: true });
  project.commit();
  return { project, cwd: project.root };
}

describe("what version 0.1 stored still works", () => {
  test("a recipe passes its corpus", async () => {
    const { totals } = await likewise.test({ cwd: sample().cwd, recipe: "store" });
    expect(totals).toEqual({ cases: 5, passed: 5, failed: 0, updated: 0 });
  });

  test("generated files are known to be unedited, so a new example replaces them", async () => {
    const { project, cwd } = sample();
    project.write({ "src/more.js": lines('import { save } from "old-store";', "", 'save("a", 1);') });
    project.commit();
    project.write({ "src/more.js": lines('import { write } from "new-store";', "", 'write("a", { value: 1 });') });
    await likewise.generate({ cwd, name: "store" });
    expect(project.read(".likewise/recipes/store/rules.yml")).toMatch(/^(?=.*read\()(?=.*write\()/s);
  });

  test("a baseline allows its sites, and those marked as fine do not count", async () => {
    const { passed, recipes } = await likewise.check({ cwd: sample().cwd, recipe: "store" });
    expect({ passed, recipes }).toMatchObject({ passed: true, recipes: [{ allowed: 2, grown: [] }] });
  });

  test("the memory of a run keeps its lines from being migrated again", async () => {
    const { project, cwd } = sample();
    project.write({ "src/new.js": project.read("src/gap.js") });
    const { files } = await likewise.apply({ cwd, recipe: "sizes" });
    expect(files).toEqual([{ path: "src/new.js", status: "migrated", changed: true }]);
  });

  test("the journal undoes its runs", () => {
    const { project, cwd } = sample();
    expect(likewise.undo({ cwd })).toMatchObject({ run: "apply sizes", restored: ["src/gap.js"], runsLeft: 1 });
    expect(project.read("src/gap.js")).toBe(
      lines('import { size } from "old-ui";', "", 'export const gap = size("small");'),
    );
  });

  test("a draft can be accepted, and what it cost is known", async () => {
    const { project, cwd } = sample();
    expect((await likewise.status({ cwd, recipe: "store" })).tokens.drafting).toBe(701);
    await likewise.review({ cwd, recipe: "store", accept: ["src/all.js"] });
    expect(project.read("src/all.js")).toContain("keys.map((key) => read(key))");
  });

  test("a report can be merged", () => {
    expect(mergeReports({ cwd: SAMPLE, reports: ["report.json"] }).totals).toMatchObject({ files: 6, migrated: 1 });
  });
});

test.each([
  [".likewise/recipes/sizes/recipe.yaml", "apply", "sizes"],
  [".likewise/recipes/sizes/imports.yml", "apply", "sizes"],
  [".likewise/recipes/store/corpus/cart/case.yaml", "test", "store"],
  [".likewise/baselines/store.yaml", "check", "store"],
  [".likewise/fine/store.yaml", "apply", "store"],
  [".likewise/state/migrated/sizes.jsonl", "apply", "sizes"],
  [".likewise/state/journal/2/1", "undo", undefined],
  [firstIn(DRAFTS), "review", "store"],
  [firstIn(`${DRAFTS}/spent`), "status", "store"],
])("%s from a later version is refused by %s", async (path, command, recipe) => {
  const { project, cwd } = sample();
  project.write({ [path]: project.read(path).replace(/(?<=formatVersion"?: ?)1/, "2") });
  const before = snapshot(join(cwd, "src"));
  await expect(async () => ({ ...likewise })[command]({ cwd, recipe })).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(new RegExp(`${path}.*a later likewise.*Upgrade`)),
  });
  expect(snapshot(join(cwd, "src"))).toEqual(before);
});
