import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { packageFile } from "../../codemods/package-file.ts";
import { readCorpus, sameFiles } from "../../codemods/recipe/corpus.ts";
import { listRecipes } from "../../codemods/recipe/find.ts";
import { makeProject } from "../support/project.ts";

const shipped = listRecipes(packageFile()).filter(({ origin }) => origin === "shipped");

describe.each(shipped)("$name", ({ name, folder }) => {
  test("passes its corpus, in any project", async () => {
    const project = makeProject({ "tsconfig.json": '{ "compilerOptions": { "jsx": "react-jsx" } }' });
    const { json } = await project.run(["test", name, "--json"]);
    expect(json.cases.filter(({ status }) => status !== "passed")).toEqual([]);
  });

  test("has negative and residual cases, and a page that opens with a diff", () => {
    const cases = readCorpus(packageFile("corpus", name));
    expect(cases.some(({ residual }) => residual)).toBe(true);
    expect(cases.some(({ input, expected, residual }) => !residual && sameFiles(input, expected))).toBe(true);
    expect(/```\w*/.exec(readFileSync(join(folder, "README.md"), "utf8"))[0]).toBe("```diff");
  });
});
