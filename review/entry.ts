// One residual file as a reviewer sees it. The terminal, the web page and `--json` all show these.
import type { CheckResult, Flag } from "./drafts/store.ts";

export type EntryStatus =
  /** A draft that passed its checks, or did not. */
  | "passed"
  | "failed"
  /** The model says that the sites are right as they stand, or that it cannot migrate them. */
  | "no-change"
  | "cannot"
  /** The file has changed since it was drafted. */
  | "stale"
  | "rejected"
  | "undrafted";

export interface EntrySite {
  line: number;
  column: number;
  code: string;
  reason: string;
  hint?: string;
  shape: string;
}

export interface EntryDraft {
  author: string;
  note: string;
  checks: CheckResult[];
  flags: Flag[];
  /** The reviewer's, on rejecting it. */
  comment?: string;
}

export interface Entry {
  path: string;
  status: EntryStatus;
  /** Lines are those of `before`. */
  sites: EntrySite[];
  /** The file as the steps leave it. */
  before: string;
  /** The file as drafted; `before` if there is nothing to show. */
  after: string;
  /** Whether `before` holds edits of the steps that `apply` has not written yet. Accepting writes them too. */
  unapplied: boolean;
  draft?: EntryDraft;
}

/** What a decision did. */
export interface Result {
  accepted: string[];
  rejected: string[];
  /** How many sites were marked as fine. */
  fine: number;
  /** What could not be done, and why. */
  refused: { path: string; reason: string }[];
  /** The other residual sites that the recipe has learned to migrate, and the files that this finishes. */
  cleared: { sites: number; paths: string[] };
  /** Why the recipe learned nothing from what was accepted. */
  notLearned?: string;
  /** The accepted files that only work together with others, which have yet to follow. */
  ahead?: string[];
}

export const STATUS_LABELS: Record<EntryStatus, string> = {
  passed: "passed the checks",
  failed: "failed a check",
  "no-change": "needs no change, the model says",
  cannot: "the model cannot migrate it",
  stale: "changed since it was drafted",
  rejected: "rejected",
  undrafted: "no draft",
};

/** Whether there is a draft that waits for a yes or a no. */
export function awaitsDecision({ status }: Pick<Entry, "status">): boolean {
  return status === "passed" || status === "failed" || status === "no-change";
}
