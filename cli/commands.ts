import type { Command } from "commander";
import { undoCommand } from "./commands/undo.ts";

/** In the order that `--help` lists them. Each loads its implementation only when it runs. */
export const commands: (() => Command)[] = [undoCommand];
