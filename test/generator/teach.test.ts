import { expect, test } from "vitest";
import { openJournal } from "../../codemods/journal/journal.ts";
import { undo } from "../../codemods/journal/undo.ts";
import { findRecipe } from "../../codemods/recipe/find.ts";
import { apply } from "../../codemods/run/apply.ts";
import { test as runCorpus } from "../../codemods/run/test.ts";
import { generate } from "../../generator/generate.ts";
import { submit } from "../../generator/submit.ts";
import { teach } from "../../generator/teach.ts";
import { transformWith } from "./author/answers.ts";
import { RECIPE, newFile, oldFile, storeProject } from "./store-project.ts";

const OTHERS = ["src/b.ts", "src/c.ts", "src/lazy.ts"];
const FIX = { path: "src/a.ts", before: oldFile("use(load(a));"), after: newFile("use(read(a, {}));") };

async function generated() {
  const project = storeProject(
    Object.fromEntries(["a", "b", "c"].map((name) => [`src/${name}.ts`, oldFile(`use(load(${name}));`)])),
  );
  await generate({ cwd: project.root, name: "store" });
  return project;
}

async function teachIn({ root }, example) {
  const journal = openJournal(root, "review store");
  return teach(root, findRecipe(root, "store"), [example], { journal, others: OTHERS }).finally(() => journal.close());
}

test("one fix becomes a case and clears the other sites of its shape, and undo takes the lesson back", async () => {
  const project = await generated();
  const rules = project.read(`${RECIPE}/rules.yml`);
  const { cases, cleared } = await teachIn(project, FIX);

  expect([cases, cleared.paths]).toEqual([["a"], ["src/b.ts", "src/c.ts"]]);
  expect(cleared.sites).toBeGreaterThanOrEqual(2);
  expect((await runCorpus({ cwd: project.root })).totals.failed).toBe(0);
  undo({ cwd: project.root });
  expect([project.read(`${RECIPE}/rules.yml`), project.exists(`${RECIPE}/corpus/a`)]).toEqual([rules, false]);
});

test("what a person wrote stays, and the lesson is a step after it", async () => {
  const project = await generated();
  const edited = `# Mine now.\n${project.read(`${RECIPE}/rules.yml`)}`;
  project.write({ [`${RECIPE}/rules.yml`]: edited });
  expect((await teachIn(project, FIX)).cleared.paths).toEqual(["src/b.ts", "src/c.ts"]);
  await apply({ cwd: project.root, recipe: "store" });
  expect([project.read(`${RECIPE}/rules.yml`), project.read("src/b.ts")]).toEqual([
    edited,
    newFile("use(read(b, {}));"),
  ]);
});

test("a fix that contradicts the corpus changes no rule and fails no case, and is kept beside its case", async () => {
  const project = await generated();
  const rules = project.read(`${RECIPE}/rules.yml`);
  const before = oldFile('export const users = () => load("people", 3);');
  const after = newFile('export const users = () => read("people", { size: 3 });');
  const teaching = await teachIn(project, { path: "src/other.ts", before, after });

  expect(teaching).toMatchObject({ cases: ["other"], learned: [], reason: expect.stringContaining("no rule") });
  expect([project.read(`${RECIPE}/rules.yml`), project.read(`${RECIPE}/corpus/other/fixed.ts`)]).toEqual([
    rules,
    after,
  ]);
  expect((await runCorpus({ cwd: project.root })).totals.failed).toBe(0);
});

test("a lesson finishes the sites that a transform marks as residual, and the transform stays", async () => {
  const project = await generated();
  const marking = "else if (isLoad(callee)) markResidual(path, 'it has no limit');\n  });";
  const transform = transformWith("limit")
    .replace("nameFor }", "nameFor, markResidual }")
    .replace(/\n {2}\}\);/, marking);
  await submit({ cwd: project.root, name: "store", transform });

  expect((await teachIn(project, FIX)).cleared.paths).toEqual(["src/b.ts", "src/c.ts"]);
  expect(project.read(`${RECIPE}/transform.cjs`)).toBe(transform);
});
