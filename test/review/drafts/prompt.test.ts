import { expect, test } from "vitest";
import { draft } from "../../../review/drafts/draft.ts";
import { review } from "../../../review/review.ts";
import { lines } from "../../support/project.ts";
import { caller, draftIn, projectWith, rightAnswer, statuses } from "../migration.ts";

const promptFor = async (project, path) =>
  (await draft({ cwd: project.root, recipe: "courier", paths: [path], dryRun: true })).files[0].prompt;
const filler = (count) =>
  Array.from({ length: count }, (_, n) => `function filler${n}() {\n  return ${n};\n}\n`).join("");

test("holds the intent, the examples, the steps' result, the sites, and only this file's hints", async () => {
  const project = projectWith({ "a.js": `post("/first");\n${caller("a")}`, "b.js": "post.batch([]);\n" });
  const prompt = await promptFor(project, "a.js");
  expect(prompt).toContain("Replace post with send");
  expect(prompt).toContain('-post("/ping");\n+send({ url: "/ping" });');
  expect(prompt).toContain('send({ url: "/first" });');
  expect(prompt).toContain('- Line 3, `post("/a", a)`: post has more than a URL');
  expect(prompt).toContain("The second argument becomes `body`.");
  expect(prompt).not.toContain("Loop over the batch.");
});

test("holds the nearest accepted draft first, and a rejected one with its comment", async () => {
  const project = projectWith({ "a.js": caller("a", "[a]"), "b.js": caller("b", "{ b }") });
  await draftIn(project);
  await review({ cwd: project.root, recipe: "courier", reject: ["b.js"], comment: "Spread the body." });
  expect(await promptFor(project, "b.js")).toMatch(/rejected an earlier draft[^]*body: \{ b \}[^]*Spread the body\./);

  await review({ cwd: project.root, recipe: "courier", accept: ["a.js"] });
  project.write({ "c.js": 'post("/c", [c], 3);\n' });
  expect(await promptFor(project, "c.js")).toMatch(/\+  return send\(\{ url: "\/a", body: \[a\] \}\);[^]*\/ping/);
});

test("holds the signatures of what is imported, through a barrel, without bodies or values", async () => {
  const project = projectWith({
    "a.ts": `import { pack, BASE, type Options } from "./kit";\n${caller("a", "pack(a as Options, BASE)")}`,
    "kit/index.ts": lines('export { wrap as pack } from "./wrap";', 'export * from "./settings";'),
    "kit/wrap.ts": lines(
      "export function wrap(value: object, base?: string): string {",
      "  return innards(value);",
      "}",
    ),
    "kit/settings.ts": lines('export const BASE = "private";', "export interface Options { retries: number }"),
  });
  const prompt = await promptFor(project, "a.ts");
  expect(prompt).toContain("export function wrap(value: object, base?: string): string {…}");
  expect(prompt).toContain("export interface Options { retries: number }");
  expect(prompt).not.toMatch(/innards|private/);
});

test("holds, of a long file, the imports and the declarations around the sites", async () => {
  const project = projectWith({ "a.js": `import { kept } from "kit";\n${filler(200)}${caller("a")}` });
  const report = await draftIn(project);
  expect(report.requests[0].prompt).toContain('import { kept } from "kit";');
  expect(report.requests[0].prompt).toContain(caller("a"));
  expect(report.requests[0].prompt).not.toContain("filler100");
  expect(statuses(report)).toEqual({ "a.js": "passed" });
});

test("is made shorter when it overflows the model's window", async () => {
  const project = projectWith({ "a.js": `const list = "${"item ".repeat(2000)}";\n${filler(20)}${caller("a")}` });
  const tooLong = { status: 400, body: { error: { code: "context_length_exceeded" } } };
  const report = await draftIn(project, (request) => (request.prompt.length > 8000 ? tooLong : rightAnswer(request)));
  expect(statuses(report)).toEqual({ "a.js": "passed" });
});

test("never holds a key, an ignored file or an environment file", async () => {
  const project = projectWith({
    ".gitignore": "local.js\n",
    ".env.js": caller("env"),
    "local.js": `${caller("local")}export function ignoredHelper(ignoredParameter) {}\n`,
    "a.js": `import { ignoredHelper } from "./local.js";\n${caller("a", '{ apiKey: "x9Y8z7W6v5U4", ignoredHelper }')}`,
  });
  const report = await draftIn(project, rightAnswer, { paths: [".env.js", "local.js", "a.js"] });
  expect(statuses(report)).toEqual({ ".env.js": "withheld", "a.js": "passed", "local.js": "withheld" });
  expect(report.requests.map(({ prompt }) => prompt).join()).not.toMatch(/x9Y8|ignoredParameter|envSaved/);
  await review({ cwd: project.root, recipe: "courier", accept: ["a.js"] });
  expect(project.read("a.js")).toContain('body: { apiKey: "x9Y8z7W6v5U4"');
});
