// Restoring a file takes room for a second copy of it. A run sets that much aside, so that even one which has filled
// the disk can be undone.
import { lstatSync, rmSync, writeFileSync } from "node:fs";
import { statePath } from "../project/state.ts";
import type { Entry } from "./records.ts";

/** Throws where the disk has no such room. */
export function reserveRoom(root: string, entries: readonly Entry[]): void {
  const file = statePath(root, "reserve");
  const largest = entries.reduce((most, { before }) => Math.max(most, before?.length ?? 0), 0);
  const reserve = lstatSync(file, { throwIfNoEntry: false });
  if (reserve && !reserve.isFile()) freeRoom(root);
  const missing = largest - (reserve?.isFile() ? reserve.size : 0);
  if (missing > 0) writeFileSync(file, Buffer.alloc(missing), { flag: "a" });
}

export function freeRoom(root: string): void {
  rmSync(statePath(root, "reserve"), { force: true });
}
