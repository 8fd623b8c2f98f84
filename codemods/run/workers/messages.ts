import { editBetween } from "../../source/text/common-ends.ts";
import { applyEdits, type Edit } from "../../source/text/edits.ts";
import type { Job, JobResult, Setup } from "./job.ts";

export const PULSE_MS = 500;

export type ToWorker = { kind: "warm-up" } | { kind: "setup"; setup: Setup } | { kind: "jobs"; jobs: readonly Job[] };

/** A worker answers batches in the order in which it got them, and sends a pulse whenever it is not stuck. */
export type FromWorker =
  { kind: "pulse" } | { kind: "results"; results: PackedResult[] } | { kind: "bad-input"; message: string };

/** The parent has the old text, so only the part that changed is sent back. */
export interface PackedResult extends JobResult {
  edit?: Edit;
}

export function packed(result: JobResult, job: Job): PackedResult {
  const { outcome } = result;
  if (!("text" in outcome)) return result;
  return { ...result, outcome: { ...outcome, text: "" }, edit: editBetween(job.text, outcome.text) };
}

export function unpacked({ edit, ...result }: PackedResult, job: Job): JobResult {
  const { outcome } = result;
  return edit && "text" in outcome
    ? { ...result, outcome: { ...outcome, text: applyEdits(job.text, [edit]) } }
    : result;
}
