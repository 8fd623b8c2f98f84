import picomatch from "picomatch";
import { listFiles } from "../project/list-files.ts";
import type { Recipe } from "../recipe/recipe.ts";
import { languageOf } from "../source/languages.ts";
import { shardTest } from "./shard.ts";

export interface Selection {
  /** Absolute files and folders. The default is the whole project. */
  named?: readonly string[];
  /** One part of the files, such as `2/8`. */
  shard?: string;
}

/** The files that a run of the recipe looks at. */
export function selectFiles(recipe: Recipe, root: string, { named, shard }: Selection = {}): string[] {
  const takes = scopeOf(recipe);
  const isInShard = shard === undefined ? () => true : shardTest(shard);
  return listFiles(root, { named }).filter((path) => languageOf(path) && takes(path) && isInShard(path));
}

/** Whether `files` and `ignores` let the recipe write a path. */
export function scopeOf({ files, ignores }: Recipe): (path: string) => boolean {
  const [isTaken, isIgnored] = [files ? globTest(files) : () => true, globTest(ignores)];
  return (path) => isTaken(path) && !isIgnored(path);
}

/** As in ignore files, a folder stands for all that is in it, a bare name matches at any depth, and `!` makes an exception. */
function globTest(globs: readonly string[]): (path: string) => boolean {
  const matcherOf = (some: string[]): ((path: string) => boolean) => {
    const patterns = some
      .map((glob) => glob.replace(/\/$/, ""))
      .map((glob) => (glob.includes("/") ? glob.replace(/^\.?\//, "") : `**/${glob}`))
      .flatMap((glob) => [glob, `${glob}/**`]);
    return patterns.length > 0 ? picomatch(patterns, { dot: true }) : () => false;
  };
  const matches = matcherOf(globs.filter((glob) => !glob.startsWith("!")));
  const isExcepted = matcherOf(globs.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1)));
  return (path) => matches(path) && !isExcepted(path);
}
