// Runs a candidate dry over the project, and groups the sites that it leaves by shape.
import { listFiles } from "../../codemods/project/list-files.ts";
import type { Recipe } from "../../codemods/recipe/recipe.ts";
import { rehearse } from "../../codemods/run/memory/rehearsal.ts";
import type { Outcome, Site } from "../../codemods/run/outcome.ts";
import { runRecipe, type FileRun } from "../../codemods/run/run.ts";
import { selectFiles } from "../../codemods/run/selection/select.ts";
import { takeSpareListing } from "../../codemods/run/workers/spares.ts";
import { lineEnd, lineStart } from "../../codemods/source/text/positions.ts";
import { excerpt } from "../../codemods/source/text/wording.ts";

export interface Coverage {
  sites: { migrated: number; residual: number };
  files: { migrated: number; residual: number; failed: number; skipped: number };
}

/** Residual sites of one shape and reason, with the first of them. */
export interface ShapeGroup {
  shape: string;
  reason: string;
  sites: number;
  path: string;
  line: number;
  excerpt: string;
}

export interface Survey extends Coverage {
  /** The commonest first. */
  shapes: ShapeGroup[];
  /** The file whose residual sites have the most twins in other files, so that migrating it would teach the most. */
  next?: { path: string; sitesElsewhere: number };
  failures: { path: string; reason: string }[];
}

export interface SurveyOptions {
  /** Files that are migrated already. */
  except: ReadonlySet<string>;
  /** Sees each file's run as it passes, since the survey keeps no text. */
  observe?: (run: FileRun) => void;
  /** Keeps the outcomes for the `apply` that follows. */
  keep?: boolean;
  onProgress?: (done: number, total: number) => void;
}

const FAILURES_KEPT = 5;

export async function survey(
  recipe: Recipe,
  root: string,
  { except, observe, keep, onProgress }: SurveyOptions,
): Promise<Survey> {
  const listed = (await takeSpareListing(root)) ?? listFiles(root);
  const paths = selectFiles(recipe, root, { listed }).filter((path) => !except.has(path));
  const options = { paths, sites: true, onProgress };
  const found: Survey = {
    sites: { migrated: 0, residual: 0 },
    files: { migrated: 0, residual: 0, failed: 0, skipped: 0 },
    shapes: [],
    failures: [],
  };
  const groups = new Map<string, ShapeGroup>();
  const groupsByFile = new Map<string, ShapeGroup[]>();

  for await (const batch of keep ? rehearse(recipe, root, listed, options) : runRecipe(recipe, root, options)) {
    for (const run of batch) {
      const { path, outcome, oldSites = [] } = run;
      observe?.(run);
      if (outcome.status === "untouched") continue;
      found.files[outcome.status]++;
      for (const { fate } of oldSites) found.sites[fate]++;
      if (outcome.status === "failed" && found.failures.length < FAILURES_KEPT)
        found.failures.push({ path, reason: outcome.reason });
      const left = oldSites.filter(({ fate }) => fate === "residual");
      if (left.length > 0)
        groupsByFile.set(
          path,
          left.map((site) => countIn(groups, site, run)),
        );
    }
  }
  return { ...found, shapes: [...groups.values()].sort((a, b) => b.sites - a.sites), next: bestTeacher(groupsByFile) };
}

export function shapeKey({ shape, reason }: Pick<Site, "shape" | "reason">): string {
  return `${shape}\n${reason}`;
}

function countIn(groups: Map<string, ShapeGroup>, site: Site, { path, outcome }: FileRun): ShapeGroup {
  const { shape, reason, line } = site;
  const group = groups.get(shapeKey(site)) ?? { shape, reason, sites: 0, path, line, excerpt: sampleOf(site, outcome) };
  groups.set(shapeKey(site), group);
  group.sites++;
  return group;
}

/** A lone name says little, so its line stands for it. */
function sampleOf(site: Site, outcome: Outcome): string {
  if (outcome.status !== "residual" || /[^\w$.]/.test(site.excerpt)) return site.excerpt;
  const { text, sites } = outcome;
  const left = sites.find((other) => other.excerpt === site.excerpt && shapeKey(other) === shapeKey(site));
  return left ? excerpt(text.slice(lineStart(text, left.start), lineEnd(text, left.start))) : site.excerpt;
}

/** Of files that would teach as much, the one with the fewest sites is the least work. */
function bestTeacher(groupsByFile: Map<string, ShapeGroup[]>): Survey["next"] {
  const [best] = [...groupsByFile]
    .map(([path, own]) => {
      const alike = [...new Set(own)].reduce((sum, { sites }) => sum + sites, 0);
      return { path, own: own.length, sitesElsewhere: alike - own.length };
    })
    .sort((a, b) => b.sitesElsewhere - a.sitesElsewhere || a.own - b.own);
  return best && { path: best.path, sitesElsewhere: best.sitesElsewhere };
}
