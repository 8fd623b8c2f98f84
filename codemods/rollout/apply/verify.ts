// Keeps only the changes under which the user's command still passes.
import { InputError } from "../../errors.ts";
import type { Journal } from "../../journal/journal.ts";
import { type CommandResult, beforeEnding, runCommand } from "../../project/run-command.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import type { FileRun } from "../../run/run.ts";
import { count, excerpt } from "../../source/text/wording.ts";
import { type Trial, bisect, reasonsOf } from "./bisect.ts";
import type { RolloutOptions } from "./options.ts";
import { type Piece, allHeldBack, piecesOf } from "./pieces.ts";

const FIRST_RUN_SECONDS = 600;
/** Later runs may take this many times as long as the first, and always this many seconds. */
const SLOWDOWN = 10;
const LEAST_SECONDS = 30;

/**
 * Runs the command on the project as it stands, and throws unless it passes. The function that it resolves to is
 * given the runs once they are written, and takes back those at fault.
 */
export async function verifierFor(
  root: string,
  recipe: Recipe,
  journal: Journal,
  { verify: command, verifyTimeout, onStage }: RolloutOptions,
): Promise<((runs: FileRun[]) => Promise<FileRun[]>) | undefined> {
  if (command === undefined) return undefined;
  const run = (seconds: number): Promise<CommandResult> =>
    runCommand(command, { cwd: root, timeLimitMs: seconds * 1000 });

  onStage?.(`Running \`${command}\` before any change`);
  const startedAt = performance.now();
  requirePassed(await run(verifyTimeout ?? FIRST_RUN_SECONDS), command, verifyTimeout ?? FIRST_RUN_SECONDS);
  const seconds =
    verifyTimeout ?? Math.max(LEAST_SECONDS, Math.ceil((SLOWDOWN * (performance.now() - startedAt)) / 1000));

  return async (runs) => {
    const pieces = piecesOf(runs, recipe);
    const show = switchboard(pieces, journal);
    const trial: Trial<Piece> = async (applied) => {
      show(applied);
      onStage?.(
        `Running \`${command}\` with ${applied.flat().length} of ${count(pieces.flat().length, "file")} changed`,
      );
      const { ending, output } = await run(seconds);
      // A limit that we only guessed cannot tell a hang from a cold cache, so it blames no file.
      if (ending === "timed-out" && verifyTimeout === undefined) throw hang(command, seconds);
      if (ending === "passed") return undefined;
      return ending === "timed-out" ? `it hung, and was stopped after ${seconds} s` : tellingLine(output);
    };
    const takeAllBack = (): void => void journal.takeBack(runs.map(({ path }) => path));
    const release = beforeEnding(() => {
      takeAllBack();
      journal.close();
    });

    try {
      const verdict = await bisect(pieces, trial, (kept, piece) => requireRepeatable(trial, kept, piece, command));
      show(verdict.kept);
      const reasons = reasonsOf(verdict, (output) => `\`${command}\` fails with this change: ${output}`);
      const held = allHeldBack(reasons);
      return runs.map((each) => held.get(each) ?? each);
    } catch (error) {
      takeAllBack();
      throw error;
    } finally {
      release();
    }
  };
}

/** Starts with every piece written. Returns a function that leaves just the given ones so. */
function switchboard(pieces: readonly Piece[], journal: Journal): (wanted: readonly Piece[]) => void {
  let written = new Set(pieces);
  return (chosen) => {
    const wanted = new Set(chosen);
    const unwanted = [...written].filter((piece) => !wanted.has(piece)).flat();
    const missing = chosen.filter((piece) => !written.has(piece)).flat();
    const [refusal] = [
      ...journal.takeBack(unwanted.map(({ path }) => path)),
      ...journal.write(missing.map(({ change }) => change!)),
    ];
    written = wanted;
    if (!refusal) return;
    throw new InputError(
      `${refusal.path} is in the way of --verify: ${refusal.reason}. It stays as it is, and the other files were ` +
        "taken back. Give a command that does not edit the files, and leave them alone while it runs.",
    );
  };
}

function requirePassed({ ending, output }: CommandResult, command: string, seconds: number): void {
  if (ending === "passed") return;
  const problems = {
    failed:
      "already fails, so it cannot judge the migration. Make it pass first (`likewise undo` takes back a killed run).",
    "not-found": "could not be started. It runs in a shell, at the project's root.",
    "timed-out": `timed out after ${seconds} s. If it watches for changes, make it run once; if it is slow, raise --verify-timeout.`,
  };
  const lastLines = output && `\n${output.split("\n").slice(-15).join("\n").replace(/^/gm, "  | ")}`;
  throw new InputError(`\`${command}\` ${problems[ending]} Nothing was changed.${lastLines}`);
}

function hang(command: string, seconds: number): InputError {
  return new InputError(
    `\`${command}\` passed before the change, but timed out after ${seconds} s with it. Every file was taken back. ` +
      "Set --verify-timeout SECONDS: a run that hangs for that long counts as failed, and the files at fault are found.",
  );
}

/** No file is blamed until the failure has come twice running, and gone again without it. */
async function requireRepeatable(
  trial: Trial<Piece>,
  kept: readonly Piece[],
  piece: Piece,
  command: string,
): Promise<void> {
  const fails = async (applied: readonly Piece[]): Promise<boolean> => (await trial(applied)) !== undefined;
  if ((await fails([...kept, piece])) && (await fails([...kept, piece])) && !(await fails(kept))) return;
  throw new InputError(
    `\`${command}\` is flaky: it both passed and failed on the same files, so it cannot say which are at fault. ` +
      "Every file was taken back. Give a steadier command, or have it retry its failures.",
  );
}

/** The line most likely to name the cause. */
function tellingLine(output: string): string {
  const lines = output.split("\n");
  const line = [/\w*Error\b.*:|\berror\b.*:/, /\bfail|\bnot ok\b/i].flatMap(
    (sign) => lines.find((l) => sign.test(l)) ?? [],
  );
  return excerpt(line[0] ?? lines.at(-1)!, 160) || "it printed nothing";
}
