import { chmodSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { writeTransaction } from "../../../codemods/journal/journal.ts";
import { undo } from "../../../codemods/journal/undo.ts";
import { listFiles } from "../../../codemods/project/list-files.ts";
import { Workspace } from "../../../codemods/project/workspace.ts";
import { SAVED_AS, snapshot } from "../../support/bytes.ts";
import { makeProject } from "../../support/project.ts";

test("a file that is moved and edited keeps its encoding and line ends", () => {
  const save = SAVED_AS["utf-16le"];
  const workspace = new Workspace(makeProject({ "a.js": save("old();\r\n"), "same.js": "x" }).root);
  workspace.move("a.js", "lib/b.js");
  workspace.write("lib/b.js", workspace.read("lib/b.js").replace("old", "new"));
  workspace.write("same.js", "x");
  expect(workspace.paths()).toEqual(["lib/b.js", "same.js"]);
  expect(workspace.changes()).toEqual([
    { path: "lib/b.js", movedFrom: "a.js", before: save("old();\r\n"), after: save("new();\r\n") },
  ]);
});

test("a workspace of given files does not see the disk", () => {
  const workspace = new Workspace(makeProject({ "disk.js": "" }).root, { "a.js": "a\r\n" });
  expect([workspace.paths(), workspace.exists("disk.js"), workspace.read("a.js")]).toEqual([["a.js"], false, "a\n"]);
});

test("any series of writes, moves and removals reaches the disk as the workspace shows it, and can be undone", () => {
  const project = makeProject({ "a.js": "a\n", "b.js": "b\n", "lib/c.js": "c\n" }, { git: false });
  chmodSync(join(project.root, "b.js"), 0o751);
  const start = snapshot(project.root);
  const path = fc.constantFrom("a.js", "A.js", "b.js", "lib/c.js", "lib/d.js", "new/deep/e.js");
  const steps = fc.array(fc.tuple(fc.constantFrom("write", "move", "move", "remove"), path, path), { maxLength: 6 });

  const holds = (series) => {
    const workspace = new Workspace(project.root);
    for (const [action, first, second] of series) {
      if (action === "write" || workspace.exists(first)) workspace[action](first, second);
    }
    const shown = workspace.paths().map((file) => [file, workspace.read(file)]);
    writeTransaction(project.root, "test", workspace.changes());
    expect(listFiles(project.root).map((file) => [file, project.read(file)])).toEqual(shown);
    expect(undo({ cwd: project.root })).toMatchObject({ left: [], failed: [], runsLeft: 0 });
    expect(snapshot(project.root)).toEqual(start);
  };
  fc.assert(fc.property(steps, holds), { seed: 5, numRuns: 150 });
});
