// A lone ast-grep rule file or jscodeshift transform, as a recipe of one step.
import { basename } from "node:path";
import { InputError } from "../errors.ts";
import { readText } from "../source/text/encoding.ts";
import { hashOf } from "../source/text/hash.ts";
import { parseRules } from "../engines/rules/parse.ts";
import type { Recipe, Step } from "./recipe.ts";

/** What jscodeshift's flags say about a bare transform. */
export interface TransformSettings {
  parser?: string;
  options?: Record<string, unknown>;
}

export function bareRecipe(file: string, shown: string, { parser, options = {} }: TransformSettings = {}): Recipe {
  const text = readText(file);
  const step = ((): Step => {
    if (/\.ya?ml$/.test(file)) return { kind: "rules", rules: parseRules(shown, text, "step", { bare: true }) };
    if (/\.[cm]?[jt]sx?$/.test(file)) {
      return { kind: "jscodeshift", name: shown, code: { runs: "trusted", file }, parser, options };
    }
    throw new InputError(`${shown} is neither a rule file (.yml) nor a transform (.js, .ts). Name one, or a recipe.`);
  })();
  return {
    name: basename(file).replace(/\.\w+$/, ""),
    description: `Apply ${basename(file)}`,
    origin: "bare",
    ignores: [],
    steps: [step],
    leftovers: [],
    checks: [],
    fingerprint: hashOf(JSON.stringify([text, parser, options])),
  };
}
