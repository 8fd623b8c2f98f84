// Workers are processes and not threads: native code that hangs or crashes can then be ended, at the cost of one file.
import type { ChildProcess } from "node:child_process";
import { InputError } from "../../errors.ts";
import { secondsFor } from "../../limits.ts";
import { diskNotes } from "../../source/disk.ts";
import { forkWorker } from "./fork.ts";
import { type Job, type JobResult, type Runner, runsCode, type Setup } from "./job.ts";
import { type FromWorker, PULSE_MS, type ToWorker, unpacked } from "./messages.ts";
import { takeSpareWorker } from "./spares.ts";

/** With a second batch in hand, a worker does not idle while the parent reads and writes files. */
const BATCHES_IN_HAND = 3;

interface Batch {
  jobs: readonly Job[];
  resolve: (results: JobResult[] | Promise<JobResult[]>) => void;
  reject: (error: Error) => void;
}

interface Worker {
  child: ChildProcess;
  inHand: Batch[];
  missedPulses: number;
  /** Until it is heard from, whatever goes wrong is no file's fault. */
  hasStarted: boolean;
}

/** Starts up to `size` workers, each only when the others are busy. */
export function workerPool(setup: Setup, size: number): Runner {
  const hasCode = runsCode(setup.recipe);
  const workers = new Set<Worker>();
  const waiting: Batch[] = [];
  // Counting ticks, rather than reading the clock, does not blame a worker for the time that the parent was busy.
  const watchdog = setInterval(() => {
    for (const worker of workers) {
      worker.missedPulses = worker.hasStarted && worker.inHand.length > 0 ? worker.missedPulses + 1 : 0;
      const seconds = secondsFor(worker.inHand[0]?.jobs.reduce((sum, { content }) => sum + content.length, 0) ?? 0);
      if (worker.missedPulses * PULSE_MS > seconds * 1000) lose(worker, `it took over ${seconds} s`);
    }
  }, PULSE_MS);

  function run(jobs: readonly Job[]): Promise<JobResult[]> {
    return new Promise((resolve, reject) => {
      waiting.push({ jobs, resolve, reject });
      handOut();
    });
  }

  function handOut(): void {
    while (waiting.length > 0) {
      const [idlest] = [...workers].sort((a, b) => a.inHand.length - b.inHand.length);
      const worker = idlest && (idlest.inHand.length === 0 || workers.size === size) ? idlest : start();
      if (worker.inHand.length === BATCHES_IN_HAND) return;
      const batch = waiting.shift()!;
      worker.inHand.push(batch);
      send(worker, { kind: "jobs", jobs: batch.jobs });
    }
  }

  function start(): Worker {
    const child = hasCode ? forkWorker({ runsCode: true }) : (takeSpareWorker() ?? forkWorker({ runsCode: false }));
    const worker: Worker = { child, inHand: [], missedPulses: 0, hasStarted: false };
    child.on("message", (message: FromWorker) => receive(worker, message));
    child.on("error", (error) => lose(worker, `its worker failed: ${error.message}`));
    // Unlike "exit", this comes after the last of the worker's messages.
    child.on("close", (code, signal) => lose(worker, `it crashed the parser or a step (${signal ?? `exit ${code}`})`));
    workers.add(worker);
    send(worker, { kind: "setup", setup, isNoting: diskNotes() !== undefined });
    return worker;
  }

  function receive(worker: Worker, message: FromWorker): void {
    worker.missedPulses = 0;
    worker.hasStarted = true;
    if (message.kind === "pulse" || message.kind === "listed" || !workers.has(worker)) return;
    const batch = worker.inHand.shift()!;
    if (message.kind === "results") {
      for (const note of message.notes) diskNotes()?.add(note);
      batch.resolve(message.results.map(unpacked));
    } else batch.reject(new InputError(message.message));
    handOut();
  }

  /** The file at fault is in the first batch, so that one is tried again file by file. */
  function lose(worker: Worker, reason: string): void {
    if (!workers.delete(worker)) return;
    worker.child.kill("SIGKILL");
    if (!worker.hasStarted) {
      const error = new InputError("a worker process could not start. Install likewise-codemod again.");
      for (const batch of [...worker.inHand, ...waiting.splice(0)]) batch.reject(error);
      return;
    }
    const [suspect, ...innocent] = worker.inHand;
    waiting.unshift(...innocent);
    if (suspect?.jobs.length === 1) suspect.resolve([{ outcome: { status: "failed", reason } }]);
    else suspect?.resolve(Promise.all(suspect.jobs.map((job) => run([job]))).then((each) => each.flat()));
    handOut();
  }

  function close(): Promise<void> {
    clearInterval(watchdog);
    waiting.length = 0;
    for (const { child, inHand } of workers) {
      // A worker that runs transforms has processes of its own to end.
      if (hasCode && inHand.length === 0 && child.connected) child.disconnect();
      else child.kill("SIGKILL");
    }
    workers.clear();
    return Promise.resolve();
  }

  return { run, close };
}

/** A worker that is gone is dealt with when its exit is seen. */
function send({ child }: Worker, message: ToWorker): void {
  child.send(message, () => {});
}
