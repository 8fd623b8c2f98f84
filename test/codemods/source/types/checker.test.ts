import { expect, test } from "vitest";
import { typeChecker, typeCheckerOrDefault } from "../../../../codemods/source/types/checker.ts";
import { lines, makeProject } from "../../../support/project.ts";

const config = (more = {}) =>
  JSON.stringify({ compilerOptions: { strict: true, lib: ["es2020"], types: [] }, ...more });
const last = (text, code) => ({ start: text.lastIndexOf(code), end: text.lastIndexOf(code) + code.length });

test("a type is asked of text that is not on the disk, with no tsconfig", () => {
  const { root } = makeProject({
    "pets.ts": "class Animal { legs = 4 } export class Dog extends Animal {} export const rex = new Dog();",
  });
  const text = lines(
    'import { rex } from "./pets";',
    "declare const loose: any;",
    'const names = ["a"];',
    "f(rex, names, names[0], loose);",
  );
  const checker = typeCheckerOrDefault(root);
  const has = (code, type) => checker.hasType({ path: "a.ts", text }, last(text, code), type);

  expect(typeChecker(root)).toBeUndefined();
  expect([
    has("names[0]", "string"),
    has("names[0]", "number"),
    has("names", "readonly string[]"),
    has("names", "Array"),
  ]).toEqual([true, false, true, true]);
  expect([has("rex", "Dog"), has("rex", "Animal"), has("rex", "Cat"), has("loose", "string")]).toEqual([
    true,
    true,
    false,
    undefined,
  ]);
  expect(checker.typeAt({ path: "a.ts", text }, last(text, "names"))).toBe("string[]");
  const script = "const n = 1 + 1;\nf(n);";
  expect(
    ["number", "string"].map((type) => checker.hasType({ path: "b.js", text: script }, last(script, "n"), type)),
  ).toEqual([true, false]);
});

test("only new errors count, in the file and in those that import it", () => {
  const old = 'export const wrong: number = "old";';
  const project = makeProject({
    "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "tsconfig.app.json" }] }),
    "tsconfig.app.json": config({ include: ["src"] }),
    "src/a.ts": lines(old, "export const size = 1;"),
    "src/b.ts": lines('import { size } from "./a";', "export const twice: number = size;"),
    ...Object.fromEntries([1, 2, 3].map((n) => [`src/other${n}.ts`, "export {};"])),
  });
  const errors = (...text) => typeChecker(project.root).newErrors([{ path: "src/a.ts", text: lines(...text) }]);
  const message = "Type 'string' is not assignable to type 'number'.";

  expect(errors("// Moved down.", old, "export const size = 2;")).toEqual([]);
  expect(errors('const also: number = "new";', old, "export const size = 1;")).toEqual([
    { path: "src/a.ts", line: 1, column: 7, message },
  ]);
  expect(errors(old, 'export const size = "1";')).toEqual([{ path: "src/b.ts", line: 2, column: 14, message }]);
  project.write({ "src/b.ts": lines('import { size } from "./a";', "export const twice = size;") });
  expect(errors(old, 'export const size = "1";')).toEqual([]);
});
