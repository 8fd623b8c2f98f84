// Holds back each change that would bring a new type error. It all happens in memory, before anything is written.
import { InputError } from "../../errors.ts";
import { grouped } from "../../grouped.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import type { Site } from "../../run/outcome.ts";
import type { FileRun } from "../../run/run.ts";
import { sitesOf } from "../../run/sites.ts";
import { carried } from "../../source/text/hunks.ts";
import { linesOf } from "../../source/text/line-changes.ts";
import { typeChecker } from "../../source/types/checker.ts";
import type { TypeProblem } from "../../source/types/errors.ts";
import { bisect, reasonsOf } from "./bisect.ts";
import { type Piece, heldBack, piecesOf, textsOf } from "./pieces.ts";

type ErrorsWith = (pieces: readonly Piece[]) => TypeProblem[];

/** Throws at once where there are no types to check. */
export function typeGateFor(root: string, recipe: Recipe): (runs: FileRun[]) => Promise<FileRun[]> {
  const checker = typeChecker(root);
  if (!checker) throw new InputError("--typecheck needs a tsconfig.json, and the project has none.");
  const errorsWith: ErrorsWith = (pieces) =>
    checker.newErrors(pieces.flat().map(({ path, change }) => ({ path, text: textsOf(change).after })));

  return async (runs) => {
    if (runs.some(({ change }) => change && (!change.after || change.movedFrom !== undefined))) {
      throw new InputError('--typecheck cannot follow files that move or go. Use --verify "npx tsc --noEmit" instead.');
    }
    const held = await atFault(piecesOf(runs, recipe), errorsWith);
    return runs.map((run) => held.get(run) ?? run);
  };
}

/** Most errors are in the file that causes them. Only for the others does it take a search. */
async function atFault(pieces: readonly Piece[], errorsWith: ErrorsWith): Promise<Map<FileRun, FileRun>> {
  const held = new Map<FileRun, FileRun>();
  const errors = errorsWith(pieces);
  if (errors.length === 0) return held;
  const suspects = firstErrors(pieces, errors);
  // An error that goes once the other files are left out was their doing.
  const guilty = firstErrors([...suspects.keys()], errorsWith([...suspects.keys()]));
  for (const [piece, error] of guilty) {
    for (const run of piece) {
      const at = run.path === error.path ? siteOf(run, error) : undefined;
      held.set(run, heldBack(run, `it would bring a type error${at ? `: ${error.message}` : placed(error)}`, at));
    }
  }

  const rest = pieces.filter((piece) => !guilty.has(piece));
  const verdict = await bisect(rest, (applied) => Promise.resolve(errorsWith(applied).map(placed)[0]));
  if (verdict.kind === "flaky") throw new Error("the type checker gave two answers for the same files");
  for (const [piece, reason] of reasonsOf(verdict, (where) => `it would bring a type error${where}`)) {
    for (const run of piece) held.set(run, heldBack(run, reason));
  }
  return held;
}

function firstErrors(pieces: readonly Piece[], errors: readonly TypeProblem[]): Map<Piece, TypeProblem> {
  const errorsIn = grouped(errors, ({ path }) => path);
  const first = new Map<Piece, TypeProblem>();
  for (const piece of pieces) {
    const [error] = piece.flatMap(({ path }) => errorsIn.get(path) ?? []);
    if (error) first.set(piece, error);
  }
  return first;
}

function placed({ path, line, message }: TypeProblem): string {
  return ` at ${path}:${line}: ${message}`;
}

/** Where the error's line is in the text that stays: at the old form there, if there is one. */
function siteOf({ path, change, oldSites = [] }: FileRun, { line, column }: TypeProblem): Site {
  const { before, after } = textsOf(change);
  const start =
    linesOf(after)
      .slice(0, line - 1)
      .join("").length +
    column -
    1;
  const [site] = sitesOf({ path, text: before }, carried([{ start, end: start + 1, reason: "" }], after, before));
  return oldSites.find((old) => old.line === site!.line) ?? site!;
}
