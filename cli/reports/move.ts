import type { MoveResult } from "../../codemods/engines/moves/commands.ts";
import type { MoveReport } from "../../codemods/engines/moves/report.ts";
import { count } from "../../codemods/source/text/wording.ts";
import { paintDiff, printable } from "../../review/terminal/colour.ts";
import { colours, print, printJson, warn } from "../output.ts";

const SITES_SHOWN = 30;

export interface MoveFlags {
  dryRun?: boolean;
  json?: boolean;
}

/** On a dry run standard output holds the patch alone, so that it can be piped to `git apply`. */
export function printMove({ report, patch }: MoveResult, flags: MoveFlags): void {
  for (const warning of report.warnings) warn(`warning: ${printable(warning)}`);
  if (flags.json) return printJson(report);
  if (!patch) return print(...summaryOf(report), "To take it back: likewise undo");
  process.stdout.write(process.stdout.isTTY ? paintDiff(patch.toString(), colours) : patch);
  warn([...summaryOf(report), "This was a dry run: nothing was written."].join("\n"));
}

function summaryOf({ totals, files }: MoveReport): string[] {
  const moved = totals.moved > 0 ? `${count(totals.moved, "file")} moved, ` : "";
  const lines = [`${moved}${count(totals.changed, "file")} changed.`];
  const sites = files.flatMap(({ path, sites = [] }) =>
    sites.map(({ line, column, reason }) => printable(`  ${path}:${line}:${column}  ${reason}`)),
  );
  if (sites.length > 0) lines.push(colours.yellow(`${count(sites.length, "residual mention")}, not edited:`));
  lines.push(...sites.slice(0, SITES_SHOWN));
  if (sites.length > SITES_SHOWN) lines.push(`  and ${sites.length - SITES_SHOWN} more, which --json lists`);
  return lines;
}
