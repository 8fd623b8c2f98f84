import { StepError } from "../errors.ts";
import { javascript } from "./javascript/javascript.ts";
import type { Language, Program, Source } from "./language.ts";
import { python } from "./python/python.ts";

export const LANGUAGES: readonly Language[] = [javascript, python];

export function languageOf(path: string): Language | undefined {
  const extension = path.slice(path.lastIndexOf("."));
  return LANGUAGES.find((language) => language.extensions.includes(extension));
}

/** Costs nothing until the program is asked something. Ask `limitProblem` first, of any text from outside. */
export function parse(source: Source, root: string): Program {
  const language = languageOf(source.path);
  if (!language) throw new StepError(`${source.path} is in no language that likewise reads`);
  return language.parse(source, root);
}

/** Why no parser may be given this text, if that is so. Native parsers take the process down when their stack ends. */
export function limitProblem(source: Source): string | undefined {
  return languageOf(source.path)?.limitProblem(source);
}
