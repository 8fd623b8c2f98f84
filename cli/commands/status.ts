import { type Command, Option } from "commander";
import { InputError } from "../../codemods/errors.ts";
import { command } from "../command.ts";
import { print, printJson } from "../output.ts";
import { progressBar } from "../progress.ts";
import type { Page } from "../reports/page.ts";

interface Flags {
  json?: boolean;
  format: "text" | "markdown";
  from?: string[];
  trust?: boolean;
}

export function statusCommand(): Command {
  return command(
    "status [recipe]",
    "show the plan and the progress of a migration",
    "likewise status http-kit",
    "likewise status --from reports/*.json --format markdown",
  )
    .addOption(
      new Option("--format <format>", "how to print").choices(["text", "markdown"]).default("text").conflicts("json"),
    )
    .option("--from <reports...>", "merge these reports of `apply --json` instead of reading the project")
    .option("--trust", "let the recipe's code run with your rights")
    .action(async (recipe: string | undefined, flags: Flags) => {
      if (flags.from && recipe !== undefined)
        throw new InputError(`--from reads reports and no recipe. Leave out ${recipe}, or --from.`);
      const { asMarkdown, asText } = await import("../reports/page.ts");
      const { report, page } = flags.from ? await merged(flags.from) : await planned(recipe, flags);
      if (flags.json) printJson(report);
      else print(flags.format === "markdown" ? asMarkdown(page) : asText(page));
    });
}

async function planned(recipe: string | undefined, { trust }: Flags): Promise<{ report: object; page: Page }> {
  if (recipe === undefined)
    throw new InputError("name a recipe, as in `likewise status http-kit`. `likewise list` shows them.");
  const { status } = await import("../../review/status.ts");
  const { statusPage } = await import("../reports/status.ts");
  const bar = progressBar("Searching");
  const report = await status({ recipe, trust, onProgress: bar.update }).finally(bar.clear);
  return { report, page: statusPage(report, recipe) };
}

async function merged(reports: string[]): Promise<{ report: object; page: Page }> {
  const { mergeReports } = await import("../../codemods/rollout/merge-reports.ts");
  const { mergedPage } = await import("../reports/merged.ts");
  const report = mergeReports({ reports });
  if (report.missingShards) process.exitCode = 1;
  return { report, page: mergedPage(report, reports.length) };
}
