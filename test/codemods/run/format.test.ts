import { mkdirSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { formatterFor } from "../../../codemods/run/format.ts";
import { makeProject } from "../../support/project.ts";

function withPrettier(files) {
  const { root } = makeProject(files, { git: false });
  mkdirSync(join(root, "node_modules"));
  symlinkSync(resolve("node_modules/prettier"), join(root, "node_modules/prettier"));
  return formatterFor(root);
}

test("a project with no formatter installed has none", () => {
  expect(formatterFor(makeProject({ ".prettierrc": "{}" }, { git: false }).root)).toBeUndefined();
});

test("a file that was clean under the project's Prettier settings is clean after", async () => {
  const format = withPrettier({
    ".prettierrc": "semi: false\nendOfLine: crlf",
    ".editorconfig": "[*]\nindent_style = tab",
  });
  expect(await format("a.ts", "old(1)\n", "if (a) {next({n:1});}\n")).toBe("if (a) {\n\tnext({ n: 1 })\n}\n");
});

test.each([
  ["was not clean", {}, "a.js", "old( 1 );\n"],
  ["is ignored", { ".prettierignore": "gen/" }, "gen/a.js", "old(1);\n"],
  ["is in a language that Prettier does not know", {}, "a.py", "old(1);\n"],
  ["has settings that cannot be read", { ".prettierrc": "{ semi: [" }, "a.js", "old(1);\n"],
])("a file that %s is not formatted", async (_, files, path, before) => {
  expect(await withPrettier(files)(path, before, "next( 1 );\n")).toBe("next( 1 );\n");
});
