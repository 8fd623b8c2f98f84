// A candidate is a recipe's files, recipe.yaml among them. Generated work goes in as a layer on top of what is there,
// and recipe.yaml records a hash of each generated file, so that only untouched layers are ever taken off again.
import { Document, isSeq, parseDocument, type YAMLSeq } from "yaml";
import { MANIFEST } from "../../codemods/recipe/read.ts";
import type { RecipeFiles } from "../../codemods/recipe/recipe.ts";
import type { Manifest, StepYaml } from "../../codemods/recipe/schema.ts";
import { hashOf } from "../../codemods/source/text/hash.ts";

/** Steps and leftovers by one writer. The files that no step names are its leftovers. */
export interface Layer {
  files: RecipeFiles;
  steps: StepYaml[];
}

export type Provenance = NonNullable<Manifest["generated"]>;

export function blankRecipe(description: string): RecipeFiles {
  const manifest = new Document({ formatVersion: 1, description, steps: [], leftovers: [], corpus: "corpus" });
  manifest.commentBefore =
    " Edit anything here: `likewise generate` replaces only the files that are still as it wrote them.";
  return { [MANIFEST]: manifest.toString({ lineWidth: 0 }) };
}

/** The recipe.yaml of files that are known to load. */
export function manifestOf(files: RecipeFiles): Manifest {
  return parseDocument(files[MANIFEST]!).toJS();
}

/** Adds a layer's steps after the others. A file whose name is taken gets a number: `rules-2.yml`. */
export function withLayer(base: RecipeFiles, layer: Layer, writer: "learner" | "author"): RecipeFiles {
  const names = new Map(Object.keys(layer.files).map((name) => [name, freeName(name, base)]));
  if (names.size === 0) return base;
  const added = Object.fromEntries([...names].map(([name, free]) => [free, layer.files[name]!]));
  const { leftovers = [], generated } = manifestOf(base);
  const hashes = Object.entries(added).map(([name, text]) => [name, hashOf(text)]);

  const files = editManifest({ ...base, ...added }, (manifest) => {
    for (const step of layer.steps) {
      const kind = Object.keys(step)[0]!;
      stepsOf(manifest).add(manifest.createNode({ ...step, [kind]: names.get(fileOf(step)) }));
    }
    setLeftovers(manifest, [leftovers, leftoversOf(layer).map((name) => names.get(name)!)].flat());
  });
  return withProvenance(files, {
    by: generated?.by ?? "learner",
    files: { ...generated?.files, ...Object.fromEntries(hashes) },
    learned: writer === "learner" ? Object.keys(added) : undefined,
  });
}

/** Takes off the learner's latest layer, or every generated one, unless a person has edited or built on its steps. */
export function withoutLayer(files: RecipeFiles, whose: "learner" | "anyone"): RecipeFiles {
  const { steps, leftovers = [], generated = {} } = manifestOf(files);
  const layer = whose === "learner" ? (generated.learned ?? []) : Object.keys(generated.files ?? {});
  const edited = new Set(editedFiles(files));
  const going = new Set(layer.filter((name) => !edited.has(name)));
  const first = steps.findIndex((step) => layer.includes(fileOf(step)));
  const top = first < 0 ? [] : steps.slice(first);
  const isAsWritten = (step: StepYaml): boolean =>
    going.has(fileOf(step)) && ("jscodeshift" in step || Object.keys(step).length === 1);
  if (!top.every(isAsWritten)) return whose === "anyone" ? withoutLayer(files, "learner") : files;
  if (going.size === 0) return files;

  const staying = <T>(record: Record<string, T> = {}): Record<string, T> =>
    Object.fromEntries(Object.entries(record).filter(([name]) => !going.has(name)));
  const rest = editManifest(staying(files), (manifest) => {
    stepsOf(manifest).items.splice(steps.length - top.length);
    const left = [leftovers].flat().filter((name) => !going.has(name));
    if (manifest.has("leftovers")) manifest.set("leftovers", left.length === 1 ? left[0] : left);
  });
  return withProvenance(rest, { files: staying(generated.files), learned: undefined });
}

/** What `withoutLayer` took off `files` to leave `base`. */
export function layerAbove(base: RecipeFiles, files: RecipeFiles): Layer {
  return {
    files: Object.fromEntries(Object.entries(files).filter(([name]) => !(name in base))),
    steps: manifestOf(files).steps.slice(manifestOf(base).steps.length),
  };
}

export function leftoversOf({ files, steps }: Layer): string[] {
  return Object.keys(files).filter((name) => !steps.some((step) => fileOf(step) === name));
}

/** The generated files that a person has changed since. */
export function editedFiles(files: RecipeFiles): string[] {
  return Object.entries(manifestOf(files).generated?.files ?? {})
    .filter(([name, hash]) => name in files && hashOf(files[name]!) !== hash)
    .map(([name]) => name);
}

export function withProvenance(files: RecipeFiles, more: Provenance): RecipeFiles {
  const {
    by,
    intent,
    model,
    calls,
    tokens,
    cost,
    unrelated,
    learned,
    files: hashes,
  } = { ...manifestOf(files).generated, ...more };
  return editManifest(files, (manifest) => {
    const generated = manifest.createNode({
      by,
      intent,
      model,
      calls,
      tokens,
      cost,
      unrelated,
      learned,
      files: hashes,
    });
    const list = generated.get("learned", true);
    if (isSeq(list)) list.flow = true;
    manifest.set("generated", generated);
  });
}

export function withDescription(files: RecipeFiles, description: string): RecipeFiles {
  return editManifest(files, (manifest) => manifest.set("description", description));
}

/** Keeps the comments, order and quoting that a person gave recipe.yaml. */
function editManifest(files: RecipeFiles, edit: (manifest: Document) => void): RecipeFiles {
  const manifest: Document = parseDocument(files[MANIFEST]!);
  edit(manifest);
  return { ...files, [MANIFEST]: manifest.toString({ lineWidth: 0, flowCollectionPadding: false }) };
}

function stepsOf(manifest: Document): YAMLSeq {
  const steps = manifest.get("steps", true);
  if (!isSeq(steps)) throw new Error("recipe.yaml was not validated: it has no list of steps");
  if (steps.items.length === 0) steps.flow = false;
  return steps;
}

function setLeftovers(manifest: Document, names: string[]): void {
  if (names.length > 0) manifest.set("leftovers", names.length === 1 ? names[0] : names);
}

export function fileOf(step: StepYaml): string {
  if ("rules" in step) return step.rules;
  if ("imports" in step) return step.imports;
  return "jscodeshift" in step ? step.jscodeshift : "";
}

function freeName(name: string, taken: RecipeFiles): string {
  let free = name;
  for (let n = 2; free in taken; n++) free = name.replace(/(?=\.\w+$)/, `-${n}`);
  return free;
}
