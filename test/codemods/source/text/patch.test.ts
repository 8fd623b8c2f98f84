import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { writeTransaction } from "../../../../codemods/journal/journal.ts";
import { lineChanges } from "../../../../codemods/source/text/line-changes.ts";
import { diffOf, patchOf } from "../../../../codemods/source/text/patch.ts";
import { anyFile, snapshot } from "../../../support/bytes.ts";
import { lines, makeProject, plainEnv } from "../../../support/project.ts";

test("a patch, applied by git, equals the real run", () => {
  const name = fc.constantFrom(
    "a.js",
    "two words.js",
    "pagé.js",
    '"quoted".js',
    "tab\t.js",
    "-dash\\.js",
    "new\nline.js",
  );
  const kind = fc.constantFrom("edit", "edit", "create", "delete", "move", "move and edit");
  const samples = fc.sample(fc.tuple(name, kind, anyFile, anyFile), { seed: 4, numRuns: 300 });
  const changes = samples.map(([file, what, before, after], i) => {
    const [path, moved] = [`in ${i}/${file}`, `out/${i}/${file}`];
    if (what === "create") return { path, after, mode: i % 2 ? 0o755 : undefined };
    if (what === "delete") return { path, before };
    if (what === "edit") return { path, before, after };
    return { path: moved, movedFrom: path, before, after: what === "move" ? before : after };
  });
  const files = Object.fromEntries(changes.filter((c) => c.before).map((c) => [c.movedFrom ?? c.path, c.before]));
  const [patched, written] = [makeProject(files), makeProject(files, { git: false })];

  const input = Buffer.concat(changes.map(patchOf));
  execFileSync("git", ["apply", "--whitespace=nowarn"], { cwd: patched.root, env: plainEnv, input });
  writeTransaction(written.root, "test", changes);
  expect(snapshot(patched.root)).toEqual(snapshot(written.root));
});

test("a diff shows three lines around each change, and a missing final newline", () => {
  const before = "abcdefghijkl".split("").join("\n");
  expect(diffOf("x.js", before, `${before.replace("a", "A")}\n`)).toBe(
    lines("--- a/x.js", "+++ b/x.js", "@@ -1,4 +1,4 @@", "-a", "+A", " b", " c", " d") +
      lines("@@ -9,4 +9,4 @@", " i", " j", " k", "-l", "\\ No newline at end of file", "+l"),
  );
  expect(diffOf("x.js", before, before)).toBe("");
});

test("thousands of edits among repeated lines still give a close diff", () => {
  const before = Array.from({ length: 20_000 }, (_, i) => [`case ${i}:`, i % 2 ? "small" : "medium"]).flat();
  const after = ["import", ...before.map((line) => ({ small: "medium", medium: "large" })[line] ?? line)];
  const changes = lineChanges(before, after);

  const rebuilt = [...before];
  for (const { oldStart, oldEnd, newStart, newEnd } of changes.toReversed()) {
    rebuilt.splice(oldStart, oldEnd - oldStart, ...after.slice(newStart, newEnd));
  }
  expect(rebuilt).toEqual(after);
  expect(changes.reduce((sum, { oldStart, oldEnd }) => sum + oldEnd - oldStart, 0)).toBeLessThanOrEqual(20_000);
});
