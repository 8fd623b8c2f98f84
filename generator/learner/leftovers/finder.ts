import { ruleFinder } from "../../../codemods/engines/rules/find.ts";
import { parseRules } from "../../../codemods/engines/rules/parse.ts";
import { wordFilter } from "../../../codemods/engines/word-filter.ts";
import type { RuleDocument } from "../output/document.ts";
import { globOf } from "../output/globs.ts";
import { present } from "../output/metadata.ts";
import { isValid, ruleFile } from "../output/rule-file.ts";
import type { Finder } from "../project/census.ts";
import type { Trial } from "../trial.ts";

/** Runs a leftover as `apply` would. Undefined if the engine refuses it. */
export function finderOf(leftover: RuleDocument): Finder | undefined {
  if (!isValid(leftover)) return undefined;
  const finder = ruleFinder(parseRules("leftovers.yml", ruleFile([leftover]), "leftover", { bare: false }));
  return { mayMatch: wordFilter(finder.needs), matches: (program) => finder.find(program).length > 0 };
}

/** A leftover that is too broad to tell old code from new leaves out the examples whose results it would report. */
export function sparing(leftover: RuleDocument, trials: readonly Trial[]): RuleDocument {
  const finder = finderOf(leftover);
  const results = trials.map(({ diff }) => diff.after.program).filter((program) => finder?.matches(program));
  const { id, language, ...rest } = leftover;
  return { id, language, ...present({ ignores: results.map(({ path }) => globOf(path)) }), ...rest };
}
