import type { Job, JobResult, Setup } from "./job.ts";

export const PULSE_MS = 500;

export type ToWorker = { kind: "setup"; setup: Setup } | { kind: "jobs"; jobs: readonly Job[] };

/** A worker answers batches in the order in which it got them, and sends a pulse whenever it is not stuck. */
export type FromWorker =
  { kind: "pulse" } | { kind: "results"; results: JobResult[] } | { kind: "bad-input"; message: string };
