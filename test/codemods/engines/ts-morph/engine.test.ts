import { expect, test } from "vitest";
import { lines, makeProject } from "../../../support/project.ts";

const recipe = (step) => ({
  ".likewise/recipes/typed/recipe.yaml": lines(
    "formatVersion: 1",
    "description: Use types",
    "steps:",
    "  - ts-morph: step.ts",
    "    options: { method: includes }",
  ),
  ".likewise/recipes/typed/step.ts": step,
  "tsconfig.json": JSON.stringify({ compilerOptions: { strict: true, lib: ["es2020"], types: [] } }),
});

test("a step edits by type, renames files, marks sites, and is undone", async () => {
  const files = {
    "list.js": "\uFEFFexport const list = [1];\r\n",
    "a.ts": lines(
      'import { list } from "./list";',
      "declare const loose: any;",
      "list.has(1);",
      "new Set().has(1);",
      "loose.has(1);",
    ),
  };
  const project = makeProject({
    ...files,
    ...recipe(`import { SyntaxKind } from "ts-morph";
      export default ({ project, files, renameFiles, markResidual }, { method }: { method: string }) => {
        for (const access of files.flatMap((file) => file.getDescendantsOfKind(SyntaxKind.PropertyAccessExpression))) {
          const type = access.getExpression().getType();
          if (type.isAny()) markResidual(access, "its type is unknown");
          else if (type.isArray()) access.getNameNode().replaceWithText(method);
        }
        console.log("not on standard output");
        project.getSourceFileOrThrow("a.ts").insertText(0, "// Typed.\\n");
        project.saveSync();
        renameFiles(new Map([[project.getSourceFileOrThrow("list.js"), "list.ts"]]))[0].addStatements("export const more = 2;");
      };`),
  });

  expect((await project.run(["apply", "typed"])).stderr).toContain("--trust");
  const { json } = await project.run(["apply", "typed", "--trust", "--json"]);
  expect(json.files).toEqual([
    { path: "a.ts", status: "residual", changed: true, sites: [{ line: 6, column: 1, reason: "its type is unknown" }] },
    { path: "list.ts", status: "migrated", changed: true },
  ]);
  expect(project.read("a.ts")).toBe(`// Typed.\n${files["a.ts"].replace("list.has", "list.includes")}`);
  expect([project.read("list.ts"), project.exists("list.js")]).toEqual([
    `${files["list.js"]}export const more = 2;\r\n`,
    false,
  ]);

  await project.run(["undo"]);
  expect(project.git("status", "--short")).toBe("");
});

test("renamed files take their references along", async () => {
  const project = makeProject({
    "a.js": "export const a = 1;\n",
    "b.js": 'export { a } from "./a.js";\n',
    ...recipe(`
      export default ({ project, renameFiles }) => {
        project.addSourceFileAtPathIfExists("missing.js");
        const a = project.getSourceFile("a.js");
        if (!a) return;
        renameFiles(new Map([[a, "lib/first.js"]]));
        project.getSourceFileOrThrow("b.js").addStatements("export const b = 2;");
      };`),
  });

  await project.run(["apply", "typed", "--trust"]);
  expect(project.read("b.js")).toBe(lines('export { a } from "./lib/first.js";', "export const b = 2;"));
});

test("a second run may change a file's comments, and nothing else", async () => {
  const project = makeProject({
    "code.ts": "export const a = 1;\n",
    "notes.ts": "export const b = 1;\n",
    ...recipe(`
      export default ({ project }) => {
        project.getSourceFileOrThrow("code.ts").insertText(0, "f();\\n");
        project.getSourceFileOrThrow("notes.ts").insertText(0, "// Seen.\\n");
      };`),
  });
  for (let run = 0; run < 2; run++) await project.run(["apply", "typed", "--trust"]);
  expect(project.read("code.ts")).toBe(lines("f();", "export const a = 1;"));
  expect(project.read("notes.ts")).toBe(lines("// Seen.", "// Seen.", "export const b = 1;"));
});

test("a step that saves and then throws changes nothing", async () => {
  const step =
    'export default async ({ project, files }) => { files[0].addStatements("f();"); await project.save(); throw new Error("no"); };';
  const project = makeProject({ "a.ts": "export {};\n", ...recipe(step) });
  const { status, stderr } = await project.run(["apply", "typed", "--trust"]);
  expect([status, stderr]).toEqual([2, "error: a ts-morph step failed, so nothing was changed: no\n"]);
  expect(project.git("status", "--short")).toBe("");
});

test("a file that a later step blocks is reported at its own lines, and the step's other edits go with it", async () => {
  const project = makeProject({
    "a.ts": lines("export {};", "stuck();"),
    ...recipe(`export default ({ project, files }) => {
      for (const file of files) file.insertText(0, 'import "./support";\\n');
      project.createSourceFile("support.ts", "export {};\\n");
    };`),
    ".likewise/recipes/typed/recipe.yaml": lines(
      "formatVersion: 1",
      "description: Use types",
      "steps: [{ ts-morph: step.ts }, { jscodeshift: block.js }]",
    ),
    ".likewise/recipes/typed/block.js": `export default (file, { j, markResidual }) =>
      void j(file.source).find(j.CallExpression).forEach((call) => markResidual(call, "stuck", { blocking: true }));`,
  });
  const { json } = await project.run(["apply", "typed", "--trust", "--json"]);
  expect(json.files).toMatchObject([{ path: "a.ts", changed: false, sites: [{ line: 2, column: 1 }] }]);
  expect(project.git("status", "--short")).toBe("");
});
