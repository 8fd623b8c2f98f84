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
