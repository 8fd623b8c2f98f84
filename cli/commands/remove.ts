import type { Command } from "commander";
import { command } from "../command.ts";
import type { MoveFlags } from "../reports/move.ts";

export function removeCommand(): Command {
  return command(
    "remove <file#name>",
    "delete an unused declaration, and what only it needed",
    "likewise remove src/dates.ts#oldFormat",
  )
    .option("--dry-run", "write nothing, and print a patch that `git apply` takes")
    .action(async (target: string, flags: MoveFlags) => {
      const { remove } = await import("../../codemods/engines/moves/commands.ts");
      const { moveOptionsOf, printMove } = await import("../reports/move.ts");
      printMove(await remove({ target, ...moveOptionsOf(flags) }), flags);
    });
}
