import { expect, test } from "vitest";
import { lines } from "../../../support/project.ts";
import { runRules } from "../../../support/rules.ts";

const withMetadata = (pattern, fix, metadata) => ({ rule: { pattern }, fix, metadata });
const options = withMetadata("f({ a: $A, b: $B })", "g($A, { b: $B })", { anyOrder: true });
const awaited = withMetadata("f()", "await g()", { async: true });

test.each([
  ["$X.old($A) ==> $X.fresh([$A])", "a?.old(1); a.old(2);", "a?.fresh([1]); a.fresh([2]);"],
  [
    "f(($A) => $B) ==> g(($A) => [$B])",
    "f(a => 1); f((a) => 2); f((a, b) => 3);",
    "g(a => [1]); g((a) => [2]); f((a, b) => 3);",
  ],
  [
    "f(($$$P) => $B) ==> g(function ($$$P) { return $B; })",
    "f(a => 1); f(() => 2);",
    "g(function (a) { return 1; }); g(function () { return 2; });",
  ],
  [
    "<A $$$P>$$$C</A> ==> <B $$$P>$$$C</B>",
    lines("x = <A a>b</A>;", "y = <A", "  a", "/>;"),
    lines("x = <B a>b</B>;", "y = <B", "  a", "/>;"),
  ],
  [
    "f({ a: $A, b: $B }) ==> g($A, { b: $B })",
    "f({ a, b }); f({ a: 1, b }); f({ b, a });",
    "g(a, { b }); g(1, { b }); f({ b, a });",
  ],
  [options, "f({ b: 2, a: 1 }); f({ b, a }); f({ b, c });", "g(1, { b: 2 }); g(a, { b }); f({ b, c });"],
  [
    "old ==> fresh",
    "const { old } = a; f({ old }, a.old, old);",
    "const { old: fresh } = a; f({ old: fresh }, a.old, fresh);",
  ],
  [
    awaited,
    "x = [() => f(), function () { f(); f(); }, { m() { f(); } }];",
    "x = [async () => await g(), async function () { await g(); await g(); }, { async m() { await g(); } }];",
  ],
])("in a recipe, %j takes %j", (rule, input, text) => {
  expect(runRules(rule, input)).toEqual({ text, reasons: [] });
});

test.each([
  ["$X.old() ==> fresh($X)", "a?.old();", "`?.`"],
  ["$X.old() ==> $X.size() + f()", "a?.old();", "`?.`"],
  [awaited, "class A { constructor() { f(); } }", "cannot simply be made async"],
  [awaited, "x = { get a() { return f(); } };", "cannot simply be made async"],
])("%j leaves %j", (rule, text, reason) => {
  expect(runRules(rule, text)).toEqual({ text, reasons: [expect.stringContaining(reason)] });
});

test("a constrained value is not taken from a shorthand", () => {
  const rule = { rule: { pattern: "f({ a: $A })" }, constraints: { A: { kind: "number" } }, fix: "g($A)" };
  expect(runRules(rule, "f({ a }); f({ a: 1 });").text).toBe("f({ a }); g(1);");
});

test("a bare rule matches only as it is written", () => {
  const text = "a?.old(); f({ a }); f(a => 1);";
  const rules = ["$X.old() ==> $X.fresh()", "f({ a: $A }) ==> g($A)", "f(($A) => $B) ==> g($B)"];
  expect(runRules(rules, text, { bare: true })).toEqual({ text, reasons: [] });
});

test("type arguments go to the fix's one call, and are not dropped where it has two", () => {
  const rules = ["f($A) ==> kit.g({ a: $A })", "h($A) ==> g($A).k()"];
  expect(runRules(rules, "f<T, U>(1); f(2); h<T>(3); h(4);", { path: "a.ts" })).toEqual({
    text: "kit.g<T, U>({ a: 1 }); kit.g({ a: 2 }); h<T>(3); g(4).k();",
    reasons: [expect.stringContaining("type arguments")],
  });
});
