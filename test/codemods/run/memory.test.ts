import fc from "fast-check";
import { expect, test } from "vitest";
import { undo } from "../../../codemods/journal/undo.ts";
import { apply } from "../../../codemods/run/apply.ts";
import { rememberExamples } from "../../../codemods/run/memory/store.ts";
import { lines, makeProject } from "../../support/project.ts";
import { recipeFiles, renameRule } from "../../support/recipe.ts";

const RULES = ".likewise/recipes/sizes/rules.yml";
const chain = [renameRule("small", "medium"), renameRule("medium", "large")].join("---\n");

function sizes(text, rules = chain) {
  const project = makeProject({
    ...recipeFiles("sizes", { steps: [{ rules: "rules.yml" }] }, { "rules.yml": rules }),
    "a.ts": text,
  });
  const applied = async (recipe = "sizes") => {
    await apply({ recipe, cwd: project.root });
    return project.read("a.ts");
  };
  return { ...project, applied };
}

const OLD = lines("small(1);", "medium(1);");
const NEW = lines("medium(1);", "large(1);");

test.each(["sizes", RULES])("applying %s twice changes nothing more", async (recipe) => {
  const project = sizes(OLD);
  expect(await project.applied(recipe)).toBe(NEW);
  expect((await apply({ recipe, cwd: project.root })).files).toEqual([]);
});

test("a site added since is migrated, and the earlier ones stay", async () => {
  const project = sizes(OLD);
  project.write({ "a.ts": `// A note\nsmall(2);\n${await project.applied()}medium(3);\n` });
  const expected = `// A note\nmedium(2);\n${NEW}large(3);\n`;
  expect(await project.applied()).toBe(expected);
  expect(await project.applied()).toBe(expected);
});

test("a file that was undone, or reverted and edited, is migrated again", async () => {
  const project = sizes(OLD);
  await project.applied();
  undo({ cwd: project.root });
  expect(await project.applied()).toBe(NEW);

  project.write({ "a.ts": `${OLD}more();\n` });
  expect(await project.applied()).toBe(`${NEW}more();\n`);
});

test("a recipe that has gained a rule goes on from where it was", async () => {
  const project = sizes(`${OLD}tiny(1);\n`);
  await project.applied();
  project.write({ [RULES]: `${chain}---\n${renameRule("tiny", "little")}` });
  expect(await project.applied()).toBe(`${NEW}little(1);\n`);
});

test("a recipe that no longer does what it did is not held back", async () => {
  const project = sizes(lines("small(1);"), renameRule("small", "medium"));
  await project.applied();
  project.write({ [RULES]: renameRule("medium", "large") });
  expect(await project.applied()).toBe(lines("large(1);"));
});

test("a rule that wraps its own match wraps it once", async () => {
  const project = sizes(
    lines("small(1);"),
    lines("id: wrap", "language: typescript", "rule: { pattern: small($A) }", "fix: traced(small($A))"),
  );
  await project.applied();
  expect(await project.applied()).toBe(lines("traced(small(1));"));
});

test("an example is not migrated again, even once it is edited", async () => {
  const project = sizes(NEW);
  rememberExamples(project.root, "sizes", [{ path: "a.ts", before: OLD, after: NEW }]);
  expect(await project.applied()).toBe(NEW);
  project.write({ "a.ts": `${NEW}small(5);\n` });
  expect(await project.applied()).toBe(`${NEW}medium(5);\n`);
});

test("whatever the file, a second run after an unrelated edit changes nothing", async () => {
  const project = sizes("");
  const line = fc.constantFrom("small(1);", "medium(1);", "large(1);", "small(medium(2));", "other();", "");
  await fc.assert(
    fc.asyncProperty(fc.array(line, { maxLength: 8 }), fc.uuid(), async (body, id) => {
      project.git("clean", "-fdxq");
      project.write({ "a.ts": lines(...body) });
      const edited = `// ${id}\n${await project.applied()}`;
      project.write({ "a.ts": edited });
      expect(await project.applied()).toBe(edited);
    }),
    { seed: 7, numRuns: 40 },
  );
});
