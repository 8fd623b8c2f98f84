import type { Command } from "commander";
import { command } from "../command.ts";
import { type MoveFlags, printMove } from "../reports/move.ts";

export function moveCommand(): Command {
  return command(
    "move <from> <to>",
    "move a file, a folder or the declaration FILE#NAME, with every reference",
    "likewise move src/utils src/shared/text",
    "likewise move src/dates.ts#formatDate src/format.ts",
  )
    .option("--dry-run", "print a patch, and write nothing")
    .action(async (from: string, to: string, flags: MoveFlags) => {
      const { move } = await import("../../codemods/engines/moves/commands.ts");
      printMove(await move({ from, to, dryRun: flags.dryRun }), flags);
    });
}
