import type { Finding } from "../../engines/engine.ts";
import type { Source } from "../../source/language.ts";
import { carried, hunksOf } from "../../source/text/hunks.ts";
import { overlapFinder } from "../../source/text/range-index.ts";
import { type OldSite, type Outcome, textAfter } from "../outcome.ts";
import { merged, sitesOf } from "./sites.ts";

/** What was found in the text before the steps. */
export interface Evidence {
  rewritten: Finding[];
  leftovers: Finding[];
  /** The reason for a site that only an edit gives away. */
  reason: string;
}

/** Each place that holds the old form, once: what a step rewrites, what stays residual, and what only a leftover sees. */
export function oldSitesOf(source: Source, outcome: Outcome, evidence: Evidence): OldSite[] {
  const after = textAfter(outcome, source.text);
  const residual = outcome.status === "residual" ? carried(outcome.sites, after, source.text) : [];
  const isKnown = overlapFinder([...evidence.rewritten, ...residual]);
  const others = [...evidence.rewritten, ...merged([], evidence.leftovers).filter((found) => !isKnown(found))];
  const migrated = others.length > 0 ? others : editedLines(source.text, after, evidence.reason);
  const fate = after === source.text ? "residual" : "migrated";
  return sitesOf(source, [
    ...residual.map((finding) => ({ ...finding, fate: "residual" as const })),
    ...(outcome.status === "untouched" ? [] : migrated.map((finding) => ({ ...finding, fate }) as const)),
  ]);
}

/** A transform does not say which sites it rewrote, so the lines that it changes stand for them. */
function editedLines(before: string, after: string, reason: string): Finding[] {
  const ranges = hunksOf(before, after).map(({ old }) => old);
  const replaced = ranges.filter(({ start, end }) => before.slice(start, end).trim() !== "");
  return (replaced.length > 0 ? replaced : ranges).map(({ start, end }) => {
    const code = before.slice(start, end);
    return { start: start + Math.max(code.search(/\S/), 0), end: start + code.trimEnd().length, reason };
  });
}
