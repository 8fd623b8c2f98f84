// What a scripted model says about the project of store-project.ts.
import { fenced } from "../../../model/fences.ts";
import { newFile, oldFile, storeProject } from "../store-project.ts";

export const LEFTOVERS = `id: load
language: Tsx
message: load is gone
rule: { pattern: load }
metadata:
  bindings: { load: { module: old-store, export: load } }
`;

/** It also migrates `load` as a callback, which no example shows. */
export const transformWith = (key) => `module.exports = (file, { j, originOf, nameFor }) => {
  const root = j(file.source);
  const isLoad = (node) => originOf(node)?.module === "old-store";
  root.find(j.CallExpression).forEach((path) => {
    const { callee, arguments: given } = path.node;
    const read = () => j.identifier(nameFor(path, { module: "new-store", export: "read" }));
    if (given.length === 1 && isLoad(given[0])) {
      given[0] = j.arrowFunctionExpression([j.identifier("key")], j.callExpression(read(), [j.identifier("key")]));
    } else if (given.length === 2 && isLoad(callee)) {
      path.node.callee = read();
      given[1] = j.objectExpression([j.objectProperty(j.identifier("${key}"), given[1])]);
    }
  });
  return root.toSource();
};
module.exports.parser = "tsx";
`;

export const answerOf = (files) =>
  Object.entries(files)
    .map(([name, text]) => fenced(text, `${name.endsWith(".yml") ? "yaml" : "js"} ${name}`))
    .join("\n\n");

export const WRONG = answerOf({ "rules.yml": "", "transform.cjs": transformWith("most"), "leftovers.yml": LEFTOVERS });
export const RIGHT = WRONG.replace('"most"', '"limit"');

export const UNRELATED = answerOf({
  "notes.yml": "unrelated: [{ path: src/sum.ts, code: gross * rate, why: adds tax }]",
});

/** One of its examples has an edit that is no part of the migration. */
export function projectWithTax() {
  const body = (call, total) => [`export const a = ${call};`, "", `export const total = ${total};`];
  return storeProject(
    { "src/sum.ts": oldFile(...body("load(a, 1)", "price")) },
    { "src/sum.ts": newFile(...body("read(a, { limit: 1 })", "Math.round(gross * rate)")) },
  );
}
