import { ruleFinder } from "../../../codemods/engines/rules/find.ts";
import { parseRules } from "../../../codemods/engines/rules/parse.ts";
import { wordFilter } from "../../../codemods/engines/word-filter.ts";
import type { RuleDocument } from "../output/document.ts";
import { isValid, ruleFile } from "../output/rule-file.ts";
import type { Finder } from "../project/census.ts";

/** Runs a leftover as `apply` would. Undefined if the engine refuses it. */
export function finderOf(leftover: RuleDocument): Finder | undefined {
  if (!isValid(leftover)) return undefined;
  const finder = ruleFinder(parseRules("leftovers.yml", ruleFile([leftover]), "leftover", { bare: false }));
  return { mayMatch: wordFilter(finder.needs), matches: (program) => finder.find(program).length > 0 };
}
