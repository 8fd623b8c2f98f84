import { hunksOf } from "../codemods/source/text/hunks.ts";
import { failedChecks, isFresh, type Draft } from "./drafts/store.ts";
import type { Entry, EntryStatus } from "./entry.ts";
import { isHeldTogether, type ResidualFile } from "./residual.ts";

/** Drafts come before the files that need a hand, and what has been turned down comes last. */
const ORDER: EntryStatus[] = ["failed", "no-change", "passed", "cannot", "stale", "undrafted", "rejected"];

const TOGETHER = { reason: "This file only works together with others. The project may not run until they follow." };

export function entryOf(file: ResidualFile, stored: Draft | undefined): Entry {
  const status = statusOf(stored, file.onDisk);
  const draft = status === "undrafted" ? undefined : stored;
  return {
    path: file.path,
    status,
    sites: file.sites.map(({ line, column, excerpt: code, reason, hint, shape }) => ({
      line,
      column,
      code,
      reason,
      hint,
      shape,
    })),
    before: file.text,
    after: draft && status !== "stale" && draft.text !== draft.base ? draft.text : file.text,
    unapplied: file.text !== file.onDisk,
    draft: draft && {
      author: draft.author,
      note: draft.note,
      checks: draft.checks,
      flags: isHeldTogether(file) ? [...draft.flags, TOGETHER] : draft.flags,
      comment: draft.comment,
    },
  };
}

/** The disk has the last word: an accepted draft whose file is as it was, after `undo` or a crash, is open again. */
export function statusOf(draft: Draft | undefined, onDisk: string | undefined): EntryStatus {
  if (!draft) return "undrafted";
  if (!isFresh(draft, onDisk)) return draft.decision ? "undrafted" : "stale";
  if (draft.decision === "rejected") return "rejected";
  if (failedChecks(draft).length > 0) return "failed";
  return draft.verdict === "edit" ? "passed" : draft.verdict;
}

/** Within a status: the most failed checks, then the most flags, then the largest edit. */
export function riskiestFirst(entries: Entry[]): Entry[] {
  const ranked = entries.map((entry) => ({ entry, risk: riskOf(entry) }));
  return ranked
    .sort((a, b) => a.risk.map((value, index) => b.risk[index]! - value).find(Boolean) ?? 0)
    .map(({ entry }) => entry);
}

function riskOf({ status, draft, before, after }: Entry): number[] {
  const size = hunksOf(before, after).reduce(
    (sum, hunk) => sum + hunk.old.end - hunk.old.start + hunk.new.end - hunk.new.start,
    0,
  );
  return [-ORDER.indexOf(status), draft ? failedChecks(draft).length : 0, draft?.flags.length ?? 0, size];
}
