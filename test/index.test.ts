import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import * as library from "../index.ts";
import { lines, makeProject, plainEnv } from "./support/project.ts";
import { callers, renameRecipe } from "./support/rename-recipe.ts";

const page = readFileSync("docs/library.md", "utf8");

test("the example in the docs runs against the built package", () => {
  const example = /```js\n(.*?)```/s.exec(page)[1];
  const project = makeProject({
    ...renameRecipe("http-kit"),
    ...callers(2),
    "src/left.js": "use(oldCall);",
    "example.mjs": example,
  });
  mkdirSync(join(project.root, "node_modules"));
  symlinkSync(resolve("."), join(project.root, "node_modules/likewise-codemod"), "junction");

  const printed = execFileSync(process.execPath, ["example.mjs"], {
    cwd: project.root,
    env: plainEnv,
    encoding: "utf8",
  });
  expect(printed).toBe(lines("2 migrated", "src/left.js:1 oldCall is still used", "Not finished, so 2 restored"));
  expect(project.git("diff")).toBe("");
});

test.each(["generate", "draft"])("%s throws an InputError for a model's settings that cannot work", async (name) => {
  const project = makeProject({ ...renameRecipe("http-kit"), "src/a.js": "oldCall(1);\n" });
  project.commit();
  project.write({ "src/a.js": "newCall(1);\n" });
  const options = { cwd: project.root, name: "calls", recipe: "http-kit", model: { command: "true", maxCost: 1 } };
  await expect({ ...library }[name](options)).rejects.toThrow(library.InputError);
});

test("the docs name every export", () => {
  expect(Object.keys(library).filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});
