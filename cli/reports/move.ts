import type { MoveOptions } from "../../codemods/engines/moves/commands.ts";
import type { MoveReport } from "../../codemods/engines/moves/report.ts";
import { count } from "../../codemods/source/text/wording.ts";
import { printable } from "../../review/terminal/colour.ts";
import { colours, print, printJson, warn } from "../output.ts";
import { printPatch } from "./apply.ts";

const SITES_SHOWN = 30;

export interface MoveFlags {
  dryRun?: boolean;
  json?: boolean;
}

/** On a dry run standard output holds the patch alone, so that it can be piped to `git apply`. */
export function moveOptionsOf({ dryRun, json }: MoveFlags): Pick<MoveOptions, "dryRun" | "onChange"> {
  return { dryRun, onChange: dryRun && !json ? printPatch : undefined };
}

export function printMove(report: MoveReport, { dryRun, json }: MoveFlags): void {
  for (const warning of report.warnings) warn(`warning: ${printable(warning)}`);
  if (json) printJson(report);
  else if (dryRun) warn([...summaryOf(report), "This was a dry run: nothing was written."].join("\n"));
  else print(...summaryOf(report), "To take it back: likewise undo");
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
