import { expect, test } from "vitest";
import { generate } from "../../generator/generate.ts";
import { submit } from "../../generator/submit.ts";
import { LEFTOVERS, transformWith } from "./author/answers.ts";
import { RECIPE, storeProject } from "./store-project.ts";

const handIn = ({ root }, key) =>
  submit({ cwd: root, name: "store", transform: transformWith(key), leftovers: LEFTOVERS, needs: ["load"] });

test("a caller's transform is refused with a diff, and its repair is written", async () => {
  const project = storeProject();
  await generate({ cwd: project.root, name: "store" });

  const wrong = await handIn(project, "most");
  expect([wrong.accepted, project.exists(`${RECIPE}/transform.cjs`)]).toEqual([false, false]);
  expect(wrong.problems.join("\n")).toMatch(/most: 3[^]*limit: 3/);

  expect(await handIn(project, "limit")).toMatchObject({
    accepted: true,
    problems: [],
    coverage: { files: { migrated: 2 } },
  });
  expect(project.read(`${RECIPE}/recipe.yaml`)).toMatch(/steps:\n {2}- jscodeshift: transform\.cjs\n {4}needs:/);
});

test("with no recipe yet, it is judged on the uncommitted changes, which become the corpus", async () => {
  const project = storeProject();
  expect((await handIn(project, "most")).accepted).toBe(false);
  expect((await handIn(project, "limit")).accepted).toBe(true);
  expect(project.exists(`${RECIPE}/corpus/users/expected.ts`)).toBe(true);
});
