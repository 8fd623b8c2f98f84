import { expect, test } from "vitest";
import { apply } from "../../../../codemods/run/apply.ts";
import { lines, makeProject } from "../../../support/project.ts";
import { renameRecipe } from "../../../support/rename-recipe.ts";

const FILES = {
  ...renameRecipe(),
  "tsconfig.json": JSON.stringify({ compilerOptions: { strict: true, lib: ["es5"], types: [] } }),
  "globals.d.ts": lines(
    "declare const oldCall: (value: unknown) => any;",
    "declare const newCall: (value: number) => number;",
  ),
  "fine.ts": lines("export const a = oldCall(1);"),
  "was-wrong.ts": lines('export const wrong: number = "text";', "oldCall(2);"),
  "wrong.ts": lines("export {};", "oldCall(3);", 'oldCall("text");'),
  "exports.ts": lines("export const shared = oldCall(4);"),
  "imports.ts": lines('import { shared } from "./exports";', "export const text: string = shared;", "oldCall(5);"),
};

test("a file that brings a new type error, anywhere, stays as it was and is residual", async () => {
  const project = makeProject(FILES);
  const { files } = await apply({ cwd: project.root, recipe: "calls", typecheck: true });
  expect(project.git("diff", "--name-only")).toBe(lines("fine.ts", "imports.ts", "was-wrong.ts"));
  expect(files.find(({ path }) => path === "wrong.ts")).toMatchObject({
    status: "residual",
    changed: false,
    sites: [{ line: 3, column: 1, reason: expect.stringContaining("'string' is not assignable") }],
  });
  expect(files[0]).toMatchObject({
    path: "exports.ts",
    sites: [{ reason: expect.stringContaining("at imports.ts:2") }],
  });
});

test("a project with no tsconfig is told so", async () => {
  const { root } = makeProject({ ...renameRecipe(), "a.js": "oldCall();" });
  await expect(apply({ cwd: root, recipe: "calls", typecheck: true })).rejects.toThrow("needs a tsconfig.json");
});
