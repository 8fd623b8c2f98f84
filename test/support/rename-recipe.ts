// The smallest whole recipe: `oldCall(...)` becomes `newCall(...)`, and any other use of the name is residual.
import { lines } from "./project.ts";

export function renameRecipe(name = "calls", from = "oldCall", reason = `${from} is still used`) {
  const folder = `.likewise/recipes/${name}`;
  return {
    [`${folder}/recipe.yaml`]: lines(
      "formatVersion: 1",
      `description: Replace ${from} with newCall`,
      "steps: [{ rules: rules.yml }]",
      "leftovers: leftovers.yml",
    ),
    [`${folder}/rules.yml`]: lines(
      "id: call",
      "language: js",
      `rule: { pattern: ${from}($$$A) }`,
      "fix: newCall($$$A)",
    ),
    [`${folder}/leftovers.yml`]: lines(
      "id: name",
      "language: js",
      `rule: { kind: identifier, regex: ^${from}$ }`,
      `message: ${JSON.stringify(reason)}`,
      "note: Wrap it in an arrow function.",
    ),
  };
}

/** `src/0.js` and so on, each with one call that holds its number. */
export function callers(amount, padding = "") {
  return Object.fromEntries(Array.from({ length: amount }, (_, i) => [`src/${i}.js`, `oldCall(${i});\n${padding}`]));
}
