import { describe, expect, test } from "vitest";
import { limitProblem, parse } from "../../../../codemods/source/languages.ts";
import { NOWHERE } from "../settling.ts";

const programOf = (path, text) => parse({ path, text }, NOWHERE);

describe("valid code hides no site, whatever the grammar lacks", () => {
  // prettier-ignore
  test.each([
    ["a.ts", "interface A<in out T, out U> { a: T }"],
    ["a.ts", "class A<in T> { a() { site(); } }"],
    ["a.ts", 'export type * from "a"; export type * as b from "b";'],
    ["a.ts", "interface A {\n  <T>(a: T): T\n  <T, U>(a: T): U\n}"],
    ["a.ts", "const a: {\n  (a: A): B\n  <T>(a: T): T\n} = site();"],
    ["a.ts", 'let a: import("a", { with: { "resolution-mode": "import" } }).B<C>[] = site();'],
    ["a.ts", 'export { a } from "a" with { type: "json" }; export * from "b" with { type: "json" };'],
    ["a.ts", 'import defer * as a from "a"; import source b from "b";'],
    ["a.ts", "type A<T> = T extends [infer U extends string] ? U : never; type B = abstract new () => void;"],
    ["a.ts", "class A { accessor a = site(); static accessor #b; declare readonly c; override async *d() {} }"],
    ["a.ts", "const a = f<typeof import('a')>(site());"],
    ["a.ts", "const using = site(); for (await using a of b) site();"],
    ["a.ts", "class A { abstract: B; get\n a() { return site() } }"],
    ["a.ts", "let a: [readonly: B, symbol?: A, ...any: C[]] = site();"],
    ["a.ts", "const a = sql<A>`${site()}`;"],
    ["a.ts", "declare module A { global { let a: B } }"],
    ["a.ts", "export default abstract class { a = site() }"],
    ["a.tsx", 'const a = <a href="?a=1&b=2&c">R & D {site()} &x</a>;'],
    ["a.jsx", 'const a = <a class="b" title="a &b">x && y {site()}</a>;'],
    ["a.js", 'export { a } from "a" with { type: "json" }; import b from "b" assert { type: "json" };'],
    ["a.js", 'export a from "a"; export { b as null, c as "d e" } from "b";'],
    ["a.js", "let await = site(); const of = async, get = /[/]/v;"],
    ["a.js", "// @flow\nopaque type A: B = C; declare export function f(a: ?B): void; declare class D { +a: E }"],
    ["a.js", "// @flow\ntype A = { +a: B, -[k: C]: D, ...E, ... }; const f = (g: string => void, h: (A, B) => C) => site();"],
    ["a.js", "// @flow\nclass A<+T: B = C> { +a: T = site(); static +b: U; }"],
    ["a.js", "// @flow\nfunction f<T: {}>(a: T): boolean %checks { return site((a: any)); }"],
    ["a.js", "import type { A } from 'a'; export default (a: ?A): {| b: B |} => site();"],
  ])("%s: %s", (path, code) => {
    const text = `${code}\nsite();\n`;
    const program = programOf(path, text);
    expect(program.syntaxProblem()).toBeUndefined();
    expect(program.tree().findAll({ rule: { kind: "ERROR" } }).map((node) => node.text())).toEqual([]);
    expect(program.tree().findAll("site($$$)").map((node) => node.range().start.index)).toEqual(
      Array.from(text.matchAll(/site\(/g), ({ index }) => index),
    );
  });
});

describe("the syntax check", () => {
  test.each([
    ["a.js", "function f() {"],
    ["a.js", "let a; let a;"],
    ["a.js", "a ?? b || c"],
    ["a.js", 'import a from "a"; import a from "b";'],
    ["a.js", "export { missing };"],
    ["a.js", "// @flow\nlet a: = 1;"],
    ["a.ts", "const a = <b>c</b>;"],
    ["A.vue", "<script>\nf(</script>"],
  ])("refuses %s: %s", (path, text) => expect(programOf(path, text).syntaxProblem()).toBeDefined());

  test.each([
    ["a.js", "if (done) return;"],
    ["a.js", "await start();"],
    ["a.js", "with (a) b(010);"],
    ["a.js", "@sealed class A { @bound b() {} }"],
    ["a.d.ts", "export const a: number;"],
    ["A.vue", '<script>import a from "a"</script><script setup>import a from "a"</script>'],
    ["A.svelte", '<script lang="ts" generics="T extends A<B>">$: a = b as T;</script>'],
  ])("accepts %s: %s", (path, text) => expect(programOf(path, text).syntaxProblem()).toBeUndefined());
});

test.each([
  [
    "A.vue",
    "<!-- <script>no()</script> --><template><template><script>no()</script></template></template><script>yes()</script>",
  ],
  [
    "A.vue",
    '<script src="./a.js" /><script type="application/json">no()</script><script setup lang="tsx">yes(<p />)</script>',
  ],
  ["A.svelte", "<p>🎉 no()</p><svelte:head><script>no()</script></svelte:head><script module>yes()</script>"],
])("only a component's own scripts are code: %s %s", (path, text) => {
  const calls = programOf(path, text).tree().findAll("$F($$$)");
  expect(calls.map((node) => node.range().start.index)).toEqual([text.indexOf("yes")]);
});

describe("the nesting limit", () => {
  const nested = (open, middle, close) => (n) => `a = ${open.repeat(n)}${middle}${close.repeat(n)}`;
  const shapes = Object.entries({
    arrays: nested("[", "1", "]"),
    calls: nested("f(1, ", "1", ")"),
    objects: nested("{ a: ", "1", " }"),
    "brackets among strings": nested('["]", /]/, ', "1", "]"),
    functions: nested("function () { a(); return ", "1", " }"),
    templates: nested("`${", "1", "}`"),
    tags: nested("<a>", "", "</a>"),
    "tags among text": nested("<a>some text; more\nwords", "", "</a>"),
    sums: nested("a +\n", "1", ""),
    members: nested("", "a", "\n.b()"),
    assignments: nested("a = ", "1", ""),
    arrows: nested("a => ", "1", ""),
    conditions: nested("a ? b : ", "1", ""),
    negations: nested("!", "a", ""),
    words: nested("typeof ", "a", ""),
    casts: nested("", "a", " as B"),
    generics: (n) => `let a: ${"A<B, ".repeat(n)}C${">".repeat(n)}`,
    "else ifs": (n) => `${"if (a) { b(); } else ".repeat(n)}c();`,
    "bare ifs": (n) => `${"if (a)\n".repeat(n)}c();`,
    labels: (n) => `${Array.from({ length: n }, (_, i) => `a${i}: `).join("")}c();`,
  });

  test.each(shapes)("refuses %s past it, and can read them up to it", (_, shape) => {
    const isRefused = (n) => limitProblem({ path: "a.tsx", text: shape(n) }) !== undefined;
    expect(isRefused(50_000)).toBe(true);
    let deepest = 300;
    expect(isRefused(deepest)).toBe(false);
    for (let step = 8192; step >= 64; step /= 2) if (!isRefused(deepest + step)) deepest += step;
    const program = programOf("a.tsx", shape(deepest));
    expect(program.syntaxProblem()).toBeUndefined();
    expect(program.imports()).toEqual([]);
    expect(program.tree().find("absent()")).toBeNull();
  });

  test.each([
    ["statements", "a.b = c + d;\n"],
    ["statements with no semicolons", "a.b = c ? d : e\nif (a < b) c()\nlet f: A<B>\n"],
    ["cases", "switch (a) { case 1: case 2: }"],
    ["blocks", "function f() {}"],
    ["comments and strings", '/* ( */ a("[[", `{`, /\\(/);\n'],
  ])("takes any number of %s", (_, code) => {
    expect(limitProblem({ path: "a.ts", text: code.repeat(20_000) })).toBeUndefined();
  });

  test("takes any number of items and sibling tags", () => {
    const text = `a = [${"a < b, c.d, ".repeat(20_000)}];\nb = <ul>${"<li a={1}>it's <b>a</b>, <br />.</li>\n".repeat(20_000)}</ul>`;
    expect(limitProblem({ path: "a.jsx", text })).toBeUndefined();
  });
});
