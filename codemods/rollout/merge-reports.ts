import { resolve } from "node:path";
import { InputError } from "../errors.ts";
import { isFile } from "../project/paths.ts";
import { readStored } from "../project/stored.ts";
import { type Report, remarksOf, reportOf, reportSchema } from "../run/report.ts";

export interface MergedReport extends Report {
  /** The shards that no report covers, such as `3/8`. */
  missingShards?: string[];
}

interface Given {
  name: string;
  report: Report;
}

/** Adds up reports of `apply --json` into the one that a single run over all their files would have given. */
export function mergeReports({ reports, cwd = process.cwd() }: { reports: string[]; cwd?: string }): MergedReport {
  const given = reports.map((name) => ({ name, report: readReport(resolve(cwd, name), name) }));
  requireDisjoint(given);
  const total = given.reduce((sum, { report }) => sum + report.totals.files, 0);
  const files = given.flatMap(({ report }) => report.files).sort(byPath);
  const missingShards = missingAmong(given);
  return {
    ...reportOf(total, files),
    ...extrasOf(given.map(({ report }) => report)),
    ...(missingShards.length > 0 && { missingShards }),
  };
}

/** What transforms said, and what is to be installed. As in a single run, a key is there only if it holds something. */
function extrasOf(parts: readonly Report[]): Pick<Report, "reports" | "stats" | "install"> {
  const said = parts.flatMap(({ reports = [] }) => reports).sort(byPath);
  const remarks = remarksOf([
    ...said.map(({ path, message }) => ({ path, reports: [message], stats: [] })),
    ...parts.map(({ stats = {} }) => ({ path: "", reports: [], stats: Object.entries(stats) })),
  ]);
  const install = [...new Set(parts.flatMap(({ install = [] }) => install))];
  return { ...remarks, ...(install.length > 0 && { install }) };
}

function byPath(a: { path: string }, b: { path: string }): number {
  return Number(a.path > b.path) - Number(a.path < b.path);
}

function readReport(file: string, name: string): Report {
  if (isFile(file)) return readStored(file, reportSchema, name)!;
  throw new InputError(`${name}: there is no such file. Give the output of \`likewise apply --json\`.`);
}

function requireDisjoint(given: readonly Given[]): void {
  const sources = new Map<string, string>();
  for (const { name, report } of given) {
    const shard = report.shard ? [`shard ${report.shard.index}/${report.shard.count}`] : [];
    for (const part of [...shard, ...report.files.map(({ path }) => path)]) {
      const earlier = sources.get(part);
      if (earlier !== undefined) {
        throw new InputError(`${earlier} and ${name} both report on ${part}. Give each shard of one run once.`);
      }
      sources.set(part, name);
    }
  }
}

function missingAmong(given: readonly Given[]): string[] {
  const shards = given.flatMap(({ name, report }) => (report.shard ? [{ name, ...report.shard }] : []));
  const [first] = shards;
  if (!first) return [];
  const odd = shards.find(({ count }) => count !== first.count);
  if (odd) {
    throw new InputError(
      `${first.name} is one of ${first.count} shards, but ${odd.name} of ${odd.count}. Give those of one run.`,
    );
  }
  const present = new Set(shards.map(({ index }) => index));
  const indexes = Array.from({ length: first.count }, (_, i) => i + 1);
  return indexes.filter((index) => !present.has(index)).map((index) => `${index}/${first.count}`);
}
