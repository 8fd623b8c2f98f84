// How widespread a word is in the project. A guess at the old form that would report far more files than hold what the
// examples show is about something else.
import { existsSync } from "node:fs";
import { remembered, settingsFor } from "../../../codemods/source/javascript/modules/settings.ts";
import { languageOf } from "../../../codemods/source/languages.ts";
import { codebaseAt } from "./modules.ts";

/** A larger project is sampled. */
const MOST_FILES = 2000;

export function isInProportion(root: string, guess: RegExp, shown: RegExp): boolean {
  const texts = sampleOf(root);
  const filesWith = (words: RegExp): number => texts.filter((text) => words.test(text)).length;
  return filesWith(guess) <= 3 * filesWith(shown) + 5;
}

/** Whether some class, object or prototype has a function of this name. */
export function isDefined(root: string, name: string): boolean {
  const word = name.replaceAll("$", "\\$");
  const method = String.raw`^[ \t]*(?:\w+ )*${word}\s*(?:<.*>)?\((?:.*\)\s*(?::.*)?\{|$)|def ${word}\(`;
  const value = String.raw`\b${word}\s*[:=]\s*(?:async\s*)?(?:function\b|\(.*\).*=>|\w+\s*=>)`;
  const definition = new RegExp(`${method}|${value}`, "m");
  return sampleOf(root).some((text) => text.includes(name) && definition.test(text));
}

/** Whether a word is in several files, and hardly ever without one of the others. */
export function keepsCompany(root: string, word: string, others: string[]): boolean {
  const [own, company] = [[word], others].map(
    (words) => new RegExp(String.raw`\b(${words.join("|").replace(/[$.]/g, "\\$&")})\b`),
  );
  const files = countFiles(root, own!);
  return files >= 5 && countFiles(root, own!, company!) >= 0.85 * files;
}

export function countFiles(root: string, ...words: RegExp[]): number {
  return sampleOf(root).filter((text) => words.every((word) => word.test(text))).length;
}

function sampleOf(root: string): string[] {
  return remembered(settingsFor(root, "."), "sample", () => {
    const { workspace } = codebaseAt(root);
    const paths = existsSync(root) ? workspace.paths().filter((path) => languageOf(path)) : [];
    const stride = Math.ceil(paths.length / MOST_FILES);
    return paths.filter((_, i) => i % stride === 0).map((path) => workspace.skim(path) ?? "");
  });
}
