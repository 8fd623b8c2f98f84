import { describe, expect, test } from "vitest";
import { undo } from "../../../../codemods/journal/undo.ts";
import { apply } from "../../../../codemods/run/apply.ts";
import { lines, makeProject } from "../../../support/project.ts";
import { callers, renameRecipe } from "../../../support/rename-recipe.ts";

const start = () => makeProject({ ...renameRecipe(), ...callers(8) });
const verified = ({ root }, verify, more) => apply({ cwd: root, recipe: "calls", verify, ...more });
const once = (files, action) => `if grep -q newCall ${files}; then ${action}; fi`;

describe.skipIf(process.platform === "win32")("--verify", () => {
  test("the files at fault are taken back, and the rest stay as one run", async () => {
    const project = start();
    const report = await verified(
      project,
      once("src/2.js src/7.js", "echo TypeError: no such call; echo 1 failed; exit 1"),
    );
    expect(report.totals).toMatchObject({ migrated: 6, residual: 2, failed: 0 });
    expect(report.files[2]).toEqual({
      path: "src/2.js",
      status: "residual",
      changed: false,
      sites: [
        { line: 1, column: 1, reason: expect.stringMatching(/fails with this change: TypeError: no such call$/) },
      ],
    });
    const kept = [0, 1, 3, 4, 5, 6].map((i) => `src/${i}.js`);
    expect(project.git("diff", "--name-only")).toBe(lines(...kept));
    expect(undo({ cwd: project.root })).toMatchObject({ restored: kept, left: [], runsLeft: 0 });
  });

  test("a file that makes the command hang is found, given a time limit", async () => {
    const project = makeProject({ ...renameRecipe(), ...callers(2) });
    const report = await verified(project, once("src/0.js", "sleep 600"), { verifyTimeout: 1 });
    expect(report.files).toMatchObject([
      { sites: [{ reason: expect.stringContaining("it hung") }] },
      { changed: true },
    ]);
  });

  test.each([
    ["fails already", "echo 3 tests failed; exit 1", /already fails[^]*3 tests failed/],
    ["does not exist", "no-such-program", "could not be started"],
    ["never ends", "sleep 600", "timed out after 1 s"],
    ["fails only the second time", "echo >> .git/runs; [ $(wc -l < .git/runs) -ne 2 ]", "is flaky"],
    ["fails every other time", "echo >> .git/runs; [ $(($(wc -l < .git/runs) % 2)) -eq 1 ]", "is flaky"],
    ["passes only once", "mkdir .git/once", "is flaky"],
  ])("a command that %s is named, and every file is as it was", async (_, command, message) => {
    const project = start();
    await expect(verified(project, command, { verifyTimeout: command.startsWith("sleep") ? 1 : 60 })).rejects.toThrow(
      message,
    );
    expect(project.git("status", "--short")).toBe("");
    expect(undo({ cwd: project.root }).run).toBeNull();
  });

  test("an edit that is made while it runs is kept", async () => {
    const project = start();
    await expect(verified(project, once("src/7.js", "echo // mine >> src/7.js; exit 1"))).rejects.toThrow(
      "src/7.js is in the way",
    );
    expect([project.git("diff", "--name-only"), project.read("src/7.js")]).toEqual([
      "src/7.js\n",
      "newCall(7);\n// mine\n",
    ]);
  });

  test("Ctrl-C takes back what is not yet verified; after a kill, undo does", async () => {
    const project = start();
    await project.run(["apply", "calls", "--verify", once("src/0.js", "kill -INT $PPID; sleep 600")]);
    expect(project.git("status", "--short")).toBe("");

    await project.run(["apply", "calls", "--verify", once("src/0.js", "kill -KILL $PPID")]);
    expect(undo({ cwd: project.root }).restored).toHaveLength(8);
    expect(project.git("status", "--short")).toBe("");
  });
});
