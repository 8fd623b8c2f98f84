import { expect, test } from "vitest";
import { lines } from "../../../support/project.ts";
import { runRules } from "../../../support/rules.ts";

const path = "a.py";
const keyword = { rule: { kind: "keyword_argument", regex: "^old" }, fix: "" };

test.each([
  [
    "f($A) ==> $A * 2",
    "x = [f(a + b), f(a / b), f(-a), f(not a), f(lambda: a)]",
    "x = [(a + b) * 2, a / b * 2, -a * 2, (not a) * 2, (lambda: a) * 2]",
  ],
  ["f($A) ==> $A ** 2", "x = [f(-a), f(a ** b), f(await a)]", "x = [(-a) ** 2, (a ** b) ** 2, await a ** 2]"],
  [
    "f($A) ==> $A is None",
    "x = [f(a < b), f(a | b), not f(a), f(a) == b]",
    "x = [(a < b) is None, a | b is None, not a is None, (a is None) == b]",
  ],
  ["f($A) ==> not $A", "x = [f(a or b), f(a) + 1, f(a) and b]", "x = [not (a or b), (not a) + 1, not a and b]"],
  [
    "f($A) ==> $A.real",
    "x = [f(1), f(1.5), f(await a), f(a if b else c)]",
    "x = [(1).real, 1.5.real, (await a).real, (a if b else c).real]",
  ],
  ["f($A) ==> $A if c else d", "x = [y for y in f(a) if f(b)]", "x = [y for y in (a if c else d) if (b if c else d)]"],
  ["f($A) ==> $A, 1", lines("g(f(a))", "x = f(a)"), lines("g((a, 1))", "x = a, 1")],
  ["f($A) ==> g(k=$A)", "f(y := 1)", "g(k=(y := 1))"],
  ["f($A) ==> [*$A]", "x = f(a or b)", "x = [*(a or b)]"],
  ["f($A) ==> $A", lines("x = f(a +", "      b)"), lines("x = (a +", "      b)")],
  ["f($A) ==> $A", lines("x = f([a,", "  b])"), lines("x = [a,", "  b]")],
  ['f($A) ==> f"{$A}"', "x = f(lambda: a)", 'x = f"{(lambda: a)}"'],
  ["f($$$A) ==> g(x, $$$A)", lines("f()", "f(1, k=2)"), lines("g(x)", "g(x, 1, k=2)")],
  ["f($A) ==> g($A)", lines("f(", "    a,  # why", ")"), lines("g(", "    a,  # why", ")")],
  [
    "f($A) ==> with g():\n  h($A)",
    lines("def a():", '    f("""', '  b""")'),
    lines("def a():", "    with g():", '        h("""', '  b""")'),
  ],
  ["f($A) ==> a($A)\nb()", lines("if x: f(1)"), lines("if x:", "    a(1)", "    b()")],
  [
    "f($$$) ==>",
    lines("def a():", "    f(1)", "    f(2)", "def b():", "    f()", "    c(); f()"),
    lines("def a():", "    pass", "def b():", "    c()"),
  ],
  [keyword, lines("g(a, old=1)", "g(old=1, b=2)"), lines("g(a)", "g(b=2)")],
  ['f("a") ==> g("b")', "x = f('a') + 'c'", "x = g('b') + 'c'"],
])("%j on %j", (rule, input, text) => {
  expect(runRules(rule, input, { path })).toEqual({ text, reasons: [] });
});

test.each([
  ["f($A) ==> g([$A])", "f(*a)", "one plain value"],
  ["f($A) ==> g([$A])", "f(k=1)", "one plain value"],
  ["$A.old ==> $A.get()", "a.old = 1", "is written to"],
  ['f($A) ==> f"{$A}"', 'f(d["k"])', "f-string"],
  ["f() ==>", "x = f()", "its value is used"],
  ["f($A) ==> assert $A", "x = f(a)", "the fix is a statement"],
  ["f($A, $B) ==> g($B, $A)", "f(a,  # why\n  b)", "comment"],
])("%j leaves %j", (rule, text, reason) => {
  expect(runRules(rule, text, { path })).toEqual({ text, reasons: [expect.stringContaining(reason)] });
});

test("names match by binding", () => {
  const metadata = {
    bindings: { get: { module: "old_kit", export: "get" } },
    imports: { send: { module: "new_kit" } },
  };
  const rule = { rule: { pattern: "get($A)" }, fix: "send($A)", metadata };
  const input = lines("import old_kit as kit", "", "kit.get(1)", "cache.get(2)");
  expect(runRules(rule, input, { path }).text).toBe(lines("from new_kit import send", "", "send(1)", "cache.get(2)"));
});
