// Runs a recipe on its corpus.
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError } from "../errors.ts";
import { projectPath } from "../project/paths.ts";
import { findRoot } from "../project/root.ts";
import type { Case } from "../recipe/case.ts";
import { readCorpus, writeCase } from "../recipe/corpus.ts";
import { findRecipe, listRecipes } from "../recipe/find.ts";
import type { Recipe } from "../recipe/recipe.ts";
import { type CaseResult, runCases } from "./cases.ts";

export interface TestOptions {
  /** The default is each of the project's recipes. */
  recipe?: string;
  cwd?: string;
  /** Rewrites what the failing cases expect, to what the recipe gives. */
  update?: boolean;
  trust?: boolean;
}

export interface TestReport {
  formatVersion: 1;
  totals: { cases: number; passed: number; failed: number; updated: number };
  cases: CaseReport[];
}

export interface CaseReport {
  recipe: string;
  name: string;
  status: "passed" | "failed" | "updated";
  author: Case["author"];
  reason?: string;
  /** From what was expected to what the recipe gave. */
  diff?: string;
}

export async function test({ recipe: given, cwd, update = false, trust }: TestOptions = {}): Promise<TestReport> {
  const root = findRoot(cwd);
  const names = given ? [given] : listRecipes(root).flatMap(({ name, origin }) => (origin === "project" ? [name] : []));
  if (names.length === 0)
    throw new InputError("this project has no recipes. Name one, or make one with `likewise generate NAME`.");
  const suites = names
    .map((name) => findRecipe(root, name, { cwd, trust }))
    .map((recipe) => ({ recipe, cases: readCorpus(recipe.corpus ?? "") }));
  if (suites.every(({ cases }) => cases.length === 0)) {
    throw new InputError(
      `${names.join(", ")}: there are no cases. Add corpus/NAME/input.ts and expected.ts to the recipe's folder.`,
    );
  }
  for (const { recipe } of update ? suites : []) requireWritable(root, recipe);

  const reports: CaseReport[] = [];
  for (const { recipe, cases } of suites) {
    const results = await (recipe.origin === "shipped" ? runApart(recipe, cases) : runCases(recipe, root, cases));
    reports.push(...cases.map((testCase, i) => reportOn(recipe, testCase, results[i]!, update)));
  }
  const total = (status: CaseReport["status"]): number => reports.filter((report) => report.status === status).length;
  const totals = { cases: reports.length, passed: total("passed"), failed: total("failed"), updated: total("updated") };
  return { formatVersion: 1, totals, cases: reports };
}

/**
 * A shipped recipe's cases are no part of this project, whose tsconfig and packages would change their results.
 * Their own folder will not do either: the compiler takes whatever lies in node_modules for a library.
 */
async function runApart(recipe: Recipe, cases: readonly Case[]): Promise<CaseResult[]> {
  const empty = realpathSync.native(mkdtempSync(join(tmpdir(), "likewise-cases-")));
  try {
    return await runCases(recipe, empty, cases);
  } finally {
    rmSync(empty, { recursive: true, force: true });
  }
}

function reportOn(recipe: Recipe, testCase: Case, result: CaseResult, update: boolean): CaseReport {
  const { name, author } = testCase;
  const about = { recipe: recipe.name, name, author };
  if (result.passed) return { ...about, status: "passed" };
  // A step that failed gave no result to expect.
  if (!update || result.failed) return { ...about, status: "failed", reason: result.problem, diff: result.diff };
  writeCase(recipe.corpus!, { ...testCase, expected: result.actual, residual: result.sites.length > 0 });
  return { ...about, status: "updated", diff: result.diff };
}

function requireWritable(root: string, { name, origin, folder, corpus }: Recipe): void {
  const home = origin === "folder" ? folder! : root;
  const path = corpus && (projectPath(home, corpus) ?? projectPath(root, corpus));
  if (path === undefined || path.split("/").includes("node_modules")) {
    throw new InputError(
      `the corpus of ${name} is not this project's to update. Copy the recipe into .likewise/recipes/ first.`,
    );
  }
}
