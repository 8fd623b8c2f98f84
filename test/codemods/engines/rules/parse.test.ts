import { expect, test } from "vitest";
import { parseRules } from "../../../../codemods/engines/rules/parse.ts";
import { InputError } from "../../../../codemods/errors.ts";
import { lines } from "../../../support/project.ts";

const read = (body, role = "step") => parseRules("rules.yml", lines("id: a", "language: js", ...body), role);
const CALL = ["rule:", "  pattern: f($A)"];

test.each([
  [["rule:", "  patern: f()"], '4: "patern" is not a key here. Did you mean "pattern"?'],
  [[...CALL, "fixx: g()"], '5: "fixx" is not a key here. Did you mean "fix"?'],
  [["fix: g()"], "1: rule is missing"],
  [["rule: {}"], "3: this rule is empty"],
  [["rule:", "  pattern: f($A"], "4: the pattern `f($A` cannot be read: a bracket, quote or operand is missing."],
  [["rule:", "  pattern: a(); b();"], "4: the pattern `a(); b();` cannot be read: Multiple AST nodes are detected."],
  [[...CALL, "  inside:", "    kind: nothing"], '6: "nothing" is not a kind of node in JavaScript.'],
  [[...CALL, "  has:", "    field: nothing", "    kind: number"], '6: "nothing" is not a field in JavaScript.'],
  [[...CALL, "constraints:", "  A:", "    regex: (?=a)"], "7: the regular expression is not valid: look-around"],
  [
    [...CALL, "constraints:", "  B: { kind: number }"],
    "6: constraints uses $B, which the pattern does not bind. Bound: $A.",
  ],
  [
    [...CALL, "  matches: is-cal", "utils:", "  is-call: { kind: number }"],
    "5: no utility rule is named is-cal. Did you mean is-call?",
  ],
  [[...CALL, "fix: g($B)"], "5: fix uses $B, which the pattern does not bind. Bound: $A."],
  [[...CALL, "  not: { pattern: f($B.c) }", "fix: g($B)"], "6: fix uses $B"],
  [["rule:", "  pattern: f($$$)", "fix: g($$$)"], "5: fix uses $$$, which captures nothing."],
  [[...CALL, "fix: g($A"], "5: the fix `g($A` is not valid JavaScript."],
  [[...CALL, "fix: $A + * 2"], "5: the fix `$A + * 2` is not valid JavaScript."],
  [[...CALL, "fix: { ...$A }"], '5: "...$A" is not a key here.'],
  [[...CALL, "transform:", "  B: shout($A, a=1)"], "6: B is not one valid transformation."],
  [[...CALL, "transform:", "  B: substring($B, startChar=1)"], "6: B is made from itself."],
  [[...CALL, "transform:", "  B: rewrite($A, rewriters=[x])"], "6: no rewriter is named x."],
  [[...CALL, "metadata:", "  binding: { f: global }"], '6: "binding" would have no effect. Did you mean "bindings"?'],
  [[...CALL, "metadata:", "  bindings: { g: global }"], "6: no pattern holds the name g."],
  [[...CALL, "fix: g()", "metadata:", "  imports: { h: { module: m } }"], "7: the fix does not use h."],
  [[...CALL, "---", "id: a", "language: js", ...CALL], "6: the id a is taken by the rule on line 1."],
  [[...CALL, "---", "language: rust", ...CALL], '6: likewise does not read the language "rust".'],
])("%j is refused", (body, message) => {
  expect(() => read(body)).toThrow(InputError);
  expect(() => read(body)).toThrow(`rules.yml:${message}`);
});

test("a leftover has no fix", () => {
  expect(() => read([...CALL, "fix: g()"], "leftover")).toThrow("rules.yml:5: a leftover only finds code");
});

test.each([
  ["import $A from $B", "const $A = require($B)"],
  ["const { $$$N } = require($M)", "import { $$$N } from $M"],
  ["function $F($$$P) $BODY", "const $F = ($$$P) => $BODY"],
  ["switch ($A) { $$$CASES }", "switch (+$A) { $$$CASES }"],
  ["$A == $B", "$A === $B"],
  ['f("(")', 'g(")", "it\'s")'],
  ["<A b=$B />", "<A c=$B>it's</A>"],
])("the fragments %s and %s are taken", (pattern, fix) => {
  expect(read([`rule: { pattern: ${JSON.stringify(pattern)} }`, `fix: ${JSON.stringify(fix)}`])).toHaveLength(1);
});

test("a rule that is switched off is left out, and other tools' metadata passes", () => {
  expect(read([...CALL, "severity: off"])).toEqual([]);
  expect(read([...CALL, "metadata: { owner: web, type: style }"])).toHaveLength(1);
});
