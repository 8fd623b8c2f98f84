import { stringify } from "yaml";

/** The files of a project's recipe, by their paths in the project. */
export function recipeFiles(name, manifest, files = {}) {
  const all = {
    "recipe.yaml": stringify({ formatVersion: 1, description: `The ${name} migration`, ...manifest }),
    ...files,
  };
  return Object.fromEntries(Object.entries(all).map(([path, text]) => [`.likewise/recipes/${name}/${path}`, text]));
}

/** A rule that turns calls of one function into calls of another. */
export function renameRule(from, to) {
  return stringify({ id: from, language: "typescript", rule: { pattern: `${from}($$$ARGS)` }, fix: `${to}($$$ARGS)` });
}
