import { InputError } from "../../errors.ts";
import { listFiles } from "../../project/list-files.ts";
import { diskNotes, startNoting } from "../../source/disk.ts";
import { loadOxc } from "../../source/javascript/parsing/oxc.ts";
import { type Job, type Runner, type Setup, localRunner } from "./job.ts";
import { type FromWorker, packed, PULSE_MS, type ToWorker } from "./messages.ts";

let runner: Runner | undefined;

// Each answer has left before the next batch starts, so that the parent blames a crash or a hang on the right one.
let answered = send({ kind: "pulse" });
setInterval(() => void send({ kind: "pulse" }), PULSE_MS);

process.on("message", (message: ToWorker) => {
  if (message.kind === "warm-up") void warmUp(message.list);
  else if (message.kind === "setup") setUp(message.setup, message.isNoting);
  else answered = answered.then(() => answerTo(message.jobs)).then(send);
});

// The parent decides when a run ends, Ctrl-C included.
process.on("SIGINT", () => {});
process.on("disconnect", () => void (runner?.close() ?? Promise.resolve()).finally(() => process.exit()));

function setUp(setup: Setup, isNoting: boolean): void {
  if (isNoting) startNoting();
  runner = localRunner(setup);
}

async function warmUp(root: string | undefined): Promise<void> {
  if (root !== undefined) await send({ kind: "listed", paths: listed(root) });
  loadOxc();
}

/** Where this fails, the parent tries for itself, and says what is wrong. */
function listed(root: string): string[] | undefined {
  try {
    return listFiles(root);
  } catch {
    return undefined;
  }
}

async function answerTo(jobs: readonly Job[]): Promise<FromWorker> {
  try {
    const results = await runner!.run(jobs);
    const notes = [...(diskNotes() ?? [])];
    diskNotes()?.clear();
    return { kind: "results", results: results.map(packed), notes };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { kind: "bad-input", message: error.message };
  }
}

function send(message: FromWorker): Promise<void> {
  return new Promise((resolve) => process.send!(message, () => resolve()));
}
