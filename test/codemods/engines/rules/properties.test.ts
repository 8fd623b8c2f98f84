import { parseExpression } from "@babel/parser";
import fc from "fast-check";
import { expect, test } from "vitest";
import { rulesEngine } from "../../../../codemods/engines/rules/engine.ts";
import { ruleFinder } from "../../../../codemods/engines/rules/find.ts";
import { parseRules } from "../../../../codemods/engines/rules/parse.ts";
import { byteFilter } from "../../../../codemods/engines/word-filter.ts";
import { parse } from "../../../../codemods/source/languages.ts";
import { ruleFile, runRules } from "../../../support/rules.ts";

const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 1);
const runs = (count) => ({ seed: SEED, numRuns: count * RUNS });

/** Every form of expression, with `#` for one operand. */
const FORMS = [
  ..."|| ?? && | ^ & == < in instanceof >> + - * / **".split(" ").flatMap((op) => [`# ${op} b`, `b ${op} #`]),
  ..."!#;-#;+#;typeof #;void #;await #;yield #;#.b;#?.b;#[b];b[#];#();#?.();b(#);new #;new #();new B(#);#`t`;`${#}`".split(
    ";",
  ),
  ..."# ? b : c;b ? # : c;b ? c : #;b = #;b += #;() => #;async () => #;[#];[...#];{ k: # };{ ...# };#, b;b, #".split(
    ";",
  ),
  ..."# as T;# satisfies T;#!;<T>#;class extends # {}".split(";"),
];
const ATOMS = [
  "a",
  "1",
  "1.5",
  '"s"',
  "/r/",
  "{}",
  "[]",
  "function () {}",
  "class {}",
  "a++",
  "--a",
  "new A",
  "a?.b",
  "this",
];
const form = fc.constantFrom(...FORMS);
const fill = (outer, inner) => outer.replace("#", () => inner);

/** The syntax tree without positions or parentheses; undefined for code that does not parse. */
function treeOf(statement) {
  try {
    const tree = parseExpression(`async function* _() { ${statement} }`, { plugins: ["typescript"] });
    return JSON.stringify(tree.body, (key, value) =>
      ["start", "end", "loc", "extra"].includes(key) ? undefined : value,
    );
  } catch {
    return undefined;
  }
}

test("a pasted capture stays one node, and so does the result", () => {
  const capture = fc
    .tuple(fc.oneof(fc.constant("#"), form), fc.constantFrom(...ATOMS))
    .map(([outer, atom]) => fill(outer, atom));
  const statement = fc.constantFrom("#;", "x = #;", "return #;", "for (let i = #; ; );");
  fc.assert(
    fc.property(statement, form, form, capture, (around, site, fix, code) => {
      const input = fill(around, fill(site, `old(${code})`));
      const expected = treeOf(fill(around, fill(site, `(${fill(fix, `(${code})`)})`)));
      fc.pre(expected !== undefined && treeOf(input) !== undefined && !/, /.test(code) && !input.startsWith("{"));
      fc.pre(!(site.includes("=>") && /yield|await/.test(fix + code)));
      const [head, tail] = ["async function* _() { ", " }"];
      const { text } = runRules(`old($A) ==> ${fill(fix, "$A")}`, head + input + tail, { path: "a.ts", bare: true });
      fc.pre(text.includes("old(") === false);
      const output = text.slice(head.length, -tail.length);
      expect(treeOf(output), output).toBe(expected);
    }),
    runs(600),
  );
});

test("bytes outside the edits never change", () => {
  const filler = fc.constantFrom(
    "\n",
    "\n\n",
    "\t",
    "  ",
    "// old(1) é🎉\n",
    "/* $A $& */",
    "a = `\n  old(1)\n`;",
    "'old(2)';",
    "b( 1 ,2 );",
  );
  const site = fc.constantFrom("x = old(1);", "x = old( 'é' );", "x = old(\n  a,\n);", "x = old(old(`\n`));");
  const fix = fc.constantFrom("fresh($A)", "$A + 1", "g({\n  k: $A,\n})");
  fc.assert(
    fc.property(fc.array(fc.oneof(filler, site), { maxLength: 12 }), fix, (pieces, template) => {
      const text = pieces.join("");
      const engine = rulesEngine({
        kind: "rules",
        rules: parseRules("r.yml", ruleFile(`old($A) ==> ${template}`), "step"),
      });
      const result = engine.run(parse({ path: "a.js", text }, "/nowhere"));
      const pattern = pieces.map((piece) =>
        piece.startsWith("x = ")
          ? "x = [^;]*;"
          : piece.replace(/[^\w\s]/gu, (c) => `\\u{${c.codePointAt(0).toString(16)}}`),
      );
      expect(result.text).toMatch(new RegExp(`^${pattern.join("")}$`, "u"));
      expect(result.rewritten).toHaveLength(
        pieces
          .filter((piece) => piece.startsWith("x = "))
          .join("")
          .split("old(").length - 1,
      );
    }),
    runs(150),
  );
});

