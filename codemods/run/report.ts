// The report of `apply`. Scripts rely on its form.
import type { Outcome, Status } from "./outcome.ts";

export interface Report {
  formatVersion: 1;
  /** Every file has exactly one outcome, so the others add up to `files`. */
  totals: Record<"files" | Status, number>;
  /** Each file that was not simply passed over, in the order of their paths. */
  files: FileReport[];
}

export type FileReport = { path: string; changed: boolean } & (
  | { status: "migrated" }
  | { status: "residual"; sites: ReportedSite[] }
  | { status: "failed" | "skipped"; reason: string }
);

export interface ReportedSite {
  line: number;
  column: number;
  reason: string;
}

export function fileReportOf(path: string, outcome: Outcome, changed: boolean): FileReport | undefined {
  const { status } = outcome;
  if (status === "untouched") return undefined;
  if (status === "migrated") return { path, status, changed };
  if (status !== "residual") return { path, status, changed, reason: outcome.reason };
  return { path, status, changed, sites: outcome.sites.map(({ line, column, reason }) => ({ line, column, reason })) };
}

/** `total` counts the untouched files too. */
export function reportOf(total: number, files: FileReport[]): Report {
  const totals = { files: total, untouched: total - files.length, migrated: 0, residual: 0, failed: 0, skipped: 0 };
  for (const { status } of files) totals[status]++;
  return { formatVersion: 1, totals, files };
}
