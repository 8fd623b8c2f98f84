import { PassThrough } from "node:stream";
import { expect, onTestFinished, test, vi } from "vitest";
import { review } from "../../../review/review.ts";
import { openSession } from "../../../review/session.ts";
import { walk } from "../../../review/terminal/walk.ts";
import { lines } from "../../support/project.ts";
import { block, caller, draftIn, migrated, projectWith, rightAnswer, statuses } from "../migration.ts";

const files = { "a.js": caller("a", "[a, a, a]"), "b.js": caller("b", "{ b }"), "c.js": "post.batch([]);\n" };

/** Walks the review with these keys, and resolves to all that it showed. */
async function press(project, keys) {
  const input = Object.assign(new PassThrough().end(keys), { setRawMode: () => input });
  let screen = "";
  await walk(await openSession({ cwd: project.root, recipe: "courier" }), {
    input,
    output: { write: (text) => (screen += text) },
  });
  return screen;
}
const queueOf = (project) => review({ cwd: project.root, recipe: "courier" });
const drafted = async (script = rightAnswer) => {
  const project = projectWith(files);
  await draftIn(project, script, { paths: ["a.js", "b.js"], tries: 1 });
  return project;
};

test("shows the diff, the reason, the checks and the flags; n rejects, y accepts, q quits", async () => {
  const project = await drafted((request) => `${rightAnswer(request)}FLAG: \`return send\` may \u001B[2Jthrow`);
  const screen = await press(project, "nyq");
  expect(screen).toMatch(
    /1\/3 ── a\.js  passed the checks[^]*\+  return send[^]*site  line 2: post has more than a URL/,
  );
  expect(screen).toMatch(/pass  \d+ checks: syntax, leftovers.*\n  flag  line 2: may \\u\{1b\}\[2Jthrow/);
  expect(project.read("a.js")).toBe(files["a.js"]);
  expect(project.read("b.js")).toBe(migrated(files["b.js"]));
});

test("c rejects with a comment, s skips and b goes back", async () => {
  const project = await drafted();
  await press(project, "sbcUse a lisst\u007F\u007Ft\r");
  expect((await queueOf(project)).files.at(-1)).toMatchObject({
    path: "a.js",
    status: "rejected",
    draft: { comment: "Use a list" },
  });
});

test("a accepts only the drafts that passed", async () => {
  const failing = block('  return post("/a", [a, a, a]);', '  return post("/a", [], 1);');
  const project = await drafted((request) => (request.prompt.includes("file: a.js") ? failing : rightAnswer(request)));
  await press(project, "aq");
  expect(project.git("diff", "--name-only", "--", "*.js")).toBe("b.js\n");
});

test("e edits a file that has no draft; the edit is checked, and teaches the recipe once accepted", async () => {
  const project = projectWith({ "a.js": caller("a"), "b.js": caller("b") });
  project.write({ "fixed.txt": migrated(caller("a")) });
  vi.stubEnv("EDITOR", `cp ${project.root}/fixed.txt`);
  onTestFinished(() => void vi.unstubAllEnvs());

  await press(project, "eq");
  expect(project.read("a.js")).toBe(caller("a"));
  expect(statuses(await queueOf(project))).toEqual({ "a.js": "passed", "b.js": "undrafted" });
  expect(await press(project, "y")).toContain("now migrates 1 more site");
  expect(project.read("a.js")).toBe(migrated(caller("a")));
});

test("f marks the chosen sites as fine", async () => {
  const project = projectWith({ "a.js": lines("post(1, 2);", "post(3, 4);", "post(5, 6);") });
  await press(project, "f1 3\r");
  expect((await queueOf(project)).files[0].sites).toMatchObject([{ line: 2 }]);
});
