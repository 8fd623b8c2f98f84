import { chmodSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lines, makeProject } from "../support/project.ts";

const FILES = {
  "src/dates.js": "\uFEFFexport const fmt = 1;\r\nexport const old = 2;\r\n",
  "src/main.js": "import { fmt } from './dates.js';\r\nconsole.log(fmt);\r\n",
  "README.md": lines("See src/dates.js."),
};

test("a move reports what it did and left, keeps bytes and modes, and is undone whole", async () => {
  const project = makeProject(FILES);
  chmodSync(join(project.root, "src/dates.js"), 0o755);
  project.commit();
  const { status, json } = await project.run(["move", "dates.js", "../lib/time.js", "--json"], { cwd: "src" });
  expect(status).toBe(0);
  expect(json).toEqual({
    formatVersion: 1,
    totals: { moved: 1, changed: 1, residual: 1 },
    files: [
      {
        path: "README.md",
        status: "residual",
        changed: false,
        sites: [{ line: 1, column: 5, reason: "this may mean src/dates.js, which is now lib/time.js" }],
      },
      { path: "lib/time.js", status: "migrated", changed: false, movedFrom: "src/dates.js" },
      { path: "src/main.js", status: "migrated", changed: true },
    ],
    warnings: [],
  });
  expect(project.read("lib/time.js")).toBe(FILES["src/dates.js"]);
  expect(statSync(join(project.root, "lib/time.js")).mode & 0o777).toBe(0o755);
  expect(project.read("src/main.js")).toBe("import { fmt } from '../lib/time.js';\r\nconsole.log(fmt);\r\n");

  await project.run(["undo"]);
  expect(project.git("status", "--porcelain")).toBe("");
});

test.each([
  ["move", "src", "lib"],
  ["move", "src/dates.js#fmt", "src/fmt.js"],
  ["rename", "src/dates.js#fmt", "show"],
  ["remove", "src/dates.js#old"],
])("a dry run of %s %s writes nothing, and its patch does what the command does", async (...args) => {
  const [dry, real] = [makeProject(FILES), makeProject(FILES)];
  const { stdout } = await dry.run([...args, "--dry-run"]);
  expect(dry.git("status", "--porcelain", "--ignored")).toBe("");
  dry.write({ ".git/move.patch": stdout });
  dry.git("apply", ".git/move.patch");
  expect((await real.run(args)).stdout).toContain("likewise undo");
  const [patched, moved] = [dry, real].map((project) => project.git("add", "-A") + project.git("write-tree"));
  expect(patched).toBe(moved);
  expect(real.git("status", "--porcelain")).not.toBe("");
});

test.each([
  [["remove", "src/dates.js#fmt"], "src/main.js:1  import { fmt }"],
  [["rename", "src/dates.js", "x"], "Write FILE#NAME"],
  [["move", "link.js", "b.js"], "is a link"],
])("a refusal exits 2 and writes nothing: %j", async (args, message) => {
  const project = makeProject(FILES);
  symlinkSync("src/dates.js", join(project.root, "link.js"));
  project.commit();
  const { status, stderr } = await project.run(args);
  expect([status, project.git("status", "--porcelain")]).toEqual([2, ""]);
  expect(stderr).toContain(message);
});

test("a recipe holds moves, and can be applied twice", async () => {
  const recipe = lines(
    "formatVersion: 1",
    "description: Tidy the dates",
    "steps:",
    "  - moves:",
    "      - { move: src/dates.js, to: src/time.js }",
    '      - { rename: "src/time.js#fmt", to: show }',
  );
  const project = makeProject({ ...FILES, ".likewise/recipes/tidy/recipe.yaml": recipe });
  const first = await project.run(["apply", "tidy", "--json"]);
  expect(first.json.files.map(({ path, status }) => `${path} ${status}`)).toEqual([
    "README.md residual",
    "src/main.js migrated",
    "src/time.js migrated",
  ]);
  expect(project.read("src/main.js")).toBe("import { show } from './time.js';\r\nconsole.log(show);\r\n");
  project.commit();
  expect((await project.run(["apply", "tidy"])).status).toBe(0);
  expect(project.git("status", "--porcelain")).toBe("");
});

test("a new file takes the line ends of the file that its declaration left", async () => {
  const project = makeProject(FILES);
  expect((await project.run(["move", "src/dates.js#fmt", "src/format.js"])).status).toBe(0);
  expect(project.read("src/format.js")).toBe("export const fmt = 1;\r\n");
});
