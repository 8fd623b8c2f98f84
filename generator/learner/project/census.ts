// How widespread a word is in the project. A guess at the old form that would report far more files than hold what the
// examples show is about something else.
import { existsSync } from "node:fs";
import { remembered, settingsFor } from "../../../codemods/source/javascript/modules/settings.ts";
import type { Program, Source } from "../../../codemods/source/language.ts";
import { languageOf, parse } from "../../../codemods/source/languages.ts";
import { escapeRegex } from "../../../codemods/source/text/regex.ts";
import { codebaseAt } from "./modules.ts";

/** A larger project is sampled: widely for what may be in one file, and thinly for what is in a share of them. */
const [WIDE_SAMPLE, THIN_SAMPLE] = [2000, 500];
/** How many files are parsed to learn what share of those with a leftover's words it reports. */
const MOST_PARSED = 16;
const LONGEST_PARSED = 20_000;
/** The share of a project's files that a leftover may report, however few hold what the examples show. */
const BEARABLE_SHARE = 0.1;
const RARE_SHARE = 0.03;

export interface Finder {
  mayMatch(text: string): boolean;
  matches(program: Program): boolean;
}

export function isInProportion(root: string, guess: RegExp, shown: RegExp): boolean {
  const sample = sampleOf(root, THIN_SAMPLE);
  return sample.filter(({ text }) => guess.test(text)).length <= allowanceIn(sample, shown);
}

export function isAnywhere(root: string, words: RegExp): boolean {
  return sampleOf(root, THIN_SAMPLE).some(({ text }) => words.test(text));
}

export function isRare(root: string, word: string): boolean {
  const sample = sampleOf(root, THIN_SAMPLE);
  return sample.filter(({ text }) => text.includes(word)).length <= Math.max(5, RARE_SHARE * sample.length);
}

export function reportsTooMany(root: string, finder: Finder, shown: RegExp): boolean {
  return reportsMoreThan(BEARABLE_SHARE, root, finder, shown);
}

export function reportsMoreThan(share: number, root: string, finder: Finder, shown = /(?!)/): boolean {
  const sample = sampleOf(root, THIN_SAMPLE);
  const allowed = Math.max(allowanceIn(sample, shown), share * sample.length);
  const suspects = sample.filter(({ text }) => finder.mayMatch(text));
  if (suspects.length <= allowed) return false;
  const tried = spread(
    suspects.filter(({ text }) => text.length < LONGEST_PARSED),
    MOST_PARSED,
  );
  return (
    (suspects.length * tried.filter((source) => finder.matches(parse(source, root))).length) / tried.length > allowed
  );
}

function allowanceIn(sample: Source[], shown: RegExp): number {
  return 3 * sample.filter(({ text }) => shown.test(text)).length + 5;
}

/** Whether some class, object or prototype has a function of this name. */
export function isDefined(root: string, name: string): boolean {
  const word = escapeRegex(name);
  const method = String.raw`^[ \t]*(?:\w+ )*${word}\s*(?:<.*>)?\((?:.*\)\s*(?::.*)?\{|$)|def ${word}\(`;
  const value = String.raw`\b${word}\s*[:=]\s*(?:async\s*)?(?:function\b|\(.*\).*=>|\w+\s*=>)`;
  const definition = new RegExp(`${method}|${value}`, "m");
  return sampleOf(root).some(({ text }) => text.includes(name) && definition.test(text));
}

/** Whether a word is in several files, and hardly ever without one of the others. */
export function keepsCompany(root: string, word: string, others: string[]): boolean {
  const [own, company] = [[word], others].map(
    (words) => new RegExp(String.raw`\b(${words.map(escapeRegex).join("|")})\b`),
  );
  const files = countFiles(root, own!);
  return files >= 5 && countFiles(root, own!, company!) >= 0.85 * files;
}

export function countFiles(root: string, ...words: RegExp[]): number {
  return sampleOf(root).filter(({ text }) => words.every((word) => word.test(text))).length;
}

function sampleOf(root: string, size = WIDE_SAMPLE): Source[] {
  const settings = settingsFor(root, ".");
  return remembered(settings, `sample ${size}`, () => {
    const { workspace } = codebaseAt(root);
    const paths = remembered(settings, "sampled", () =>
      spread(existsSync(root) ? workspace.paths().filter((path) => languageOf(path)) : [], WIDE_SAMPLE),
    );
    const textAt = (path: string): string => remembered(settings, `text ${path}`, () => workspace.skim(path) ?? "");
    return spread(paths, size).map((path) => ({ path, text: textAt(path) }));
  });
}

/** At most so many, evenly spaced. */
function spread<T>(all: T[], most: number): T[] {
  const stride = Math.ceil(all.length / most);
  return all.filter((_, i) => i % stride === 0);
}
