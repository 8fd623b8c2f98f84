import type { Finding } from "../engines/engine.ts";
import type { Position } from "../source/text/positions.ts";

/** A place that holds the old form. */
export interface Site extends Finding, Position {
  /** The code there, on one line and cut short. */
  excerpt: string;
  /** The same for sites with the same syntax tree, names aside. */
  shape: string;
}

/** What a recipe makes of one file. A residual file's sites refer to `text`, which may be the text that it had. */
export type Outcome =
  | { status: "untouched" }
  | { status: "migrated"; text: string }
  | { status: "residual"; text: string; sites: Site[] }
  | { status: "failed"; reason: string }
  | { status: "skipped"; reason: string };

export type Status = Outcome["status"];

/** A site in a file as it stands, and what applying the recipe would make of it. */
export interface OldSite extends Site {
  fate: "migrated" | "residual";
}

/** The text that a file would have afterwards. */
export function textAfter(outcome: Outcome, before: string): string {
  return "text" in outcome ? outcome.text : before;
}

/** Whether a site keeps the whole file as it was. */
export function isBlocked(outcome: Outcome): boolean {
  return outcome.status === "residual" && outcome.sites.some(({ blocking }) => blocking);
}
