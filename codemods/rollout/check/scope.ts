// Which files a check looks at, and which version of each.
import { InputError } from "../../errors.ts";
import { isReserved } from "../../project/paths.ts";
import { listFiles } from "../../project/list-files.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import { isFileStep } from "../../run/file/file-steps.ts";
import { readMemory } from "../../run/memory/store.ts";
import { type FileScan, scanRecipe } from "../../run/scan.ts";
import { scopeOf, selectFiles } from "../../run/selection/select.ts";
import { shardTest } from "../../run/selection/shard.ts";
import { localRunner } from "../../run/workers/job.ts";
import { languageOf } from "../../source/languages.ts";
import { decode } from "../../source/text/encoding.ts";
import { changedSince, stagedBytes, stagedFiles, unstagedFiles } from "./changed-files.ts";
import type { CheckOptions } from "./check.ts";

export interface Scope {
  has(path: string): boolean;
  /** Staged files that differ on disk, and so have to be read from git. */
  fromIndex: Set<string>;
}

export function scopeFor(root: string, { since, staged, shard }: CheckOptions): Scope {
  if (staged && since !== undefined) throw new InputError("--since and --staged each choose the files. Give one.");
  const isInShard = shard === undefined ? () => true : shardTest(shard);
  if (!staged && since === undefined) return { has: isInShard, fromIndex: new Set() };

  const changed = new Set((since === undefined ? stagedFiles(root) : changedSince(root, since)).filter(isInShard));
  const has = (path: string): boolean => changed.has(path);
  return { has, fromIndex: new Set(staged ? unstagedFiles(root).filter(has) : []) };
}

export async function scanScope(
  recipe: Recipe,
  root: string,
  scope: Scope,
  onProgress: CheckOptions["onProgress"],
): Promise<FileScan[]> {
  const isOnDisk = (path: string): boolean => scope.has(path) && !scope.fromIndex.has(path);
  const listed = listFiles(root);
  const paths = selectFiles(recipe, root, { listed }).filter(isOnDisk);
  const onDisk = await scanRecipe(recipe, root, { listed, paths, onProgress });
  const takes = scopeOf(recipe);
  const inIndex = [...scope.fromIndex].filter((path) => languageOf(path) && takes(path) && !isReserved(path));
  // A step that sees the whole project also reports on files that it was not given.
  const scans = [...onDisk.filter(({ path }) => isOnDisk(path)), ...(await scanIndex(recipe, root, inIndex))];
  return scans.sort((a, b) => (a.path < b.path ? -1 : 1));
}

async function scanIndex(recipe: Recipe, root: string, paths: readonly string[]): Promise<FileScan[]> {
  if (paths.length === 0) return [];
  if (!recipe.steps.every(isFileStep)) {
    const reason = "it is only partly staged, and this recipe has a step that reads the work tree";
    return paths.map((path) => ({ path, status: "skipped", reason, sites: [] }));
  }
  const memory = readMemory(root, recipe);
  const jobs = paths.flatMap((path) => {
    const bytes = stagedBytes(root, path);
    const text = bytes && decode(bytes)?.text;
    return text === undefined ? [] : [{ path, content: text, past: memory(path) }];
  });
  const runner = localRunner({ recipe, root, sites: true });
  const results = await runner.run(jobs).finally(() => runner.close());
  return results.map(({ outcome, oldSites: sites = [] }, i) => ({
    path: jobs[i]!.path,
    status: outcome.status,
    reason: "reason" in outcome ? outcome.reason : undefined,
    sites,
  }));
}
