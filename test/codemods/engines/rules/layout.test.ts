import { describe, expect, test } from "vitest";
import { lines } from "../../../support/project.ts";
import { runRules } from "../../../support/rules.ts";

const rewrites = (options) => (rule, input, text) =>
  expect(runRules(rule, input, options)).toEqual({ text, reasons: [] });
const refuses = (options) => (rule, text, reason) =>
  expect(runRules(rule, text, options)).toEqual({ text, reasons: [expect.stringContaining(reason)] });
const without = (rule) => ({ rule, fix: "" });

describe("one pass", () => {
  test.each([
    [
      ["small($A) ==> medium($A)", "medium($A) ==> large($A)"],
      "small(medium(1)); medium(2);",
      "medium(large(1)); large(2);",
    ],
    [["f($A) ==> first($A)", "f($A) ==> second($A)"], "f(1);", "first(1);"],
    ["f($$$A) ==> await f($$$A)", "f(f(1), 2);", "await f(await f(1), 2);"],
    ["f($A) ==> g($A, $A)", "f(f(1));", "g(g(1, 1), g(1, 1));"],
    [{ rule: { kind: "string", pattern: "$S" }, fix: "t($S)" }, 'f("a");', 'f(t("a"));'],
  ])("%j on %j", rewrites());

  test("a match within one that is left alone is still rewritten", () => {
    expect(runRules("f($A) ==> g([$A])", "f(...f(1));")).toEqual({
      text: "f(...g([1]));",
      reasons: [expect.any(String)],
    });
  });

  test("a list keeps a line for each entry though its lines end in spaces", () => {
    expect(runRules("f($A, $B) ==> g($A, { b: $B })", "f( \n  a, \n  1, \n);").text).toBe("g(\n  a,\n  { b: 1 },\n);");
  });

  test("hundreds of matches may be nested", () => {
    expect(runRules("f($A) ==> g(1, $A)", `${"f(".repeat(800)}a${")".repeat(800)}`, { bare: true }).text).toBe(
      `${"g(1, ".repeat(800)}a${")".repeat(800)}`,
    );
  });

  test("the links of a long chain get parentheses where those of a short one would", () => {
    const rules = ["$A.plus($B) ==> $A + $B", "$A.times($B) ==> $A * $B", "$A.show() ==> $A.toString()"];
    const chain = `a${".plus(1)".repeat(300)}.times(2)${".show()".repeat(100)}.b.plus(3)`;
    expect(runRules(rules, chain).text).toBe(`((a${" + 1".repeat(300)}) * 2)${".toString()".repeat(100)}.b + 3`);
  });

  test("a rule with no fix reports its message", () => {
    const rule = { rule: { pattern: "f($A)" }, message: "f is given $A" };
    expect(runRules(rule, "f(a + 1);").reasons).toEqual(["f is given a + 1"]);
  });
});

describe("lists", () => {
  test.each([
    ["f($$$A) ==> g(x, $$$A)", "f(); f(1, 2); f(1,);", "g(x); g(x, 1, 2); g(x, 1);"],
    ["f($$$A) ==> g($$$A, x)", "f(); f(1); f(1,);", "g(x); g(1, x); g(1, x);"],
    ["f($$$A) ==> g(x, $$$A, y)", "f();", "g(x, y);"],
    ["f([$$$A], [$$$B]) ==> [$$$A, $$$B]", "x = [f([], []), f([], [1]), f([1], [])];", "x = [[], [1], [1]];"],
    ["f({ $$$P }) ==> g({ a, $$$P }, { $$$P })", "f({});", "g({ a }, {});"],
    ["<A $$$P /> ==> <B $$$P b />", "x = <A />;", "x = <B b />;"],
    ["<A $$$P></A> ==> <B $$$P></B>", "x = <A></A>;", "x = <B></B>;"],
    ["f($$$A) ==> g($$$A, x)", "f(1 /* c */);", "g(1, /* c */ x);"],
    ["f($$$A) ==> g([$$$A])", "f(1 // c\n);", "g([1 // c\n]);"],
    ["f(() => { $$$B }) ==> g(() => {\n  first();\n  $$$B\n})", "f(() => {});", "g(() => {\n  first();\n});"],
  ])("%j on %j", rewrites());
});

