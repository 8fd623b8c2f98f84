// From a recipe's files to a validated Recipe.
import { readdirSync } from "node:fs";
import { basename, join, posix, resolve } from "node:path";
import { parseImportMap } from "../engines/import-map/parse.ts";
import { parseRules } from "../engines/rules/parse.ts";
import type { Rule } from "../engines/rules/rule.ts";
import { InputError } from "../errors.ts";
import { readRecipeText } from "../source/text/encoding.ts";
import { hashOf } from "../source/text/hash.ts";
import type { Recipe, RecipeFiles, Step } from "./recipe.ts";
import { type Manifest, type StepYaml, recipeSchema } from "./schema.ts";
import { type KeyPath, parseYaml, parseYamlDocuments } from "./yaml.ts";

export const MANIFEST = "recipe.yaml";

const CODE_FILE = /\.([cm]?[jt]sx?|json)$/;
const RECIPE_FILE = /\.(ya?ml|[cm]?[jt]sx?|json)$/;

/** Where a recipe that is on disk lies, and how far its code is trusted. */
export interface Place {
  origin: "project" | "shipped" | "folder";
  folder: string;
  /** The folder as messages spell it. */
  shown: string;
  trust: boolean;
}

/** A file that recipe.yaml names. */
interface Part {
  path: string;
  shown: string;
  text: string;
}

/** With no place, the recipe is a candidate: it is held in memory, and its code runs confined. */
export function parseRecipe(name: string, files: RecipeFiles, place?: Place): Recipe {
  const shown = (path: string): string => (place ? join(place.shown, path) : path);
  const manifestText = files[MANIFEST];
  if (manifestText === undefined) throw new InputError(`${shown(MANIFEST)} is missing. Every recipe folder needs one.`);
  const manifest = parseYaml(shown(MANIFEST), manifestText, recipeSchema);

  const errorAt = (key: KeyPath, message: string): InputError =>
    parseYamlDocuments(shown(MANIFEST), manifestText)[0]!.errorAt(key, message);
  const partAt = (key: KeyPath, given: string): Part => {
    const path = posix.normalize(given.replaceAll("\\", "/"));
    if (Object.hasOwn(files, path)) return { path, shown: shown(path), text: files[path]! };
    throw errorAt(
      key,
      `the recipe's folder has no YAML or code file named ${given}. Add it there, or correct the name.`,
    );
  };
  const rulesAt = (key: "leftovers" | "checks", role: "leftover" | "check"): Rule[] =>
    [manifest[key] ?? []]
      .flat()
      .map((given) => partAt([key], given))
      .flatMap((part) => parseRules(part.shown, part.text, role, { bare: false }));

  const steps = manifest.steps.map((step, i) =>
    stepOf(step, {
      files,
      place,
      partOf: (given) => partAt(["steps", i], given),
      error: (message) => errorAt(["steps", i], message),
    }),
  );
  return {
    name,
    description: manifest.description,
    origin: place?.origin ?? "candidate",
    folder: place?.folder,
    files: manifest.files,
    ignores: manifest.ignores ?? [],
    together: manifest.together,
    packages: manifest.packages,
    steps,
    leftovers: rulesAt("leftovers", "leftover"),
    checks: rulesAt("checks", "check"),
    corpus: place && corpusOf(manifest, place),
    fingerprint: hashOf(JSON.stringify(files, Object.keys(files).sort())),
  };
}

/** The rules, maps and code in a folder. Links are not followed, so confined code cannot import its way out. */
export function readRecipeFiles(folder: string, below = ""): RecipeFiles {
  const files: RecipeFiles = {};
  const entries = readdirSync(join(folder, below), { withFileTypes: true });
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = posix.join(below, entry.name);
    if (entry.isFile() && RECIPE_FILE.test(path)) files[path] = readRecipeText(join(folder, path));
    const isElsewhere = path === "corpus" || entry.name === "node_modules" || entry.name.startsWith(".");
    if (entry.isDirectory() && !isElsewhere) Object.assign(files, readRecipeFiles(folder, path));
  }
  return files;
}

interface StepContext {
  files: RecipeFiles;
  place: Place | undefined;
  partOf: (given: string) => Part;
  error: (message: string) => InputError;
}

function stepOf(step: StepYaml, { files, place, partOf, error }: StepContext): Step {
  if ("moves" in step) return { kind: "moves", moves: step.moves };
  if ("imports" in step) {
    const { shown, text } = partOf(step.imports);
    return { kind: "imports", entries: parseImportMap(shown, text) };
  }
  const needs = step.needs?.length ? step.needs : undefined;
  if ("rules" in step) {
    const { shown, text } = partOf(step.rules);
    return { kind: "rules", rules: parseRules(shown, text, "step", { bare: false }), needs };
  }
  const options = step.options ?? {};
  if ("jscodeshift" in step) {
    const { path, shown } = partOf(step.jscodeshift);
    const code = place?.trust
      ? { runs: "trusted" as const, file: join(place.folder, path) }
      : { runs: "confined" as const, entry: path, files: codeAmong(files) };
    return { kind: "jscodeshift", name: shown, code, parser: step.parser, options, needs };
  }
  const { path } = partOf(step["ts-morph"]);
  if (!place || !(place.trust || place.origin === "shipped")) {
    throw error(`a ts-morph step cannot be confined. Read ${path}, and pass --trust to let it run with your rights.`);
  }
  return { kind: "ts-morph", file: join(place.folder, path), options, needs };
}

function codeAmong(files: RecipeFiles): RecipeFiles {
  return Object.fromEntries(Object.entries(files).filter(([path]) => CODE_FILE.test(path)));
}

function corpusOf(manifest: Manifest, { origin, folder }: Place): string {
  const usual = origin === "shipped" ? join("..", "..", "corpus", basename(folder)) : "corpus";
  return resolve(folder, manifest.corpus ?? usual);
}
