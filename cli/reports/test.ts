import type { CaseReport, TestReport } from "../../codemods/run/test.ts";
import { count } from "../../codemods/source/text/wording.ts";
import { paintDiff, printable } from "../../review/terminal/colour.ts";
import { colours, print } from "../output.ts";

export function printTestReport({ totals, cases }: TestReport): void {
  for (const report of cases) if (report.status !== "passed") printCase(report);

  const modelWritten = cases.filter(({ author }) => author === "model").length;
  const parts = [
    colours.green(`${totals.passed} passed`),
    (totals.failed > 0 ? colours.red : String)(`${totals.failed} failed`),
    ...(totals.updated > 0 ? [`${totals.updated} updated`] : []),
  ];
  print(
    `${count(totals.cases, "case")}${modelWritten > 0 ? ` (${modelWritten} model-written)` : ""}: ${parts.join(", ")}.`,
  );
  if (cases.some(({ status, diff }) => status === "failed" && diff))
    print(colours.dim("Mend the recipe or, if its results are right, run this again with --update."));
}

function printCase({ recipe, name, status, reason, diff }: CaseReport): void {
  const label = status === "failed" ? colours.red("Failed") : colours.yellow("Updated");
  print(`${label} ${colours.bold(printable(`${recipe}/${name}`))}${reason ? `: ${printable(reason)}` : ""}`);
  if (diff) print(colours.dim("(- expected, + what the recipe gives)"), paintDiff(diff.trimEnd(), colours));
  print("");
}
