import { type Command, Option } from "commander";
import type { RolloutOptions } from "../../codemods/rollout/apply/options.ts";
import { startSpareWorkers } from "../../codemods/run/workers/spares.ts";
import { command, wholeNumber } from "../command.ts";
import { jscodeshiftOptionsOf, withJscodeshiftFlags } from "../jscodeshift-flags.ts";
import { printJson, warn } from "../output.ts";
import { progressBar } from "../progress.ts";

interface Flags extends RolloutOptions {
  json?: boolean;
  print?: boolean;
  format: boolean;
  trust?: boolean;
}

export function applyCommand(): Command {
  const created = command(
    "apply [recipe] [paths...]",
    "apply a recipe, rule file or transform, and name what is left",
    "likewise apply http-kit",
    "likewise apply rule.yml src --dry-run > change.patch",
    "likewise apply -t transform.ts src --parser tsx --quote=single",
  )
    .option("-d, --dry-run", "write nothing, and print a patch that `git apply` takes")
    .option("--no-format", "do not run the project's Prettier or Biome on changed files")
    .option("--trust", "let the recipe's code run with your rights")
    .option("--limit <n>", "a pilot: change only this many files, chosen to cover the most shapes", wholeNumber)
    .option("--typecheck", "leave each file that would bring a new type error as it is")
    .option("--verify <command>", "run this before and after, and take back the files that make it fail")
    .option("--verify-timeout <seconds>", "count a run of that command as failed after this long", wholeNumber)
    .addOption(new Option("--commit-by <group>", "make one commit a folder or owner").choices(["dir", "owner"]))
    .option("--shard <i/n>", "take only the i-th of n parts of the files, from 1");
  return withJscodeshiftFlags(created).action(async () => {
    const { json, print, ...flags } = created.opts<Flags>();
    const options = { ...flags, ...jscodeshiftOptionsOf(created) };
    const { recipe, dryRun } = options;
    if (!options.paths || options.paths.every((path) => path === ".")) startSpareWorkers();
    const { apply } = await import("../../codemods/run/apply.ts");
    const { printPatch, printReport, printWhole } = await import("../reports/apply.ts");
    const bar = progressBar("Applying");
    const onChange = print ? printWhole : dryRun && !json ? printPatch : undefined;
    // A patch that scrolls by is its own progress, and a bar would be drawn through it.
    const onProgress = onChange && process.stdout.isTTY ? undefined : bar.update;
    const onStage = (stage: string): void => {
      bar.clear();
      warn(stage);
    };
    const report = await apply({ ...options, onChange, onProgress, onStage }).finally(bar.clear);
    if (json) printJson(report);
    else printReport(report, { recipe, dryRun });
    process.exitCode = report.totals.failed > 0 || report.commits?.some((made) => "problem" in made) ? 1 : 0;
  });
}
