// What is left of a migration, seen from each side that its owner has to plan for.
import { posix } from "node:path";
import { grouped } from "../../grouped.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import type { OldSite, Status } from "../../run/outcome.ts";
import type { FileScan } from "../../run/scan.ts";
import { type Baseline, readBaseline } from "../check/baseline.ts";
import { ownersIn } from "../owners.ts";
import { dependentsOf } from "./dependents.ts";

export interface Tally {
  files: number;
  sites: number;
  /** The sites that the steps would leave. They would migrate the others. */
  residual: number;
}

export interface Group extends Tally {
  name: string;
}

export interface Plan {
  totals: Tally;
  /** Each list of groups has the largest first. A shape's example is one of its sites. */
  shapes: (Group & { example: { path: string; line: number; code: string } })[];
  folders: Group[];
  /** Empty where the project has no CODEOWNERS file. */
  owners: Group[];
  /** The folders, safest first, each with how many files outside it import one of its files that are to change. */
  order: { folder: string; dependents: number }[];
  /** `status` is what `apply` would make of the file; `dependents` is how many files import it. */
  files: { path: string; status: Status; sites: number; residual: number; dependents: number; reason?: string }[];
  /** The sites that the baseline first recorded and now allows, and how many files have more than they are allowed. */
  baseline: { first: number; allowed: number; grown: number } | null;
}

type Placed = OldSite & { path: string };

export function planOf(root: string, listed: readonly string[], recipe: Recipe, scans: readonly FileScan[]): Plan {
  const sites = scans.flatMap(({ path, sites: own }) => own.map((site) => ({ ...site, path })));
  const dependents = dependentsOf(
    root,
    listed,
    scans.map(({ path }) => path),
  );
  const ownerOf = ownersIn(root);
  const baseline = readBaseline(root, recipe.name);
  const groupsBy = (keyOf: (site: Placed) => string): Group[] =>
    largestFirst([...grouped(sites, keyOf)].map(([name, members]) => ({ name, ...tallyOf(members) })));

  const owners = new Map(scans.map(({ path }) => [path, ownerOf?.(path)]));
  const folders = groupsBy(({ path }) => posix.dirname(path));
  return {
    totals: tallyOf(sites),
    shapes: largestFirst(
      [...grouped(sites, ({ shape }) => shape)].map(([name, members]) => ({
        name,
        ...tallyOf(members),
        example: exampleOf(members),
      })),
    ),
    folders,
    owners: ownerOf ? groupsBy(({ path }) => owners.get(path)!) : [],
    order: orderOf(folders, dependents),
    files: scans.map(({ path, status, reason, sites: own }) => ({
      path,
      status,
      sites: own.length,
      residual: residualAmong(own),
      dependents: dependents.get(path)!.length,
      reason,
    })),
    baseline: baseline ? progressOf(baseline, scans) : null,
  };
}

function tallyOf(sites: readonly Placed[]): Tally {
  return { files: new Set(sites.map(({ path }) => path)).size, sites: sites.length, residual: residualAmong(sites) };
}

function residualAmong(sites: readonly OldSite[]): number {
  return sites.filter(({ fate }) => fate === "residual").length;
}

function largestFirst<T extends Group>(groups: T[]): T[] {
  return groups.sort((a, b) => b.sites - a.sites || (a.name < b.name ? -1 : 1));
}

function exampleOf(sites: readonly Placed[]): Plan["shapes"][number]["example"] {
  const { path, line, excerpt } = sites.reduce((best, site) =>
    site.excerpt.length < best.excerpt.length ? site : best,
  );
  return { path, line, code: excerpt };
}

/** A mistake costs least where nothing depends on the code, and a folder that the steps finish needs no handwork. */
function orderOf(folders: readonly Group[], dependents: Map<string, string[]>): Plan["order"] {
  const filesIn = grouped(dependents.keys(), (path) => posix.dirname(path));
  return folders
    .map(({ name: folder, residual }) => {
      const importers = new Set(filesIn.get(folder)!.flatMap((path) => dependents.get(path)!));
      return { folder, residual, dependents: [...importers].filter((path) => posix.dirname(path) !== folder).length };
    })
    .sort((a, b) => a.dependents - b.dependents || a.residual - b.residual)
    .map(({ folder, dependents: importers }) => ({ folder, dependents: importers }));
}

function progressOf(baseline: Baseline, scans: readonly FileScan[]): Plan["baseline"] {
  const allowances = [...baseline.values()];
  return {
    first: allowances.reduce((sum, { first }) => sum + first, 0),
    allowed: allowances.reduce((sum, { sites }) => sum + sites, 0),
    grown: scans.filter(({ path, sites }) => sites.length > (baseline.get(path)?.sites ?? 0)).length,
  };
}
