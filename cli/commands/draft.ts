import type { Command } from "commander";
import type { DraftOptions } from "../../review/drafts/draft.ts";
import type { DraftReport } from "../../review/drafts/report.ts";
import { command, wholeNumber } from "../command.ts";
import { modelOptionsOf, withModelFlags, type ModelFlags } from "../model-flags.ts";
import { printJson, warn } from "../output.ts";
import { progressBar } from "../progress.ts";

type Flags = ModelFlags &
  Pick<DraftOptions, "reviewer" | "verify" | "tries" | "shard" | "dryRun" | "trust"> & { json?: boolean };

export function draftCommand(): Command {
  const created = command(
    "draft <recipe> [paths...]",
    "have a model draft the residual files, for review; no source file is written",
    "likewise draft http-kit --model NAME",
    'likewise draft http-kit src --model NAME --verify "npx vitest related --run {file}"',
  );
  return withModelFlags(created)
    .option("--reviewer <model>", "have a second model judge each diff")
    .option("--verify <command>", "test each draft in a copy of the project; {file} is the drafted file")
    .option("--tries <n>", "answers that a file may take (default: 3)", wholeNumber)
    .option("--shard <i/n>", "take only the i-th of n parts of the files, from 1")
    .option("--dry-run", "say how many files and tokens, and send nothing")
    .option("--trust", "let the recipe's code run with your rights")
    .action(async (recipe: string, paths: string[], flags: Flags) => {
      const { draft } = await import("../../review/drafts/draft.ts");
      const { describeEstimate, printDraftReport } = await import("../reports/draft.ts");
      const bar = progressBar("Drafting");
      const report = await draft({
        ...flags,
        recipe,
        paths,
        model: modelOptionsOf(flags),
        onEstimate: flags.dryRun ? undefined : (estimate) => warn(describeEstimate(estimate)),
        onProgress: bar.update,
      }).finally(bar.clear);
      if (flags.json) printJson(report);
      else printDraftReport(report, recipe);
      process.exitCode = fellShort(report) ? 1 : 0;
    });
}

function fellShort({ spent, stopped, files }: DraftReport): boolean {
  return (
    spent !== undefined &&
    (stopped !== undefined || files.some(({ status }) => status === "failed" || status === "unanswered"))
  );
}
