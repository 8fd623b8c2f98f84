import { describe, expect, test } from "vitest";
import { makeProject } from "../../../support/project.ts";
import { rewrite } from "../settling.ts";

const USE = "use(x)";

describe("what the edit made dead goes", () => {
  // prettier-ignore
  test.each([
    ["an import, with its blank line", 'import x from "x";\n\nuse(x);\n', "done();\n"],
    ["an import under a header", '// Header\n\nimport x from "x";\n\nuse(x);\n', "// Header\n\ndone();\n"],
    ["a default beside names", 'import x, { a } from "x";\nuse(x), a;\n', 'import { a } from "x";\ndone(), a;\n'],
    ["the names beside a default", 'import a, { x } from "x";\nuse(x), a;\n', 'import a from "x";\ndone(), a;\n'],
    ["a namespace beside a default", 'import a, * as x from "x";\nuse(x), a;\n', 'import a from "x";\ndone(), a;\n'],
    ["a line of a list", 'import {\n  a,\n  x,\n} from "x";\nuse(x), a;\n', 'import {\n  a,\n} from "x";\ndone(), a;\n'],
    ["a line of a list with comments", 'import {\n  a, // one\n  x // two\n} from "x";\nuse(x), a;\n', 'import {\n  a // one\n  // two\n} from "x";\ndone(), a;\n'],
    ["a line between comments", 'import {\n  // one\n  x,\n  // two\n  a,\n} from "x";\nuse(x), a;\n', 'import {\n  // one\n  // two\n  a,\n} from "x";\ndone(), a;\n'],
    ["an import, but not its comment", 'import { /* old */ x } from "x";\nuse(x);\n', "/* old */\ndone();\n"],
    ["a require", 'const x = require("x"), a = 1;\nuse(x), a;\n', "const a = 1;\ndone(), a;\n"],
    ["a chain", 'import a from "a";\nconst { b } = a;\nconst x = () => b;\nuse(x);\n', "done();\n"],
    ["functions that call each other", "export {};\nfunction x() { y(); }\nfunction y() { x(); }\nuse(x);\n", "export {};\ndone();\n"],
    ["overloads and their types", "export {};\ntype T = 1;\nfunction x(a: T): void;\nfunction x() {}\nuse(x);\n", "export {};\ndone();\n"],
    ["a local", "function f(a) {\n  const x = a.b + 1;\n\n  use(x);\n}\n", "function f(a) {\n  done();\n}\n"],
    ["a destructured name", "function f() {\n  const { a, x = 1 } = load();\n  use(x), a;\n}\n", "function f() {\n  const { a } = load();\n  done(), a;\n}\n"],
    ["a destructured parameter", "function f({ x, a }) { use(x), a; }\n", "function f({ a }) { done(), a; }\n"],
    ["an entry of a dependency list", "function f(p) {\n  const x = p.x;\n  useMemo(() => use(x), [p, x]);\n}\n", "function f(p) {\n  useMemo(() => done(), [p]);\n}\n"],
    ["an entry whose name lives on", "function f(x) {\n  useEffect(() => use(x), [x.id]);\n  return x;\n}\n", "function f(x) {\n  useEffect(() => done(), []);\n  return x;\n}\n"],
    ["a statement that parted two others", "export {}\nlet a = b\nconst x = 1;\n[a].map(() => use(x))\n", "export {}\nlet a = b\n;[a].map(() => done())\n"],
    ["an import that an inner name hides", 'import x from "x";\nuse(x);\n[].map((x) => x);\n', "done();\n[].map((x) => x);\n"],
  ])("%s", (_, before, after) => expect(rewrite("a.ts", before, USE, "done()")).toBe(after));

  test.each([
    ["a method", "a.x()"],
    ["a key", "f({ x: 1 })"],
    ["a string", 'f("x")'],
  ])("a name that became %s", (_, code) => {
    expect(rewrite("a.js", 'import x from "x";\nuse(x);\n', USE, code)).toBe(`${code};\n`);
  });
});

describe("the rest stays", () => {
  // prettier-ignore
  test.each([
    ["what was unused before", 'import a, { b } from "a";\nfunction c() { c(); }\nuse(x);\nlet x = f();\n'],
    ["what only dead code uses", 'import x from "x";\nconst unused = x;\nuse(x);\n'],
    ["a call", "export {};\nconst x = start();\nuse(x);\n"],
    ["the last name taken from a call", "export {};\nconst { x } = start();\nuse(x);\n"],
    ["a name before a rest", "export {};\nconst { x, ...rest } = a;\nuse(x), rest;\n"],
    ["an export", "export const x = 1, { y, z } = a;\nuse(x);\n"],
    ["an export by name", "const x = 1;\nexport { x };\nuse(x);\n"],
    ["a type's use", 'import x from "x";\nuse(x);\nexport let a: typeof x;\n'],
    ["a script's global", "var x = 1;\nuse(x);\n", "a.js"],
    ["what eval may see", 'function f() { const x = 1; use(x); eval(code); }\n'],
    ["a parameter", "function f(x) { use(x); }\n"],
    ["a loop's variable", "for (const x of a) use(x);\n"],
    ["a class with static effects", "export {};\nclass x { static a = start(); }\nuse(x);\n"],
    ["a documented function", "export {};\n/** Old. */\nfunction x() {}\nuse(x);\n"],
    ["a JSDoc type", 'import x from "x";\n/** @type {x} */\nuse(x);\n', "a.js"],
    ["a JSX factory", '/** @jsx x */\nimport x from "x";\nuse(x), <p />;\n', "a.jsx"],
    ["a Vue template's name", '<template><p :a="x" /></template>\n<script setup>\nimport x from "x";\nuse(x);\n</script>\n', "A.vue"],
    ["a Svelte store", '<script>\nimport x from "x";\nuse(x);\n</script>\n<p>{$x}</p>\n', "A.svelte"],
  ])("%s", (_, before, path = "a.ts") => expect(rewrite(path, before, USE, "done()")).toBe(before.replace(USE, "done()")));

  test("but not a name that is only in the path of a JSDoc type", () => {
    const type = '/** @type {import("./x.js").default} */\n';
    expect(rewrite("a.js", `import x from "./x.js";\n\n${type}use(x);\n`, USE, "done()")).toBe(`${type}done();\n`);
  });

  test("a component that a Vue template spells with dashes", () => {
    const text = '<template><my-tag /></template>\n<script setup>\nimport MyTag from "x";\nuse(MyTag);\n</script>\n';
    expect(rewrite("A.vue", text, "use(MyTag)", "done()")).toContain("import MyTag");
  });

  test("React, unless the project compiles JSX without it", () => {
    const text = 'import React from "react";\nexport default <p>{React.version}</p>;\n';
    const { root } = makeProject({ "tsconfig.json": '{ "compilerOptions": { "jsx": "react-jsx" } }' }, { git: false });
    expect(rewrite("a.jsx", text, "React.version", "1")).toContain("import React");
    expect(rewrite("a.jsx", text, "React.version", "1", root)).toBe("export default <p>{1}</p>;\n");
  });
});
