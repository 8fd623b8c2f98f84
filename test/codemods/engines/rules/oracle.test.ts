// Where it damages nothing, the ast-grep command is the judge of what a rule file means.
import { expect, test } from "vitest";
import { lines } from "../../../support/project.ts";
import { byAstGrep, ruleFile, runRules } from "../../../support/rules.ts";

const call = { rule: { pattern: "f($A)" }, fix: "g($A)" };
const pair = { kind: "pair", has: { field: "key", regex: "^old$" } };
const converted = (toCase, separatedBy) => ({ convert: { source: "$TEXT", toCase, separatedBy } });
const rewriters = [
  { id: "number", rule: { kind: "number", pattern: "$N" }, fix: "n($N)" },
  {
    id: "name",
    rule: { kind: "identifier", pattern: "$I" },
    transform: { UP: "convert($I, toCase=upperCase)" },
    fix: "$O.$UP",
  },
];
const rewritten = (more) => ({
  rule: { pattern: "$O.f($$$A)" },
  rewriters,
  transform: { B: { rewrite: { source: "$$$A", rewriters: ["number", "name"], ...more } } },
  fix: "g($B)",
});

test.each([
  ["a string fix", call, 'f(1); f( a ); f("é🎉"); f(1, 2); o.f(1);'],
  ["an object fix", { ...call, fix: { template: "g($A)" } }, "f(1);"],
  [
    "a list of fixes",
    {
      ...call,
      fix: [
        { title: "g", template: "g($A)" },
        { title: "h", template: "h($A)" },
      ],
    },
    "f(1);",
  ],
  ["a statement", "var $A = $B; ==> let $A = $B;", lines("var a = 1;", "var b = 2")],
  ["a repeated metavariable", "$A && $A() ==> $A?.()", "a.b && a.b(); a && b();"],
  ["unnamed holes", "f($_, $A, $$$) ==> g($A)", "f(1, 2, 3, 4);"],
  [
    "an operator",
    { rule: { kind: "binary_expression", has: { field: "operator", pattern: "$$OP" } }, fix: '"$OP"' },
    "x = a + b;",
  ],
  ["constraints", { ...call, constraints: { A: { kind: "number" } } }, "f(1); f(a);"],
  ["utils", { rule: { matches: "old" }, utils: { old: { pattern: "f($A)" } }, fix: "g($A)" }, "f(1);"],
  [
    "a capture from outside",
    { rule: { pattern: "here", inside: { pattern: "function $F() { $$$ }", stopBy: "end" } }, fix: '"$F"' },
    "function a() { f(here); }",
  ],
  ["nthChild", { rule: { kind: "number", nthChild: { position: 1, reverse: true } }, fix: "0" }, "f(1, 2, 3);"],
  [
    "a selector",
    { rule: { pattern: { context: "({ old: $V })", selector: "pair" } }, fix: "fresh: $V" },
    "x = { old: 1 };",
  ],
  ["strictness", { ...call, rule: { pattern: { context: "f('a', $A)", strictness: "relaxed" } } }, 'f("a", 1);'],
  [
    "a capture that one branch lacks",
    { rule: { any: [{ pattern: "f($A)" }, { pattern: "f()" }] }, fix: "g($A)" },
    "f(); f(1);",
  ],
  ["a multi-line fix", "f($A) ==> g({\n  a: $A,\n})", lines("if (x) {", "  f(() => {", "    a();", "  });", "}")],
  ["expandEnd", { rule: pair, fix: { template: "", expandEnd: { regex: "," } } }, "x = { a: 1, old: 2, b: 3 };"],
  ["expandStart", { rule: pair, fix: { template: "", expandStart: { regex: "," } } }, "x = { a: 1, old: 2 };"],
  [
    "expandEnd with stopBy",
    { rule: pair, fix: { template: "c", expandEnd: { regex: "^b", stopBy: "end" } } },
    "x = { old: 2, a, b, d };",
  ],
  [
    "string functions",
    {
      rule: { pattern: "f($A)" },
      transform: {
        TEXT: { substring: { source: "$A", startChar: 1, endChar: -1 } },
        CAMEL: converted("camelCase"),
        KEBAB: converted("kebabCase", ["underscore"]),
        SWAP: "replace($TEXT, replace='(?<first>\\w+) (\\w+)', by='$2 ${first}')",
      },
      fix: 'g("$CAMEL", "$KEBAB", "$SWAP")',
    },
    'f("XMLHttp_request now"); f(" é🎉 "); f("");',
  ],
  [
    "text that depends on a list",
    {
      rule: { pattern: "f($$$A)" },
      transform: { C: { replace: { source: "$$$A", replace: "^.+", by: ", " } } },
      fix: "g(x$C$$$A)",
    },
    "f(); f(1, 2);",
  ],
  ["rewriters", rewritten(), 'o.f(1, [a, 2], "s");'],
  ["joinBy", rewritten({ joinBy: " + " }), 'o.f(1, "s", a);'],
  [
    "a rewriter that calls itself",
    {
      rule: { pattern: "f($A)" },
      rewriters: [
        { id: "r", rule: { pattern: "[$$$E]" }, transform: { R: "rewrite($$$E, rewriters=[r])" }, fix: "list($R)" },
      ],
      transform: { B: "rewrite($A, rewriters=[r])" },
      fix: "g($B)",
    },
    "f([1, [2, [3]]]);",
  ],
  ["several documents", [call, "h($A) ==> i($A)"], "f(1); h(2);"],
  ["severity off", [{ ...call, severity: "off" }, "h($A) ==> i($A)"], "f(1); h(2);"],
  [
    "ignore comments",
    call,
    lines(
      "f(0);",
      "// ast-grep-ignore",
      "f(1);",
      "f(2); // ast-grep-ignore: r0, x",
      "f(3); // ast-grep-ignore: x",
      "f(4);",
    ),
  ],
  ["an ignored file", [call, "h($A) ==> i($A)"], lines("// ast-grep-ignore: r0", "", "f(1);", "h(2);")],
])("%s", (_, rules, text) => {
  const expected = byAstGrep(ruleFile(rules), { "a.js": text }).read("a.js");
  expect(expected).not.toBe(text);
  expect(runRules(rules, text, { bare: true }).text).toBe(expected);
});

test.each([
  [{ files: ["src/**"] }],
  [{ files: ["src/*.js"] }],
  [{ files: ["*.test.js", "lib/**/*.{js,mjs}"] }],
  [{ files: [{ glob: "SRC/**", caseInsensitive: true }] }],
  [{ ignores: ["**/deep/**", "a.js"] }],
  [{ language: "TypeScript" }],
])("%j chooses the same files", (keys) => {
  const paths = ["a.js", "a.ts", "a.tsx", "src/a.js", "src/a.test.js", "src/deep/a.js", "lib/a.mjs"];
  const rule = { ...call, ...keys };
  const project = byAstGrep(ruleFile(rule), Object.fromEntries(paths.map((path) => [path, "f(1);"])));
  const ours = paths.filter(
    (path) => runRules({ language: "js", ...rule }, "f(1);", { path, bare: true }).text !== "f(1);",
  );
  expect(ours).toEqual(paths.filter((path) => project.read(path) !== "f(1);"));
});
