import { chmodSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { apply } from "../../../../codemods/run/apply.ts";
import { lines, makeProject } from "../../../support/project.ts";
import { callers, renameRecipe } from "../../../support/rename-recipe.ts";

const changedIn = (report) => report.files.filter(({ changed }) => changed).map(({ path }) => path);

test("a pilot covers the most shapes, and the next run does the rest", async () => {
  const project = makeProject({
    ...renameRecipe(),
    ...callers(6),
    "x/both.js": lines('oldCall("a");', "oldCall({ a });"),
    "x/object.js": lines("oldCall({ b });"),
    "x/pair.js": lines("oldCall(a, b);"),
  });
  const pilot = await apply({ cwd: project.root, recipe: "calls", limit: 3 });
  expect(changedIn(pilot)).toEqual(["src/0.js", "x/both.js", "x/pair.js"]);
  expect(pilot).toMatchObject({ deferred: 6, totals: { files: 3, migrated: 3 } });
  expect(project.git("diff", "--name-only")).toBe(lines(...changedIn(pilot)));
  expect(await apply({ cwd: project.root, recipe: "calls", limit: 9 })).toMatchObject({
    deferred: 0,
    totals: { migrated: 6 },
  });
});

test.each([
  [{ dryRun: true, verify: "true" }, "--verify needs the files written"],
  [{ dryRun: true, commitBy: "dir" }, "--commit-by needs the files written"],
  [{ verifyTimeout: 3 }, "--verify-timeout needs --verify"],
  [{ commitBy: "owner" }, "needs a CODEOWNERS file"],
  [{ shard: "0/2" }, "i from 1 to n"],
  [{ shard: "3/2" }, "i from 1 to n"],
  [{ recipe: "moving", limit: 1 }, "only work together"],
])("%j is refused with nothing written", async (options, message) => {
  const moving = lines("formatVersion: 1", "description: Move", "steps: [{ moves: [{ move: src, to: lib }] }]");
  const project = makeProject({ ...renameRecipe(), ...callers(1), ".likewise/recipes/moving/recipe.yaml": moving });
  await expect(apply({ cwd: project.root, recipe: "calls", ...options })).rejects.toThrow(message);
  expect(project.git("status", "--short")).toBe("");
});

describe("--commit-by", () => {
  const files = {
    ...renameRecipe(),
    CODEOWNERS: lines("/web/ @web", "/api/ @api"),
    "top.js": "oldCall(0);\n",
    "api/[a].js": "oldCall(1);\n",
    "api/b.js": "oldCall(2);\nuse(oldCall);\n",
    "web/c.js": "oldCall(3);\n",
    "web/deep/d.js": "oldCall(4);\n",
    "api/a.js": "other();\n",
  };
  const log = (project) =>
    project
      .git("log", "--reverse", "--format=%x00%s", "--name-only", "start..")
      .split("\0")
      .slice(1)
      .map((commit) => commit.trim().replace(/\n+/g, " | "));
  const tagged = () => {
    const project = makeProject(files);
    project.git("tag", "start");
    return project;
  };

  test("dir makes a commit a folder, and sweeps in none of the user's work", async () => {
    const project = tagged();
    project.write({
      "notes.md": "staged",
      "api/a.js": "edited();\n",
      "web/c.js": "oldCall(3); // mine\n",
      "new.js": "oldCall();",
    });
    project.git("add", "notes.md");

    const { status, stdout } = await project.run(["apply", "calls", "--commit-by", "dir"]);
    expect(status).toBe(0);
    expect(stdout).toContain(
      lines("Written but not committed, as they hold other work of yours:", "  new.js", "  web/c.js"),
    );
    expect(log(project)).toEqual([
      "Apply calls to api | api/[a].js | api/b.js",
      "Apply calls to the top folder | top.js",
      "Apply calls to web/deep | web/deep/d.js",
    ]);
    expect(project.git("log", "-1", "--format=%b", "HEAD~2").trim().split("\n\n")).toEqual([
      "Replace oldCall with newCall",
      "likewise migrated 2 sites in 2 files.",
      "Still to migrate in these files:\n- api/b.js:2 oldCall is still used",
    ]);
    expect(project.git("status", "--short")).toBe(lines(" M api/a.js", "A  notes.md", " M web/c.js", "?? new.js"));
    expect(project.read("web/c.js")).toBe("newCall(3); // mine\n");
  });

  test("owner follows CODEOWNERS, and a group that a hook refuses stays written", async () => {
    const project = tagged();
    const hook = lines("#!/bin/sh", "git diff --cached --quiet -- 'api/*.js' || { echo no entry >&2; exit 1; }");
    project.write({ ".git/hooks/pre-commit": hook });
    chmodSync(join(project.root, ".git/hooks/pre-commit"), 0o755);

    const { status, json } = await project.run(["apply", "calls", "--commit-by", "owner", "--json"]);
    expect([status, json.commits[0]]).toEqual([1, { group: "@api", files: 2, problem: "git commit failed: no entry" }]);
    expect(log(project)).toEqual([
      "Apply calls to files with no owner | top.js",
      "Apply calls to the files of @web | web/c.js | web/deep/d.js",
    ]);
    expect(project.git("status", "--short")).toBe(lines(" M api/[a].js", " M api/b.js"));
  });
});
