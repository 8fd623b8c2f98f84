import { Workspace } from "../project/workspace.ts";
import type { Case } from "../recipe/case.ts";
import { sameFiles } from "../recipe/corpus.ts";
import type { Recipe } from "../recipe/recipe.ts";
import { languageOf } from "../source/languages.ts";
import { diffOf } from "../source/text/patch.ts";
import { isFileStep } from "./file/file-steps.ts";
import { type Migrator, createMigrator } from "./file/migrator.ts";
import { type Site, textAfter } from "./outcome.ts";
import type { FileRun } from "./run.ts";

export interface CaseResult {
  name: string;
  passed: boolean;
  /** A step threw or hung, a check refused its output, or the input could not be read. */
  failed: boolean;
  problem?: string;
  /** From what was expected to what the recipe gave. */
  diff?: string;
  /** Every file afterwards. */
  actual: Record<string, string>;
  /** The residual sites. */
  sites: (Site & { path: string })[];
}

/** Runs each case as though its files lay in the project. The recipe's `files` and `ignores` do not narrow a case. */
export async function runCases(given: Recipe, root: string, cases: readonly Case[]): Promise<CaseResult[]> {
  // Marks are about the project's files, not the cases that share their paths.
  const recipe = { ...given, fine: undefined };
  const migrator = createMigrator(recipe, root);
  try {
    const results: CaseResult[] = [];
    for (const testCase of cases)
      results.push(resultOf(testCase, await runFiles(recipe, root, testCase.input, migrator)));
    return results;
  } finally {
    await migrator.close();
  }
}

async function runFiles(
  recipe: Recipe,
  root: string,
  input: Case["input"],
  migrator: Migrator,
  paths = Object.keys(input).filter((path) => languageOf(path)),
): Promise<FileRun[]> {
  if (recipe.together) {
    const { runTogether } = await import("./together/run.ts");
    const apart = { ...recipe, together: undefined };
    return runTogether(new Workspace(root, input), recipe.together, paths, (some) =>
      runFiles(apart, root, input, migrator, some),
    );
  }
  if (!recipe.steps.every(isFileStep)) {
    const { runOnWorkspace } = await import("./workspace/run.ts");
    const setup = { recipe: { ...recipe, files: undefined, ignores: [] }, root };
    return runOnWorkspace(
      setup,
      () => new Workspace(root, input),
      paths,
      () => [],
    );
  }
  const runs: FileRun[] = [];
  for (const path of paths) runs.push({ path, outcome: await migrator.migrate({ path, text: input[path]! }) });
  return runs;
}

function resultOf({ name, input, expected, residual }: Case, runs: FileRun[]): CaseResult {
  const actual = { ...input };
  for (const { path, outcome, change } of runs) {
    if (change?.movedFrom) delete actual[change.movedFrom];
    if (change && !change.after) delete actual[path];
    else actual[path] = textAfter(outcome, input[path] ?? "");
  }
  const sites = runs.flatMap(({ path, outcome }) =>
    outcome.status === "residual" ? outcome.sites.map((site) => ({ ...site, path })) : [],
  );
  const [failure] = runs.flatMap(({ path, outcome }) => ("reason" in outcome ? [`${path}: ${outcome.reason}`] : []));
  const result = { name, passed: false, failed: failure !== undefined, actual, sites };

  if (failure) return { ...result, problem: failure };
  if (!sameFiles(expected, actual)) {
    const problem = sameFiles(input, expected) ? "it must not change, but did" : "the result is not the expected one";
    return { ...result, problem, diff: diffBetween(expected, actual) };
  }
  const [site] = sites;
  if (residual && !site) return { ...result, problem: "it must be reported as residual, but nothing finds it" };
  if (site && !residual) return { ...result, problem: `${site.path}:${site.line} is left residual: ${site.reason}` };
  return { ...result, passed: true };
}

function diffBetween(expected: Record<string, string>, actual: Record<string, string>): string {
  return Object.keys({ ...expected, ...actual })
    .map((path) => diffOf(path, expected[path] ?? "", actual[path] ?? ""))
    .join("");
}
