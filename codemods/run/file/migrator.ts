// A recipe and a file's text to a result. `test`, `apply`, `check` and the generator's gates all come through here.
import { basicChecks, firstFailure } from "../../checks/check.ts";
import type { Finding, Needs, Remarks } from "../../engines/engine.ts";
import { importMapCheck, importMapLeftovers, importMapOf } from "../../engines/import-map/leftovers.ts";
import { ruleFinder } from "../../engines/rules/find.ts";
import { wordFilter } from "../../engines/word-filter.ts";
import { InputError, messageOf } from "../../errors.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import type { Program, Source } from "../../source/language.ts";
import { languageOf, limitProblem, parse } from "../../source/languages.ts";
import { carried } from "../../source/text/hunks.ts";
import { locator } from "../../source/text/positions.ts";
import { isFileStep, readyStep, runSteps, withText } from "./file-steps.ts";
import { withoutFine } from "../sites/fine.ts";
import { oldSitesOf } from "../sites/old-sites.ts";
import { type OldSite, type Outcome, type Site, textAfter } from "../outcome.ts";
import { merged, sitesOf } from "../sites/sites.ts";
import { hasMoved } from "../together/moved.ts";
import { unreadFinder } from "./unread.ts";

export interface Migrator {
  /** A file that lacks these words is untouched. */
  needs: Needs;
  /** Runs the steps that see one file at a time, then the checks, then the leftovers. */
  migrate(source: Source, onRemarks?: (remarks: Remarks) => void): Promise<Outcome>;
  /** Like `migrate`, and also says where the old form is in the text as it stands. */
  examine(source: Source, onRemarks?: (remarks: Remarks) => void): Promise<{ outcome: Outcome; oldSites: OldSite[] }>;
  /** The outcome of a change that was made elsewhere, by the same checks and leftovers. */
  judge(before: Source, after: Source, declined?: Finding[]): Promise<Outcome>;
  /** What the leftovers alone find. */
  leftovers(source: Source): Site[];
  close(): Promise<void>;
}

export type Formatter = (path: string, before: string, after: string) => Promise<string>;

export function createMigrator(recipe: Recipe, root: string, format?: Formatter): Migrator {
  const steps = recipe.steps.filter(isFileStep).map((step) => readyStep(step, root));
  const leftovers = ruleFinder(recipe.leftovers);
  const importMap = importMapOf(recipe);
  const oldImports = importMapLeftovers(importMap);
  const checks = [...basicChecks(recipe.checks), importMapCheck(importMap)];
  const needs = [...steps.flatMap(({ engine }) => engine.needs), ...leftovers.needs];
  const [mayMatch, mayBeLeft] = [wordFilter(needs), wordFilter(leftovers.needs)];
  const ruleSteps = steps.filter((_, i) => recipe.steps.filter(isFileStep)[i]!.kind === "rules");
  const unreadIn = unreadFinder([...ruleSteps.flatMap(({ engine }) => engine.needs), ...leftovers.needs]);
  // A transform has parsed the file, or thrown. Rules match a broken file without complaint, and may miss sites in it.
  const trustsSilence = recipe.leftovers.length === 0 && recipe.steps.every(({ kind }) => kind === "jscodeshift");

  const leftIn = (program: Program): Finding[] => [
    ...(mayBeLeft(program.text) ? leftovers.find(program) : []),
    ...oldImports(program),
  ];
  const unmarked = (findings: Finding[], { path, text }: Source, other = text): Finding[] =>
    withoutFine(findings, recipe.fine?.[path], { text, other });

  async function attempt(
    source: Source,
    onRemarks?: (remarks: Remarks) => void,
  ): Promise<{ outcome: Outcome; oldSites: () => OldSite[] }> {
    const plain = (outcome: Outcome): ReturnType<typeof attempt> => Promise.resolve({ outcome, oldSites: () => [] });
    if (!languageOf(source.path) || !mayMatch(source.text)) return plain({ status: "untouched" });
    const overLimit = limitProblem(source);
    if (overLimit) return plain({ status: "skipped", reason: overLimit });

    const before = parse(source, root);
    let rewritten = (): Finding[] => [];
    const outcome = await guarded(before, async () => {
      const edited = await runSteps(hasMoved(recipe, before) ? [] : steps, before);
      rewritten = edited.rewritten;
      if (edited.remarks) onRemarks?.(edited.remarks);
      const unreadable = edited.after === before && !trustsSilence && unparseable(before);
      return unreadable || conclude(before, edited.after, [...edited.declined, ...unreadIn(before, edited.after.text)]);
    });
    const oldSites = (): OldSite[] =>
      oldSitesOf(before, outcome, {
        rewritten: rewritten(),
        leftovers: unmarked(leftIn(before), before, textAfter(outcome, before.text)),
        reason: recipe.description,
      });
    return { outcome, oldSites };
  }

  async function conclude(before: Program, edited: Program, declined: Finding[]): Promise<Outcome> {
    let after = edited;
    if (edited !== before) {
      const failure = firstFailure(checks, before, edited);
      if (failure) return unparseable(before) ?? { status: "failed", reason: refusal(edited, failure) };
      if (format) after = withText(edited, await format(edited.path, before.text, edited.text));
    }
    const left = unmarked(merged(carried(declined, edited.text, after.text), leftIn(after)), after, before.text);
    if (left.length === 0) return after === before ? { status: "untouched" } : { status: "migrated", text: after.text };

    const kept = left.some(({ blocking }) => blocking) ? before : after;
    return { status: "residual", text: kept.text, sites: sitesOf(kept, carried(left, after.text, kept.text)) };
  }

  return {
    needs,
    migrate: async (source, onRemarks) => (await attempt(source, onRemarks)).outcome,
    async examine(source, onRemarks) {
      const { outcome, oldSites } = await attempt(source, onRemarks);
      return { outcome, oldSites: oldSites() };
    },
    async judge(beforeSource, afterSource, declined = []) {
      const overLimit = limitProblem(beforeSource) ?? limitProblem(afterSource);
      if (overLimit) return { status: "skipped", reason: overLimit };
      const before = parse(beforeSource, root);
      const isSame = beforeSource.path === afterSource.path && beforeSource.text === afterSource.text;
      return guarded(before, () => conclude(before, isSame ? before : parse(afterSource, root), declined));
    },
    leftovers: (source) =>
      limitProblem(source) ? [] : sitesOf(source, unmarked(merged([], leftIn(parse(source, root))), source)),
    async close() {
      for (const { engine } of steps) await engine.close?.();
    },
  };
}

/** Whatever goes wrong with one file costs that file alone. A fault in the recipe itself stops the run. */
async function guarded(before: Program, work: () => Promise<Outcome>): Promise<Outcome> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InputError) throw error;
    return unparseable(before) ?? { status: "failed", reason: messageOf(error) };
  }
}

function unparseable(program: Program): Outcome | undefined {
  const problem = program.syntaxProblem();
  if (!problem) return undefined;
  const { line } = locator(program.text)(problem.offset);
  return { status: "skipped", reason: `it does not parse (line ${line}): ${problem.message}` };
}

function refusal(after: Program, { start, reason }: Finding): string {
  return `a check refused the result at line ${locator(after.text)(start).line}: ${reason}`;
}
