// The report of `apply`. Scripts rely on its form, and the published JSON schema is derived from this one.
import * as z from "zod";
import type { Remarks } from "../engines/engine.ts";
import type { Outcome } from "./outcome.ts";

const amount = z.int().min(0);
const place = z.int().min(1);
const file = {
  path: z.string().describe("From the project's root, with `/`."),
  changed: z.boolean().describe("Whether the file was written, or in a dry run would be."),
};
const group = { group: z.string(), files: amount };

const fileReportSchema = z.discriminatedUnion("status", [
  z.object({ ...file, status: z.literal("migrated") }),
  z.object({
    ...file,
    status: z.literal("residual"),
    sites: z.array(z.object({ line: place, column: place, reason: z.string() })),
  }),
  z.object({ ...file, status: z.enum(["failed", "skipped"]), reason: z.string() }),
]);

export const reportSchema = z.object({
  formatVersion: z.literal(1),
  totals: z
    .object({ files: amount, untouched: amount, migrated: amount, residual: amount, failed: amount, skipped: amount })
    .describe("Every file has exactly one outcome, so the others add up to `files`."),
  files: z.array(fileReportSchema).describe("Each file that was not simply passed over, in the order of their paths."),
  reports: z
    .array(z.object({ path: file.path, message: z.string() }))
    .optional()
    .describe("What transforms gave to `report`."),
  stats: z.record(z.string(), z.number()).optional().describe("The sums of what transforms gave to `stats`."),
  install: z.array(z.string()).optional().describe("The packages that the new code needs and the project lacks."),
  shard: z.object({ index: place, count: place }).optional().describe("With --shard."),
  deferred: amount.optional().describe("With --limit: the other files that would change. They are not in `totals`."),
  commits: z
    .array(z.union([z.object({ ...group, commit: z.string() }), z.object({ ...group, problem: z.string() })]))
    .optional()
    .describe("With --commit-by: each group's commit, or why git refused it."),
  uncommitted: z
    .array(z.string())
    .optional()
    .describe("With --commit-by: files that were written but not committed, as they held other uncommitted work."),
});

export type Report = z.infer<typeof reportSchema>;
export type FileReport = z.infer<typeof fileReportSchema>;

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

/** The keys of a report for what transforms said, file by file. Each is there only if it has something to hold. */
export function remarksOf(files: readonly ({ path: string } & Remarks)[]): Pick<Report, "reports" | "stats"> {
  const reports = files.flatMap(({ path, reports }) => reports.map((message) => ({ path, message })));
  const sums = new Map<string, number>();
  for (const [name, quantity] of files.flatMap(({ stats }) => stats)) sums.set(name, (sums.get(name) ?? 0) + quantity);
  return { ...(reports.length > 0 && { reports }), ...(sums.size > 0 && { stats: Object.fromEntries(sums) }) };
}
