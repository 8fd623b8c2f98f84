import { stringify } from "yaml";
import { parseRules } from "../../../codemods/engines/rules/parse.ts";
import { InputError } from "../../../codemods/errors.ts";
import type { RuleDocument } from "./document.ts";

export function ruleFile(documents: readonly RuleDocument[]): string {
  return documents.map((document) => stringify(document, { lineWidth: 0, aliasDuplicateObjects: false })).join("---\n");
}

export function isValid(document: RuleDocument): boolean {
  try {
    parseRules("rules.yml", ruleFile([document]), document.fix === undefined ? "leftover" : "step", { bare: false });
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
