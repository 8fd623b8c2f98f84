import type { Recipe } from "../../recipe/recipe.ts";
import { isFileStep } from "../../run/file/file-steps.ts";
import type { Site } from "../../run/outcome.ts";
import type { FileRun } from "../../run/run.ts";
import { decode } from "../../source/text/encoding.ts";

const TOP_OF_FILE = { start: 0, end: 0, line: 1, column: 1, excerpt: "", shape: "" };

/** Changed files that are kept or taken back together. */
export type Piece = FileRun[];

/** A piece is one file, unless a step sees the whole project or the recipe says that its edits only work together. */
export function piecesOf(runs: readonly FileRun[], recipe: Recipe): Piece[] {
  const changed = runs.filter(({ change }) => change);
  return (recipe.steps.every(isFileStep) && !recipe.together) || changed.length === 0
    ? changed.map((run) => [run])
    : [changed];
}

/** What becomes of each file of the pieces that stay as they were. */
export function allHeldBack(reasons: Map<Piece, string>): Map<FileRun, FileRun> {
  return new Map([...reasons].flatMap(([piece, reason]) => piece.map((run) => [run, heldBack(run, reason)])));
}

/** A file that stays as it was after all, and so is residual. The reason stands at `at`, or else at its first edit. */
export function heldBack({ path, change, oldSites = [] }: FileRun, reason: string, at?: Site): FileRun {
  const first = at ?? oldSites.find(({ fate }) => fate === "migrated") ?? TOP_OF_FILE;
  const sites = [
    { ...first, reason },
    ...oldSites.filter(({ fate, start }) => fate === "residual" && start !== first.start),
  ];
  return { path: change?.movedFrom ?? path, outcome: { status: "residual", text: textsOf(change).before, sites } };
}

export function textsOf(change: FileRun["change"]): { before: string; after: string } {
  const textOf = (bytes?: Buffer): string => (bytes && decode(bytes)?.text) ?? "";
  return { before: textOf(change?.before), after: textOf(change?.after) };
}
