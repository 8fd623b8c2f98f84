// Puts a draft through every check, the cheap ones first. The costly ones run only once those pass.
import { parses } from "../../../codemods/checks/check.ts";
import { draftChecks } from "../../../codemods/checks/draft/draft-checks.ts";
import { specifiersOf } from "../../../codemods/checks/draft/packages.ts";
import type { Finding } from "../../../codemods/engines/engine.ts";
import { StepError } from "../../../codemods/errors.ts";
import type { Recipe } from "../../../codemods/recipe/recipe.ts";
import { isFileStep } from "../../../codemods/run/file/file-steps.ts";
import { createMigrator } from "../../../codemods/run/file/migrator.ts";
import type { Site } from "../../../codemods/run/outcome.ts";
import { merged, sitesOf as placed } from "../../../codemods/run/sites/sites.ts";
import type { Source } from "../../../codemods/source/language.ts";
import { languageOf, limitProblem, parse } from "../../../codemods/source/languages.ts";
import { once } from "../../../codemods/source/once.ts";
import { overlaps } from "../../../codemods/source/text/edits.ts";
import { carried, hunksOf } from "../../../codemods/source/text/hunks.ts";
import { locator } from "../../../codemods/source/text/positions.ts";
import { typeChecker } from "../../../codemods/source/types/checker.ts";
import type { ResidualFile } from "../../residual.ts";
import { corpusExamples } from "../prompt/precedents.ts";
import { failedChecks, type CheckResult } from "../store.ts";
import { createVerifier } from "./verify.ts";

export interface Judge {
  /** All that a draft has to migrate. Where one site holds the steps back from the whole file, theirs are among them. */
  sitesOf(file: ResidualFile): Promise<Site[]>;
  check(file: ResidualFile, text: string): Promise<CheckResult[]>;
  close(): Promise<void>;
}

const MOST_PROBLEMS = 8;
/** The imports check has allowed that package by now, so it only waits to be installed. No edit could mend that. */
const UNINSTALLED = /^Cannot find module '[^.]/;

export function createJudge(root: string, recipe: Recipe, verifyCommand?: string): Judge {
  const migrator = createMigrator(recipe, root);
  const verifier = verifyCommand === undefined ? undefined : createVerifier(root, verifyCommand);
  const expectedModules = once(() => modulesIntroducedBy(recipe, root));

  async function sitesOf({ path, text, sites }: ResidualFile): Promise<Site[]> {
    if (!sites.some(({ blocking }) => blocking)) return sites;
    // A step that sees the whole project does not say where it would have made its edits.
    if (!recipe.steps.every(isFileStep)) {
      const reason = "the steps have left all of this file as it was, so all of it is to be migrated";
      return [...placed({ path, text }, [{ start: 0, end: text.length, reason }]), ...sites];
    }
    const { oldSites } = await migrator.examine({ path, text });
    const held = oldSites.filter((old) => !sites.some((site) => overlaps(site, old)));
    return [...sites, ...held].sort((a, b) => a.start - b.start);
  }

  async function sitesLeft(file: ResidualFile, draft: Source): Promise<Finding[]> {
    const outcome = await migrator.migrate(draft);
    const reported = outcome.status === "residual" ? carried(outcome.sites, outcome.text, draft.text) : [];
    // A step that sees the whole project is not run again, so its sites count as left until they are edited.
    const edited = hunksOf(file.text, draft.text).map(({ old }) => old);
    const unedited = recipe.steps.every(isFileStep)
      ? []
      : file.sites.filter((site) => !edited.some((range) => overlaps(range, site)));
    return merged([...reported, ...carried(unedited, file.text, draft.text)], migrator.leftovers(draft));
  }

  async function check(file: ResidualFile, text: string): Promise<CheckResult[]> {
    const draft = { path: file.path, text };
    if (!languageOf(file.path)) return [];
    const overLimit = limitProblem(draft);
    if (overLimit) return [{ name: "syntax", problems: [overLimit] }];

    const [before, after] = [parse(file, root), parse(draft, root)];
    const results = [resultOf("syntax", parses(before, after), text)];
    const passesSoFar = (): boolean => failedChecks({ checks: results }).length === 0;
    if (!passesSoFar()) return results;

    // A step may point at one obstacle within the old form, and a leftover at all that has to change.
    const sites = [...(await sitesOf(file)), ...migrator.leftovers(file)];
    const left = await sitesLeft(file, draft);
    for (const [name, run] of Object.entries(draftChecks({ recipe, sites, left, expectedModules: expectedModules() })))
      results.push(resultOf(name, run(before, after), text));
    if (passesSoFar() && after.language.name === "javascript") results.push(...typeResults(root, draft));
    if (passesSoFar() && verifier)
      results.push({ name: "verify", problems: await verifier.verify(draft).catch(asProblems) });
    return results;
  }

  return {
    sitesOf,
    check,
    close() {
      verifier?.close();
      return migrator.close();
    },
  };
}

export async function judgeOnce(
  root: string,
  recipe: Recipe,
  file: ResidualFile,
  text: string,
): Promise<CheckResult[]> {
  const judge = createJudge(root, recipe);
  return judge.check(file, text).finally(() => judge.close());
}

/** None where the project has no tsconfig. */
function typeResults(root: string, draft: Source): CheckResult[] {
  const errors = typeChecker(root)
    ?.newErrors([draft])
    .filter(({ path, message }) => path !== draft.path || !UNINSTALLED.test(message));
  const problems = errors?.map(
    ({ path, line, message }) => `${path === draft.path ? "line " : `${path}:`}${line}: ${message}`,
  );
  return problems ? [{ name: "types", problems: firstFew(problems) }] : [];
}

function resultOf(name: string, findings: Finding[], text: string): CheckResult {
  const positionOf = locator(text);
  const problems = findings.map(({ start, end, reason }) =>
    end === 0 ? reason : `line ${positionOf(start).line}: ${reason}`,
  );
  return { name, problems: firstFew(problems) };
}

function firstFew(problems: string[]): string[] {
  const more = problems.length - MOST_PROBLEMS;
  return more > 1 ? [...problems.slice(0, MOST_PROBLEMS), `and ${more} more`] : problems;
}

/** The file's encoding cannot hold the draft. */
function asProblems(error: unknown): string[] {
  if (error instanceof StepError) return [error.message];
  throw error;
}

/** The packages that the recipe's cases end up importing: the user may well install them only after migrating. */
function modulesIntroducedBy(recipe: Recipe, root: string): Set<string> {
  const results = corpusExamples(recipe).map(({ path, after }) => ({ path, text: after }));
  const specifiers = results
    .filter((source) => !limitProblem(source))
    .flatMap((source) => specifiersOf(parse(source, root)));
  return new Set(specifiers.map(({ specifier }) => specifier).filter((specifier) => !specifier.startsWith(".")));
}
