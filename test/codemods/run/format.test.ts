import { mkdirSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { formatterFor } from "../../../codemods/run/file/format.ts";
import { makeProject } from "../../support/project.ts";
import { renameRecipe } from "../../support/rename-recipe.ts";

function prettierProject(files) {
  const project = makeProject(files, { git: false });
  const { root } = project;
  mkdirSync(join(root, "node_modules"));
  symlinkSync(resolve("node_modules/prettier"), join(root, "node_modules/prettier"));
  return project;
}

const withPrettier = (files) => formatterFor(prettierProject(files).root);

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

test("apply formats in the file's own line ends, unless told not to", async () => {
  const files = { ...renameRecipe("calls", "f"), ".prettierrc": "printWidth: 12\nendOfLine: auto" };
  const project = prettierProject({ ...files, "a.js": "f(a, b);\r\n", "b.js": "f(a, b);\r\n" });
  await project.run(["apply", "calls", "a.js"]);
  await project.run(["apply", "calls", "b.js", "--no-format"]);
  expect([project.read("a.js"), project.read("b.js")]).toEqual([
    "newCall(\r\n  a,\r\n  b,\r\n);\r\n",
    "newCall(a, b);\r\n",
  ]);
});

// Biome is too large to install for one test. This stand-in has its command line, and squeezes spaces.
test("Biome is given each text on standard input, with its path", async () => {
  const { root } = makeProject(
    {
      "node_modules/@biomejs/biome/package.json": "{}",
      "node_modules/@biomejs/biome/bin/biome": `
        if (!process.argv.includes("--stdin-file-path=src/a.js")) process.exit(1);
        process.stdout.write(require("fs").readFileSync(0, "utf8").replace(/ +/g, " "));`,
    },
    { git: false },
  );
  const format = formatterFor(root);
  expect(await format("src/a.js", "a + b", "a  +  c")).toBe("a + c");
  expect(await format("other.py", "a + b", "a  +  c")).toBe("a  +  c");
});
