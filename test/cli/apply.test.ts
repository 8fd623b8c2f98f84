import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lines, makeProject } from "../support/project.ts";
import { recipeFiles, renameRule } from "../support/recipe.ts";

const leftovers = lines(
  "id: old",
  "language: typescript",
  "rule: { kind: identifier, regex: ^oldCall$ }",
  "message: oldCall is gone",
);
const recipe = recipeFiles(
  "calls",
  { steps: [{ rules: "rules.yml" }], leftovers: "leftovers.yml", checks: "checks.yml" },
  {
    "rules.yml": renameRule("oldCall", "newCall"),
    "leftovers.yml": leftovers,
    "checks.yml": lines(
      "id: no-null",
      "language: typescript",
      "rule: { pattern: newCall(null) }",
      "message: newCall takes no null",
    ),
  },
);

const everyOutcome = {
  "src/binary.js": Buffer.from("oldCall(1);\0\0\x01\x02"),
  "src/broken.ts": lines("oldCall(1);", "function f( {"),
  "src/done.ts": lines("oldCall(1);"),
  "src/other.ts": lines("other(1);"),
  "src/partly.ts": lines("oldCall(1);", "  list.map(oldCall);"),
  "src/refused.ts": lines("oldCall(null);"),
  "notes.md": "oldCall(1)",
};

test("every file ends in one outcome, and the totals add up", async () => {
  const project = makeProject({ ...recipe, ...everyOutcome });
  const { status, json } = await project.run(["apply", "calls", "--json"]);

  expect(status).toBe(1);
  expect(json).toEqual({
    formatVersion: 1,
    totals: { files: 6, untouched: 1, migrated: 1, residual: 1, failed: 1, skipped: 2 },
    files: [
      { path: "src/binary.js", status: "skipped", changed: false, reason: "it is binary" },
      { path: "src/broken.ts", status: "skipped", changed: false, reason: expect.stringContaining("does not parse") },
      { path: "src/done.ts", status: "migrated", changed: true },
      {
        path: "src/partly.ts",
        status: "residual",
        changed: true,
        sites: [{ line: 2, column: 12, reason: "oldCall is gone" }],
      },
      {
        path: "src/refused.ts",
        status: "failed",
        changed: false,
        reason: expect.stringContaining("newCall takes no null"),
      },
    ],
  });
  expect(project.git("status", "--short")).toBe(lines(" M src/done.ts", " M src/partly.ts"));
});

test("the summary names what is left and the next command, with no colour in a pipe", async () => {
  const project = makeProject({
    ...recipe,
    "a.ts": everyOutcome["src/partly.ts"],
    "b.ts": everyOutcome["src/done.ts"],
  });
  const { status, stdout, stderr } = await project.run(["apply", "calls"], { env: { CI: "true" } });

  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toBe(
    lines(
      "Residual:",
      "  a.ts:2:12  oldCall is gone",
      "",
      "2 files: 1 migrated, 1 residual (1 partly migrated), 0 untouched.",
      "`likewise undo` takes this run back.",
      "Next: `likewise review calls`, or `likewise draft calls --model NAME`.",
    ),
  );
});

test("a dry run writes nothing, and prints a patch that git applies", async () => {
  const project = makeProject({ ...recipe, "a.ts": "oldCall(1);\r\nlast()" });
  const { stdout } = await project.run(["apply", "calls", "--dry-run"]);
  expect(project.git("status", "--short", "--ignored")).toBe("");

  writeFileSync(join(project.root, "change.patch"), stdout);
  project.git("apply", "change.patch");
  expect(project.read("a.ts")).toBe("newCall(1);\r\nlast()");
});

test("paths count from the current folder, and never widen the recipe's files", async () => {
  const narrow = recipeFiles(
    "calls",
    { files: ["src"], ignores: ["*.gen.ts"], steps: [{ rules: "rules.yml" }] },
    { "rules.yml": renameRule("oldCall", "newCall") },
  );
  const paths = ["src/in/a.ts", "src/in/a.gen.ts", "src/b.ts", "tools/c.ts"];
  const project = makeProject({ ...narrow, ...Object.fromEntries(paths.map((path) => [path, "oldCall(1);\n"])) });

  const { json } = await project.run(["apply", "calls", "in", "../tools/c.ts", "--json"], { cwd: "src" });
  expect(json.files.map(({ path }) => path)).toEqual(["src/in/a.ts"]);
});

test("a blocking leftover keeps the whole file as it was", async () => {
  const project = makeProject({
    ...recipe,
    ".likewise/recipes/calls/leftovers.yml": `${leftovers}metadata: { blocking: true }\n`,
    "a.ts": lines("oldCall(1); list.map(oldCall);"),
  });
  const { json } = await project.run(["apply", "calls", "--json"]);
  expect(json.files).toEqual([
    { path: "a.ts", status: "residual", changed: false, sites: [{ line: 1, column: 22, reason: "oldCall is gone" }] },
  ]);
});

test("a file over the size limit is skipped only if it may hold the old form", async () => {
  const filler = "// filler\n".repeat(900_000);
  const project = makeProject(recipe, { git: false });
  project.write({ "holds.js": `${filler}oldCall(1);\n`, "lacks.js": filler });

  const { status, json } = await project.run(["apply", "calls", "--json"]);
  expect(status).toBe(0);
  expect(json.files).toEqual([
    { path: "holds.js", status: "skipped", changed: false, reason: "it is larger than 8 MB" },
  ]);
});

test("a run that is large enough for workers gives each file its own result, in order", async () => {
  const paths = Array.from({ length: 700 }, (_, i) => `src/f${String(i).padStart(3, "0")}.ts`);
  const project = makeProject({ ...recipe, ...Object.fromEntries(paths.map((path, i) => [path, `oldCall(${i});\n`])) });

  const { json } = await project.run(["apply", "calls", "--json"]);
  expect(json.files).toEqual(paths.map((path) => ({ path, status: "migrated", changed: true })));
  expect(paths.map(project.read)).toEqual(paths.map((_, i) => `newCall(${i});\n`));
});
