// What the rest of the project adds to the examples.
import { expect, test } from "vitest";
import { parseRecipe } from "../../../codemods/recipe/read.ts";
import { createMigrator } from "../../../codemods/run/file/migrator.ts";
import { blankRecipe, withLayer } from "../../../generator/candidate/layers.ts";
import { learn } from "../../../generator/learner/learn.ts";
import { lines, makeProject } from "../../support/project.ts";
import { byAstGrep } from "../../support/rules.ts";
import { examplesOf } from "./taught.ts";

async function taughtIn(files, pairs, extension = "ts") {
  const { root } = makeProject(files, { git: false });
  const lesson = await learn({ root, examples: examplesOf(pairs, extension) });
  const migrator = createMigrator(parseRecipe("taught", withLayer(blankRecipe("Taught"), lesson, "learner")), root);
  const run = async (text, path = `src/other.${extension}`) => (await migrator.migrate({ path, text })).text ?? text;
  return { lesson, run };
}

const withImport = (names, ...code) => lines(`import { ${names} } from "./words";`, ...code);
const STAGES = { "src/words.ts": 'export enum Stage { Open = "open", Shut = "closed", InReview = "review" }\n' };
const TO_STAGES = [
  [lines('f(a.stage === "open");'), withImport("Stage", "f(a.stage === Stage.Open);")],
  [lines('g({ stage: "closed" });'), withImport("Stage", "g({ stage: Stage.Shut });")],
];

test("a value that no example shows gets its own constant, and one that has none stays", async () => {
  const { run } = await taughtIn(STAGES, TO_STAGES);
  expect(await run(lines('h("review", "lost", { "open": 1 });'))).toContain(
    'h(Stage.InReview, "lost", { "open": 1 });',
  );
});

test("the file that defines the constants stays as it is", async () => {
  const { run } = await taughtIn(STAGES, TO_STAGES);
  expect(await run(STAGES["src/words.ts"], "src/words.ts")).toBe(STAGES["src/words.ts"]);
});

test("ast-grep reads the table", async () => {
  const { lesson } = await taughtIn(STAGES, TO_STAGES);
  expect(byAstGrep(lesson.files["rules.yml"], { "a.ts": 'h("review");' }).read("a.ts")).toBe("h(Stage.InReview);");
});

test("of a module's constants, only the family that the examples use is taken", async () => {
  const { run } = await taughtIn(
    {
      "src/words.ts": lines("export const CODE_FINE = 20;", "export const CODE_GONE = 41;", "export const TRIES = 3;"),
    },
    [[lines("reply(20);"), withImport("CODE_FINE", "reply(CODE_FINE);")]],
  );
  const text = await run(lines("reply(41);", "reply(3);", "wait(41);"));
  expect(text).toContain('import { CODE_GONE } from "./words";');
  expect(text).toContain(lines("reply(CODE_GONE);", "reply(3);", "wait(41);"));
});

test("a constant gives way to its value", async () => {
  const { run } = await taughtIn(STAGES, [[withImport("Stage", "f(Stage.Open);"), lines('f("open");')]]);
  expect(await run(withImport("Stage", "g(Stage.Shut);"))).toBe(lines('g("closed");'));
});

const HALTS = [["job.haltNow(1);", "job.stop(1);"]];
const MOCK = 'const { haltNow } = job;\nwatch(job, "haltNow");\nuse({ haltNow() {} });';

test("a method that the project defines is renamed where it is defined, mocked or named", async () => {
  const { run } = await taughtIn({ "src/job.js": "class Job {\n  haltNow(code) {\n  }\n}\n" }, HALTS, "js");
  expect(await run(MOCK)).toBe(MOCK.replaceAll("haltNow", "stop"));
});

test("where the project defines both methods, only the calls change", async () => {
  const { run } = await taughtIn({ "src/job.ts": "class Job {\n  haltNow() {\n  }\n  stop() {\n  }\n}\n" }, HALTS);
  expect(await run(MOCK)).toBe(MOCK);
});

test("an attribute changes on a tag that wraps its owner", async () => {
  const wrapped =
    'const Big = styled(Hint)`top: 0`;\nconst Odd = styled(Field)``;\n<><Big label="a" /><Odd label="b" /></>;';
  const { run } = await taughtIn({ "src/big.tsx": wrapped }, [['<Hint label="a" />;', '<Hint text="a" />;']], "tsx");
  expect(await run(wrapped)).toBe(wrapped.replace("Big label", "Big text"));
});

test.each([
  ["is renamed outside its call, if it is hardly used without it", "dial", "const a = { patience: 1 };"],
  ["keeps to its call, if other functions take it too", "other", "const a = { waitMs: 1 };"],
])("a coined key %s", async (_, callee, expected) => {
  const files = Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`src/${n}.ts`, `${callee}({ waitMs: ${n} });`]));
  const { run } = await taughtIn(files, [["dial({ waitMs: 2 });", "dial({ patience: 2 });"]]);
  expect(await run("const a = { waitMs: 1 };")).toBe(expected);
});

