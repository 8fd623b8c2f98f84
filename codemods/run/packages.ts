import type { Recipe } from "../recipe/recipe.ts";
import { languageOf } from "../source/languages.ts";
import type { FileRun } from "./run.ts";

/**
 * Passes the batches on, and tells which of the recipe's packages the project lacks. It asks at the first file that
 * changes, before that is written: in Python, a package that a file imports counts as present.
 */
export async function* notingPackages(
  batches: AsyncIterable<FileRun[]>,
  { packages }: Recipe,
  root: string,
  onLacking: (packages: string[]) => void,
): AsyncGenerator<FileRun[]> {
  let unasked = packages;
  for await (const runs of batches) {
    const first = unasked && runs.find(({ path, change }) => change && languageOf(path));
    if (first) {
      onLacking(unasked!.filter((name) => languageOf(first.path)!.lacksModule(root, first.path, name)));
      unasked = undefined;
    }
    yield runs;
  }
}