describe("the site's layout", () => {
  test.each([
    ["f($A, $B) ==> g($A, $B)", "f(\n  a, // why\n  b,\n);", "g(\n  a, // why\n  b,\n);"],
    ["f($$$A) ==> await g($$$A)", "f(\n  a,\n  b,\n);", "await g(\n  a,\n  b,\n);"],
    ["$O.old($A) ==> $O.fresh($A)", "a\n  .b()\n  // why\n  .old(1);", "a\n  .b()\n  // why\n  .fresh(1);"],
    ["f($A, $B) ==> g($A, { n: $B })", "f(\n  a,\n  b,\n);", "g(\n  a,\n  { n: b },\n);"],
    ["f($$$A) ==> g(x, $$$A)", "f(\n  a,\n  b,\n);", "g(\n  x,\n  a,\n  b,\n);"],
    [
      "f(function () { $$$B }) ==> g(() => { $$$B })",
      "f(function () {\n  a();\n  b();\n});",
      "g(() => {\n  a();\n  b();\n});",
    ],
    ["f($A, $B) ==> g($B, $A)", "f(a, /* of b */ b);", "g(/* of b */ b, a);"],
    ["f($A) ==> [$A, 1]", "x = f(a /* of a */);", "x = [a /* of a */, 1];"],
    ["var $A = $B ==> let $A = $B", "var a = 1; var b = 2;", "let a = 1; let b = 2;"],
    ["var $A = $B ==> let $A = $B", "var a = 1, b = 2;", "let a = 1, b = 2;"],
    ["if ($A) $B ==> if (!$A) $B", "if (a) b(); else c();", "if (!a) b(); else c();"],
    ["function f() { $$$B } ==> function g() { $$$B }", "async function f() { a(); }", "async function g() { a(); }"],
  ])("%j on %j", rewrites());

  test.each([
    ["f($A, $B) ==> g($B, $A)", "f(a, // why\n  b);", "comment `// why`"],
    ["f($A, $B) ==> g($A)", "f(a, () => { /* why */ });", "comment `/* why */`"],
    ["f($A) ==> g($A)", "f(...all);", "one plain value"],
    ["f($A) ==> g($A) // check", "h(f(1), 2);", "would swallow"],
    ["function ($A) { return $B; } ==> lazy($A, $B)", "x = async function (a) { return b; };", "`async`"],
    ["const $A = load($B) ==> import $A from $B", 'const a = load("a"), b = 2;', "goes on with `, b = 2;`"],
  ])("%j leaves %j", refuses());

  test.each(["a.js", "a.ts", "a.tsx"])("in %s, a plain call's pattern leaves other calls as they are", (path) => {
    const text = path === "a.js" ? "f?.(1); new f(1); f`1`;" : "f?.(1); f!(1);";
    expect(runRules(["f($A) ==> g($A)", "f($$$A) ==> h($$$A)"], text, { path }).text).toBe(text);
  });

  test("a bare rule keeps a spread that stays in its place", () =>
    rewrites({ bare: true })("f($A) ==> g($A)", "f(...a);", "g(...a);"));
});

describe("indentation", () => {
  const wrap = "f($A) ==> g({\n  a: $A,\n})";
  test.each([
    [wrap, lines("if (x) {", "\tf(1);", "}"), lines("if (x) {", "\tg({", "\t\ta: 1,", "\t});", "}")],
    [
      wrap,
      lines("if (x) {", "    f([", "        1,", "", "    ]);", "}"),
      lines("if (x) {", "    g({", "        a: [", "            1,", "", "        ],", "    });", "}"),
    ],
    [wrap, lines("if (x) {", "  f(`a", "  b`);", "}"), lines("if (x) {", "  g({", "    a: `a", "  b`,", "  });", "}")],
    [wrap, lines("f(f('a\\", "b'));"), lines("g({", "  a: g({", "    a: 'a\\", "b',", "  }),", "});")],
    ["f() ==> g(`a\n  b`)", lines("if (x) {", "\tf();", "}"), lines("if (x) {", "\tg(`a", "  b`);", "}")],
    [
      "f(() => { $$$B }); ==> $$$B",
      lines("f(() => {", "  a();", "  b(`", "  `);", "});"),
      lines("a();", "b(`", "  `);"),
    ],
  ])("%j on %j", rewrites());
});

