import { rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readExamples } from "../../../generator/examples/read.ts";
import { lines, makeProject } from "../../support/project.ts";

const [OLD, NEW] = ["load(a);\n", "read(a);\n"];
const example = (path) => ({ path, before: OLD, after: NEW });
const read = ({ root }, options = {}) => readExamples(root, root, options);

describe("from git", () => {
  test("takes staged and unstaged edits, and sets the other changes aside", () => {
    const project = makeProject({
      "a.js": OLD,
      "b é.ts": OLD,
      "gone.js": "gone();\n",
      "tidy.js": OLD,
      "notes.md": "a\n",
    });
    project.write({ "a.js": NEW, ".likewise/recipes/x/transform.js": "x();\n" });
    project.git("add", "-A");
    project.write({ "b é.ts": NEW, "fresh.js": "fresh();\n", "tidy.js": "load( a )\n", "notes.md": "b\n" });
    rmSync(join(project.root, "gone.js"));

    expect(read(project)).toEqual({
      examples: [example("a.js"), example("b é.ts")],
      unchanged: [],
      setAside: [
        { path: "gone.js", reason: "deleted" },
        { path: "notes.md", reason: "not source code" },
        { path: "fresh.js", reason: "a new file" },
        { path: "tidy.js", reason: "holds no change but to layout" },
      ],
    });
  });

  test("sees through encodings, BOMs and line ends", () => {
    const wide = (text) => Buffer.from(`\uFEFF${text.replace("\n", "\r\n")}`, "utf16le");
    const project = makeProject({ "a.js": wide(OLD), "b.js": "\uFEFFload(a);\r\n" });
    project.write({ "a.js": wide(NEW), "b.js": NEW });
    expect(read(project).examples).toEqual([example("a.js"), example("b.js")]);
  });

  test.each([true, false])("follows a renamed file, less the imports that the move changed (staged: %s)", (staged) => {
    const file = (specifier, call) =>
      lines(
        `import { a } from "${specifier}";`,
        call,
        "first();",
        "second();",
        "third();",
        "fourth();",
        "fifth();",
        "sixth();",
      );
    const project = makeProject({ "a.js": file("./util.js", "load(a);"), "util.js": "export const a = 1;\n" });
    rmSync(join(project.root, "a.js"));
    project.write({ "lib/b.js": file("../util.js", "read(a);") });
    if (staged) project.git("add", "-A");
    expect(read(project).examples).toEqual([
      { path: "lib/b.js", before: file("../util.js", "load(a);"), after: file("../util.js", "read(a);") },
    ]);
  });

  test("takes a commit or a range, whatever the work tree holds", () => {
    const project = makeProject({ "a.js": OLD, "b.js": OLD, "c.js": OLD });
    for (const path of ["a.js", "b.js"]) {
      project.write({ [path]: NEW });
      project.commit();
    }
    project.write({ "c.js": NEW });
    expect(read(project, { commit: "HEAD" }).examples).toEqual([example("b.js")]);
    expect(read(project, { commit: "HEAD~2.." }).examples).toEqual([example("a.js"), example("b.js")]);
    expect(() => read(project, { commit: "--output=x" })).toThrow(/names no commit/);
    expect(() => read(project, { commit: "HEAD~2" })).toThrow(/has no parent/);
  });

  test("sets aside a file that never parsed, but refuses one that the edit broke", () => {
    const project = makeProject({ "a.js": OLD, "fixture.js": "load(;\n" });
    project.write({ "a.js": NEW, "fixture.js": "read(;\n" });
    expect(read(project).examples).toEqual([example("a.js")]);
    project.write({ "a.js": "ok();\nread(a;\n" });
    expect(() => read(project)).toThrow(/^a\.js:2:\d+: this example does not parse: .* Mend it/);
  });
});

describe("from files", () => {
  test.each([
    [{ "users/input.ts": OLD, "users/expected.ts": NEW }, "users.ts"],
    [{ "users/input.ts": OLD, "users/expected.ts": NEW, "users/case.yaml": "path: src/u.ts\n" }, "src/u.ts"],
    [{ "users/before.js": OLD, "users/after.ts": NEW }, "users.ts"],
    [{ "before.js": OLD, "after.js": NEW }, "example.js"],
    [{ "users.before.js": OLD, "users.after.js": NEW }, "users.js"],
    [{ "before-users.js": OLD, "after-users.js": NEW }, "users.js"],
    [{ "deep/users.input.js": OLD, "deep/users.output.js": NEW }, "deep-users.js"],
    [{ "one/input/src/input.js": OLD, "one/expected/src/input.js": NEW }, "src/input.js"],
    [{ "before/src/a.js": OLD, "after/src/a.js": NEW, "after/src/input.js": NEW }, "src/a.js"],
    [{ "input-field/input.js": OLD, "input-field/expected.js": NEW }, "input-field.js"],
  ])("pairs %j", (files, path) => {
    const { examples, unchanged } = read(makeProject(files, { git: false }), { pairs: "." });
    expect({ examples, unchanged }).toEqual({ examples: [example(path)], unchanged: [] });
  });

  test("an input alone must not change", () => {
    const project = makeProject(
      { "p/a/input.js": OLD, "p/a/expected.js": NEW, "p/output-b/input.js": "load();\n" },
      { git: false },
    );
    expect(read(project, { pairs: "p" }).unchanged).toEqual([{ path: "output-b.js", text: "load();\n" }]);
  });

  test("--before and --after take the path of the one that is source", () => {
    const project = makeProject({ "a.js.orig": OLD, "src/a.js": NEW }, { git: false });
    expect(read(project, { before: "a.js.orig", after: "src/a.js" }).examples).toEqual([example("src/a.js")]);
  });

  test.each([
    [{ "p/a.before.js": OLD }, { pairs: "p" }, /a\.before\.js: there is no p\/a\.after\.js/],
    [{ "p/a/expected.js": NEW }, { pairs: "p" }, /expected\.js: no file shows what this was before/],
    [{ "p/readme.md": "" }, { pairs: "p" }, /p holds no pairs/],
    [
      { "p/a/input.js": "f(", "p/a/expected.js": NEW },
      { pairs: "p" },
      /p\/a\/input\.js:1:\d+: this example does not parse/,
    ],
    [{}, { pairs: "p" }, /p is not a folder/],
    [{ "a.js": OLD }, { before: "a.js" }, /Give both/],
    [{ "a.js": OLD }, { before: "a.js", after: "b.js" }, /--after: b\.js is not a file/],
    [{ "a.txt": OLD, "b.txt": NEW }, { before: "a.txt", after: "b.txt" }, /in no language/],
    [{}, { pairs: "p", commit: "HEAD" }, /one place at a time/],
    [{}, {}, /not a git work tree/],
  ])("refuses %j with %j", (files, options, message) => {
    expect(() => read(makeProject(files, { git: false }), options)).toThrow(message);
  });
});
