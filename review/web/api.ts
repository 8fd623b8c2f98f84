// What the server and the page say to each other.
import type { Entry, EntryStatus, Result } from "../entry.ts";

export interface Queue {
  recipe: string;
  description: string;
  /** How many files were residual when the review began. */
  total: number;
  groups: Group[];
}

/** The files whose first sites share a shape and a reason. */
export interface Group {
  key: string;
  reason: string;
  code: string;
  rows: Row[];
}

export interface Row {
  path: string;
  status: EntryStatus;
  sites: number;
  flagged: boolean;
}

/** `version` ties a decision to the file and the draft that were on the screen. */
export type Detail = Entry & { version: string };

export type FileAction =
  | { action: "accept" }
  | { action: "reject"; comment?: string }
  | { action: "fine"; site: number }
  | { action: "edit"; text: string };

export type Decision = (FileAction & { path: string; version: string }) | { action: "accept-passed" };

export interface Decided {
  result?: Result;
  queue: Queue;
}
