import { posix } from "node:path";
import { grouped } from "../../codemods/grouped.ts";
import type { Group } from "../../codemods/rollout/plan/plan.ts";
import { count } from "../../codemods/source/text/wording.ts";
import type { StatusReport } from "../../review/status.ts";
import { describeCost, roughly } from "../model-flags.ts";
import type { Cell, Page, Table } from "./page.ts";

const PILOT_FILES = 5;

/** `given` is the recipe as the user named it. */
export function statusPage(report: StatusReport, given: string): Page {
  const { recipe, description, shapes, folders, owners } = report;
  const shapeTable = groupTable("Shape", shapes);
  shapeTable.columns.push("Example");
  shapeTable.rows.forEach((row, i) => row.push({ code: `${shapes[i]!.example.path}:${shapes[i]!.example.line}` }));
  return {
    title: `${recipe}: ${description}`,
    summary: [...sitesSummary(report), ...baselineSummary(report), ...draftsSummary(report), ...tokensSummary(report)],
    tables: [
      shapeTable,
      groupTable("Folder", folders),
      groupTable("Owner", owners),
      orderTable(report),
      troubleTable(report.files),
    ],
    next: nextSteps(report, given),
  };
}

/** The files that a run fails on or skips. */
export function troubleTable(files: readonly { path: string; status: string; reason?: string }[]): Table {
  const rows = files.flatMap(({ path, status, reason }): Cell[][] =>
    reason ? [[{ code: path }, status, reason]] : [],
  );
  return { columns: ["Needs attention", "Outcome", "Reason"], rows };
}

function sitesSummary({ totals, files }: StatusReport): string[] {
  if (totals.sites === 0)
    return [`No site of the old form is left${files.length > 0 ? " in the files that could be read" : ""}.`];
  const filesThatAre = (status: string): string => count(files.filter((file) => file.status === status).length, "file");
  const toGo = `${count(totals.sites, "site")} in ${count(totals.files, "file")} to go.`;
  if (totals.residual === totals.sites) return [toGo, "░ The steps would migrate none of them."];
  return [
    toGo,
    `█ The steps would migrate ${count(totals.sites - totals.residual, "site")}, and finish ${filesThatAre("migrated")}.`,
    ...(totals.residual > 0
      ? [`░ They would leave ${count(totals.residual, "site")}, and ${filesThatAre("residual")} residual.`]
      : []),
  ];
}

function baselineSummary({ baseline, totals }: StatusReport): string[] {
  if (!baseline) return [];
  const { first, allowed, grown } = baseline;
  const difference = totals.sites - allowed;
  const since = difference === 0 ? "no change" : `${Math.abs(difference)} ${difference < 0 ? "fewer" : "more"}`;
  const done =
    first > totals.sites ? `; ${Math.floor(100 * (1 - totals.sites / first))}% of the first ${first} are gone` : "";
  const failing = grown > 0 ? ` The old form has grown in ${count(grown, "file")}, so the check fails.` : "";
  return [`Since the baseline of ${count(allowed, "site")}: ${since}${done}.${failing}`];
}

function draftsSummary({ drafts, decisions }: StatusReport): string[] {
  return Object.entries({ Drafts: drafts, Decisions: decisions }).flatMap(([title, amounts]) => {
    const parts = Object.entries(amounts).flatMap(([name, amount]) => (amount > 0 ? [`${amount} ${name}`] : []));
    return parts.length > 0 ? [`${title}: ${parts.join(", ")}.`] : [];
  });
}

function tokensSummary({ tokens: { generating, drafting, expected }, cost }: StatusReport): string[] {
  const spent = generating + drafting;
  return [
    ...(spent > 0 ? [`${count(spent, "token")} spent${describeCost(cost ?? undefined)}.`] : []),
    ...(expected > 0 ? [`Drafting the residual files would take ${roughly(expected, "token")}.`] : []),
  ];
}

function groupTable(title: string, groups: readonly Group[]): Table {
  const most = groups[0]?.sites ?? 1;
  return {
    columns: [title, "Files", "Sites", "Left", ""],
    rows: groups.map(({ name, files, sites, residual }) => {
      const bar = { solid: (sites - residual) / most, open: residual / most };
      return [{ code: name }, files, sites, residual, bar];
    }),
  };
}

function orderTable({ order, folders, files }: StatusReport): Table {
  const groups = new Map(folders.map((group) => [group.name, group]));
  const shared = files.filter(({ dependents }) => dependents > 0).sort((a, b) => b.dependents - a.dependents);
  const sharedIn = grouped(shared, ({ path }) => posix.dirname(path));
  const rows = order.map(({ folder, dependents: importers }): Cell[] => {
    const marks = (sharedIn.get(folder) ?? []).map(({ path, dependents }) => `${posix.basename(path)} (${dependents})`);
    const shown = marks.slice(0, 2).join(", ") + (marks.length > 2 ? `, and ${marks.length - 2} more` : "");
    return [{ code: folder }, groups.get(folder)!.files, groups.get(folder)!.residual, importers, shown];
  });
  return { columns: ["Suggested order", "Files", "Left", "Outside importers", "Files that others depend on"], rows };
}

function nextSteps({ totals, baseline, drafts }: StatusReport, recipe: string): string[] {
  if (totals.sites === 0) return [];
  const review = `\`likewise review ${recipe}\``;
  const pilot = totals.files > 2 * PILOT_FILES ? `, with a folder or with --limit ${PILOT_FILES} for a pilot` : "";
  const orDraft = drafts.passed > 0 ? "" : `, or \`likewise draft ${recipe} --model NAME\``;
  const onward = totals.sites > totals.residual ? `\`likewise apply ${recipe}\`${pilot}` : review + orDraft;
  const guard = baseline ? [] : [`\`likewise check ${recipe} --update-baseline\` starts to guard against new sites.`];
  return [`Next: ${onward}.`, ...guard];
}
