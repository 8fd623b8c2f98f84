// A lone ast-grep rule file or jscodeshift transform, as a recipe of one step.
import { basename } from "node:path";
import { InputError } from "../errors.ts";
import { readRecipeText } from "../source/text/encoding.ts";
import { hashOf } from "../source/text/hash.ts";
import { parseRules } from "../engines/rules/parse.ts";
import type { Recipe, Step } from "./recipe.ts";

/** What jscodeshift's flags say about a bare transform. */
export interface TransformSettings {
  parser?: string;
  options?: Record<string, unknown>;
  /** Reaches the transform as `options.dry`, since some write files of their own unless it is set. */
  dryRun?: boolean;
}

export function bareRecipe(
  file: string,
  shown: string,
  { parser, options = {}, dryRun }: TransformSettings = {},
): Recipe {
  const text = readRecipeText(file);
  const step = ((): Step => {
    if (/\.ya?ml$/.test(file)) return { kind: "rules", rules: parseRules(shown, text, "step", { bare: true }) };
    if (/\.[cm]?[jt]sx?$/.test(file)) {
      // To load it is to run it, and it may be a script that was meant as the path.
      if (!/\bexports?\b/.test(text)) {
        throw new InputError(
          `${shown} exports nothing, so it is no transform. To migrate it, name a recipe first: likewise apply RECIPE ${shown}`,
        );
      }
      const given = { dry: Boolean(dryRun), parser, ...options };
      return { kind: "jscodeshift", name: shown, code: { runs: "trusted", file }, parser, options: given, bare: true };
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

/** A recipe has its settings in its recipe.yaml, so for anything but a bare transform these are a mistake. */
export function requireBareTransform({ parser, options = {} }: TransformSettings, { origin, steps }: Recipe): void {
  const [given] = [...Object.keys(options), ...(parser ? ["parser"] : [])];
  if (given === undefined || (origin === "bare" && steps[0]?.kind === "jscodeshift")) return;
  throw new InputError(
    `--${given} is no flag for this recipe. Only a bare transform takes options; see \`likewise apply --help\`.`,
  );
}
