// Holds back each change that would bring a new type error. It all happens in memory, before anything is written.
import { InputError } from "../../errors.ts";
import { grouped } from "../../grouped.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import type { Site } from "../../run/outcome.ts";
import type { FileRun } from "../../run/run.ts";
import { sitesOf } from "../../run/sites/sites.ts";
import { carried } from "../../source/text/hunks.ts";
import { linesOf } from "../../source/text/line-changes.ts";
import { typeChecker } from "../../source/types/checker.ts";
import type { TypeProblem } from "../../source/types/errors.ts";
import { bisect, reasonsOf } from "./bisect.ts";
import { type Piece, allHeldBack, heldBack, piecesOf, textsOf } from "./pieces.ts";

type ErrorsWith = (pieces: readonly Piece[], within?: readonly string[]) => TypeProblem[];

/** Throws at once where there are no types to check. */
export function typeGateFor(root: string, recipe: Recipe): (runs: FileRun[]) => Promise<FileRun[]> {
  const checker = typeChecker(root);
  if (!checker) throw new InputError("--typecheck needs a tsconfig.json, and the project has none.");
  const errorsWith: ErrorsWith = (pieces, within) =>
    checker.newErrors(
      pieces.flat().map(({ path, change }) => ({ path, text: textsOf(change).after })),
      within,
    );

  return async (runs) => {
    if (runs.some(({ change }) => change && (!change.after || change.movedFrom !== undefined))) {
      throw new InputError('--typecheck cannot follow files that move or go. Use --verify "npx tsc --noEmit" instead.');
    }
    const held = await atFault(piecesOf(runs, recipe), errorsWith);
    return runs.map((run) => held.get(run) ?? run);
  };
}

/** Most errors are in the file that causes them, which takes two checks to show. Only the others take a search. */
async function atFault(pieces: readonly Piece[], errorsWith: ErrorsWith): Promise<Map<FileRun, FileRun>> {
  const errors = errorsWith(pieces);
  if (errors.length === 0) return new Map();
  const suspects = firstErrors(pieces, errors);
  const others = pieces.filter((piece) => !suspects.has(piece));
  const broken = [...new Set((suspects.size > 0 ? errorsWith(others) : errors).map(({ path }) => path))];
  if (broken.length === 0) {
    return new Map([...suspects].flatMap(([piece, error]) => piece.map((run) => [run, withError(run, error)])));
  }
  // The search checks only the files that broke. What it keeps is checked in full below.
  const verdict = await bisect(others, (applied) => Promise.resolve(errorsWith(applied, broken).map(placed)[0]));
  const breakers = reasonsOf(verdict, (where) => `it would bring a type error${where}`);
  if (breakers.size === 0) throw new Error(`no change explains the type errors in ${broken.join(", ")}`);
  // The suspects' errors may have been the doing of those that have just gone.
  const rest = await atFault(
    pieces.filter((piece) => !breakers.has(piece)),
    errorsWith,
  );
  return new Map([...allHeldBack(breakers), ...rest]);
}

function withError(run: FileRun, error: TypeProblem): FileRun {
  if (run.path !== error.path) return heldBack(run, `it would bring a type error${placed(error)}`);
  return heldBack(run, `it would bring a type error: ${error.message}`, siteOf(run, error));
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
