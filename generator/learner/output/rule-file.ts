import { stringify } from "yaml";
import { ruleFinder } from "../../../codemods/engines/rules/find.ts";
import { ruleIn } from "../../../codemods/engines/rules/parse.ts";
import type { Rule } from "../../../codemods/engines/rules/rule.ts";
import { InputError } from "../../../codemods/errors.ts";
import { asYamlDocument } from "../../../codemods/recipe/yaml.ts";
import type { Program } from "../../../codemods/source/language.ts";
import { recentAnswers } from "../../../codemods/source/recent-answers.ts";
import type { RuleDocument } from "./document.ts";

/** One lesson after another comes upon the same rules. */
const texts = recentAnswers<string>(1_000_000);
const verdicts = recentAnswers<boolean>(1_000_000);

export function ruleFile(documents: readonly RuleDocument[]): string {
  const textOf = (document: RuleDocument): string =>
    texts(JSON.stringify(document), () => stringify(document, { lineWidth: 0, aliasDuplicateObjects: false }));
  return documents.map(textOf).join("---\n");
}

export function isValid(document: RuleDocument): boolean {
  return verdicts(JSON.stringify(document), () => {
    try {
      ruleOf(document);
      return true;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  });
}

export function countMatches(documents: readonly RuleDocument[], programs: readonly Program[]): number {
  const finder = ruleFinder(documents.filter(isValid).map(ruleOf));
  return programs.flatMap((program) => finder.find(program)).length;
}

function ruleOf(document: RuleDocument): Rule {
  return ruleIn(asYamlDocument("rules.yml", document), document.id, false).rule;
}
