// Where the drafting and reviewing of a recipe stand, from the stores alone.
import { readFineSites } from "../codemods/recipe/fine-sites.ts";
import type { Source } from "../codemods/source/language.ts";
import type { Usage } from "../model/model.ts";
import { roughTokens } from "./drafts/prompt/size.ts";
import { draftStore } from "./drafts/store.ts";
import type { EntryStatus } from "./entry.ts";
import { statusOf } from "./queue.ts";
import { textOnDisk } from "./residual.ts";

export interface ReviewSummary {
  /** Those that nobody has decided on. `declined`: the model made no edit, and said why. */
  drafts: { passed: number; failed: number; declined: number; stale: number };
  /** `fine` counts sites; the others count files. */
  decisions: { accepted: number; rejected: number; fine: number };
  /** By all the runs of `draft` in this clone. */
  spent: Usage;
}

export function reviewSummary(root: string, recipeName: string): ReviewSummary {
  const store = draftStore(root, recipeName);
  const statuses = store.all().map((draft) => {
    const status = statusOf(draft, textOnDisk(root, draft.path));
    return status === "undrafted" ? draft.decision : status;
  });
  const total = (...wanted: (EntryStatus | "accepted")[]): number =>
    statuses.filter((status) => status && wanted.includes(status)).length;
  return {
    drafts: {
      passed: total("passed"),
      failed: total("failed"),
      declined: total("no-change", "cannot"),
      stale: total("stale"),
    },
    decisions: {
      accepted: total("accepted"),
      rejected: total("rejected"),
      fine: Object.values(readFineSites(root, recipeName)).flat().length,
    },
    spent: store.spent(),
  };
}

/** About how many tokens it would take to draft those of these residual files that still need it, one call each. */
export function expectedTokens(root: string, recipeName: string, files: readonly Source[]): number {
  const store = draftStore(root, recipeName);
  return files
    .filter(({ path }) => ["undrafted", "stale"].includes(statusOf(store.get(path), textOnDisk(root, path))))
    .reduce((sum, { text }) => sum + roughTokens(text), 0);
}
