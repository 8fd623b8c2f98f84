// Runs rules on one text, with no project around it.
import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { stringify } from "yaml";
import { rulesEngine } from "../../codemods/engines/rules/engine.ts";
import { ruleFinder } from "../../codemods/engines/rules/find.ts";
import { parseRules } from "../../codemods/engines/rules/parse.ts";
import { parse } from "../../codemods/source/languages.ts";
import { makeProject } from "./project.ts";

const AST_GREP = resolve("node_modules/.bin/ast-grep");
const LANGUAGES = { js: "javascript", jsx: "javascript", ts: "typescript", tsx: "tsx", py: "python" };

/** A rule is an object in ast-grep's format, or the text `PATTERN ==> FIX`. */
export function ruleFile(rules, path = "a.js") {
  const language = LANGUAGES[path.split(".").at(-1)] ?? "javascript";
  const documents = [rules].flat().map((rule, index) => {
    const [pattern, fix = ""] = typeof rule === "string" ? rule.split(/ ==> ?/) : [];
    return stringify({ id: `r${index}`, language, ...(pattern ? { rule: { pattern }, fix } : rule) }, { lineWidth: 0 });
  });
  return documents.join("---\n");
}

/** Returns `{ text, reasons }`: the result, and why each residual site was left. */
export function runRules(rules, text, { path = "a.js", bare = false, root = "/nowhere" } = {}) {
  const engine = rulesEngine({
    kind: "rules",
    rules: parseRules("rules.yml", ruleFile(rules, path), "step", { bare }),
  });
  const result = engine.run(parse({ path, text }, root));
  return { text: result.text, reasons: result.residual.map(({ reason }) => reason) };
}

/** The code of each site that leftovers find. */
export function findRules(rules, text, { path = "a.js", root = "/nowhere" } = {}) {
  const finder = ruleFinder(parseRules("leftovers.yml", ruleFile(rules, path), "leftover"));
  return finder.find(parse({ path, text }, root)).map(({ start, end }) => text.slice(start, end));
}

/** A scratch project of these files, after the ast-grep command has applied the rule file to it. */
export function byAstGrep(rules, files) {
  const project = makeProject({ "rules.yml": rules, ...files }, { git: false });
  execFileSync(AST_GREP, ["scan", "--rule", "rules.yml", "--update-all"], { cwd: project.root, stdio: "pipe" });
  return project;
}
