import { describe, expect, test } from "vitest";
import { draftChecks } from "../../../codemods/checks/draft/draft-checks.ts";
import { parse } from "../../../codemods/source/languages.ts";
import { lines, makeProject } from "../../support/project.ts";

/** The names of the checks that an edit fails. Each `old` in the text is a site. */
function failures(path, text, replacements, files = {}) {
  const { root } = makeProject(files, { git: false });
  const edited = Object.entries(replacements).reduce((result, [from, to]) => {
    expect(result).toContain(from);
    return result.replace(from, to);
  }, text);
  const [before, after] = [parse({ path, text }, root), parse({ path, text: edited }, root)];
  expect(after.syntaxProblem()).toBeUndefined();
  const sites = Array.from(text.matchAll(/\bold(?=\()/g), ({ index }) => ({ start: index, end: index + 3 }));
  const checks = draftChecks({
    recipe: { steps: [], checks: [] },
    sites,
    left: [],
    expectedModules: new Set(["expected"]),
  });
  return Object.keys(checks).filter((name) => checks[name](before, after).length > 0);
}

describe("in TypeScript", () => {
  const text = lines(
    'import { old, other } from "kit";',
    "",
    "const limit = 5;",
    "",
    "export function first(input: string) {",
    "  // The server wants it trimmed.",
    "  // @ts-expect-error",
    "  const result = old(input.trim(), limit) as number;",
    "  return result;",
    "}",
    "",
    "export function unrelated() {",
    "  const sum = 1 + 1;",
    "  return other(sum);",
    "}",
    "",
    "export const caller = () =>",
    '  first("a");',
  );
  const files = {
    "package.json": '{ "devDependencies": { "@scope/declared": "1" } }',
    "node_modules/installed/package.json": "{}",
    "src/near.ts": "",
  };
  const importing = (specifier) => ({ "\n\nconst": `\nimport "${specifier}";\n\nconst` });

  test.each([
    ["the site and its import", { "old, ": "fresh, ", "old(": "fresh(" }],
    ["the rest of the site's function", { "return result": "return result + 1" }],
    ["a declaration that the site uses", { "limit = 5": "limit = { most: 5 }" }],
    ["a caller of the site's function", { 'first("a")': 'first("a", 1)' }],
    [
      "a new helper",
      { "export const": "const wrap = (n: number) => n;\n\nexport const", "return result": "return wrap(result)" },
    ],
    ["a suppression that is no longer needed", { "  // @ts-expect-error\n": "" }],
    [
      "a comment that is only moved",
      { "  // The server wants it trimmed.\n": "", "result;": "result; /* The server wants it trimmed. */" },
    ],
    ["`as const`", { "limit)": "[limit] as const)" }],
    ...["node:fs", "@scope/declared/sub", "installed", "./near", "expected"].map((name) => [
      `an import of ${name}`,
      importing(name),
    ]),
  ])("passes %s", (_, replacements) => expect(failures("src/a.ts", text, replacements, files)).toEqual([]));

  test.each([
    ["scope", { "1 + 1": "2" }],
    ["scope", { "  return other": "  console.log(sum);\n  return other" }],
    ["comments", { "  // The server wants it trimmed.\n": "" }],
    ["comments", { "  return result": "  // Migrated to the new API\n  return result" }],
    ["escapes", { "input: string": "input: any" }],
    ["escapes", { "return result": "return result as never" }],
    ["escapes", { "return result": "return result!" }],
    ["escapes", { "  return result": "  // eslint-disable-next-line\n  return result" }],
    ["exports", { "export function first": "function first" }],
    ["exports", { "const limit": "export const limit" }],
    ["imports", { ", other": "" }],
    ["imports", importing("invented")],
    ["imports", importing("./missing")],
    ["imports", { "old(": 'require("invented").old(' }],
  ])("fails %s for %j", (name, replacements) =>
    expect(failures("src/a.ts", text, replacements, files)).toEqual([name]),
  );

  test("fails a large deletion, even within the site's function", () => {
    const body = Array.from({ length: 30 }, (_, n) => `  step(${n});\n`).join("");
    expect(failures("a.ts", `function f() {\n  old();\n${body}}\n`, { [body]: "" })).toEqual(["deletions"]);
  });

  test("counts only part of a very long function as near", () => {
    const long = `function f() {\n  old();\n${Array.from({ length: 150 }, (_, n) => `  step(${n});\n`).join("")}}\n`;
    expect(failures("a.ts", long, { "step(10)": "step()" })).toEqual([]);
    expect(failures("a.ts", long, { "step(140)": "step()" })).toEqual(["scope"]);
  });

  test("keeps one test of a long suite far from another", () => {
    const tests = Array.from({ length: 30 }, (_, n) => `  it("${n}", () => {\n    run(${n});\n  });\n`).join("");
    const suite = `describe("all", () => {\n  it("a", () => {\n    old();\n  });\n${tests}});\n`;
    expect(failures("a.ts", suite, { "run(20)": "run(21)" })).toEqual(["scope"]);
  });
});

describe("in Python", () => {
  const text = lines(
    "import os",
    "from kit import old",
    "",
    "def first(name):",
    "    # The server wants it trimmed.",
    "    return old(name.strip())",
    "",
    "def unrelated():",
    "    return os.sep * 2",
  );
  const files = { "requirements.txt": "typing-extensions==4\n", "app/near.py": "", "app/b.py": "import yaml\n" };
  const importing = (line) => ({ "import os\n": `import os\n${line}\n` });

  test.each([
    [[], { "import old": "import fresh", "old(": "fresh(" }],
    ...[
      "import json",
      "import typing_extensions as t",
      "from .near import a",
      "from app.near import a",
      "import yaml",
    ].map((line) => [[], importing(line)]),
    [["imports"], importing("import invented")],
    [["imports"], importing("from .missing import a")],
    [["imports"], { "import os\n": "" }],
    [["scope"], { "* 2": "* 3" }],
    [["comments"], { "    # The server wants it trimmed.\n": "" }],
    [["escapes"], { "strip())": "strip())  # type: ignore" }],
    [["escapes"], { "(name):": "(name: Any):" }],
    [["escapes"], { "name.strip()": "cast(str, name)" }],
    [["exports"], { "def first": "def second" }],
  ])("fails %j for %j", (names, replacements) =>
    expect(failures("app/a.py", text, replacements, files)).toEqual(names),
  );
});
