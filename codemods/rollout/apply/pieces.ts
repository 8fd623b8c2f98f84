import type { Recipe } from "../../recipe/recipe.ts";
import { isFileStep } from "../../run/file-steps.ts";
import type { Site } from "../../run/outcome.ts";
import type { FileRun } from "../../run/run.ts";
import { decode } from "../../source/text/encoding.ts";

const TOP_OF_FILE = { start: 0, end: 0, line: 1, column: 1, excerpt: "", shape: "" };

/** Changed files that are kept or taken back together. */
export type Piece = FileRun[];

/** A piece is one file, unless a step sees the whole project: then the edits only work together. */
export function piecesOf(runs: readonly FileRun[], recipe: Recipe): Piece[] {
  const changed = runs.filter(({ change }) => change);
  return recipe.steps.every(isFileStep) || changed.length === 0 ? changed.map((run) => [run]) : [changed];
}

/** A file that stays as it was after all. Each of its sites is residual; the first, or `at`, says why. */
export function heldBack({ path, change, oldSites = [] }: FileRun, reason: string, at?: Site): FileRun {
  const first = at ?? oldSites.find(({ fate }) => fate === "migrated") ?? TOP_OF_FILE;
  const others = oldSites
    .filter(({ start }) => start !== first.start)
    .map((site) =>
      site.fate === "migrated" ? { ...site, reason: `left as it was, along with line ${first.line}` } : site,
    );
  const sites = [{ ...first, reason }, ...others];
  return { path: change?.movedFrom ?? path, outcome: { status: "residual", text: textsOf(change).before, sites } };
}

export function textsOf(change: FileRun["change"]): { before: string; after: string } {
  const textOf = (bytes?: Buffer): string => (bytes && decode(bytes)?.text) ?? "";
  return { before: textOf(change?.before), after: textOf(change?.after) };
}
