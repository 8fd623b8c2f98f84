import { InputError } from "../../errors.ts";
import type { Codebase } from "./codebase.ts";
import { moveDeclaration } from "./declarations/move-declaration.ts";
import { removeDeclaration } from "./declarations/remove.ts";
import type { Move, MoveOutcome } from "./move.ts";
import { movePaths } from "./paths/move-paths.ts";
import { renameName } from "./symbols/rename.ts";

/** Makes one move in the codebase's workspace, or throws InputError. */
export async function perform(codebase: Codebase, move: Move): Promise<MoveOutcome> {
  if (move.kind === "path") return movePaths(codebase.workspace, [move]);
  const isMember = move.name.includes(".");
  if (move.kind === "rename") {
    if (!/^#?[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(move.to)) {
      throw new InputError(`${move.to} is not a name. Give the new name alone, as in: parseDate`);
    }
    if (move.to === move.name.split(".").at(-1)) throw new InputError(`It is already called ${move.to}.`);
    if (!isMember) return renameName(codebase, move.path, move.name, move.to);
    const { renameMember } = await import("./symbols/rename-member.ts");
    return renameMember(codebase, move.path, move.name, move.to);
  }
  if (isMember)
    throw new InputError(`${move.name} is a member, which can only be renamed. Name a top-level declaration.`);
  return move.kind === "remove"
    ? removeDeclaration(codebase, move.path, move.name)
    : moveDeclaration(codebase, move.from, move.name, move.to);
}
