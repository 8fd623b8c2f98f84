import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { listFiles } from "../../../codemods/project/list-files.ts";
import { findRoot } from "../../../codemods/project/root.ts";
import { stateFolder } from "../../../codemods/project/state.ts";
import { lines, makeProject } from "../../support/project.ts";

const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, ""]));
const named = ({ root }, ...paths) => listFiles(root, { named: paths.map((path) => join(root, path)) });

describe.each([true, false])("with git: %s", (git) => {
  const ignoring = () =>
    makeProject(
      {
        ".gitignore": "\uFEFFout/*\r\n!out/keep.js\r\ngen/\r\n*.min.js\r\nall/*\r\n",
        "src/.gitignore": lines("!vendor.min.js", "/local.js"),
        ...empty("out/keep.js", "out/bundle.js", "gen/deep/api.js", "all/x.js", ".likewise/recipes/r/t.js"),
        ...empty("src/a.js", "src/a.min.js", "src/vendor.min.js", "src/local.js", "src/deep/local.js"),
      },
      { git },
    );

  test("ignore files are obeyed, nested and negated ones too", () => {
    const project = ignoring();
    project.write(empty("new.js", "node_modules/p/index.js"));
    expect(listFiles(project.root).filter((path) => path.endsWith(".js"))).toEqual([
      "new.js",
      "out/keep.js",
      "src/a.js",
      "src/deep/local.js",
      "src/vendor.min.js",
    ]);
  });

  test("a named file or folder is taken even if it is itself ignored, but not what is ignored within it", () => {
    const project = ignoring();
    expect(named(project, "gen", "all", "src/a.min.js")).toEqual(["all/x.js", "gen/deep/api.js", "src/a.min.js"]);
    expect(named(project, "gen/deep")).toEqual(["gen/deep/api.js"]);
    expect(named(project, "out", "out/keep.js", ".likewise")).toEqual(["out/keep.js"]);
  });

  test("odd names come through whole", () => {
    const paths = ["-a b.js", ":(top)x/y.js", "[id]/*.js", "new\nline.js", "日本/é.js"];
    const project = makeProject(empty(...paths, "i/other.js"), { git });
    expect(named(project, "-a b.js", ":(top)x", "[id]", "new\nline.js", "日本")).toEqual(paths);
  });

  test("links are not listed; a named one is followed only within the project", () => {
    const [project, outside] = [makeProject(empty("a.js"), { git }), makeProject(empty("b.js"), { git: false })];
    symlinkSync("a.js", join(project.root, "alias.js"));
    symlinkSync(outside.root, join(project.root, "out"));
    symlinkSync(".", join(project.root, "loop"));
    expect(listFiles(project.root)).toEqual(["a.js"]);
    expect(named(project, "alias.js")).toEqual(["a.js"]);
    for (const path of ["out", "out/b.js", ".."]) expect(() => named(project, path)).toThrow("outside the project");
    expect(() => named(project, "typo.js")).toThrow("typo.js: there is no such file");
  });
});

test("tracked files that are gone, or whose folder has become a link, are left out", () => {
  const [project, outside] = [makeProject(empty("a.js", "gone.js", "lib/b.js")), makeProject(empty("b.js"))];
  rmSync(join(project.root, "gone.js"));
  rmSync(join(project.root, "lib"), { recursive: true });
  symlinkSync(outside.root, join(project.root, "lib"));
  expect(listFiles(project.root)).toEqual(["a.js"]);
});

test("a submodule is another project, unless it is named", () => {
  const [project, library] = [makeProject(empty("a.js")), makeProject(empty("b.js"))];
  project.git("-c", "protocol.file.allow=always", "submodule", "add", "-q", library.root, "lib");
  expect(listFiles(project.root)).toEqual([".gitmodules", "a.js"]);
  expect(named(project, "lib")).toEqual(["lib/b.js"]);
  expect(findRoot(join(project.root, "lib"))).toBe(join(project.root, "lib"));
});

test("the root is the work tree around a folder, else the folder", () => {
  const [tracked, plain] = [makeProject(empty("src/a.js")), makeProject(empty("src/a.js"), { git: false })];
  expect(findRoot(join(tracked.root, "src"))).toBe(tracked.root);
  expect(findRoot(join(plain.root, "src"))).toBe(join(plain.root, "src"));
});

test("the state ignores itself, and is never made through a link out of the project", () => {
  const [project, linked, outside] = [makeProject(), makeProject(), makeProject({}, { git: false })];
  stateFolder(project.root, "drafts");
  project.write(empty(".likewise/state/drafts/a.json"));
  expect(project.git("status", "--short")).toBe("");

  mkdirSync(join(linked.root, ".likewise"));
  symlinkSync(outside.root, join(linked.root, ".likewise/state"));
  expect(() => stateFolder(linked.root, "drafts")).toThrow("outside the project");
});
