// Runs rules on one text, with no project around it.
import { stringify } from "yaml";
import { rulesEngine } from "../../codemods/engines/rules/engine.ts";
import { ruleFinder } from "../../codemods/engines/rules/find.ts";
import { parseRules } from "../../codemods/engines/rules/parse.ts";
import { parse } from "../../codemods/source/languages.ts";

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
