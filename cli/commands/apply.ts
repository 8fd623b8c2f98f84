import type { Command } from "commander";
import { command } from "../command.ts";
import { printJson } from "../output.ts";
import { progressBar } from "../progress.ts";

interface Flags {
  json?: boolean;
  dryRun?: boolean;
  format: boolean;
  trust?: boolean;
}

export function applyCommand(): Command {
  return command(
    "apply <recipe> [paths...]",
    "apply a recipe, rule file or transform, and name what is left",
    "likewise apply http-kit",
    "likewise apply rule.yml src --dry-run > change.patch",
  )
    .option("-d, --dry-run", "write nothing, and print a patch that `git apply` takes")
    .option("--no-format", "do not run the project's Prettier or Biome on changed files")
    .option("--trust", "let the recipe's code run with your rights")
    .action(async (recipe: string, paths: string[], { json, dryRun, format, trust }: Flags) => {
      const { apply } = await import("../../codemods/run/apply.ts");
      const { printPatch, printReport } = await import("../reports/apply.ts");
      const bar = progressBar("Applying");
      const onChange = dryRun && !json ? printPatch : undefined;
      // A patch that scrolls by is its own progress, and a bar would be drawn through it.
      const onProgress = onChange && process.stdout.isTTY ? undefined : bar.update;
      const report = await apply({ recipe, paths, dryRun, format, trust, onChange, onProgress }).finally(bar.clear);
      if (json) printJson(report);
      else printReport(report, { recipe, dryRun });
      process.exitCode = report.totals.failed > 0 ? 1 : 0;
    });
}
