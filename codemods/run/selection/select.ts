import { isAbsolute, posix, relative, sep } from "node:path";
import { InputError } from "../../errors.ts";
import { globTest } from "../../project/globs.ts";
import { listFiles } from "../../project/list-files.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import { languageOf } from "../../source/languages.ts";
import { shardTest } from "./shard.ts";

export interface Selection {
  /** Absolute files and folders. The default is the whole project. */
  named?: readonly string[];
  /** The whole project, where the caller has listed it already. */
  listed?: readonly string[];
  /** One part of the files, such as `2/8`. */
  shard?: string;
  /** Endings such as `ts`. The default is those of every known language. */
  extensions?: readonly string[];
}

/** The files that a run of the recipe looks at. */
export function selectFiles(
  recipe: Recipe,
  root: string,
  { named, listed, shard, extensions }: Selection = {},
): string[] {
  const takes = scopeOf(recipe);
  const isInShard = shard === undefined ? () => true : shardTest(shard);
  const endings = extensions?.map((extension) => extension.replace(/^\.?/, "."));
  const unknown = endings?.find((ending) => !languageOf(ending));
  if (unknown) throw new InputError(`likewise reads no ${unknown} files. Leave that out of --extensions.`);
  const hasEnding = (path: string): boolean => endings?.some((ending) => path.endsWith(ending)) ?? true;
  return listFiles(root, { named, listed }).filter(
    (path) => languageOf(path) && hasEnding(path) && takes(path) && isInShard(path),
  );
}

/** Whether `files` and `ignores` let the recipe write a path. */
export function scopeOf({ files, ignores }: Recipe): (path: string) => boolean {
  const [isTaken, isIgnored] = [files ? globTest(files) : () => true, globTest(ignores)];
  return (path) => isTaken(path) && !isIgnored(path);
}

/** A glob that was typed in `cwd`, as a recipe would have it. */
export function globFromRoot(root: string, cwd: string, glob: string): string {
  if (!glob.slice(0, -1).includes("/") || glob.startsWith("**/")) return glob;
  const fromRoot = (folder: string): string => relative(root, folder).replaceAll(sep, "/");
  return `/${isAbsolute(glob) && glob.startsWith(root) ? fromRoot(glob) : posix.join(fromRoot(cwd), glob).replace(/^\//, "")}`;
}
