import { InputError } from "../../errors.ts";
import { type Runner, localRunner } from "./job.ts";
import { type FromWorker, PULSE_MS, type ToWorker } from "./messages.ts";

let runner: Runner | undefined;

process.on("message", (message: ToWorker) => {
  if (message.kind === "setup") runner = localRunner(message.setup);
  else runner!.run(message.jobs).then((results) => send({ kind: "results", results }), report);
});

// The parent decides when a run ends, Ctrl-C included.
process.on("SIGINT", () => {});
process.on("disconnect", () => void (runner?.close() ?? Promise.resolve()).finally(() => process.exit()));

send({ kind: "pulse" });
setInterval(() => send({ kind: "pulse" }), PULSE_MS);

function send(message: FromWorker): void {
  if (process.connected) process.send!(message, () => {});
}

function report(error: unknown): void {
  if (!(error instanceof InputError)) throw error;
  send({ kind: "bad-input", message: error.message });
}
