import { posix } from "node:path";
import { grouped } from "../../codemods/grouped.ts";
import type { MergedReport } from "../../codemods/rollout/merge-reports.ts";
import { count } from "../../codemods/source/text/wording.ts";
import type { Cell, Page, Table } from "./page.ts";
import { troubleTable } from "./status.ts";

/** What several runs of `apply` did, taken together. */
export function mergedPage(report: MergedReport, reports: number): Page {
  const { files, ...outcomes } = report.totals;
  const parts = Object.entries(outcomes).map(([status, amount]) => `${amount} ${status}`);
  const missing = report.missingShards
    ? [`Incomplete: there is no report of shard ${report.missingShards.join(", ")}.`]
    : [];
  const install = report.install ? [`The new code needs these installed: ${report.install.join(" ")}`] : [];
  return {
    title: `${count(reports, "report")}, merged`,
    summary: [`${count(files, "file")}: ${parts.join(", ")}.`, ...install, ...missing],
    tables: [folderTable(report), reasonTable(report), troubleTable(report.files)],
    next: [],
  };
}

function folderTable({ files }: MergedReport): Table {
  const folders = [...grouped(files, ({ path }) => posix.dirname(path))].sort(([, a], [, b]) => b.length - a.length);
  const most = folders[0]?.[1].length ?? 1;
  const rows = folders.map(([folder, members]): Cell[] => {
    const migrated = members.filter(({ status }) => status === "migrated").length;
    const left = members.length - migrated;
    return [{ code: folder }, migrated, left, { solid: migrated / most, open: left / most }];
  });
  return { columns: ["Folder", "Migrated", "Left", ""], rows };
}

function reasonTable({ files }: MergedReport): Table {
  const sites = files.flatMap((file) =>
    file.status === "residual" ? file.sites.map(({ line, reason }) => ({ place: `${file.path}:${line}`, reason })) : [],
  );
  const reasons = [...grouped(sites, ({ reason }) => reason)].sort(([, a], [, b]) => b.length - a.length);
  return {
    columns: ["Residual sites", "First", "Reason"],
    rows: reasons.map(([reason, members]) => [members.length, { code: members[0]!.place }, reason]),
  };
}
