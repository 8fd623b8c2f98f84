import { type Command, Option } from "commander";
import type { CheckOptions } from "../../codemods/rollout/check/check.ts";
import { command } from "../command.ts";
import { print, printJson } from "../output.ts";
import { progressBar } from "../progress.ts";

interface Flags extends CheckOptions {
  json?: boolean;
  format: "text" | "github" | "sarif";
}

export function checkCommand(): Command {
  return command(
    "check [recipe]",
    "fail where the old form has grown since the baseline",
    "likewise check http-kit --update-baseline",
    "likewise check --since origin/main --format github",
  )
    .option("--update-baseline", "allow the sites that are there now, in a file for you to commit")
    .option("--since <rev>", "look only at files changed since this branch left that commit")
    .option("--staged", "look only at what is staged")
    .option("--shard <i/n>", "look only at the i-th of n parts of the files, from 1")
    .addOption(
      new Option("--format <format>", "how to print")
        .choices(["text", "github", "sarif"])
        .default("text")
        .conflicts("json"),
    )
    .option("--trust", "let the recipe's code run with your rights")
    .action(async (recipe: string | undefined, { json, format, ...flags }: Flags) => {
      const { check } = await import("../../codemods/rollout/check/check.ts");
      const { checkLines, checkSummary } = await import("../reports/check.ts");
      const { githubAnnotations, sarifLog } = await import("../reports/annotations.ts");
      const bar = progressBar("Checking");
      const report = await check({ ...flags, recipe, onProgress: bar.update }).finally(bar.clear);
      if (json) printJson(report);
      else if (format === "sarif") printJson(sarifLog(report));
      else if (format === "github") print(...githubAnnotations(report), ...checkSummary(report, flags));
      else print(...checkLines(report), ...checkSummary(report, flags));
      process.exitCode = report.passed ? 0 : 1;
    });
}
