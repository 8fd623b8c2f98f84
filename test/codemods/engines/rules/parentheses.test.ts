import { describe, expect, test } from "vitest";
import { runRules } from "../../../support/rules.ts";

const rewrites = (path) => (rule, input, text) =>
  expect(runRules(rule, input, { path })).toEqual({ text, reasons: [] });
const refuses = (path) => (rule, text, reason) =>
  expect(runRules(rule, text, { path })).toEqual({ text, reasons: [expect.stringContaining(reason)] });

describe("a capture", () => {
  test.each([
    ["f($A) ==> $A * 2", "x = f(a + b);", "x = (a + b) * 2;"],
    ["f($A) ==> $A * 2", "x = f(a / b);", "x = a / b * 2;"],
    ["f($A) ==> 2 - $A", "x = f(a - b);", "x = 2 - (a - b);"],
    ["f($A) ==> $A ** 2", "x = f(-a) + f(a ** b) + f(a++);", "x = (-a) ** 2 + (a ** b) ** 2 + a++ ** 2;"],
    ["f($A) ==> 2 ** $A", "x = f(-a) + f(a ** b);", "x = 2 ** -a + 2 ** a ** b;"],
    ["f($A) ==> $A ?? c", "x = [f(a && b), f(a ?? b)];", "x = [(a && b) ?? c, a ?? b ?? c];"],
    ["f($A) ==> $A || c", "x = f(a ?? b);", "x = (a ?? b) || c;"],
    ["f($A) ==> !$A", "x = [f(a === b), f(await a), f(!a)];", "x = [!(a === b), !await a, !!a];"],
    ["f($A) ==> -$A", "x = f(-a);", "x = - -a;"],
    ["f($A) ==> await $A", "x = f(a ? b : c);", "x = await (a ? b : c);"],
    [
      "f($A) ==> $A ? 1 : 2",
      "x = [f(a = b), f(() => a), f(a || b)];",
      "x = [(a = b) ? 1 : 2, (() => a) ? 1 : 2, a || b ? 1 : 2];",
    ],
    [
      "f($A) ==> $A.b",
      "x = [f(5), f(1.5), f(await a), f(new A), f(new A())];",
      "x = [(5).b, 1.5.b, (await a).b, (new A).b, new A().b];",
    ],
    ["f($A) ==> $A.c", "x = f(a?.b);", "x = (a?.b).c;"],
    ["f($A) ==> $A?.c", "x = f(a?.b);", "x = a?.b?.c;"],
    ["$A.old() ==> $A.fresh()", "x = a?.b.old().c;", "x = a?.b.fresh().c;"],
    ["f($A) ==> new $A()", "x = [f(a().b), f(a.b), f(a || b)];", "x = [new (a().b)(), new a.b(), new (a || b)()];"],
    ["f($A) ==> $A()", "x = f(() => 1);", "x = (() => 1)();"],
    ["f($A) ==> $A`t`", "x = f(a?.b);", "x = (a?.b)`t`;"],
    ["f($A) ==> () => $A", "x = f({ a });", "x = () => ({ a });"],
    ["f($A) ==> [...$A]", "x = f(a ? b : c);", "x = [...a ? b : c];"],
    ["return $A; ==> done($A);", "function g() { return a, b; }", "function g() { done((a, b)); }"],
    ["f($A) ==> `${$A}`", "x = f(a + b);", "x = `${a + b}`;"],
    ["f($A) ==> class extends $A {}", "x = f(a || b);", "x = class extends (a || b) {};"],
  ])("%s on %s", rewrites("a.js"));
});