describe("statements", () => {
  test.each([
    ["list($A) ==> [...$A]", lines("a()", "list(b).c()"), lines("a()", ";[...b].c()")],
    [
      "list($A) ==> [...$A]",
      lines("a();", "list(b).c();", "if (d) {}", "list(e);"),
      lines("a();", "[...b].c();", "if (d) {}", "[...e];"),
    ],
    ["f($A) ==> $A.b()", lines("if (x) a()", "f(c || d)"), lines("if (x) a()", ";(c || d).b()")],
    ["list($A) ==> [...$A]", lines("if (a)", "  list(b).c()"), lines("if (a)", "  [...b].c()")],
    [["list($A) ==> [...$A]", "$A.c() ==> c($A)"], lines("a()", "list(b).c()"), lines("a()", "c([...b])")],
    ["f($A) ==> g($A);", "f(1);", "g(1);"],
    ["f($A) ==> g($A) // check", lines("f(1);"), lines("g(1); // check")],
    ["f($A) ==> // check\ng($A)", "function a() { return f(1); }", "function a() { return (// check\ng(1)); }"],
    ["f($A) ==> a($A); b()", "if (x) f(1); else f(2);", "if (x) { a(1); b(); } else { a(2); b(); }"],
    ["f($A) ==> if ($A) g();", "if (x) f(1); else h();", "if (x) { if (1) g(); } else h();"],
    ["f($A) ==> for (const x of $A) { g(x); }", "f(a);", "for (const x of a) { g(x); }"],
  ])("%j on %j", rewrites());
});

describe("removal", () => {
  test.each([
    ["f($$$) ==>", lines("a();", "f(1);", "b(); f(2);", "f(3); // why"), lines("a();", "b();", "// why")],
    ["f() ==>", lines("a();", "", "f();", "f();", "", "b();"), lines("a();", "", "b();")],
    ["f() ==>", "if (x) f(); else b();", "if (x) {} else b();"],
    ["f() ==>", lines("a()", "f()", ";[1].map(g)"), lines("a()", ";[1].map(g)")],
    ["f() ==>", lines("a()", "f();", "[1].map(g)"), lines("a()", ";", "[1].map(g)")],
    ["old ==>", "x = [[old, a], [a, old], [a, old, old], [old], [old, old]];", "x = [[a], [a], [a], [], []];"],
    [
      without({ kind: "pair", regex: "^old" }),
      lines("x = {", "  a: 1, // why", "  old: 2,", "};"),
      lines("x = {", "  a: 1, // why", "};"),
    ],
    [
      without({ kind: "pair", regex: "^old" }),
      lines("x = {", "  a: 1, // why", "  old: 2", "};"),
      lines("x = {", "  a: 1 // why", "};"),
    ],
    [
      without({ kind: "pair", regex: "^old" }),
      "x = [{ old: 1 }, { a, old: 1, }, { old: 1, a }];",
      "x = [{}, { a, }, { a }];",
    ],
    [
      without({ kind: "jsx_attribute", regex: "^old" }),
      "x = <a old b old={1} />; y = <a old></a>;",
      "x = <a b />; y = <a></a>;",
    ],
    [
      without({ kind: "variable_declarator", regex: "^old" }),
      lines("let old = 1, a;", "export let old2;", "b();"),
      lines("let a;", "b();"),
    ],
  ])("%j on %j", rewrites());

  test("a value that is used is not removed", () => refuses()("f() ==>", "x = f();", "its value is used"));
});

describe("in a recipe", () => {
  test.each([
    ['f("a") ==> g("b", "it\'s")', lines("f('a')", "h('c')"), lines("g('b', \"it's\")", "h('c')")],
    ["f($A); ==> const a = $A;\ng(a);", lines("h()", "f(1)"), lines("h()", "const a = 1", "g(a)")],
    ["f($A); ==> g($A)", lines("h();", "f(1);"), lines("h();", "g(1);")],
    ['f() ==> <a b="c" />', "x = f('d') + f();", "x = f('d') + <a b=\"c\" />;"],
    [
      { rule: { pattern: "f($A)" }, fix: "g({ a: $A })", metadata: { shorthand: true } },
      "f(a); f(b);",
      "g({ a }); g({ a: b });",
    ],
  ])("%j follows the style of %j", rewrites());

  test("a rule serves every dialect, and a bare one only its own", () => {
    const rule = {
      language: "typescript",
      rule: { pattern: "f($A)", not: { inside: { kind: "as_expression" } } },
      fix: "g($A)",
    };
    const results = (bare) => ["a.js", "a.ts", "a.tsx"].map((path) => runRules(rule, "f(1);", { path, bare }).text);
    expect(results(false)).toEqual(["g(1);", "g(1);", "g(1);"]);
    expect(results(true)).toEqual(["f(1);", "g(1);", "f(1);"]);
  });
});
