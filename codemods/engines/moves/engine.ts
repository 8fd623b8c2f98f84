import { foldersAbove } from "../../project/paths.ts";
import type { MovesStep } from "../../recipe/recipe.ts";
import { once } from "../../source/once.ts";
import type { ProjectEngine } from "../engine.ts";
import { openCodebase, type Codebase } from "./codebase.ts";
import type { Address, Move, MoveOutcome } from "./move.ts";
import { movePaths } from "./paths/move-paths.ts";
import type { PathMove } from "./paths/relocation.ts";
import { perform } from "./perform.ts";
import { declaresMember, isBorrowed, subjectIn } from "./symbols/subject.ts";

/** Makes a recipe's moves in order. One that has been made is passed over, so a second run changes nothing. */
export function movesEngine({ moves }: MovesStep): ProjectEngine {
  return async (workspace) => {
    const outcomes: MoveOutcome[] = [];
    for (const batch of batchesOf(moves)) {
      const codebase = openCodebase(workspace);
      const folders = once(() => new Set(workspace.paths().flatMap(foldersAbove)));
      const isThere = ({ path, name }: Address): boolean =>
        name === undefined ? workspace.exists(path) || folders().has(path) : isDeclared(codebase, path, name);
      const due = batch.filter((move) => isDue(move, moves, isThere));
      const paths = due.filter((move) => move.kind === "path");
      if (paths.length > 0) outcomes.push(movePaths(workspace, paths));
      else if (due[0]) outcomes.push(await perform(codebase, due[0]));
    }
    return { residual: outcomes.flatMap((outcome) => outcome.leftovers()) };
  };
}

/** Moves of paths that follow each other, and have nothing to do with each other, are made in one pass. */
function batchesOf(moves: readonly Move[]): Move[][] {
  const batches: Move[][] = [];
  let [named, above] = [new Set<string>(), new Set<string>()];
  const touches = ({ from, to }: PathMove): boolean =>
    [from, to].some((path) => above.has(path) || [path, ...foldersAbove(path)].some((one) => named.has(one)));
  for (const move of moves) {
    if (move.kind !== "path" || batches.at(-1)?.[0]?.kind !== "path" || touches(move)) {
      batches.push([]);
      [named, above] = [new Set(), new Set()];
    }
    batches.at(-1)!.push(move);
    for (const path of move.kind === "path" ? [move.from, move.to] : []) {
      named.add(path);
      for (const folder of foldersAbove(path)) above.add(folder);
    }
  }
  return batches;
}

/** After `b` to `c` and `a` to `b`, there is a `b` again, which must not move a second time. */
function isDue(move: Move, moves: readonly Move[], isThere: (address: Address) => boolean): boolean {
  const [subject, result] = [subjectOf(move), resultOf(move)];
  if (!isThere(subject)) return false;
  if (result && !isThere(result)) return true;
  const refills = (later: Move): boolean =>
    resultOf(later)?.path === subject.path && resultOf(later)?.name === subject.name;
  const later = moves.slice(moves.indexOf(move) + 1).find(refills);
  return !later || isDue(later, moves, isThere);
}

function subjectOf(move: Move): Address {
  if (move.kind === "path") return { path: move.from };
  return { path: move.kind === "declaration" ? move.from : move.path, name: move.name };
}

function resultOf(move: Move): Address | undefined {
  if (move.kind === "path") return { path: move.to };
  if (move.kind === "declaration") return { path: move.to, name: move.name };
  return move.kind === "rename"
    ? { path: move.path, name: move.name.replace(/[^.#]+$/, () => move.to.replace("#", "")) }
    : undefined;
}

function isDeclared(codebase: Codebase, path: string, dotted: string): boolean {
  const [name = "", member] = dotted.split(".");
  const program = codebase.program(path);
  // A file that does not parse is for the move itself to refuse.
  if (!program) return codebase.workspace.exists(path);
  const subject = subjectIn(program, name);
  if (!subject || (isBorrowed(subject) && subject.binding)) return false;
  return member === undefined || declaresMember(subject, member);
}
