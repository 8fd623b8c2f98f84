import type { Command } from "commander";
import { applyCommand } from "./commands/apply.ts";
import { checkCommand } from "./commands/check.ts";
import { draftCommand } from "./commands/draft.ts";
import { generateCommand } from "./commands/generate.ts";
import { listCommand } from "./commands/list.ts";
import { mcpCommand } from "./commands/mcp.ts";
import { moveCommand } from "./commands/move.ts";
import { removeCommand } from "./commands/remove.ts";
import { renameCommand } from "./commands/rename.ts";
import { reviewCommand } from "./commands/review.ts";
import { statusCommand } from "./commands/status.ts";
import { testCommand } from "./commands/test.ts";
import { undoCommand } from "./commands/undo.ts";

/** In the order that `--help` lists them. Each loads its implementation only when it runs. */
export const commands: (() => Command)[] = [
  generateCommand,
  testCommand,
  applyCommand,
  undoCommand,
  draftCommand,
  reviewCommand,
  statusCommand,
  checkCommand,
  moveCommand,
  renameCommand,
  removeCommand,
  listCommand,
  mcpCommand,
];
