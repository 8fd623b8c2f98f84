import { chmodSync, chownSync, linkSync, rmSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { openJournal, writeTransaction } from "../../../codemods/journal/journal.ts";
import { undo } from "../../../codemods/journal/undo.ts";
import { anyFile, snapshot } from "../../support/bytes.ts";
import { makeProject } from "../../support/project.ts";

const bytes = (text) => (text === undefined ? undefined : Buffer.from(text));
const change = (path, before, after, more = {}) => ({ path, before: bytes(before), after: bytes(after), ...more });
const plain = (files) => makeProject(files, { git: false });

function run({ root }, ...changes) {
  const journal = openJournal(root, "test");
  const refusals = journal.write(changes);
  journal.close();
  return refusals;
}

test("a run and then undo is the identity", () => {
  const pairs = fc.sample(fc.tuple(anyFile, anyFile), { seed: 6, numRuns: 100 });
  const project = plain(Object.fromEntries(pairs.map(([before], i) => [`${i % 7}/${i}.js`, before])));
  const start = snapshot(project.root);
  const changes = pairs.map(([before, after], i) => ({ path: `${i % 7}/${i}.js`, before, after }));
  expect(run(project, ...changes)).toEqual([]);
  expect(changes.map(({ path }) => project.bytes(path))).toEqual(pairs.map(([, after]) => after));
  undo({ cwd: project.root });
  expect(snapshot(project.root)).toEqual(start);
});

test("each undo goes back one run, and a run that wrote nothing is not a run", async () => {
  const project = plain({ "a.js": "1" });
  run(project, change("a.js", "1", "2"));
  run(project, change("a.js", "2", "3"));
  run(project);
  run(project, change("a.js", "stale", "4"));

  expect((await project.run(["undo"])).stdout).toBe(
    "Undid `test`: 1 file restored.\n1 earlier run can be undone too: likewise undo\n",
  );
  expect(project.read("a.js")).toBe("2");
  expect(undo({ cwd: project.root })).toMatchObject({ restored: ["a.js"], runsLeft: 0 });
  expect(project.read("a.js")).toBe("1");
  expect(await project.run(["undo"])).toMatchObject({ status: 0, stdout: "Nothing to undo.\n" });
});

test("undo leaves alone, and names, whatever has been touched since", async () => {
  const project = plain({ "edited.js": "1", "deleted.js": "1", "from.js": "1", "reset.js": "1", "calm.js": "1" });
  const edits = ["edited.js", "deleted.js", "reset.js", "calm.js"].map((path) => change(path, "1", "2"));
  run(project, ...edits, change("to.js", "1", "1", { movedFrom: "from.js" }));
  project.write({ "edited.js": "mine", "from.js": "mine too", "reset.js": "1" });
  rmSync(join(project.root, "deleted.js"));

  const { status, json } = await project.run(["undo", "--json"]);
  expect([status, json.restored]).toEqual([1, ["calm.js"]]);
  expect(json.left).toEqual([
    { path: "edited.js", reason: "it has been edited since" },
    { path: "deleted.js", reason: "it has been moved or deleted since" },
    { path: "to.js", reason: "another file is now at its old place, from.js" },
  ]);
  expect(["edited.js", "from.js", "to.js"].map(project.read)).toEqual(["mine", "mine too", "1"]);
});

test("a file that changed after it was read is not overwritten, moved or deleted", () => {
  const project = plain({ "a.js": "mine", "b.js": "mine", "c.js": "mine", "d.js": "mine" });
  const start = snapshot(project.root);
  const refusals = run(
    project,
    change("a.js", "read", "new"),
    change("b.js", "read", undefined),
    change("new/c.js", "read", "read", { movedFrom: "c.js" }),
    change("d.js", undefined, "new"),
    change("a.js/x.js", undefined, "new"),
  );
  expect(refusals.map(({ path }) => path)).toEqual(["a.js", "b.js", "new/c.js", "d.js", "a.js/x.js"]);
  expect(refusals[0].reason).toContain("changed after it was read");
  expect(snapshot(project.root)).toEqual(start);
});

test("no write leaves the project or enters git's folder", () => {
  const [project, outside] = [makeProject(), plain({ "a.js": "1" })];
  symlinkSync(outside.root, join(project.root, "folder"));
  symlinkSync(join(outside.root, "a.js"), join(project.root, "file.js"));
  const edits = ["folder/a.js", "file.js", `../${outside.root.split("/").at(-1)}/a.js`, join(outside.root, "a.js")];
  const refusals = run(
    project,
    ...edits.map((path) => change(path, "1", "2")),
    change("folder/deep/new.js", undefined, "2"),
    change(".git/hooks/new", undefined, "2"),
    change("taken.js", "1", "1", { movedFrom: "folder/a.js" }),
  );
  expect(refusals).toHaveLength(7);
  expect(Object.keys(snapshot(outside.root))).toEqual(["a.js"]);
  expect(outside.read("a.js")).toBe("1");
});

test("a hard link is parted, so the other name keeps the old text", () => {
  const [project, store] = [plain({}), plain({ "a.js": "1" })];
  linkSync(join(store.root, "a.js"), join(project.root, "a.js"));
  run(project, change("a.js", "1", "2"));
  expect([project.read("a.js"), store.read("a.js")]).toEqual(["2", "1"]);
});

test.each([0o755, 0o444, 0o600, 0o666])("mode %i and the owner are kept", (mode) => {
  const project = plain({ "a.js": "1" });
  const file = join(project.root, "a.js");
  if (process.getuid() === 0) chownSync(file, 1234, 5678);
  chmodSync(file, mode);
  const { uid, gid } = statSync(file);
  run(project, change("a.js", "1", "2"));
  expect([project.read("a.js"), statSync(file)]).toMatchObject(["2", { mode: 0o100000 | mode, uid, gid }]);
});

test("folders follow their files, and undo removes only those that the run made", () => {
  const project = plain({ "old/deep/a.js": "1", "Name.js": "1", "kept/b.js": "" });
  rmSync(join(project.root, "kept/b.js"));
  const start = snapshot(project.root);
  run(
    project,
    change("kept/new/deep/a.js", "1", "2", { movedFrom: "old/deep/a.js" }),
    change("name.js", "1", "1", { movedFrom: "Name.js" }),
  );
  expect(Object.keys(snapshot(project.root)).sort()).toEqual([
    "kept",
    "kept/new",
    "kept/new/deep",
    "kept/new/deep/a.js",
    "name.js",
  ]);
  undo({ cwd: project.root });
  expect(snapshot(project.root)).toEqual(start);
});

test("a transaction makes every change or none", () => {
  const project = plain({ "a.js": "1", "b.js": "1", "c.js": "mine" });
  const start = snapshot(project.root);
  const changes = [
    change("a.js", "1", "2"),
    change("x/b.js", "1", "1", { movedFrom: "b.js" }),
    change("c.js", "1", "2"),
  ];
  expect(() => writeTransaction(project.root, "test", changes)).toThrow(/^c.js cannot be written.*Nothing was changed/);
  expect(snapshot(project.root)).toEqual(start);
  expect(undo({ cwd: project.root }).run).toBeNull();
});

test("files that a run takes back are no longer part of it", () => {
  const project = plain({ "a.js": "1", "b.js": "1" });
  const journal = openJournal(project.root, "test");
  journal.write([change("a.js", "1", "2"), change("b.js", "1", "2")]);
  expect(journal.takeBack(["a.js"])).toEqual([]);
  journal.close();
  expect([project.read("a.js"), project.read("b.js")]).toEqual(["1", "2"]);
  project.write({ "a.js": "mine" });
  expect(undo({ cwd: project.root })).toMatchObject({ restored: ["b.js"], left: [] });
});

test("a second run, or an undo, is refused while one is writing", async () => {
  const project = plain({});
  const journal = openJournal(project.root, "first");
  expect(() => openJournal(project.root, "second")).toThrow("another likewise run");
  expect(await project.run(["undo"])).toMatchObject({ status: 2, stderr: expect.stringContaining(`${process.pid}`) });
  journal.close();
  expect(run(project, change("a.js", undefined, "1"))).toEqual([]);
});

test.runIf(process.platform === "linux")("a lock is dead if its process id now belongs to another process", () => {
  const project = plain({ [`.likewise/state/locks/${process.ppid}-1`]: "" });
  expect(run(project, change("a.js", undefined, "1"))).toEqual([]);
});

test.each([
  ['{"formatVersion":2}\n', "a later likewise wrote this journal"],
  ['{"formatVersion":1,"entries":[{"path":"a.js","size":9}]}\ncut', "damaged"],
])("a journal that cannot be read stops undo, but no new run", (text, message) => {
  const project = plain({ ".likewise/state/journal/1.open/1": text });
  expect(() => undo({ cwd: project.root })).toThrow(message);
  expect(run(project, change("a.js", undefined, "1"))).toEqual([]);
});
