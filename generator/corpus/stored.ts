// A project's recipe as it lies on disk, and the changes that bring it up to date.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { extname, join, posix, relative } from "node:path";
import { InputError } from "../../codemods/errors.ts";
import type { Change } from "../../codemods/journal/change.ts";
import { makeChange, pathGuard, reasonOf, removeEmptyFolders } from "../../codemods/journal/disk.ts";
import { takeLock } from "../../codemods/journal/lock.ts";
import { foldersAbove, isFile, requireProjectPath } from "../../codemods/project/paths.ts";
import { stateFolder } from "../../codemods/project/state.ts";
import type { Case } from "../../codemods/recipe/case.ts";
import { caseFiles, readCorpus } from "../../codemods/recipe/corpus.ts";
import { recipeFolder } from "../../codemods/recipe/find.ts";
import { MANIFEST, parseRecipe, readRecipeFiles } from "../../codemods/recipe/read.ts";
import type { Recipe, RecipeFiles } from "../../codemods/recipe/recipe.ts";
import { readText } from "../../codemods/source/text/encoding.ts";
import { excerpt } from "../../codemods/source/text/wording.ts";
import { blankRecipe, withDescription, withProvenance } from "../candidate/layers.ts";

export interface KeptCase extends Case {
  /** A person's fix that the recipe cannot make yet. It lies beside the case as `fixed.ts`, to be learned later. */
  fixed?: string;
}

export interface Contents {
  files: RecipeFiles;
  cases: KeptCase[];
}

export interface Stored extends Contents {
  /** These two are paths in the project. */
  folder: string;
  corpus: string;
  /** Undefined until the recipe is first written. */
  recipe?: Recipe;
}

/** Throws InputError where the recipe is there but cannot be loaded. */
export function readStoredRecipe(root: string, name: string): Stored {
  const absolute = recipeFolder(root, name);
  const folder = requireProjectPath(root, absolute);
  if (isFile(absolute)) throw new InputError(`${folder} is a file, where the recipe's folder would go. Choose another name.`);
  const files = existsSync(absolute) ? readRecipeFiles(absolute) : {};
  const place = { origin: "project" as const, folder: absolute, shown: folder, trust: false };
  const recipe = MANIFEST in files ? parseRecipe(name, files, place) : undefined;
  const corpus = recipe?.corpus ?? join(absolute, "corpus");
  const cases = readCorpus(corpus).map((testCase) => withFix(testCase, corpus));
  // A corpus under another name is read as part of the folder, but is no part of a candidate.
  const own = Object.entries(files).filter(([path]) => relative(corpus, join(absolute, path)).startsWith(".."));
  return { folder, corpus: requireProjectPath(root, corpus), recipe, files: Object.fromEntries(own), cases };
}

/** The recipe's files, or those of a blank one whose description is its name until a better is found. */
export function startingFiles({ recipe, files }: Stored, name: string, intent: string | undefined): RecipeFiles {
  const current = recipe ? files : { ...files, ...blankRecipe(name) };
  return intent ? withProvenance(withDescription(current, excerpt(intent, 200)), { intent }) : current;
}

/** Generating is not a run: it stays out of the journal, so that `undo` still means the last change to the source. */
export function writeRecipe(root: string, stored: Stored, contents: Contents): void {
  const changes = changesTo(root, stored, contents);
  const guard = pathGuard(root);
  const attempt = (path: string, action: () => void): void => {
    try {
      action();
    } catch (error) {
      throw new InputError(`${path} cannot be written: ${reasonOf(error)}.`);
    }
  };
  for (const { path } of changes) attempt(path, () => guard(path));
  stateFolder(root);
  const release = takeLock(root);
  try {
    // At every moment, recipe.yaml names only files that are there.
    const turnOf = ({ path, after }: Change): number => (after ? Number(path.endsWith(`/${MANIFEST}`)) : 2);
    for (const change of changes.toSorted((a, b) => turnOf(a) - turnOf(b))) {
      attempt(change.path, () => makeChange(root, change));
      if (!change.after) removeEmptyFolders(root, foldersAbove(change.path));
    }
  } finally {
    release();
  }
}

/** Only what differs is written, so a file that a person has edited keeps its very bytes. */
export function changesTo(root: string, stored: Stored, { files, cases }: Contents): Change[] {
  const [was, now] = [new Map<string, string>(), new Map<string, string>()];
  for (const [path, text] of Object.entries(stored.files)) was.set(posix.join(stored.folder, path), text);
  for (const [path, text] of Object.entries(files)) now.set(posix.join(stored.folder, path), text);

  for (const testCase of stored.cases.filter((old) => !cases.includes(old))) {
    const folder = posix.join(stored.corpus, testCase.name);
    for (const file of readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })) {
      const path = posix.join(folder, file.replaceAll("\\", "/"));
      if (/^(input|expected|fixed|case\.yaml)\b/.test(file) && isFile(join(root, path))) was.set(path, readText(join(root, path)));
    }
  }
  for (const testCase of cases.filter((fresh) => !stored.cases.includes(fresh))) {
    const fix = testCase.fixed === undefined ? {} : { [fixName(testCase)]: testCase.fixed };
    for (const [path, text] of Object.entries({ ...caseFiles(testCase), ...fix }))
      now.set(posix.join(stored.corpus, testCase.name, path), text);
  }

  return [...new Set([...now.keys(), ...was.keys()])]
    .filter((path) => was.get(path) !== now.get(path))
    .map((path) => ({
      path,
      before: isFile(join(root, path)) ? readFileSync(join(root, path)) : undefined,
      after: now.has(path) ? Buffer.from(now.get(path)!) : undefined,
    }));
}

function withFix(testCase: Case, corpus: string): KeptCase {
  const file = join(corpus, testCase.name, fixName(testCase));
  return isFile(file) ? { ...testCase, fixed: readText(file) } : testCase;
}

function fixName({ input }: Case): string {
  return `fixed${extname(Object.keys(input)[0] ?? "")}`;
}
