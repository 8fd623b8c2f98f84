// The last resort, so that the recipe either reproduces an example or reports it. An edit that nothing else finds gets
// a leftover for that one place in that one file.
import type { SgNode } from "@ast-grep/napi";
import { differences } from "../../../codemods/source/differences.ts";
import { rangeOf } from "../../../codemods/source/grammars.ts";
import type { Program } from "../../../codemods/source/language.ts";
import type { Site } from "../../../codemods/run/outcome.ts";
import type { Range } from "../../../codemods/source/text/edits.ts";
import { lineEnd, lineStart } from "../../../codemods/source/text/positions.ts";
import { escapeRegex } from "../../../codemods/source/text/regex.ts";
import { asMoves } from "../imports/renames.ts";
import { languageName, type RuleDocument } from "../output/document.ts";
import { globOf } from "../output/globs.ts";
import { slug } from "../output/names.ts";
import { recipeOf, type Parts } from "../output/recipe.ts";
import { isValid } from "../output/rule-file.ts";
import type { Verdict } from "../search/judge.ts";
import { fallsShort, isOfComment, tryOn, type Trial } from "../trial.ts";
import { lostWordLeftovers } from "./lost-words.ts";
import { staleImportLeftovers } from "./stale-imports.ts";
import { unfinishedReports } from "./unfinished.ts";

const ID = "unlearned-edit-in";

/** The parts, with whatever it takes to report each example that they get wrong. */
export async function withoutSilence(parts: Parts, trials: Trial[], rules: Verdict[]): Promise<Parts> {
  const reports = unfinishedReports(
    trials,
    rules.filter((rule) => !asMoves(rule)),
    parts.imports,
  ).filter(isValid);
  const nets = [...staleImportLeftovers(trials), ...lostWordLeftovers(trials, rules)];
  const whole = { ...parts, reports: [...parts.reports, ...reports], leftovers: [...parts.leftovers, ...nets] };
  const suspects = trials.filter(fallsShortInSilence);
  const diffs = suspects.map(({ diff }) => diff);
  const retried = reports.length + nets.length > 0 && diffs.length > 0 ? await tryOn(diffs, recipeOf(whole)) : suspects;
  const pinned = retried.filter(fallsShortInSilence).map(unreproducedLeftover).filter(isValid);
  return { ...whole, leftovers: [...whole.leftovers, ...pinned] };
}

/** Such a site is no sign that the recipe would find the same edit anywhere else. */
export function isLastResort({ rule }: Site): boolean {
  return rule?.startsWith(`${ID}-`) ?? false;
}

function fallsShortInSilence(trial: Trial): boolean {
  return /^(migrated|untouched)$/.test(trial.outcome.status) && fallsShort(trial);
}

function unreproducedLeftover({ diff, result }: Trial): RuleDocument {
  const [{ path, grammar }, wanted] = [diff.before.program, diff.after.program];
  const gap = differences(result, wanted).find((difference) => !isOfComment(difference, result, wanted))!;
  const lines = linesOnlyIn(result.text, wanted.text, gap.a);
  const file = { kind: result.tree().kind(), regex: regexFor(result.text, lines) };
  const name = longestName(result, lines);
  return {
    id: slug(ID, path.replace(/^.*\/|\.\w+$/g, "")),
    language: languageName(grammar()),
    files: [globOf(path)],
    message: "this file's example makes an edit near here that no rule does",
    rule: name
      ? { kind: name.kind(), regex: `^${escapeRegex(name.text())}$`, inside: { ...file, stopBy: "end" } }
      : file,
  };
}

/** The fewest lines around a range that the other text lacks, white space aside. */
function linesOnlyIn(text: string, other: string, range: Range): Range {
  let lines = { start: lineStart(text, range.start), end: lineEnd(text, range.start) };
  while (new RegExp(regexFor(text, lines)).test(other) && lines.end - lines.start < text.length) {
    const [start, end] = [Math.max(0, lines.start - 1), Math.min(text.length, lines.end + 1)];
    lines = { start: lineStart(text, start), end: lineEnd(text, end) };
  }
  return lines;
}

/** Code that is added at either end of a file shows only in where the other lines stand. */
function regexFor(text: string, { start, end }: Range): string {
  const words = text.slice(start, end).trim().split(/\s+/).map(escapeRegex);
  const [opening, closing] = [text.slice(0, start).trim() ? "" : "^\\s*", text.slice(end).trim() ? "" : "\\s*$"];
  return opening + words.join("\\s*") + closing;
}

/** It is the site, and being rare it spares other files a parse. */
function longestName(program: Program, { start, end }: Range): SgNode | undefined {
  const words = [...new Set(program.text.slice(start, end).match(/[A-Za-z_]\w*/g))].sort((a, b) => b.length - a.length);
  for (const word of words) {
    const found = program.tree().findAll({ rule: { regex: `^${word}$` } });
    const name = found.find((node) => node.isNamed() && start <= rangeOf(node).start && rangeOf(node).end <= end);
    if (name) return name;
  }
  return undefined;
}
