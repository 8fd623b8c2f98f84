import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readCorpus } from "../../codemods/recipe/corpus.ts";
import { apply } from "../../codemods/run/apply.ts";
import { test as runCorpus } from "../../codemods/run/test.ts";
import { generate } from "../../generator/generate.ts";
import { lines, makeProject } from "../support/project.ts";
import { BY_HAND, RECIPE, newFile, oldFile, storeProject } from "./store-project.ts";

const run = ({ root }, options = {}) => generate({ cwd: root, name: "store", ...options });
const applyIn = ({ root }) => apply({ cwd: root, recipe: "store" });
const failingCases = async ({ root }) =>
  (await runCorpus({ cwd: root })).cases.filter(({ status }) => status !== "passed").map(({ name }) => name);
const caseNames = ({ root }) => readCorpus(join(root, RECIPE, "corpus")).map(({ name }) => name);
const twoFiles = (make) => Object.fromEntries(["a", "b"].map((name) => [`src/${name}.ts`, make(name)]));

describe("the command", () => {
  test("learns a recipe that passes its corpus and migrates the rest, and says how far to trust it", async () => {
    const project = storeProject();
    const { status, stdout } = await project.run(["generate", "store"]);

    expect(status).toBe(0);
    expect(stdout).toMatch(/- load\(.*\n {2}\+ read\(/);
    expect(stdout).toContain("2 of 2 reproduced, 2 of 2 predicted from the others");
    expect(stdout).toMatch(/covers \d of \d sites \(1 file migrated, 1 file residual\)/);
    expect(stdout).toContain("migrate src/lazy.ts next");
    expect(caseNames(project)).toEqual([
      "cart",
      "unchanged-already-migrated",
      "unchanged-from-another-module",
      "unchanged-in-comments",
      "users",
    ]);
    expect(await failingCases(project)).toEqual([]);
    await applyIn(project);
    expect(project.read("src/orders.ts")).toBe(newFile("show(read(day, { limit: 10 }));"));
  });

  test("names the lines that it does not reproduce and exits 1, with a recipe that still applies", async () => {
    const body = (call, total) => [`export const a = ${call};`, "", `export const total = ${total};`];
    const project = storeProject(
      { "src/sum.ts": oldFile(...body("load(a, 1)", "price")) },
      { "src/sum.ts": newFile(...body("read(a, { limit: 1 })", "Math.round(gross * rate)")) },
    );
    const { status, stdout } = await project.run(["generate", "store"]);

    expect(status).toBe(1);
    expect(stdout).toMatch(/src\/sum\.ts:5.*\n {4}- export const total = price;\n {4}\+ export const total = Math/);
    expect(await failingCases(project)).toEqual(["sum"]);
    await applyIn(project);
    expect(project.read("src/orders.ts")).toContain("read(day, { limit: 10 })");
  });

  test("refuses bad input with exit 2, no stack and nothing written", async () => {
    const project = storeProject({}, { "src/orders.ts": oldFile("show(read(day;") });
    const { status, stderr } = await project.run(["generate", "store"]);
    expect([status, project.exists(".likewise")]).toEqual([2, false]);
    expect(stderr).toMatch(/^error: src\/orders\.ts:3:\d+: this example does not parse: [^\n]*\n$/);
  });
});

test.each([
  ["a clean tree", {}, {}, /no examples: no source file has an uncommitted change/],
  ["only layout", { "a.js": "f( 1 )\n" }, {}, /a\.js: holds no change but to layout/],
  ["an intent and no model", {}, { intent: "Use g" }, /name a model/],
  ["a name that is a path", { "a.js": "g(1);\n" }, { name: "../out" }, /cannot name a recipe/],
])("writes nothing for %s", async (_, edits, options, message) => {
  const project = makeProject({ "a.js": "f(1);\n" });
  project.write(edits);
  await expect(run(project, options)).rejects.toThrow(message);
  expect(project.exists(".likewise")).toBe(false);
});

test("a dry run reports and writes nothing", async () => {
  const project = storeProject();
  expect(await run(project, { dryRun: true })).toMatchObject({
    written: false,
    complete: true,
    survey: { files: { migrated: 1 } },
  });
  expect(project.exists(".likewise")).toBe(false);
});

test("an example that was also reformatted is reproduced, and its case passes", async () => {
  const project = storeProject(
    {},
    {
      "src/users.ts": "import { read } from 'new-store'\nexport const users = () =>\n  read('people', { limit: 3 })\n",
    },
  );
  expect((await run(project)).complete).toBe(true);
  expect(await failingCases(project)).toEqual([]);
});

test("an example that imports a name twice still teaches, and the slip is named", async () => {
  const twice = newFile('import { read } from "new-store";', "show(read(day, { limit: 10 }));");
  const project = storeProject({}, { "src/orders.ts": twice });
  const { examples } = await run(project);
  expect(examples.find(({ slip }) => slip)).toMatchObject({
    path: "src/orders.ts",
    reproduced: true,
    slip: { line: 3, message: expect.stringContaining("already been declared") },
  });
  expect(await failingCases(project)).toEqual([]);
});

test("names examples that contradict each other", async () => {
  const project = makeProject(twoFiles(() => "paint(colours.warn);\n"));
  project.write({ "src/a.ts": "paint(colours.amber);\n", "src/b.ts": "paint(colours.orange);\n" });
  const { complete, contradictions } = await run(project);
  expect(complete).toBe(false);
  expect(contradictions[0].places).toMatchObject([
    { path: "src/a.ts", line: 1 },
    { path: "src/b.ts", line: 1 },
  ]);
});

test("many examples are learned from their cuts, yet the lines that are named are those of the files", async () => {
  const padding = Array.from({ length: 15 }, (_, i) => `export const other${i} = ${i};`);
  const files = (call) =>
    Object.fromEntries(Array.from({ length: 14 }, (_, i) => [`src/f${i}.ts`, lines(...padding, call(i))]));
  const project = makeProject(files((i) => `paint(colours.warn, ${"abc"[i % 3]});`));
  project.write(files((i) => `paint(colours.${i < 7 ? "amber" : "orange"}, ${"abc"[i % 3]});`));
  const { contradictions } = await run(project, { dryRun: true });
  expect(new Set(contradictions[0].places.map(({ line }) => line))).toEqual(new Set([16]));
});

test("code that was cut from many examples, and that their lesson would change, is learned from after all", async () => {
  const kept = Array.from({ length: 14 }, (_, i) => (i < 13 ? `export const v${i} = Cache.wipe;` : "Cache.wipe(all);"));
  const files = (call) =>
    Object.fromEntries(Array.from({ length: 13 }, (_, i) => [`src/f${i}.ts`, lines(call(i), ...(i ? [] : kept))]));
  const project = makeProject(files((i) => `Cache.wipe("key${i}");`));
  project.write(files((i) => `Cache.clear("key${i}");`));
  expect((await run(project, { dryRun: true })).complete).toBe(true);
});

describe("run again", () => {
  const renameToo = (project) => {
    project.write({ ...twoFiles((name) => `Cache.wipe(${name}, 1);\n`), "src/c.ts": "Cache.wipe(c, 1);\n" });
    project.commit();
    project.write(twoFiles((name) => `Cache.clear(${name}, 1);\n`));
  };

  test("on the same examples, it changes no byte", async () => {
    const project = storeProject();
    await run(project);
    project.git("add", ".likewise");
    await run(project);
    expect(project.git("status", "--short", "-uall", ".likewise")).toMatch(/^(A {2}.*\n)+$/);
  });

  test("it learns from the corpus and the new examples together", async () => {
    const project = storeProject();
    await run(project);
    renameToo(project);
    expect(await run(project)).toMatchObject({ complete: true, corpus: { added: 2 } });
    await applyIn(project);
    expect(project.read("src/c.ts") + project.read("src/orders.ts")).toMatch(/Cache\.clear\(c, 1\)[^]*read\(day/);
    expect(project.exists(`${RECIPE}/rules-2.yml`)).toBe(false);
  });

  test("it learns from a new example whose comment was rewritten too", async () => {
    const project = storeProject();
    await run(project);
    const file = (comment, method) => lines(`// ${comment}`, `Cache.${method}(a, 1);`, `Cache.${method}(b, 2);`);
    project.write({ "src/a.ts": file("Wipes both of the caches, the first one first.", "wipe") });
    project.write({ "src/c.ts": "Cache.wipe(c, 1);\n" });
    project.commit();
    project.write({ "src/a.ts": file("Clears them, in the order in which they were filled.", "clear") });
    await run(project);
    await applyIn(project);
    expect(project.read("src/c.ts")).toBe("Cache.clear(c, 1);\n");
  });

  test("a mended example replaces its case", async () => {
    const project = storeProject({}, { "src/users.ts": BY_HAND["src/users.ts"].replace("limit", "limt") });
    await run(project);
    project.write(BY_HAND);
    expect((await run(project)).complete).toBe(true);
    expect(await failingCases(project)).toEqual([]);
  });

  test("it keeps edited rules and recipe.yaml, does not undo their effect, and adds a step", async () => {
    const project = storeProject();
    await run(project);
    const edited = project.read(`${RECIPE}/rules.yml`).replaceAll("limit:", "most:").replaceAll("\n", "\r\n");
    project.write({
      [`${RECIPE}/rules.yml`]: edited,
      [`${RECIPE}/recipe.yaml`]: `${project.read(`${RECIPE}/recipe.yaml`)}ignores: [vendor] # not ours\n`,
    });
    renameToo(project);

    expect((await run(project)).kept).toEqual(["rules.yml"]);
    expect(project.read(`${RECIPE}/rules.yml`)).toBe(edited);
    expect(project.read(`${RECIPE}/recipe.yaml`)).toContain("ignores: [vendor] # not ours");
    await applyIn(project);
    expect(project.read("src/c.ts") + project.read("src/orders.ts")).toMatch(
      /Cache\.clear\(c, 1\)[^]*read\(day, \{ most: 10 \}\)/,
    );
  });

  test("it keeps a recipe that was written by hand", async () => {
    const rules = lines("id: mine", "language: TypeScript", "rule: { pattern: show($A) }", "fix: display($A)");
    const project = storeProject({
      [`${RECIPE}/rules.yml`]: rules,
      [`${RECIPE}/recipe.yaml`]: lines("formatVersion: 1", "description: Mine", "steps: [{ rules: rules.yml }]"),
    });
    await run(project);
    await applyIn(project);
    expect(project.read(`${RECIPE}/rules.yml`)).toBe(rules);
    expect(project.read("src/orders.ts")).toBe(newFile("display(read(day, { limit: 10 }));"));
  });

  test("after apply, it learns from the file that was finished by hand, not from the recipe's own half-done work", async () => {
    const project = storeProject(twoFiles((name) => oldFile(`load(${name}, 1);`, `load(${name});`)));
    await run(project);
    await applyIn(project);
    project.write({ "src/a.ts": newFile("read(a, { limit: 1 });", "read(a);") });

    const { setAside } = await run(project);
    expect(setAside.map(({ path }) => path)).toEqual(["src/b.ts", "src/orders.ts"]);
    await applyIn(project);
    expect(project.read("src/b.ts")).toBe(newFile("read(b, { limit: 1 });", "read(b);"));
  });

  test("it refuses a recipe from a later version", async () => {
    const project = storeProject({ [`${RECIPE}/recipe.yaml`]: "formatVersion: 2\n" });
    await expect(run(project)).rejects.toThrow(/recipe\.yaml:1: formatVersion 2/);
  });
});

test("a module that moves in one language leaves its namesake in the other alone", async () => {
  const python = (module) => `from ${module} import load\n\nload(1)\n`;
  const project = makeProject({
    "a.py": python("store"),
    "b.py": python("store"),
    "c.js": 'import { load } from "store";\nload(1);\n',
  });
  project.write({ "a.py": python("cache") });
  await run(project);
  expect((await applyIn(project)).files).toEqual([{ path: "b.py", status: "migrated", changed: true }]);
});
