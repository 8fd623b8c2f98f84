import { stringify } from "yaml";
import { ruleIn } from "../../../codemods/engines/rules/parse.ts";
import { InputError } from "../../../codemods/errors.ts";
import { asYamlDocument } from "../../../codemods/recipe/yaml.ts";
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
      ruleIn(asYamlDocument("rules.yml", document), document.id, false);
      return true;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  });
}
