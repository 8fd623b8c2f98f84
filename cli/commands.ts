import type { Command } from "commander";
import { moveCommand } from "./commands/move.ts";
import { removeCommand } from "./commands/remove.ts";
import { renameCommand } from "./commands/rename.ts";
import { undoCommand } from "./commands/undo.ts";

/** In the order that `--help` lists them. Each loads its implementation only when it runs. */
export const commands: (() => Command)[] = [undoCommand, moveCommand, renameCommand, removeCommand];