const CODE = [
  "get(a)",
  "g(1)",
  "kit.get('x')",
  "new Map()",
  "a.size",
  "var v = 1",
  "let v = get",
  "async () => a",
  "for (x of a) b()",
  "f`t`",
  "<A b='c' />",
];
/** The same calls with all that may stand between their tokens. */
const SPACED = [
  "get\n(a)",
  "get /* c */ (a)",
  "get // c\n(a)",
  "get?.(a)",
  "get\u00a0(a)",
  "kit\n  .get('x')",
  "kit./* c */get('x')",
  "kit?.get('x')",
  "a\n. size",
  "a <!-- c\n.size",
  "new\n  Map()",
  "new/* c */Map()",
];
const IMPORTS = [
  "",
  'import { get } from "kit";',
  'import { get as g } from "kit";',
  'const kit = require("node:kit");',
];
const pattern = fc.record({
  context: fc.constantFrom(
    ...CODE,
    "get($A)",
    "$F($$$)",
    "get",
    "var $A = $B",
    "new $C()",
    "for ($$$ of $A) $B",
    "$O.size",
    'kit.get("x")',
  ),
  strictness: fc.constantFrom("smart", "cst", "ast", "relaxed", "signature", "template"),
});
const { matcher } = fc.letrec((tie) => ({
  matcher: fc.oneof(
    { maxDepth: 2 },
    fc.record({ pattern }),
    fc.record({
      regex: fc.constantFrom(
        "^get$",
        "^(size|Map)$",
        "gets?",
        "a|b",
        "(?i)MAP",
        "^kit\\.g",
        "^(?:x|)g",
        "\\bof\\b",
        "['\"]x",
      ),
    }),
    fc.record({ any: fc.array(tie("matcher"), { minLength: 1, maxLength: 3 }) }),
    fc.record({ all: fc.array(tie("matcher"), { minLength: 1, maxLength: 2 }) }),
    fc.record({ kind: fc.constant("identifier"), not: tie("matcher") }),
    fc
      .tuple(fc.constantFrom("has", "inside", "follows"), tie("matcher"))
      .map(([key, inner]) => ({ [key]: { ...inner, stopBy: "end" } })),
  ),
}));

test("the words that a rule needs never hide a match", () => {
  const text = fc
    .tuple(fc.constantFrom(...IMPORTS), fc.subarray([...CODE, ...SPACED], { maxLength: 3 }))
    .map(([head, body]) => `${head}\n${body.join(";\n")};\n`);
  let matched = 0;
  fc.assert(
    fc.property(matcher, fc.boolean(), fc.array(text, { minLength: 6, maxLength: 6 }), (query, isBound, texts) => {
      const rule = {
        id: "r",
        language: "JavaScript",
        rule: query,
        bindings: isBound ? { get: [{ module: "kit", export: "get" }] } : undefined,
      };
      // A branch that needs no word and matches nothing turns the filter off.
      const unfiltered = ruleFinder([{ ...rule, rule: { any: [query, { kind: "debugger_statement" }] } }]);
      const filtered = ruleFinder([rule]);
      expect(unfiltered.needs).toEqual([[]]);
      for (const text of texts) {
        const program = parse({ path: "a.js", text }, "/nowhere");
        const found = unfiltered.find(program).length > 0;
        matched += Number(found);
        if (found)
          expect(byteFilter(filtered.needs)(Buffer.from(text)) && filtered.find(program).length > 0).toBe(true);
      }
    }),
    runs(300),
  );
  expect(matched).toBeGreaterThan(200);
});

test.each(["a.js", "a.ts"])(
  "in %s, a phrase lets through whatever ast-grep matches, and not its words alone",
  (path) => {
    for (const code of ["get($A)", "kit.get($A)", "$O.size"]) {
      const holds = byteFilter(
        ruleFinder(parseRules("r.yml", ruleFile({ rule: { pattern: code } }), "leftover")).needs,
      );
      for (const text of [...SPACED, "get<T>(a)", "get!(a)", "kit!.get(a)"]) {
        if (parse({ path, text }, "/nowhere").tree().find(code)) expect(holds(Buffer.from(text)), text).toBe(true);
      }
      expect(holds(Buffer.from("forget(kit, get); kit.getter(a);"))).toBe(false);
    }
  },
);

test("a large file gives the same matches when each rule searches only around its words", () => {
  const padding = `pad(${"1, ".repeat(900)});\n`;
  const text = ["a(1);", "(() => {", "b(a(2));", "c(() => {", "a(3);", "});", "})();"].join(padding.repeat(3));
  const rules = parseRules(
    "r.yml",
    ruleFile(["a($X)", "b($X)", "c($X)"].map((code) => ({ rule: { pattern: code } }))),
    "leftover",
  );
  const program = parse({ path: "a.js", text }, "/nowhere");
  const apart = rules.flatMap((rule) => ruleFinder([rule]).find(program)).sort((a, b) => a.start - b.start);
  expect(apart).toHaveLength(5);
  expect(ruleFinder(rules).find(program)).toEqual(apart);
});
