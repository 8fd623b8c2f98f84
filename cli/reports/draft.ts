import { count, excerpt } from "../../codemods/source/text/wording.ts";
import type { DraftReport, Estimate, FileDraft } from "../../review/drafts/report.ts";
import { printable } from "../../review/terminal/colour.ts";
import { describeCost, describeUsage, roughly } from "../model-flags.ts";
import { colours, print, warn } from "../output.ts";

const MOST_LINES = 40;

const TOTALS: Record<FileDraft["status"], string> = {
  passed: "passed the checks",
  failed: "failed a check",
  "no-change": "said to need no change",
  cannot: "beyond the model",
  unanswered: "unanswered",
  withheld: "not sent",
  rejected: "rejected",
  stale: "stale",
  undrafted: "not drafted yet",
};

export function describeEstimate({ files, shapes, tokens, cost }: Estimate): string {
  if (files === 0) return "No file needs a draft.";
  const size = roughly(tokens, "token") + describeCost(cost);
  const saving = shapes < files ? ` They have ${count(shapes, "shape")}, so it may take much less.` : "";
  return `${count(files, "file")} to draft: ${size}.${saving}`;
}

export function printDraftReport({ files, spent, stopped, estimate }: DraftReport, recipe: string): void {
  const lines = files.flatMap((file) => (spent ? attentionLine(file) : plannedLine(file)));
  const hidden = lines.splice(MOST_LINES).length;
  if (hidden > 0) lines.push(colours.dim(`  and ${hidden} more, which --json lists`));
  if (lines.length > 0) print(...lines, "");
  if (!spent)
    return print(describeEstimate(estimate), colours.dim("Nothing was sent. With --json, this shows each prompt."));

  const totals = Object.entries(TOTALS).flatMap(([status, label]) => {
    const total = files.filter((file) => file.status === status).length;
    return total > 0 ? `${total} ${label}` : [];
  });
  if (files.length === 0) return print("No file is residual.");
  print(`${count(files.length, "residual file")}: ${totals.join(", ")}.`, `Spent: ${describeUsage(spent)}.`);
  if (stopped) warn(`${colours.red("Stopped:")} ${printable(stopped)}`);
  if (files.some(({ author }) => author))
    print(colours.dim(`No source file was changed. Next: \`likewise review ${printable(recipe)}\`, or add --web.`));
}

function plannedLine(file: FileDraft): string[] {
  return file.prompt ? [`  ${line(file.path)}`] : file.status === "withheld" ? attentionLine(file) : [];
}

function attentionLine({ path, status, reason, checks }: FileDraft): string[] {
  if (status === "passed" || status === "undrafted" || status === "rejected") return [];
  const failure = checks?.find(({ problems }) => problems.length > 0);
  const why = failure ? `${failure.name}: ${failure.problems[0]}` : (reason ?? "");
  return [`  ${colours.bold(line(path))}  ${colours.yellow(TOTALS[status])}  ${line(why)}`];
}

function line(text: string): string {
  return printable(excerpt(text, 240));
}
