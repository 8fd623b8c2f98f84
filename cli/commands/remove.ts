import type { Command } from "commander";
import { command } from "../command.ts";
import { type MoveFlags, printMove } from "../reports/move.ts";

export function removeCommand(): Command {
  return command(
    "remove <file#name>",
    "delete an unused declaration, and what only it needed",
    "likewise remove src/dates.ts#oldFormat",
  )
    .option("--dry-run", "print a patch, and write nothing")
    .action(async (target: string, flags: MoveFlags) => {
      const { remove } = await import("../../codemods/engines/moves/commands.ts");
      printMove(await remove({ target, dryRun: flags.dryRun }), flags);
    });
}
