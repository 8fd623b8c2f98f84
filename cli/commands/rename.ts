import type { Command } from "commander";
import { command } from "../command.ts";
import type { MoveFlags } from "../reports/move.ts";

export function renameCommand(): Command {
  return command(
    "rename <file#name> <new>",
    "rename an export, a top-level name or a member of a class, with every reference",
    "likewise rename src/dates.ts#fmt formatDate",
    "likewise rename src/store.ts#Store.get read",
  )
    .option("--dry-run", "write nothing, and print a patch that `git apply` takes")
    .action(async (target: string, to: string, flags: MoveFlags) => {
      const { rename } = await import("../../codemods/engines/moves/commands.ts");
      const { moveOptionsOf, printMove } = await import("../reports/move.ts");
      printMove(await rename({ target, to, ...moveOptionsOf(flags) }), flags);
    });
}
