import fc from "fast-check";
import { expect, test } from "vitest";
import { rulesEngine } from "../../../../codemods/engines/rules/engine.ts";
import { parseRules } from "../../../../codemods/engines/rules/parse.ts";
import { parse } from "../../../../codemods/source/languages.ts";
import { ruleFile } from "../../../support/rules.ts";

const LONG = `"${"é😀 filler ".repeat(120)}"`;
const OTHERS = [
  `other(${LONG})`,
  `other(${LONG});`,
  `;[a] = [${LONG}]`,
  `/** ${LONG} */\nif (a) { b }`,
  `text = \`\n}\nexport const fake = ${LONG}\n\``,
  `/[{'\`]/.test(${LONG});`,
  "twin(1)",
];
const SITES = [
  "old(a)",
  "old(a, b);",
  "use(old(`a\n  b`))",
  "// old(a)",
  `old(() => { other(${LONG}); other(${LONG}); twin(1) })`,
];
const statements = fc
  .array(fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...OTHERS) }, fc.constantFrom(...SITES)), {
    minLength: 4,
    maxLength: 12,
  })
  .map((all) => all.join("\n").replace(/(?<!;)\n\/\[/g, ";\n/["));
const members = fc
  .array(
    fc.oneof(
      statements.map((body) => `@mark run() {\n${body}\n}`),
      fc.constant(`field = ${LONG};`),
    ),
    {
      maxLength: 5,
    },
  )
  .map((all) => all.join("\n"));
const file = fc
  .array(
    fc.oneof(
      statements.map((body) => () => `${body};`),
      statements.map((body) => (n) => `export function f${n}() {\n${body}\n}`),
      statements.map((body) => (n) => `const g${n} = function () {\n${body}\n};`),
      members.map((body) => (n) => `class C${n} {\n${body}\n}`),
    ),
    { minLength: 1, maxLength: 3 },
  )
  .map((parts) => parts.map((part, n) => part(n)).join("\n"));

const old = { pattern: "old($$$A)" };
const twin = { pattern: "twin(1)", stopBy: "end" };
const RULES = [
  "old($$$A) ==> [$$$A].fresh()",
  "old($$$A) ==> ",
  "old($A) ==> fresh({\n  a: $A,\n})",
  { rule: { ...old, has: twin }, fix: "fresh()" },
  { rule: { ...old, inside: { kind: "class_body", stopBy: "end" } }, fix: "fresh()" },
  { rule: { ...old, inside: { kind: "statement_block", has: twin, stopBy: "end" } }, fix: "fresh()" },
  { rule: { ...old, inside: { follows: { has: twin, stopBy: "end" } } }, fix: "fresh()" },
  { rule: { ...old, inside: { nthChild: 4 } }, fix: "fresh()" },
  { rule: { kind: "class_declaration", has: { ...old, stopBy: "end" }, not: { has: twin } }, fix: "" },
];

function run(rule, text, path, { whole }) {
  const program = parse({ path, text }, "/nowhere");
  // A program that has its whole tree folds nothing.
  if (whole) program.tree();
  return rulesEngine({ kind: "rules", rules: parseRules("rules.yml", ruleFile(rule, path), "step") }).run(program);
}

test("a rule gives the same in a folded tree as in the whole one", () => {
  fc.assert(
    fc.property(file, fc.constantFrom(...RULES), fc.constantFrom("a.js", "a.ts"), (text, rule, path) => {
      expect(run(rule, text, path, { whole: false })).toEqual(run(rule, text, path, { whole: true }));
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: 150 * Number(process.env.RUNS ?? 1) },
  );
});

test("the tree around a place holds its statement and the neighbours, at their own offsets", () => {
  const calls = (name) => Array.from({ length: 5 }, (_, n) => `${name}${n}(${LONG})`).join("\n");
  const text = `${calls("top")}\nexport class A {\n  run() {\n${calls("inner")}\n  }\n}`;
  const tree = parse({ path: "a.ts", text }, "/nowhere")
    .around([text.indexOf("inner2")])
    .tree();
  const names = tree.findAll({ rule: { kind: "identifier" } }).map((node) => node.range());
  expect(names.map(({ start, end }) => text.slice(start.index, end.index))).toEqual(["inner1", "inner2", "inner3"]);
});
