import { expect, test } from "vitest";
import { check, taught } from "./taught.ts";

const lines = (...text) => `${text.join("\n")}\n`;

const KINDS = {
  "a package that stands in for a built-in module": {
    from: [
      [
        lines('import fs from "sturdy-fs";', "fs.rmdirSync(dir);"),
        lines('import fs from "sturdy-fs";', "fs.rmSync(dir);"),
      ],
    ],
    migrates: [
      [lines('import fs from "node:fs";', "fs.rmdirSync(a);"), lines('import fs from "node:fs";', "fs.rmSync(a);")],
    ],
  },
  "a member that only the stand-in has": {
    from: [
      [
        lines('import fs from "sturdy-fs";', "fs.rmdirSync(dir);"),
        lines('import fs from "sturdy-fs";', "fs.wipe(dir);"),
      ],
    ],
    reports: [lines('import fs from "node:fs";', "fs.rmdirSync(a);")],
  },
  "a new name that opens with a dollar sign": {
    from: [
      [lines("show(doc.layout.size);"), lines("show(doc.$_layout.size);")],
      [lines("keep(page.layout);"), lines("keep(page.$_layout);")],
    ],
    migrates: [[lines("use(item.layout);"), lines("use(item.$_layout);")]],
  },
  "a moved package": {
    from: [[lines('import { a } from "old-kit";', "a();"), lines('import { a } from "new-kit";', "a();")]],
    migrates: [
      [lines('import b, { c } from "old-kit";', "b(c);"), lines('import b, { c } from "new-kit";', "b(c);")],
      [lines('export * from "old-kit";'), lines('export * from "new-kit";')],
    ],
  },
  "a renamed scope, with the paths below it": {
    from: [[lines('import A from "@old/ui/A";', "A();"), lines('import A from "@new/ui/A";', "A();")]],
    migrates: [[lines('import B from "@old/ui/deep/B";', "B();"), lines('import B from "@new/ui/deep/B";', "B();")]],
  },
  "one name that leaves its module": {
    from: [
      [
        lines('import { a, b } from "kit";', "a(b);"),
        lines('import { a } from "kit";', 'import { b } from "b-kit";', "a(b);"),
      ],
    ],
    migrates: [[lines('import { b } from "kit";', "b();"), lines('import { b } from "b-kit";', "b();")]],
    ignores: [lines('import { c } from "kit";', "c();")],
  },
  "an import for each function, merged into one": {
    from: [[lines('import pick from "belt/pick";', "pick();"), lines('import { pick } from "new-belt";', "pick();")]],
    migrates: [
      [
        lines('import a from "belt/a";', 'import b from "belt/b";', "a(b);"),
        lines('import { a, b } from "new-belt";', "a(b);"),
      ],
    ],
  },
  "one import, split by function": {
    from: [[lines('import { pick } from "belt";', "pick();"), lines('import pick from "belt/pick";', "pick();")]],
    migrates: [
      [
        lines('import { a, b } from "belt";', "a(b);"),
        lines('import a from "belt/a";', 'import b from "belt/b";', "a(b);"),
      ],
    ],
  },
  "members that become imports of their own": {
    from: [
      [lines('import B from "belt";', "B.pick(a);"), lines('import pick from "belt/pick";', "pick(a);")],
      [lines('import B from "belt";', "B.omit(b, c);"), lines('import omit from "belt/omit";', "omit(b, c);")],
    ],
    migrates: [[lines('import B from "belt";', "B.zip(d);"), lines('import zip from "belt/zip";', "zip(d);")]],
  },
  "the prefix of built-in modules": {
    from: [
      [
        lines('const os = require("os");', 'const a = require("a");', "a(os);"),
        lines('const os = require("node:os");', 'const a = require("a");', "a(os);"),
      ],
    ],
    migrates: [
      [
        lines('import z from "zlib";', 'import b from "b";', "b(z);"),
        lines('import z from "node:zlib";', 'import b from "b";', "b(z);"),
      ],
    ],
  },
  "an export renamed with its uses": {
    from: [
      [lines('import { Box } from "./ui";', "new Box();"), lines('import { Panel } from "./ui";', "new Panel();")],
    ],
    migrates: [
      [
        lines('import { Box } from "./ui";', "let a: Box = <Box />;", "f({ Box });"),
        lines('import { Panel } from "./ui";', "let a: Panel = <Panel />;", "f({ Box: Panel });"),
      ],
    ],
    ignores: [lines('import { Box } from "elsewhere";', "new Box();")],
  },
  "a default import under a new name": {
    from: [[lines('import _box_ from "./box";', "new _box_();"), lines('import Box from "./box";', "new Box();")]],
    migrates: [[lines('import _box_ from "./box";', "f(_box_);"), lines('import Box from "./box";', "f(Box);")]],
    ignores: [lines('import Box from "./box";', "f(Box);")],
  },
  "a global that is now imported": {
    from: [[lines("suite(a);"), lines('import { suite } from "runner";', "suite(a);")]],
    migrates: [
      [
        lines('import b from "b";', "suite(b);"),
        lines('import b from "b";', 'import { suite } from "runner";', "suite(b);"),
      ],
    ],
  },
  "an import that is now a global": {
    from: [[lines('import { Address } from "net-kit";', "new Address(a);"), lines("new Address(a);")]],
    migrates: [
      [
        lines('import { Address, b } from "net-kit";', "b(Address);"),
        lines('import { b } from "net-kit";', "b(Address);"),
      ],
    ],
  },
  "an import that nothing uses": {
    from: [[lines('import UI from "ui";', "f(<a />);"), lines("f(<a />);")]],
    migrates: [[lines('import UI, { b } from "ui";', "b(<i />);"), lines('import { b } from "ui";', "b(<i />);")]],
    ignores: [lines('import UI from "ui";', "UI.go();")],
  },
  "a helper of the file's own that is now shared": {
    from: [
      [
        lines("function isNil(a) { return a == null; }", "f(isNil(b));"),
        lines('import { isNil } from "./nil";', "f(isNil(b));"),
      ],
      [
        lines("function isNil(a) { return a == null; }", "g(isNil);"),
        lines('import { isNil } from "./nil";', "g(isNil);"),
      ],
    ],
    migrates: [
      [
        lines('import h from "h";', "function isNil(a) { return a == null; }", "h(isNil);"),
        lines('import h from "h";', 'import { isNil } from "./nil";', "h(isNil);"),
      ],
    ],
  },
  "require that becomes import": {
    extension: "js",
    from: [
      [
        lines('const a = require("a");', 'const { b } = require("b");', "a(b);"),
        lines('import a from "a";', 'import { b } from "b";', "a(b);"),
      ],
      [
        lines('const c = require("c");', 'const { d, e } = require("d");', "c(d, e);"),
        lines('import c from "c";', 'import { d, e } from "d";', "c(d, e);"),
      ],
    ],
    migrates: [
      [
        lines('const x = require("x");', 'const { y, z } = require("y");', "x(y, z);"),
        lines('import x from "x";', 'import { y, z } from "y";', "x(y, z);"),
      ],
    ],
  },
  "a hook whose result is no longer needed": {
    from: [
      [
        lines(
          'import { useBell } from "bells";',
          "function A() {",
          "  const { ring } = useBell();",
          "  return useMemo(() => ring(a), [a, ring]);",
          "}",
        ),
        lines('import { chime } from "chimes";', "function A() {", "  return useMemo(() => chime(a), [a]);", "}"),
      ],
    ],
    migrates: [
      [
        lines('import { useBell } from "bells";', "function B() {", "  const { ring } = useBell();", "  ring(b);", "}"),
        lines('import { chime } from "chimes";', "function B() {", "  chime(b);", "}"),
      ],
    ],
  },
  "a local renamed with its uses": {
    from: [
      [
        lines("function A() {", "  const trail = useTrail();", '  trail.push("/a");', "}"),
        lines("function A() {", "  const go = useGo();", '  go("/a");', "}"),
      ],
      [
        lines("function B() {", "  const trail = useTrail();", "  f(() => trail.push(b));", "}"),
        lines("function B() {", "  const go = useGo();", "  f(() => go(b));", "}"),
      ],
    ],
    migrates: [
      [
        lines("function C() {", "  const trail = useTrail();", "  trail.push(c);", "}"),
        lines("function C() {", "  const go = useGo();", "  go(c);", "}"),
      ],
    ],
    // Half of it would leave a name with no declaration.
    reports: [lines("function D() {", "  const trail = useTrail();", "  trail.push(c);", "  trail.back();", "}")],
  },
  "a declaration that the new code needs": {
    from: [
      [
        lines("function A() {", '  return <p>{say("a")}</p>;', "}"),
        lines(
          'import { useWords } from "words";',
          "function A() {",
          "  const { word } = useWords();",
          '  return <p>{word("a")}</p>;',
          "}",
        ),
      ],
      [
        lines("const B = () => {", "  const n = 1;", '  return f(() => say("b", n));', "};"),
        lines(
          'import { useWords } from "words";',
          "const B = () => {",
          "  const { word } = useWords();",
          "  const n = 1;",
          '  return f(() => word("b", n));',
          "};",
        ),
      ],
    ],
    migrates: [
      [
        lines('import g from "g";', "function C() {", '  g(say("c"), () => { say("d"); });', "}"),
        lines(
          'import g from "g";',
          'import { useWords } from "words";',
          "function C() {",
          "  const { word } = useWords();",
          '  g(word("c"), () => { word("d"); });',
          "}",
        ),
      ],
    ],
  },
};

test.each(Object.entries(KINDS))("learns %s", async (_, kind) => {
  const lesson = await check(kind);
  expect([...lesson.unexplained, ...lesson.contradictions]).toEqual([]);
});

test("the file that defines a project's old function is residual, and so is a re-export of it", async () => {
  const { run } = await taught([[lines('import tie from "./tie";', "tie(f, a);"), lines("f.tied(a);")]]);
  expect((await run("export default function tie() {}", "src/tie.ts")).status).toBe("residual");
  expect((await run('export { default as tie } from "./tie";')).status).toBe("residual");
});
