import type { Change } from "../../journal/change.ts";
import type { Workspace } from "../../project/workspace.ts";
import { locator, type Position } from "../../source/text/positions.ts";
import type { MoveOutcome } from "./move.ts";

/** What `move`, `rename` and `remove` print with `--json`. */
export interface MoveReport {
  formatVersion: 1;
  totals: { moved: number; changed: number; residual: number };
  /** Each file that was moved, changed, or holds a mention that was left alone; by its path afterwards. */
  files: MovedFile[];
  warnings: string[];
}

export interface MovedFile {
  path: string;
  status: "migrated" | "residual";
  /** Whether its text changed. */
  changed: boolean;
  movedFrom?: string;
  sites?: (Position & { reason: string })[];
}

export function reportOf(workspace: Workspace, changes: readonly Change[], outcome: MoveOutcome): MoveReport {
  const byPath = new Map<string, MovedFile>();
  for (const { path, before, after, movedFrom } of changes) {
    byPath.set(path, { path, status: "migrated", changed: !before || !after?.equals(before), movedFrom });
  }
  const locators = new Map<string, (offset: number) => Position>();
  for (const { path, start, reason } of outcome.leftovers().sort((a, b) => a.start - b.start)) {
    if (!locators.has(path)) locators.set(path, locator(workspace.skim(path)!));
    const file = byPath.get(path) ?? { path, status: "residual", changed: false };
    file.status = "residual";
    (file.sites ??= []).push({ ...locators.get(path)!(start), reason });
    byPath.set(path, file);
  }
  const files = [...byPath.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
  const totals = {
    moved: files.filter((file) => file.movedFrom).length,
    changed: files.filter((file) => file.changed).length,
    residual: files.filter((file) => file.sites).length,
  };
  return { formatVersion: 1, totals, files, warnings: outcome.warnings };
}
