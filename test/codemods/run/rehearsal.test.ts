import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { listFiles } from "../../../codemods/project/list-files.ts";
import { statePath } from "../../../codemods/project/state.ts";
import { findRecipe } from "../../../codemods/recipe/find.ts";
import { apply, type ApplyOptions } from "../../../codemods/run/apply.ts";
import { rehearse, towardsRehearsal } from "../../../codemods/run/memory/rehearsal.ts";
import { forgetSettings } from "../../../codemods/source/javascript/modules/settings.ts";
import { generate } from "../../../generator/generate.ts";
import { lines, makeProject } from "../../support/project.ts";
import { recipeFiles, renameRule } from "../../support/recipe.ts";

// A file that was written a moment ago has no stamp, so the clock runs ahead.
const realNow = Date.now;
vi.spyOn(Date, "now").mockImplementation(() => realNow() + 5000);

type Project = ReturnType<typeof makeProject>;

const FILES = { "src/a.ts": lines("oldCall(1);"), "src/b.ts": lines("other();") };
const RENAME = recipeFiles(
  "calls",
  { steps: [{ rules: "rules.yml" }] },
  { "rules.yml": renameRule("oldCall", "newCall") },
);

const keptFile = ({ root }: Project): string => statePath(root, "cache", "rehearsal.calls.json");

/** Marks what was kept, so that it can be told from a fresh result. */
function markKept(project: Project): void {
  writeFileSync(keptFile(project), readFileSync(keptFile(project), "utf8").replaceAll("newCall", "keptCall"));
}

async function rehearsed(files: Record<string, string> = { ...FILES, ...RENAME }): Promise<Project> {
  const project = makeProject(files);
  const { root } = project;
  await towardsRehearsal(async () => {
    for await (const _ of rehearse(findRecipe(root, "calls"), root, listFiles(root), {}));
  });
  markKept(project);
  return project;
}

/** What `src/a.ts` comes to, in a process that knows nothing yet. */
async function applied(project: Project, options: Partial<ApplyOptions> = {}): Promise<string> {
  forgetSettings();
  await apply({ recipe: "calls", cwd: project.root, ...options });
  return project.read("src/a.ts");
}

test("apply takes what generate's survey found, and only once", async () => {
  const project = makeProject({ ...FILES, "src/example.ts": lines("oldCall(2);", "oldCall(x);") });
  project.write({ "src/example.ts": lines("newCall(2);", "newCall(x);") });
  await generate({ name: "calls", cwd: project.root });
  markKept(project);

  await applied(project, { dryRun: true });
  expect(await applied(project)).toBe(lines("keptCall(1);"));
  expect(existsSync(keptFile(project))).toBe(false);
});

test("apply writes and reports the same with what was kept as without", async () => {
  const results = [];
  for (const isKept of [true, false]) {
    const old = (...body: string[]): string => lines('import { load } from "old-store";', ...body);
    const project = makeProject({
      "src/example.ts": old("load(a, 1);", "load(b, 2);"),
      "src/plain.ts": old("load(c, 3);"),
      "src/windows.ts": `\uFEFF${old("load('é', 4);").replaceAll("\n", "\r\n")}`,
      "src/latin.ts": Buffer.from(old("load('é', 5);"), "latin1"),
      "src/residual.ts": old("load(d, 6);", "export default load;"),
      "src/broken.ts": old("load(e, ;"),
    });
    const reads = ["read(a, { limit: 1 });", "read(b, { limit: 2 });"];
    project.write({ "src/example.ts": lines('import { read } from "new-store";', ...reads) });
    await generate({ name: "calls", cwd: project.root });
    expect(readFileSync(keptFile(project), "utf8")).toContain("limit: 3");
    if (!isKept) writeFileSync(keptFile(project), "{");
    const report = await apply({ recipe: "calls", cwd: project.root });
    results.push({ report, bytes: listFiles(project.root).map(project.bytes) });
  }
  expect(results[0]).toEqual(results[1]);
});

const PRETTIER = {
  "node_modules/prettier/package.json": "{}",
  "node_modules/prettier/index.js": "exports.getFileInfo = async () => ({ ignored: true });",
};
const FINE = "{ formatVersion: 1, files: { src/b.ts: [{ line: other();, site: other }] } }";

test.each([
  ["nothing", {}, "keptCall(1);"],
  ["the file", { "src/a.ts": lines("oldCall(22);") }, "newCall(22);"],
  ["another file", { "src/b.ts": lines("another();") }, "newCall(1);"],
  ["the list of files", { "tsconfig.json": "{}" }, "newCall(1);"],
  ["the formatter", PRETTIER, "newCall(1);"],
  ["what is fine", { ".likewise/fine/calls.yaml": FINE }, "newCall(1);"],
  ["a rule", { ".likewise/recipes/calls/rules.yml": renameRule("oldCall", "lastCall") }, "lastCall(1);"],
])("what was kept holds only for the same project and recipe: %s has changed", async (_, files, result) => {
  const project = await rehearsed();
  project.write(files);
  expect(await applied(project)).toBe(lines(result));
});

test.each([
  [{ paths: ["src/a.ts"] }, "keptCall(1);"],
  [{ paths: ["src/b.ts"] }, "oldCall(1);"],
  [{ ignores: ["a.ts"] }, "oldCall(1);"],
  [{ extensions: ["js"] }, "oldCall(1);"],
  [{ limit: 1 }, "newCall(1);"],
])("flags choose the files as ever, and a rollout works them out afresh: %j", async (options, result) => {
  expect(await applied(await rehearsed(), options)).toBe(lines(result));
});

const aliasTo = (folder: string): string => JSON.stringify({ compilerOptions: { paths: { "~/*": [`${folder}/*`] } } });
const MOVE = {
  ".gitignore": lines("built/"),
  "tsconfig.json": '{ "extends": "./built/tsconfig.json" }',
  "built/tsconfig.json": aliasTo("../src"),
  "src/a.ts": lines('import { newCall } from "~/old/kit";', "newCall();"),
  "src/old/kit.ts": lines("export const newCall = () => {};"),
  "built/new/kit.ts": lines("export const newCall = () => {};"),
  ...recipeFiles(
    "calls",
    { steps: [{ imports: "imports.yml" }] },
    { "imports.yml": "{ formatVersion: 1, imports: [{ from: ./src/old/$NAME, to: ./built/new/$NAME }] }" },
  ),
};

/** So much work that it goes to workers, which ask their own questions. */
const LONG = { "src/a.ts": `${MOVE["src/a.ts"]}// ${"long ".repeat(130_000)}\n` };

test.each([
  ["this process", {}],
  ["a worker", LONG],
])("nor once an ignored file that %s looked at has changed", async (_, more) => {
  const afterChange = async (change: (project: Project) => void): Promise<string> => {
    const project = await rehearsed({ ...MOVE, ...more });
    change(project);
    return (await applied(project)).split("\n")[0]!;
  };
  const asItWas = 'import { newCall } from "~/old/kit";';
  expect(await afterChange(({ write }) => write({ "built/other.ts": "" }))).toMatch(/keptCall.*built\/new\/kit/);
  expect(await afterChange(({ write }) => write({ "built/tsconfig.json": aliasTo("../lib") }))).toBe(asItWas);
  expect(await afterChange(({ root }) => rmSync(`${root}/built/new/kit.ts`))).toBe(asItWas);
});
