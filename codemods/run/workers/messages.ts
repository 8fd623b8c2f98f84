import type { Note } from "../../source/disk.ts";
import { once } from "../../source/once.ts";
import { decode } from "../../source/text/encoding.ts";
import type { Job, JobResult, Setup } from "./job.ts";

export const PULSE_MS = 500;

/** A spare is told to warm up, and may be asked to list a project first. */
export type ToWorker =
  | { kind: "warm-up"; list?: string }
  | { kind: "setup"; setup: Setup; isNoting: boolean }
  | { kind: "jobs"; jobs: readonly Job[] };

/** A worker answers batches in the order in which it got them, and sends a pulse whenever it is not stuck. */
export type FromWorker =
  | { kind: "pulse" }
  | { kind: "listed"; paths?: string[] }
  | { kind: "results"; results: JobResult[]; notes: Note[] }
  | { kind: "bad-input"; message: string };

/** A migrated file travels as bytes alone. Few callers ask for its text, so that is decoded when one does. */
export function packed(result: JobResult): JobResult {
  return isPackable(result) ? { ...result, outcome: { status: "migrated", text: "" } } : result;
}

export function unpacked(result: JobResult): JobResult {
  if (!isPackable(result)) return result;
  const decoded = once(() => decode(result.bytes)?.text ?? "");
  const outcome = {
    status: "migrated" as const,
    get text() {
      return decoded();
    },
  };
  return { ...result, outcome };
}

function isPackable(result: JobResult): result is JobResult & { bytes: Buffer } {
  return result.bytes !== undefined && result.outcome.status === "migrated";
}
