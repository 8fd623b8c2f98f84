#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { codeOf } from "../codemods/errors.ts";
import manifest from "../package.json" with { type: "json" };
import { printable } from "../review/terminal/colour.ts";
import { commands } from "./commands.ts";
import { printJson, warn } from "./output.ts";

/** Errors whose message is all that the user needs. Any other is a fault of ours, and keeps its stack. */
const EXPECTED_ERRORS = new Set(["InputError", "ModelError"]);

const program = new Command("likewise")
  .description(manifest.description)
  .version(manifest.version)
  .enablePositionalOptions()
  .exitOverride()
  .showHelpAfterError("`likewise --help` lists the commands.")
  .addHelpText(
    "after",
    "\nExample:\n  $ likewise generate http-kit   # learn from the files you have edited\n  $ likewise apply http-kit      # do the rest likewise",
  );
for (const create of commands) program.addCommand(create().exitOverride());

// A reader such as `head` may leave early; the run still has to finish its writes.
process.stdout.on("error", (error) => {
  if (codeOf(error) !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof Error)) throw error;
  const wasHelpOrVersion = error instanceof CommanderError && error.exitCode === 0;
  if (!wasHelpOrVersion) refuse(error);
}

function refuse(error: Error): void {
  process.exitCode = 2;
  const expected = EXPECTED_ERRORS.has(error.name) || "syscall" in error;
  // Commander has printed its own.
  if (!(error instanceof CommanderError))
    warn(`error: ${printable(expected ? error.message : (error.stack ?? error.message))}`);
  if (process.argv.includes("--json")) printJson({ formatVersion: 1, error: error.message.replace(/^error: /, "") });
}
