// The project's own constants say what the siblings of those in the examples are called.
import { expect, test } from "vitest";
import { parseRecipe } from "../../../codemods/recipe/read.ts";
import { createMigrator } from "../../../codemods/run/file/migrator.ts";
import { blankRecipe, withLayer } from "../../../generator/candidate/layers.ts";
import { learn } from "../../../generator/learner/learn.ts";
import { lines, makeProject } from "../../support/project.ts";
import { byAstGrep } from "../../support/rules.ts";
import { examplesOf } from "./taught.ts";

async function taughtIn(files, pairs) {
  const { root } = makeProject(files, { git: false });
  const lesson = await learn({ root, examples: examplesOf(pairs, "ts") });
  const migrator = createMigrator(parseRecipe("taught", withLayer(blankRecipe("Taught"), lesson, "learner")), root);
  const run = async (text, path = "src/other.ts") => (await migrator.migrate({ path, text })).text ?? text;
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
