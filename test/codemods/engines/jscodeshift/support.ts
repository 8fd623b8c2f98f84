import { join } from "node:path";
import { onTestFinished } from "vitest";
import { transformEngine } from "../../../../codemods/engines/jscodeshift/engine.ts";
import { parse } from "../../../../codemods/source/languages.ts";
import { makeProject } from "../../../support/project.ts";

/** Gives `(text, path?) => result` for the first of `files`, run as `runs` says. The project holds `files` too. */
export function transformer(runs, files, settings = {}) {
  const { root } = makeProject(files, { git: false });
  const [entry] = Object.keys(files);
  const code = runs === "trusted" ? { runs, file: join(root, entry) } : { runs, entry, files };
  const engine = transformEngine({ kind: "jscodeshift", name: entry, code, options: {}, ...settings }, root);
  onTestFinished(() => engine.close());
  return async (text, path = "a.js") => engine.run(parse({ path, text }, root));
}

/** A CommonJS transform whose body sees `file`, `api`, `options`, `j` and `root`. */
export const withBody = (body) => ({
  "t.cjs": `module.exports = async (file, api, options) => {\n  const { j } = api, root = j(file.source);\n  ${body}\n  return root.toSource();\n};\n`,
});