describe("a result", () => {
  test.each([
    [
      "f($A) ==> $A + 1",
      "x = [f(a) * 2, 2 - f(a), f(a) - 2, f(a).b, -f(a)];",
      "x = [(a + 1) * 2, 2 - (a + 1), a + 1 - 2, (a + 1).b, -(a + 1)];",
    ],
    ["f($A) ==> await $A", "x = [f(a).b, f(a) + 1, f(a) ** 2];", "x = [(await a).b, await a + 1, (await a) ** 2];"],
    ["f($A) ==> $A", "x = f(a + b) * 2;", "x = (a + b) * 2;"],
    [
      ["f() ==> await g()", "function a() { $$$B } ==> async function a() { $$$B }"],
      "function a() { f(); }",
      "async function a() { await g(); }",
    ],
    ["f($A) ==> async () => await $A", "function a() { return f(1); }", "function a() { return async () => await 1; }"],
    ["f($A) ==> $A?.b", "x = f(a).c;", "x = (a?.b).c;"],
    ["f($A) ==> $A, 0", "g(f(a)); f(b);", "g((a, 0)); b, 0;"],
    ["f($A) ==> { ...$A }", "f(a); x = () => f(a).b; y = f(a);", "({ ...a }); x = () => ({ ...a }).b; y = { ...a };"],
    ["f($A) ==> $A.call()", "f(function () {});", "(function () {}.call());"],
    ["f($A) ==> $A.b", "export default f(class {});", "export default (class {}.b);"],
    ["f($A) ==> k in $A", "for (let i = f(a); f(b); ) {}", "for (let i = (k in a); k in b; ) {}"],
    ["Old ==> make()", "x = new Old();", "x = new (make())();"],
    ["f($A) ==> -$A", "x = 1-f(a);", "x = 1- -a;"],
    ["[$A] ==> list($A)", "function g() { return[a]; }", "function g() { return list(a); }"],
    ["f($A) ==> $A * 2", "x = f(f(a) + 1);", "x = (a * 2 + 1) * 2;"],
    [["f($A) ==> $A * 2", "g($A) ==> $A + 1"], "x = f(g(a)) + g(f(a));", "x = (a + 1) * 2 + (a * 2 + 1);"],
  ])("%s on %s", rewrites("a.js"));

  test.each([
    ["$A[$A.length - 1] ==> $A.at(-1)", "a[a.length - 1] = 0;", "is written to"],
    ["$A.old ==> $A.get()", "a.old++;", "is written to"],
    ["$A.old() ==> fresh($A)", "x = a?.b.old();", "cut the optional chain"],
    ["f($A) ==> if ($A) g();", "x = f(a);", "the fix is a statement"],
    ["f($A) ==> await g($A)", "async function a() { b(() => f(1)); }", "not async"],
    ["f($A) ==> g({ $A })", "f(a.b);", "shorthand property"],
    ["f($A) ==> o.$A", "f(a + b);", "after a dot"],
    ["f($A) ==> g({ $A: 1 })", "f(a.b);", "as a key"],
    ["last($A) ==> $A.at(-1)", "function f() { last(arguments); }", "no array"],
    ["f($A) ==> <$A />", "f(page);", "as a tag"],
    ["f($A) ==> <$A></$A>", "f(wrap(Page));", "as a tag"],
  ])("%s leaves %s", refuses("a.js"));

  test.each([
    ["f($A) ==> <$A />", "x = [f(Page), f(pages.home)];", "x = [<Page />, <pages.home />];"],
    ["<$T old /> ==> <$T fresh />", "x = <div old />;", "x = <div fresh />;"],
    ['f("$A") ==> <$A />', 'x = f("div");', "x = <div />;"],
  ])("a tag: %s on %s", rewrites("a.js"));
});

describe("TypeScript", () => {
  test.each([
    ["f($A) ==> $A.b", "x = [f(a as T), f(a!), f(<T>a)];", "x = [(a as T).b, a!.b, (<T>a).b];"],
    [
      "f($A) ==> $A as T",
      "x = [f(a || b), f(a + b), f(a).b, f(a) | 1];",
      "x = [(a || b) as T, a + b as T, (a as T).b, (a as T) | 1];",
    ],
    ["f($A) ==> $A!", "x = f(await a);", "x = (await a)!;"],
    ["f($A) ==> $A.b", "x = f(await g<T>(a));", "x = (await g<T>(a)).b;"],
    [
      { rule: { pattern: { context: "let _: Array<$T>", selector: "generic_type" } }, fix: "$T[]" },
      "let a: [Array<A | B>, Array<() => A>, Array<keyof A>, Array<Array<A>>];",
      "let a: [(A | B)[], (() => A)[], (keyof A)[], A[][]];",
    ],
    [
      { rule: { pattern: { context: "let _: Maybe<$T>", selector: "generic_type" } }, fix: "$T | null" },
      "let a: [Maybe<A>[], Maybe<A> & B, Maybe<() => A>, Maybe<A> | B, keyof Maybe<A>];",
      "let a: [(A | null)[], (A | null) & B, (() => A) | null, A | null | B, keyof (A | null)];",
    ],
  ])("%j on %s", rewrites("a.ts"));
});

test("a node that the grammar groups wrongly is left alone", () => {
  refuses("a.ts")("await $A ==> wait($A)", "x = await f<T>(a);", "groups this code otherwise");
});

describe("JSX", () => {
  const value = { kind: "jsx_attribute", has: { nthChild: 2, pattern: "$V" } };
  const old = (fix) => ({ rule: { kind: "jsx_self_closing_element", has: value }, fix });

  test.each([
    [
      "f($A) ==> <b title=$A />",
      'x = [f(a), f("t"), f("\\n"), f({ a })];',
      'x = [<b title={a} />, <b title="t" />, <b title={"\\n"} />, <b title={{ a }} />];',
    ],
    ["f($A) ==> <b>$A</b>", "x = [f(a), f(<i />)];", "x = [<b>{a}</b>, <b><i /></b>];"],
    [old("fresh($V)"), 'x = <p><Old v={a} /><Old v="t" /></p>;', 'x = <p>{fresh(a)}{fresh("t")}</p>;'],
    [old("<New w=$V />"), 'x = [<Old v={a} />, <Old v="a&amp;b" />];', 'x = [<New w={a} />, <New w="a&amp;b" />];'],
    [{ rule: { kind: "string", pattern: "$S" }, fix: "t($S)" }, 'x = <b title="Hi" />;', 'x = <b title={t("Hi")} />;'],
    ["<Old>$$$C</Old> ==> <New>a$$$C</New>", "x = <Old>b, c,</Old>;", "x = <New>ab, c,</New>;"],
  ])("%j on %s", rewrites("a.jsx"));

  test("text with an entity is not moved into code", () =>
    refuses("a.jsx")(old("f($V)"), 'x = <Old v="&lt;" />;', "JSX text"));
});
