// Where the old form is in a project as it stands. What is found is kept, so that asking again parses only what changed.
import { type Cache, openCache } from "../project/cache.ts";
import { listFiles } from "../project/list-files.ts";
import type { Recipe } from "../recipe/recipe.ts";
import { hashOf } from "../source/text/hash.ts";
import { readMemory } from "./memory/store.ts";
import type { OldSite, Status } from "./outcome.ts";
import { type RunOptions, runRecipe } from "./run.ts";
import { type Selection, selectFiles } from "./selection/select.ts";

export interface FileScan {
  path: string;
  /** What `apply` would make of the file. */
  status: Status;
  /** Why it would fail or be skipped. */
  reason?: string;
  sites: OldSite[];
}

type ScanOptions = Pick<RunOptions, "paths" | "onProgress"> & Pick<Selection, "listed">;

/** The scans of the files that `apply` would not simply pass over, in the order of their paths. */
export async function scanRecipe(
  recipe: Recipe,
  root: string,
  { listed = listFiles(root), paths = selectFiles(recipe, root, { listed }), onProgress }: ScanOptions = {},
): Promise<FileScan[]> {
  const cache = dependsOnTextAlone(recipe) ? cacheFor(root, recipe, listed) : undefined;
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
  if (cache && fresh.size > 0) cache.save();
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

function cacheFor(
  root: string,
  { name, origin, fingerprint, fine }: Recipe,
  listed: readonly string[],
): Cache<{ hash: string; scan: FileScan }> {
  return openCache(root, `sites.${origin}.${name}.json`, listed, [fingerprint, JSON.stringify(fine)]);
}