test("a module of the project is also reached by a longer path", async () => {
  const belt = 'import * as Belt from "./belt";\n';
  const { run } = await taughtIn({ "src/belt.ts": "export function tie() {}", "test/a.ts": "Kit.Belt.tie(a, b);" }, [
    [`${belt}Belt.tie(f, a);`, "f.tied(a);"],
  ]);
  expect(await run("Kit.Belt.tie(g, b);")).toBe("g.tied(b);");
});

test("further arguments become the options that the function's parameters name", async () => {
  const { run } = await taughtIn({ "src/words.ts": "export function dial(host, port, tries = 1, pace?: string) {}" }, [
    [withImport("dial", "dial(a, 80);"), withImport("dial", "dial(a, { port: 80 });")],
  ]);
  expect(await run(withImport("dial", 'dial(b, 1, tries, "slow");'))).toBe(
    withImport("dial", 'dial(b, { port: 1, tries, pace: "slow" });'),
  );
});

test("so do those that a constructor's parameters name, past any that only hold a place", async () => {
  const definition = "export class Fault { constructor(text: string, spot?: Spot, path?: string, cause?: Error) {} }";
  const { run } = await taughtIn({ "src/words.ts": definition }, [
    [withImport("Fault", 'new Fault("a", b);'), withImport("Fault", 'new Fault("a", { spot: b });')],
  ]);
  expect(await run(withImport("Fault", 'new Fault("c", undefined, null, error);'))).toBe(
    withImport("Fault", 'new Fault("c", { cause: error });'),
  );
});

test("a prefix changes on the exports of the file that the examples' names are from, and on no others", async () => {
  const files = {
    "src/words.ts": 'export * from "./marks";\nexport * from "./hooks";',
    "src/marks.ts": "export const useKey = 1, useFlag = 2, useWidth = 3, useAlign = 4;",
    "src/hooks.ts": "export const useTimer = 5;",
  };
  const { run } = await taughtIn(
    files,
    ["Key", "Flag", "Width"].map((name) => ["use", "get"].map((verb) => withImport(verb + name, `${verb}${name}(a);`))),
  );
  expect(await run(withImport("useAlign, useTimer", "useAlign(useTimer());"))).toContain("getAlign(useTimer());");
});

test("a coined field is renamed where its class declares it too", async () => {
  const feed = (name) => lines("class Feed {", `  ${name}: boolean = false;`, "}");
  const { run } = await taughtIn({ "src/feed.ts": feed("isShutDown") }, [["f(a.isShutDown);", "f(a.ended);"]]);
  expect(await run(feed("isShutDown"))).toBe(feed("ended"));
});

test("an assertion is rewritten under a negation, where the project has one", async () => {
  const { run } = await taughtIn({ "src/a.ts": "claim(a).not.is(1);" }, [
    ["claim(a.size).is(1);\nclaim(b).is(2);", "claim(a).hasSize(1);\nclaim(b).is(2);"],
  ]);
  expect(await run("claim(c.size).not.is(0);")).toBe("claim(c).not.hasSize(0);");
});

test("so is one with the negation between two of its links", async () => {
  const { run } = await taughtIn({ "src/a.ts": "claim(a).is.not.like(1);" }, [
    ["claim(a).is.like(1);", "claim(a).isLike(1);"],
  ]);
  expect(await run("claim(c).is.not.like(0);")).toBe("claim(c).not.isLike(0);");
});

test("an export is renamed where one example takes it from a barrel, and one from its own file", async () => {
  const files = { "src/words.ts": 'export * from "./oldKey";', "src/oldKey.ts": "export const oldKey = 1;" };
  const use = (name, module) => lines(`import { ${name} } from "./${module}";`, `f(${name}());`);
  const { run } = await taughtIn(files, [
    [use("oldKey", "words"), use("newKey", "words")],
    [use("oldKey", "oldKey"), use("newKey", "newKey")],
  ]);
  expect(await run(use("oldKey", "oldKey"))).toBe(use("newKey", "newKey"));
});

test.each([
  ["is not spread where its name is all over the project", 20, "toInt(d);"],
  ["is a pattern of its own where it is not", 1, "toInt(d, 10);"],
])("the only edit of one example %s", async (_, count, expected) => {
  const files = Object.fromEntries(Array.from({ length: count }, (_, n) => [`src/${n}.ts`, "toInt(n);"]));
  const { run } = await taughtIn(files, [
    ["a.detach(b);", "a.unlink(b);"],
    ["c.detach();", "c.unlink();"],
    ["toInt(c);", "toInt(c, 10);"],
  ]);
  expect(await run("toInt(d);")).toBe(expected);
});
