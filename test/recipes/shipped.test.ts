import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { packageFile } from "../../codemods/package-file.ts";
import { readCorpus, sameFiles } from "../../codemods/recipe/corpus.ts";
import { listRecipes } from "../../codemods/recipe/find.ts";
import { makeProject } from "../support/project.ts";

const shipped = listRecipes(packageFile()).filter(({ origin }) => origin === "shipped");

/** Lays the package out as npm would, with one of its recipes, and returns its command. */
function installed({ root }, name) {
  const home = join(root, "node_modules/likewise-codemod");
  for (const part of ["package.json", "dist", `recipes/${name}`, `corpus/${name}`])
    cpSync(packageFile(part), join(home, part), { recursive: true });
  symlinkSync(packageFile("node_modules"), join(home, "node_modules"), "junction");
  return join(home, "dist/likewise.js");
}

describe.each(shipped)("$name", ({ name, folder }) => {
  test("passes its corpus, installed in any project", async () => {
    const project = makeProject({ "tsconfig.json": '{ "compilerOptions": { "jsx": "react-jsx" } }' });
    const { json } = await project.run(["test", name, "--json"], { bin: installed(project, name) });
    expect(json.cases.filter(({ status }) => status !== "passed")).toEqual([]);
  });

  test("has negative and residual cases, and a page that opens with a diff", () => {
    const cases = readCorpus(packageFile("corpus", name));
    expect(cases.some(({ residual }) => residual)).toBe(true);
    expect(cases.some(({ input, expected, residual }) => !residual && sameFiles(input, expected))).toBe(true);
    expect(/```\w*/.exec(readFileSync(join(folder, "README.md"), "utf8"))[0]).toBe("```diff");
  });
});
