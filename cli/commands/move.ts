import type { Command } from "commander";
import { command } from "../command.ts";
import type { MoveFlags } from "../reports/move.ts";

export function moveCommand(): Command {
  return command(
    "move <from> <to>",
    "move a file, a folder or the declaration FILE#NAME, with every reference",
    "likewise move src/utils src/shared/text",
    "likewise move src/dates.ts#formatDate src/format.ts",
  )
    .option("--dry-run", "write nothing, and print a patch that `git apply` takes")
    .action(async (from: string, to: string, flags: MoveFlags) => {
      const { move } = await import("../../codemods/engines/moves/commands.ts");
      const { moveOptionsOf, printMove } = await import("../reports/move.ts");
      printMove(await move({ from, to, ...moveOptionsOf(flags) }), flags);
    });
}
