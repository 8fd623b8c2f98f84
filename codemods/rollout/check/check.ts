// The guard against going backwards: no file may hold more of the old form than its baseline allows.
import { InputError } from "../../errors.ts";
import { findRoot } from "../../project/root.ts";
import { findRecipe, listRecipes } from "../../recipe/find.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import type { FileScan } from "../../run/scan.ts";
import { type Baseline, baselinePath, readBaseline, writeBaseline } from "./baseline.ts";
import { type Scope, scanScope, scopeFor } from "./scope.ts";

export interface CheckOptions {
  /** The default is each of the project's recipes. */
  recipe?: string;
  cwd?: string;
  /** Makes the sites that are there now the baseline. */
  updateBaseline?: boolean;
  /** Looks only at the files that have changed since the branch left this commit. */
  since?: string;
  /** Looks only at the staged files, as they are staged. */
  staged?: boolean;
  /** Looks only at one part of the files, such as `2/8`. */
  shard?: string;
  trust?: boolean;
  onProgress?: (done: number, total: number) => void;
}

export interface CheckReport {
  formatVersion: 1;
  passed: boolean;
  recipes: RecipeCheck[];
}

export interface RecipeCheck {
  recipe: string;
  description: string;
  /** The baseline's path; null where there is none, so that any site fails. */
  baseline: string | null;
  /** The sites in the files that were looked at, and how many the baseline allowed them. */
  sites: number;
  allowed: number;
  /** The files with more sites than they were allowed. They fail the check, unless the baseline was being updated. */
  grown: { path: string; allowed: number; sites: { line: number; column: number; reason: string; code: string }[] }[];
  /** Files that may hold the old form, but could not be fully searched for it. */
  unchecked: { path: string; reason: string }[];
}

export async function check(options: CheckOptions = {}): Promise<CheckReport> {
  const { cwd, trust, updateBaseline = false, onProgress } = options;
  const root = findRoot(cwd);
  const scope = scopeFor(root, options);
  const recipes = namesFor(root, options.recipe).map((name) => findRecipe(root, name, { cwd, trust }));
  const baselines = recipes.map(({ name }) => readBaseline(root, name));

  const checks: RecipeCheck[] = [];
  for (const [i, recipe] of recipes.entries()) {
    const scans = await scanScope(recipe, root, scope, onProgress);
    const baseline = baselines[i] ?? new Map();
    if (updateBaseline) writeBaseline(root, recipe.name, updated(baseline, scans, scope));
    const path = baselines[i] || updateBaseline ? baselinePath(recipe.name) : null;
    checks.push(compared(recipe, scans, baseline, path, scope));
  }
  return {
    formatVersion: 1,
    passed: updateBaseline || checks.every(({ grown }) => grown.length === 0),
    recipes: checks,
  };
}

function namesFor(root: string, given: string | undefined): string[] {
  if (given !== undefined) return [given];
  const own = listRecipes(root).filter(({ origin }) => origin === "project");
  if (own.length > 0) return own.map(({ name }) => name);
  throw new InputError("this project has no recipes to check. Name one, or make one with `likewise generate NAME`.");
}

function compared(
  recipe: Recipe,
  scans: FileScan[],
  baseline: Baseline,
  path: string | null,
  scope: Scope,
): RecipeCheck {
  const allowedIn = (file: string): number => baseline.get(file)?.sites ?? 0;
  const unchecked = scans.filter(isUnchecked);
  const unknown = new Set(unchecked.filter(({ sites }) => sites.length === 0).map((scan) => scan.path));
  const known = [...baseline.keys()].filter((file) => scope.has(file) && !unknown.has(file));
  return {
    recipe: recipe.name,
    description: recipe.description,
    baseline: path,
    sites: scans.reduce((sum, { sites }) => sum + sites.length, 0),
    allowed: known.reduce((sum, file) => sum + allowedIn(file), 0),
    grown: scans
      .filter((scan) => scan.sites.length > allowedIn(scan.path))
      .map((scan) => ({
        path: scan.path,
        allowed: allowedIn(scan.path),
        sites: scan.sites.map(({ line, column, reason, excerpt, fate }) => ({
          line,
          column,
          code: excerpt,
          reason: fate === "migrated" ? `${reason}; likewise apply can migrate it` : reason,
        })),
      })),
    unchecked: unchecked.map((scan) => ({ path: scan.path, reason: scan.reason! })),
  };
}

/** A file that was not looked at, or could not be searched, keeps its allowance. */
function updated(baseline: Baseline, scans: FileScan[], scope: Scope): Baseline {
  const next: Baseline = new Map(
    [...baseline].map(([path, old]) => [path, scope.has(path) ? { ...old, sites: 0 } : old]),
  );
  for (const scan of scans) {
    const [old, sites] = [baseline.get(scan.path), scan.sites.length];
    if (old && isUnchecked(scan)) next.set(scan.path, old);
    else if (sites > 0) next.set(scan.path, { sites, first: old?.first ?? sites });
  }
  return next;
}

function isUnchecked({ status, sites }: FileScan): boolean {
  return status === "skipped" || (status === "failed" && sites.length === 0);
}
