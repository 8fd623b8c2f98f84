import { count } from "../../codemods/source/text/wording.ts";
import { awaitsDecision } from "../../review/entry.ts";
import type { ReviewReport } from "../../review/review.ts";
import { printable } from "../../review/terminal/colour.ts";
import { describeResult } from "../../review/wording.ts";
import { colours, print } from "../output.ts";

/** What was decided, what is left, and what to run next. */
export function printReviewReport(report: ReviewReport): void {
  const { recipe, files, accepted, fine } = report;
  const waiting = files.filter(awaitsDecision).length;
  const toDraft = files.filter(
    ({ status, draft }) => status === "undrafted" || status === "stale" || draft?.comment,
  ).length;
  const advice = [
    accepted.length + fine > 0 && "`likewise undo` takes back the last decision that wrote something.",
    fine > 0 && "Commit .likewise/fine/ to share the marks.",
    toDraft > 0 && `\`likewise draft ${recipe} --model NAME\` drafts ${count(toDraft, "file")}.`,
  ];
  print(
    ...describeResult(report, recipe).map(printable),
    files.length === 0
      ? "Nothing is left to review."
      : `${count(files.length, "file")} still residual${waiting > 0 ? `, with ${count(waiting, "draft")} to decide on` : ""}.`,
    ...advice.flatMap((line) => (line ? colours.dim(printable(line)) : [])),
  );
}
