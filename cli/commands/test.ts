import type { Command } from "commander";
import { command } from "../command.ts";
import { printJson } from "../output.ts";

interface Flags {
  json?: boolean;
  update?: boolean;
  trust?: boolean;
}

export function testCommand(): Command {
  return command(
    "test [recipe]",
    "run a recipe's corpus, or that of each of the project's recipes",
    "likewise test http-kit",
  )
    .option("--update", "rewrite what failing cases expect, to what the recipe gives")
    .option("--trust", "let the recipe's code run with your rights")
    .action(async (recipe: string | undefined, { json, update, trust }: Flags) => {
      const { test } = await import("../../codemods/run/test.ts");
      const { printTestReport } = await import("../reports/test.ts");
      const report = await test({ recipe, update, trust });
      if (json) printJson(report);
      else printTestReport(report);
      process.exitCode = report.totals.failed > 0 ? 1 : 0;
    });
}
