// Runs what was learned on the examples, through the same engines as `apply`.
import { stringify } from "yaml";
import { rulesEngine } from "../../codemods/engines/rules/engine.ts";
import { parseRules } from "../../codemods/engines/rules/parse.ts";
import { MANIFEST, parseRecipe } from "../../codemods/recipe/read.ts";
import { createMigrator } from "../../codemods/run/file/migrator.ts";
import type { Outcome } from "../../codemods/run/outcome.ts";
import { differences, type Difference } from "../../codemods/source/differences.ts";
import type { Program } from "../../codemods/source/language.ts";
import { parse } from "../../codemods/source/languages.ts";
import { contains, overlaps, type Range } from "../../codemods/source/text/edits.ts";
import { carried } from "../../codemods/source/text/hunks.ts";
import type { Diff } from "./diff/diff.ts";
import type { Lesson } from "./lesson.ts";
import { documentOf } from "./output/document.ts";
import { isValid, ruleFile } from "./output/rule-file.ts";
import { withTwins } from "./output/kin/twins.ts";
import type { Verdict } from "./search/judge.ts";

export interface Trial {
  diff: Diff;
  outcome: Outcome;
  /** What the recipe made of the old text. */
  result: Program;
  /** Where the result is not the example's, in the old text. */
  undone: (Range & { isComment: boolean })[];
}

export function cameOutRight(site: Range, { undone }: Trial): boolean {
  return !undone.some(({ start, end, isComment }) => !isComment && overlaps(site, { start: start - 1, end: end + 1 }));
}

/** Comments aside, since rules leave them as they are. */
export function fallsShort({ undone }: Trial): boolean {
  return undone.some(({ isComment }) => !isComment);
}

/** Whether the engine, given this rule alone, rewrites one of its sites and leaves code that parses. */
export function works(rule: Verdict): boolean {
  const { document } = documentOf(rule);
  if (!isValid(document)) return false;
  const { program } = rule.hits.toSorted((a, b) => a.node.program.text.length - b.node.program.text.length)[0]!.node;
  const rules = parseRules("rules.yml", ruleFile(withTwins(document)), "step", { bare: false });
  const { text, rewritten } = rulesEngine({ kind: "rules", rules }).run(program);
  return rewritten.length > 0 && parse({ path: program.path, text }, program.root).syntaxProblem() === undefined;
}

export async function tryOn(
  diffs: readonly Diff[],
  { files, steps }: Pick<Lesson, "files" | "steps">,
): Promise<Trial[]> {
  const leftovers = "leftovers.yml" in files ? "leftovers.yml" : undefined;
  const manifest = stringify({ formatVersion: 1, description: "", steps, leftovers });
  const recipe = parseRecipe("trial", { ...files, [MANIFEST]: manifest });
  const trials: Trial[] = [];
  for (const diff of diffs) {
    const [before, after] = [diff.before.program, diff.after.program];
    const migrator = createMigrator(recipe, before.root);
    const outcome = await migrator.migrate(before);
    await migrator.close();
    const result = "text" in outcome ? parse({ path: before.path, text: outcome.text }, before.root) : before;
    const undone = differences(result, after).map((gap) => ({ ...gap.a, isComment: isOfComment(gap, result, after) }));
    trials.push({ diff, outcome, result, undone: carried(undone, result.text, before.text) });
  }
  return trials;
}

export function isOfComment({ a, b }: Difference, result: Program, wanted: Program): boolean {
  return (
    result.comments().some((comment) => a.end > a.start && contains(comment, { start: a.start, end: a.start + 1 })) ||
    wanted.comments().some((comment) => b.end > b.start && comment.start === b.start)
  );
}
