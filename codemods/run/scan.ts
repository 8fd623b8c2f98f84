// Where the old form is in a project as it stands. What is found is kept, so that asking again parses only what changed.
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { listFiles } from "../project/list-files.ts";
import { stateFolder, statePath } from "../project/state.ts";
import type { Recipe } from "../recipe/recipe.ts";
import { hashOf } from "../source/text/hash.ts";
import { readMemory } from "./memory/store.ts";
import type { OldSite, Status } from "./outcome.ts";
import { type RunOptions, runRecipe } from "./run.ts";
import { selectFiles } from "./select.ts";

/** The files that decide what a module's name means. */
const SETTINGS_FILE = /(^|\/)([jt]sconfig[^/]*|package)\.json$/;

export interface FileScan {
  path: string;
  /** What `apply` would make of the file. */
  status: Status;
  /** Why it would fail or be skipped. */
  reason?: string;
  sites: OldSite[];
}

interface Cache {
  formatVersion: 1;
  key: string;
  files: Record<string, { hash: string; scan: FileScan }>;
}

/** The scans of the files that `apply` would not simply pass over, in the order of their paths. */
export async function scanRecipe(
  recipe: Recipe,
  root: string,
  { paths = selectFiles(recipe, root), onProgress }: Pick<RunOptions, "paths" | "onProgress"> = {},
): Promise<FileScan[]> {
  const cache = dependsOnTextAlone(recipe) ? readCache(root, recipe) : undefined;
  const memory = readMemory(root, recipe);
  const fresh = new Map<string, string>();
  const known = new Set<string>();
  const isKnown = (path: string, bytes: Buffer): boolean => {
    const hash = hashOf(bytes) + (memory(path).at(-1)?.after ?? "");
    if (cache?.files[path]?.hash === hash) known.add(path);
    else fresh.set(path, hash);
    return known.has(path);
  };

  const scans: FileScan[] = [];
  for await (const runs of runRecipe(recipe, root, { paths, sites: true, isKnown, onProgress })) {
    for (const { path: newPath, outcome, oldSites: sites = [], change } of runs) {
      const path = change?.movedFrom ?? newPath;
      const reason = "reason" in outcome ? outcome.reason : undefined;
      const scan = known.has(path) ? cache!.files[path]!.scan : { path, status: outcome.status, reason, sites };
      // A failure may be the moment's, as a time-out is.
      if (cache && fresh.has(path) && scan.status !== "failed") cache.files[path] = { hash: fresh.get(path)!, scan };
      if (scan.status !== "untouched") scans.push(scan);
    }
  }
  if (cache && fresh.size > 0) writeCache(root, recipe, cache);
  return scans;
}

/** Types and trusted code can look at anything, so their results cannot be kept. */
function dependsOnTextAlone({ steps, leftovers, checks }: Recipe): boolean {
  const rules = [...leftovers, ...checks, ...steps.flatMap((step) => (step.kind === "rules" ? step.rules : []))];
  const isPure = steps.every((step) =>
    step.kind === "jscodeshift" ? step.code.runs === "confined" : step.kind === "rules" || step.kind === "imports",
  );
  return isPure && rules.every((rule) => !rule.types);
}

function readCache(root: string, recipe: Recipe): Cache {
  const settings = listFiles(root).filter((path) => SETTINGS_FILE.test(path));
  const key = hashOf(
    [
      manifest.version,
      recipe.fingerprint,
      JSON.stringify(recipe.fine),
      ...settings.map((path) => path + readFileSync(join(root, path), "latin1")),
    ].join("\0"),
  );
  try {
    const cache = JSON.parse(readFileSync(statePath(root, "cache", cacheName(recipe)), "utf8")) as Cache;
    if (cache.formatVersion === 1 && cache.key === key) return cache;
  } catch {
    // A cache that is missing or damaged is made again.
  }
  return { formatVersion: 1, key, files: {} };
}

function writeCache(root: string, recipe: Recipe, cache: Cache): void {
  try {
    const file = join(stateFolder(root, "cache"), cacheName(recipe));
    writeFileSync(`${file}.${process.pid}`, JSON.stringify(cache));
    renameSync(`${file}.${process.pid}`, file);
  } catch {
    // A read-only checkout can still be scanned.
  }
}

function cacheName({ name, origin }: Recipe): string {
  return `sites.${origin}.${name}.json`;
}
