// The only way from a draft to a source file.
import { messageOf } from "../codemods/errors.ts";
import type { Change, Refusal } from "../codemods/journal/change.ts";
import type { Journal } from "../codemods/journal/journal.ts";
import type { Recipe } from "../codemods/recipe/recipe.ts";
import { migrationOf } from "../codemods/run/memory/migration.ts";
import { remember } from "../codemods/run/memory/store.ts";
import { decode, encode } from "../codemods/source/text/encoding.ts";
import type { Example } from "../generator/examples/example.ts";
import { failedChecks, isFresh, type Draft, type DraftStore } from "./drafts/store.ts";
import { bytesOnDisk } from "./residual.ts";

interface Planned {
  draft: Draft;
  onDisk: string;
  change: Change;
}

/** One run of the journal, and what it works on. */
export interface Run {
  root: string;
  recipe: Recipe;
  store: DraftStore;
  journal: Journal;
}

export interface Written {
  examples: Example[];
  refused: Refusal[];
}

export function writeDrafts(drafts: Draft[], { root, recipe, store, journal }: Run): Written {
  const plans = drafts.map((draft) => plan(root, draft));
  const planned = plans.filter((each) => "change" in each);

  // Both records go first. If the write never happens, the file's text shows that, and they count for nothing.
  for (const { draft } of planned) store.save({ ...draft, decision: "accepted" });
  const migrations = planned.map(({ draft, onDisk }) =>
    migrationOf(draft.path, onDisk, draft.text, fails(draft, "leftovers") ? recipe.fingerprint : undefined),
  );
  remember(root, recipe, migrations);

  const refusals = journal.write(planned.map(({ change }) => change));
  const unwritten = new Set(refusals.map(({ path }) => path));
  return {
    examples: planned
      .filter(({ draft }) => !unwritten.has(draft.path))
      .map(({ draft, onDisk }) => ({ path: draft.path, before: onDisk, after: draft.text })),
    refused: [...plans.filter((each) => "reason" in each), ...refusals],
  };
}

/** A person may overrule any check but one. */
function plan(root: string, draft: Draft): Planned | Refusal {
  const { path } = draft;
  const before = bytesOnDisk(root, path);
  const decoded = before && decode(before);
  if (draft.decision === "accepted" && decoded?.text === draft.text) return { path, reason: "it is accepted already" };
  if (!decoded || !isFresh(draft, decoded.text))
    return { path, reason: "the draft is stale: the file has changed since. Draft it again" };
  if (draft.text === draft.base) return { path, reason: "the draft holds no edit" };
  if (fails(draft, "syntax")) return { path, reason: "the draft does not parse. Edit it, or reject it" };
  try {
    return { draft, onDisk: decoded.text, change: { path, before, after: encode(decoded, draft.text) } };
  } catch (error) {
    return { path, reason: messageOf(error) };
  }
}

function fails(draft: Draft, check: string): boolean {
  return failedChecks(draft).some(({ name }) => name === check);
}
