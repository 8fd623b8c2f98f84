import { describe, expect, test } from "vitest";
import { undo } from "../../codemods/journal/undo.ts";
import { findRecipe } from "../../codemods/recipe/find.ts";
import { apply } from "../../codemods/run/apply.ts";
import { scanRecipe } from "../../codemods/run/scan.ts";
import { review } from "../../review/review.ts";
import { openSession } from "../../review/session.ts";
import { submitDraft } from "../../review/submit.ts";
import { reviewSummary } from "../../review/summary.ts";
import { startModelServer } from "../support/model-server.ts";
import { lines } from "../support/project.ts";
import { block, caller, draftIn, migrated, projectWith, rightAnswer, statuses } from "./migration.ts";

const target = (project) => ({ cwd: project.root, recipe: "courier" });
const decide = (project, decisions) => review({ ...target(project), ...decisions });

test("ten residual files of one shape cost one model call and one review", async () => {
  const names = "abcdefghij".split("");
  const project = projectWith(Object.fromEntries(names.map((name) => [`${name}.js`, caller(name)])));
  const server = await startModelServer(rightAnswer);

  const drafted = await project.run(["draft", "courier", "--model", "scripted"], { env: server.env });
  expect(drafted.stdout).toContain("10 passed the checks");
  const reviewed = await project.run(["review", "courier", "--accept", "a.js"]);
  expect(reviewed.stdout).toContain("now migrates 9 more sites, which finishes 9 files");
  expect(project.read("b.js")).toBe(caller("b"));

  expect((await project.run(["apply", "courier", "--json"])).json.totals).toMatchObject({ migrated: 9, residual: 0 });
  for (const name of names) expect(project.read(`${name}.js`)).toBe(migrated(caller(name)));
  expect(server.requests).toHaveLength(1);
  expect((await project.run(["test", "courier"])).status).toBe(0);
});

describe("a lesson is not learned against", () => {
  const files = { "a.js": caller("a"), "b.js": caller("b"), "odd.js": caller("odd", "[odd]") };

  test("another file's draft, which does it differently", async () => {
    const project = projectWith(files);
    await draftIn(project, (request) => rightAnswer(request).replace("body: [odd]", "parts: [odd]"));
    const report = await decide(project, { accept: ["a.js"] });
    expect(report.cleared.paths).toEqual(["b.js"]);
    expect(statuses(report)).toEqual({ "odd.js": "passed" });
    expect((await project.run(["test", "courier"])).status).toBe(0);
  });

  test("a rejection of the very same edit", async () => {
    const project = projectWith(files);
    await draftIn(project);
    expect(statuses(await decide(project, { accept: ["a.js"], reject: ["b.js"] }))).toMatchObject({
      "b.js": "rejected",
    });
  });
});

test("a fix by hand outranks the model's drafts of its shape", async () => {
  const project = projectWith({ "a.js": caller("a"), "b.js": caller("b"), "c.js": caller("c") });
  await draftIn(project, rightAnswer, { paths: ["b.js", "c.js"] });
  await (await openSession(target(project))).propose("a.js", migrated(caller("a")).replace("body", "json"));
  expect((await decide(project, { accept: ["a.js"] })).cleared.paths).toEqual(["b.js", "c.js"]);
});

