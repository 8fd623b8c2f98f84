import type { Change } from "../../codemods/journal/change.ts";
import type { FileReport, Report } from "../../codemods/run/report.ts";
import { patchOf } from "../../codemods/source/text/patch.ts";
import { count } from "../../codemods/source/text/wording.ts";
import { type Colours, coloursFor, oneLine, paintDiff, printable } from "../../review/terminal/colour.ts";
import { colours as outputColours } from "../output.ts";

/** Past this many, the lines would push the summary off the screen. `--json` has them all. */
const MOST_LINES = 40;

/** A pipe gets the patch's own bytes; a terminal gets them as text, in colour. */
export function printPatch(change: Change): void {
  const patch = patchOf(change);
  process.stdout.write(
    process.stdout.isTTY ? paintDiff(patch.toString().replaceAll("\r\n", "\n"), outputColours) : patch,
  );
}

/** A file as it will be. */
export function printWhole({ after }: Change): void {
  if (after)
    process.stdout.write(process.stdout.isTTY ? after.toString().split(/\r?\n/).map(printable).join("\n") : after);
}

/** In a dry run the patch is the result, so the summary goes to standard error. */
export function printReport(report: Report, { recipe, dryRun }: { recipe: string; dryRun?: boolean }): void {
  const stream = dryRun ? process.stderr : process.stdout;
  const colours = coloursFor(stream);
  const sections = [
    remarkLines(report, colours),
    section(report, "residual", colours.yellow("Residual"), colours),
    section(report, "failed", `${colours.red("Failed")}, and left as they were`, colours),
    section(report, "skipped", `${colours.yellow("Skipped")}, though they may hold the old form`, colours),
    commitLines(report, colours),
    [
      summaryOf(report, colours, dryRun),
      ...(report.install ? [`The new code needs these installed: ${printable(report.install.join(" "))}`] : []),
      ...nextSteps(report, printable(recipe), dryRun).map((line) => colours.dim(line)),
    ],
  ];
  stream.write(
    `${sections
      .filter((lines) => lines.length > 0)
      .map((lines) => lines.join("\n"))
      .join("\n\n")}\n`,
  );
}

function section({ files }: Report, status: FileReport["status"], title: string, colours: Colours): string[] {
  const entries = files
    .filter((file) => file.status === status)
    .flatMap((file) => {
      if (file.status === "residual")
        return file.sites.map(({ line, column, reason }) => [`${file.path}:${line}:${column}`, reason]);
      return "reason" in file ? [[file.path, file.reason]] : [];
    });
  if (entries.length === 0) return [];
  const shown = entries
    .slice(0, MOST_LINES)
    .map(([place = "", reason = ""]) => `  ${colours.bold(oneLine(place))}  ${oneLine(reason)}`);
  const hidden = entries.length - shown.length;
  return [`${title}:`, ...shown, ...(hidden > 0 ? [colours.dim(`  and ${hidden} more, which --json lists`)] : [])];
}

/** A transform's author chose to say these, so none is left out. */
function remarkLines({ reports = [], stats = {} }: Report, colours: Colours): string[] {
  const said = reports.map(({ path, message }) => `  ${colours.bold(printable(path))}  ${printable(message)}`);
  const counted = Object.entries(stats).map(([name, quantity]) => `  ${printable(name)}: ${quantity}`);
  return [...(said.length > 0 ? ["Reported:", ...said] : []), ...(counted.length > 0 ? ["Stats:", ...counted] : [])];
}

function commitLines({ commits = [], uncommitted = [] }: Report, colours: Colours): string[] {
  const lines = commits.map((made) => {
    const group = `${printable(made.group)}, ${count(made.files, "file")}`;
    if ("commit" in made) return `  ${colours.bold(made.commit.slice(0, 9))}  ${group}`;
    return `  ${colours.red("refused")}    ${group}, written but not committed: ${printable(made.problem)}`;
  });
  if (lines.length > 0) lines.unshift("Commits:");
  if (uncommitted.length > 0) lines.push("Written but not committed, as they hold other work of yours:");
  return [...lines, ...uncommitted.map((path) => `  ${printable(path)}`)];
}

function summaryOf({ totals, files }: Report, colours: Colours, dryRun = false): string {
  const partly = files.filter(({ status, changed }) => status === "residual" && changed).length;
  const parts = [
    colours.green(`${totals.migrated} migrated`),
    `${totals.residual} residual${partly > 0 ? ` (${partly} partly migrated)` : ""}`,
    ...(totals.failed > 0 ? [colours.red(`${totals.failed} failed`)] : []),
    ...(totals.skipped > 0 ? [`${totals.skipped} skipped`] : []),
    `${totals.untouched} untouched`,
  ];
  return `${dryRun ? "Dry run of " : ""}${count(totals.files, "file")}: ${parts.join(", ")}.`;
}

function nextSteps({ totals, files, deferred, commits }: Report, recipe: string, dryRun = false): string[] {
  if (totals.files === 0) return ["No source file was found. Check the paths, and the recipe's `files`."];
  const pilot = deferred ? [`This is a pilot: without --limit, ${count(deferred, "more file")} would change.`] : [];
  if (dryRun) return [...pilot, "Nothing was written."];
  const undo = commits?.length ? "restores the files, and leaves the commits" : "takes this run back";
  return [
    ...pilot,
    ...(files.some(({ changed }) => changed) ? [`\`likewise undo\` ${undo}.`] : []),
    ...(totals.residual > 0
      ? [`Next: \`likewise review ${recipe}\`, or \`likewise draft ${recipe} --model NAME\`.`]
      : []),
  ];
}
