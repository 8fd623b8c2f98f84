import type { Command } from "commander";
import { startSpareWorkers } from "../../codemods/run/workers/spares.ts";
import type { ExampleOptions } from "../../generator/examples/read.ts";
import { printable } from "../../review/terminal/colour.ts";
import { command, wholeNumber } from "../command.ts";
import { modelOptionsOf, withModelFlags, type ModelFlags } from "../model-flags.ts";
import { print, printJson, warn } from "../output.ts";
import { progressBar } from "../progress.ts";

/** Learning leaves a core idle, so workers that start meanwhile repay themselves in all but the smallest projects. */
const FILES_WORTH_WORKERS = 100;

interface Flags extends ExampleOptions, ModelFlags {
  intent?: string;
  rounds?: number;
  dryRun?: boolean;
  json?: boolean;
}

export function generateCommand(): Command {
  const generate = command(
    "generate <name>",
    "learn a recipe from files that you have migrated by hand",
    "likewise generate http-kit                  # from the uncommitted changes",
    "likewise generate http-kit --commit HEAD",
    'likewise generate http-kit --model NAME --intent "Keep the timeouts"',
  )
    .option("--commit <rev>", "take the examples from a commit, or a range such as main..HEAD")
    .option("--pairs <dir>", "take them from a folder of before and after files")
    .option("--before <file>", "take one example: the file before")
    .option("--after <file>", "and the file after")
    .option("--intent <text>", "the aim, in words")
    .option("--rounds <n>", "ask the model at most this many times (default: 4)", wholeNumber)
    .option("--dry-run", "write nothing; with a model, print what would be sent");
  return withModelFlags(generate).action(run);
}

async function run(name: string, flags: Flags): Promise<void> {
  startSpareWorkers(FILES_WORTH_WORKERS);
  const [{ generate }, { describeGeneration }] = await Promise.all([
    import("../../generator/generate.ts"),
    import("../reports/generate.ts"),
  ]);
  const bar = progressBar("Surveying");
  const onRound = (summary: string): void => {
    bar.clear();
    warn(printable(summary));
  };
  const options = { ...flags, name, model: modelOptionsOf(flags), onProgress: bar.update, onRound };
  const report = await generate(options).finally(bar.clear);

  if (flags.json) printJson(report);
  else print(...describeGeneration(report));
  if (report.model?.stopped) warn(`error: ${printable(report.model.stopped)}`);
  process.exitCode = report.complete || report.model?.prompt !== undefined ? 0 : 1;
}