describe("accepting", () => {
  test("writes the steps' edits and the draft in the file's own bytes, and one undo takes back the lesson too", async () => {
    const bytes = (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;
    const project = projectWith({ "a.js": bytes(`post("/first");\n${caller("a")}`) });
    await draftIn(project);
    expect(await decide(project, { accept: ["a.js"] })).toMatchObject({ accepted: ["a.js"], files: [] });
    expect(project.read("a.js")).toBe(bytes(`send({ url: "/first" });\n${migrated(caller("a"))}`));
    expect(project.git("status", "--porcelain")).toContain(".likewise/recipes/courier/corpus");
    expect(reviewSummary(project.root, "courier").decisions.accepted).toBe(1);

    undo({ cwd: project.root });
    expect(project.git("status", "--porcelain")).toBe("");
    expect(statuses(await decide(project))).toEqual({ "a.js": "passed" });
  });

  test("works when `apply` comes between the draft and the review", async () => {
    const project = projectWith({ "a.js": `post("/first");\n${caller("a")}` });
    await draftIn(project);
    await apply(target(project));
    expect((await decide(project, { accept: ["a.js"] })).accepted).toEqual(["a.js"]);
  });

  test("never writes a stale draft", async () => {
    const project = projectWith({ "a.js": caller("a") });
    await draftIn(project);
    project.write({ "a.js": `${caller("a")}more();\n` });
    const run = await project.run(["review", "courier", "--accept", "a.js", "--json"]);
    expect(run.status).toBe(1);
    expect(run.json).toMatchObject({ accepted: [], refused: [{ reason: expect.stringContaining("stale") }] });
    expect(statuses(run.json)).toEqual({ "a.js": "stale" });
    expect(project.read("a.js")).toBe(`${caller("a")}more();\n`);
  });

  test("may overrule any check but that it parses", async () => {
    const project = projectWith({ "a.js": caller("a"), "b.js": caller("b") });
    await submitDraft({ ...target(project), path: "a.js", text: `// Sent.\n${migrated(caller("a"))}` });
    expect(await submitDraft({ ...target(project), path: "b.js", text: "send(" })).toMatchObject({ passed: false });
    expect(await decide(project, { accept: ["a.js", "b.js"] })).toMatchObject({
      accepted: ["a.js"],
      refused: [{ path: "b.js", reason: expect.stringContaining("does not parse") }],
    });
  });

  test("that no change is needed marks the sites as fine", async () => {
    const project = projectWith({ "a.js": caller("a") });
    await draftIn(project, ["NO CHANGE: it is another post"]);
    expect(await decide(project, { accept: ["a.js"] })).toMatchObject({ fine: 1, files: [] });
  });
});

test("a rejected draft is written again only if it has a comment", async () => {
  const project = projectWith({ "a.js": caller("a"), "b.js": caller("b", "[b]") });
  await draftIn(project);
  await decide(project, { reject: ["a.js"] });
  await decide(project, { reject: ["b.js"], comment: "Try again." });
  expect(statuses(await draftIn(project))).toEqual({ "a.js": "rejected", "b.js": "passed" });
});

test("the queue puts the riskiest first", async () => {
  const shapes = { calm: "calm", failing: "[failing]", flagged: "{ flagged }", large: "large.a.very.long.chain()" };
  const project = projectWith(
    Object.fromEntries(Object.entries(shapes).map(([name, code]) => [`${name}.js`, caller(name, code)])),
  );
  await draftIn(project, (request) => {
    if (request.prompt.includes("failing.js"))
      return block('  return post("/failing", [failing]);', '  return post("/", 1);');
    return rightAnswer(request) + (request.prompt.includes("flagged.js") ? "FLAG: look" : "");
  });
  project.write({ "by-hand.js": "post.batch([]);\n" });
  expect(Object.keys(statuses(await decide(project)))).toEqual([
    "failing.js",
    "flagged.js",
    "large.js",
    "calm.js",
    "by-hand.js",
  ]);
});

describe("a site marked as fine", () => {
  const text = lines('post("/a", 1);', 'post("/a", 1);', 'post("/b");');
  const sitesIn = async (project) =>
    (await scanRecipe(findRecipe(project.root, "courier"), project.root)).flatMap(({ sites }) =>
      sites.map(({ line }) => line),
    );

  test("stops counting, for anyone with the commit, wherever its line moves", async () => {
    const project = projectWith({ "a.js": text });
    expect(await sitesIn(project)).toEqual([1, 2, 3]);
    await decide(project, { fine: ["a.js:2"] });
    expect(project.git("status", "--porcelain")).toBe("?? .likewise/fine/\n");
    expect(await sitesIn(project)).toEqual([1, 3]);

    project.write({ "a.js": `// Moved down.\n${text}` });
    await decide(project, { fine: ["a.js:2"] });
    expect((await apply(target(project))).totals).toMatchObject({ migrated: 1, residual: 0 });
    expect((await project.run(["check", "courier"])).status).toBe(0);
  });

  test("counts again once its line is edited, and does not cover a copy", async () => {
    const project = projectWith({ "a.js": lines('post("/a", 1);') });
    await decide(project, { fine: ["a.js:1"] });
    project.write({ "a.js": lines('post("/a", 2);', 'post("/a", 1);', 'post("/a", 1);') });
    expect(await sitesIn(project)).toEqual([1, 3]);
  });
});

test.each([
  [{ accept: ["a.js"] }, "a.js has no draft"],
  [{ accept: ["../outside.js"] }, "outside the project"],
  [{ fine: ["a.js"] }, "PATH:LINE"],
  [{ fine: ["b.js:1"] }, "b.js is not residual"],
  [{ comment: "No." }, "--comment goes with --reject"],
])("%j is refused", async (decisions, message) => {
  await expect(decide(projectWith({ "a.js": caller("a"), "b.js": "" }), decisions)).rejects.toThrow(message);
});

test("with no model and no terminal, the sites are listed, as text", async () => {
  const project = projectWith({ "a\u001B[2J.js": 'post("/a", "\u001B[31m");\n' });
  const { status, stdout } = await project.run(["review", "courier"]);
  expect(status).toBe(0);
  expect(stdout).toContain("line 1: post has more than a URL");
  expect(stdout).toContain("The second argument becomes `body`.");
  expect(stdout).not.toContain("\u001B");
});
