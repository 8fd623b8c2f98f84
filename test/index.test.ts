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

test("the docs name every export", () => {
  expect(Object.keys(library).filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});
