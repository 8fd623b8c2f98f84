// Where the old form is in a project as it stands. What is found is kept, so that asking again parses only what changed.
import { type Cache, openCache } from "../project/cache.ts";
import { listFiles } from "../project/list-files.ts";
import { stampOf } from "../project/stamp.ts";
import type { Recipe } from "../recipe/recipe.ts";
import { hashOf } from "../source/text/hash.ts";
import { readMemory } from "./memory/store.ts";
import type { OldSite, Status } from "./outcome.ts";
import { type RunOptions, runRecipe } from "./run.ts";
import { type Selection, selectFiles } from "./selection/select.ts";
import { dependsOnTextAlone } from "./workers/job.ts";

export interface FileScan {
  path: string;
  /** What `apply` would make of the file. */
  status: Status;
  /** Why it would fail or be skipped. */
  reason?: string;
  sites: OldSite[];
}

/** A file that lacks the recipe's words has a stamp alone. */
interface Kept {
  stamp?: string;
  hash?: string;
  scan?: FileScan;
}

type ScanOptions = Pick<RunOptions, "paths" | "onProgress"> & Pick<Selection, "listed">;

/** The scans of the files that `apply` would not simply pass over, in the order of their paths. */
export async function scanRecipe(
  recipe: Recipe,
  root: string,
  { listed = listFiles(root), paths = selectFiles(recipe, root, { listed }), onProgress }: ScanOptions = {},
): Promise<FileScan[]> {
  const scans = dependsOnTextAlone(recipe)
    ? await scanWith(cacheFor(root, recipe, listed), recipe, root, { paths, onProgress })
    : await scanAfresh(recipe, root, { paths, onProgress });
  return scans.filter(({ status }) => status !== "untouched");
}

/** A file with the stamp that it had is not read, and one with the bytes that it had is not parsed. */
async function scanWith(
  cache: Cache<Kept>,
  recipe: Recipe,
  root: string,
  { paths, onProgress }: { paths: readonly string[] } & ScanOptions,
): Promise<FileScan[]> {
  const memory = readMemory(root, recipe);
  const withPast = (path: string, mark: string | undefined): string | undefined =>
    mark && mark + (memory(path).at(-1)?.after ?? "");
  const touched = new Map<string, Kept>();
  for (const path of paths) {
    const stamp = withPast(path, stampOf(root, path));
    if (stamp === undefined || stamp !== cache.files[path]?.stamp) touched.set(path, { stamp });
  }

  const isKnown = (path: string, bytes: Buffer): boolean => {
    const [old, hash] = [cache.files[path], withPast(path, hashOf(bytes))];
    Object.assign(touched.get(path)!, { hash, scan: hash === old?.hash ? old?.scan : undefined });
    return hash === old?.hash;
  };
  for (const scan of await scanAfresh(recipe, root, { paths: [...touched.keys()], isKnown, onProgress })) {
    const entry = touched.get(scan.path)!;
    // A failure may be the moment's, as a time-out is. With no stamp and no hash, the file is tried again.
    if (scan.status === "failed") cache.files[scan.path] = { scan };
    else cache.files[scan.path] = scan.status === "untouched" ? entry : { ...entry, scan };
  }
  if (touched.size > 0) cache.save();
  return paths.flatMap((path) => cache.files[path]?.scan ?? []);
}

async function scanAfresh(recipe: Recipe, root: string, options: RunOptions): Promise<FileScan[]> {
  const scans: FileScan[] = [];
  for await (const runs of runRecipe(recipe, root, { ...options, sites: true })) {
    for (const { path, outcome, oldSites: sites = [], change } of runs) {
      const reason = "reason" in outcome ? outcome.reason : undefined;
      scans.push({ path: change?.movedFrom ?? path, status: outcome.status, reason, sites });
    }
  }
  return scans;
}

function cacheFor(root: string, { name, origin, fingerprint, fine }: Recipe, listed: readonly string[]): Cache<Kept> {
  return openCache(root, `sites.${origin}.${name}.json`, listed, [fingerprint, JSON.stringify(fine)]);
}
