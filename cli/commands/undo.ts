import type { Command } from "commander";
import type { UndoReport } from "../../codemods/journal/undo.ts";
import { count } from "../../codemods/source/text/wording.ts";
import { printable } from "../../review/terminal/colour.ts";
import { command } from "../command.ts";
import { colours, print, printJson } from "../output.ts";

export function undoCommand(): Command {
  return command("undo", "take back the last run; a file edited since is left alone", "likewise undo").action(
    async (flags: { json?: boolean }) => {
      const { undo } = await import("../../codemods/journal/undo.ts");
      const report = undo();
      if (flags.json) printJson(report);
      else print(...summaryOf(report));
      process.exitCode = report.left.length + report.failed.length > 0 ? 1 : 0;
    },
  );
}

function summaryOf({ run, restored, left, failed, runsLeft }: UndoReport): string[] {
  if (run === null) return ["Nothing to undo."];
  const lines = [`Undid \`${printable(run)}\`: ${count(restored.length, "file")} restored.`];
  for (const { path, reason } of left)
    lines.push(`  ${colours.yellow("left alone")} ${printable(`${path}: ${reason}`)}`);
  for (const { path, reason } of failed) lines.push(`  ${colours.red("failed")} ${printable(`${path}: ${reason}`)}`);
  if (failed.length > 0) lines.push("Mend the cause, and run `likewise undo` again for the files that failed.");
  else if (runsLeft > 0) lines.push(`${count(runsLeft, "earlier run")} can be undone too: likewise undo`);
  return lines;
}
