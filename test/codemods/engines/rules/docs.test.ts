import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { expect, test } from "vitest";
import { byAstGrep, ruleFile, runRules } from "../../../support/rules.ts";

const page = readFileSync("docs/rules.md", "utf8");
const block = (language) => page.split(`\`\`\`${language}\n`)[1].split("```")[0];

test("the opening rule gives the opening diff, and the ast-grep command takes it", () => {
  const side = (other) =>
    block("diff")
      .replace(new RegExp(`^[${other}].*\n`, "gm"), "")
      .replace(/^[-+]/gm, "");
  expect(runRules(parse(block("yaml")), side("+"), { path: "a.ts" }).text).toBe(side("-"));
  expect(byAstGrep(block("yaml"), { "a.ts": "get(a, 1);" }).read("a.ts")).toBe("send(a, { retries: 1 });");
});

test("each listed difference is what the two tools give", () => {
  const rows = [...page.matchAll(/^\| `(.+?)` to (?:`(.+?)`|nothing) +\| `(.+?)` +\| `(.+?)` +\| `(.+?)` +\|$/gm)];
  expect(rows.length).toBeGreaterThan(10);
  for (const [, pattern, fix = "", code, theirs, ours] of rows) {
    const rule = { rule: { pattern }, fix };
    expect(byAstGrep(ruleFile(rule), { "a.js": code }).read("a.js")).toBe(theirs);
    expect(runRules(rule, code, { bare: true }).text).toBe(ours);
  }
});
