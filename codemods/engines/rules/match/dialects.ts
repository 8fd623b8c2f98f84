import picomatch from "picomatch";
import type { Grammar, Language, Program } from "../../../source/language.ts";
import { languageOf } from "../../../source/languages.ts";
import type { Glob, Rule } from "../rule.ts";

/** The files that ast-grep reads with each grammar. */
const EXTENSIONS: Record<Grammar, string[]> = {
  JavaScript: [".js", ".jsx", ".mjs", ".cjs"],
  TypeScript: [".ts", ".mts", ".cts"],
  Tsx: [".tsx"],
  Python: [".py", ".pyi"],
};
const GRAMMARS = Object.keys(EXTENSIONS) as Grammar[];

export function languageFor(grammar: Grammar): Language {
  return languageOf(EXTENSIONS[grammar][0]!)!;
}

/** The grammars that a rule may meet, its own first. */
export function grammarsOf({ language, bare }: Pick<Rule, "language" | "bare">): Grammar[] {
  const kin = GRAMMARS.filter((other) => other !== language && languageFor(other) === languageFor(language));
  return bare ? [language] : [language, ...kin];
}

/** Whether a rule is meant for a file, by its `language`, `files` and `ignores`. */
export function fileFilter(rule: Rule): (program: Program) => boolean {
  const [isTaken, isIgnored] = [rule.files && globTest(rule.files), rule.ignores && globTest(rule.ignores)];
  const language = languageFor(rule.language);
  return (program) =>
    program.language === language &&
    (!rule.bare || dialectOf(program) === rule.language) &&
    (isTaken?.(program.path) ?? true) &&
    !isIgnored?.(program.path);
}

function dialectOf(program: Program): Grammar {
  const extension = program.path.slice(program.path.lastIndexOf("."));
  return GRAMMARS.find((grammar) => EXTENSIONS[grammar].includes(extension)) ?? program.grammar();
}

/** In ast-grep's globs, `*` crosses folders. */
function globTest(globs: readonly Glob[]): (path: string) => boolean {
  const tests = globs.map(({ glob, caseInsensitive }) =>
    picomatch(glob.replace(/^\.\//, ""), { dot: true, bash: true, nocase: caseInsensitive }),
  );
  return (path) => tests.some((test) => test(path));
}
