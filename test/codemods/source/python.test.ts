import { describe, expect, test } from "vitest";
import { limitProblem, parse } from "../../../codemods/source/languages.ts";
import { makeProject } from "../../support/project.ts";
import { NOWHERE, rewrite, switchTo } from "./settling.ts";

const programOf = (text, path = "a.py", root = NOWHERE) => parse({ path, text }, root);

describe("the syntax check", () => {
  test.each([
    "if a:\nb()\n",
    "if a:\n    b()\n  c()\n",
    "a = 1\n    b = 2\n",
    "f(a\n",
    "print 'a'\n",
    "f(a=1, 2)\n",
    "f(a=1, a=2)\n",
    "f() = 1\n",
    "return 1\n",
    "def f(a=1, b): pass\n",
    "try:\n    a\n",
    "import a\nfrom __future__ import annotations\n",
    'f"{a"\n',
  ])("refuses %j", (text) => expect(programOf(text).syntaxProblem()).toBeDefined());

  test.each([
    "match a:\n    case [b, *c] if b: pass\n",
    "type A[T] = list[T]\n",
    'f"{a["b"]!r:>{c}}"\n',
    "async def f():\n    async with a as b, c: await b\n",
  ])("accepts %j", (text) => expect(programOf(text).syntaxProblem()).toBeUndefined());

  test("says where", () => {
    const text = "a = '🎉'\nf('🎉', a=1, 2)\n";
    expect(programOf(text).syntaxProblem().offset).toBe(text.indexOf("2"));
  });

  test("is spared what would overflow it", () => {
    const problem = (text) => limitProblem({ path: "a.py", text });
    expect(problem(`a = ${"[".repeat(201)}${"]".repeat(201)}`)).toMatch(/limit of 200/);
    expect(problem(`a = 1${" + 1".repeat(5000)}`)).toBeDefined();
    expect(problem(`a = [${"b.c + 1, ".repeat(5000)}]\n${"b.c()\n".repeat(5000)}`)).toBeUndefined();
    expect(programOf(`a = 1${" + 1".repeat(990)}`).syntaxProblem()).toBeUndefined();
  });
});

describe("a name is the export", () => {
  const refers = (marked, wanted = { module: "pkg.net", export: "get" }, path = "a.py", root = NOWHERE) => {
    const [start, end] = [marked.indexOf("«"), marked.indexOf("»") - 1];
    return programOf(marked.replace(/[«»]/g, ""), path, root).refersTo({ start, end }, wanted);
  };
  test.each([
    "from pkg.net import get\n«get»()",
    "from pkg.net import get as g\n«g»()",
    "import pkg.net\n«pkg.net.get»()",
    "import pkg.net as n\n«n.get»()",
    "from pkg import net\n«net.get»()",
    "from pkg.net import get\ndef f(get=«get»): pass",
    "from pkg.net import get\nclass A:\n    get = 1\n    def f(self): «get»()",
    "from pkg.net import get\nclass A:\n    get = «get»",
    'from pkg.net import get\nf"{«get»()}"',
    "def f():\n    from pkg.net import get\n    «get»()",
  ])("in %j", (text) => expect(refers(text)).toBe(true));

  test.each([
    "def f(get): «get»()",
    "def f(*get: int): «get»()",
    "def f():\n    «get»()\n    get = 1",
    "def f():\n    for a, get in b: «get»()",
    "def f():\n    with a as get: «get»()",
    "def f():\n    match a:\n        case [get]: «get»()",
    "[«get»() for get in a]",
    "lambda get: «get»()",
    "a.«get»()",
    "f(«get»=1)",
  ])("but not in %j", (text) => expect(refers(`from pkg.net import get\n${text}`)).toBe(false));

  test("through a relative import", () => {
    const { root } = makeProject({ "src/pkg/__init__.py": "", "src/pkg/ui/__init__.py": "" }, { git: false });
    expect(refers("from ..net import get\n«get»()", undefined, "src/pkg/ui/a.py", root)).toBe(true);
    expect(refers("from .net import get\n«get»()", undefined, "src/pkg/ui/a.py", root)).toBe(false);
  });
});

// prettier-ignore
test.each([
  ["from legacy import old  # why\n\nold()\n", "from kit import send  # why\n\nsend()\n"],
  ["from kit import a, z\nold(a, z)\n", "from kit import a, send, z\nsend(a, z)\n"],
  ["from kit import (\n    a,  # one\n)\nold(a)\n", "from kit import (\n    a,  # one\n    send,\n)\nsend(a)\n"],
  ["import kit\nold(kit)\n", "import kit\nkit.send(kit)\n"],
  ["import os\n\nfrom a import b\nfrom z import y\n\nold()\n", "import os\n\nfrom a import b\nfrom kit import send\nfrom z import y\n\nsend()\n"],
  ['#!/usr/bin/env python\n"""Doc."""\n\n# Mine.\ndef f(): old()\n', '#!/usr/bin/env python\n"""Doc."""\n\nfrom kit import send\n\n\n# Mine.\ndef f(): send()\n'],
  ["from __future__ import annotations\n\nold()\n", "from __future__ import annotations\n\nfrom kit import send\n\nsend()\n"],
  ["def f(send): old(send)\n", "from kit import send as send2\n\n\ndef f(send): send2(send)\n"],
])("an import is added in the file's way: %j", (before, after) => {
  expect(switchTo({ module: "kit", export: "send" }, "a.py", before)).toBe(after);
});

test.each([
  [
    "import os\n\nfrom kit import a\n\nold(a)\n",
    "import os\nfrom json import dumps\n\nfrom kit import a\n\ndumps(a)\n",
  ],
  ["from kit import a\n\nold(a)\n", "from json import dumps\n\nfrom kit import a\n\ndumps(a)\n"],
])("the standard library is imported first: %j", (before, after) => {
  expect(switchTo({ module: "json", export: "dumps" }, "a.py", before)).toBe(after);
});

test("a name that joins an import stays on that line when a new line follows it", () => {
  const program = programOf("from kit import a\n\na()\n");
  const missing = [
    { module: "kit.extras", export: "more", local: "more" },
    { module: "kit", export: "send", local: "send" },
  ];
  expect(program.language.settle(program, "from kit import a\n\na(more, send)\n", missing)).toBe(
    "from kit import a, send\nfrom kit.extras import more\n\na(more, send)\n",
  );
});

test("a name that the edit frees is taken over", () => {
  const wanted = { module: "kit", export: "send" };
  expect(switchTo(wanted, "a.py", "from legacy import send\nsend()\n", { old: /send(?=\()/g })).toBe(
    "from kit import send\nsend()\n",
  );
});

// prettier-ignore
test.each([
  ["import x, y\nuse(x), y\n", "import y\ndone(), y\n"],
  ["from a import b\n\ndef f():\n    x = b.c\n    use(x)\n", "def f():\n    done()\n"],
  ["if a:\n    import x\nuse(x)\n", "if a:\n    pass\ndone()\n"],
  ["import unused\ndef f():\n    x = start()\n    use(x)\n"],
  ["x = 1\nuse(x)\n"],
  ['from a import x\n__all__ = ["x"]\nuse(x)\n'],
  ['from a import x\nb: "x" = use(x)\n'],
  ["import x  # noqa: F401\nuse(x)\n"],
])("only what the edit made dead goes: %j", (before, after = before.replace("use(x)", "done()")) => {
  expect(rewrite("a.py", before, "use(x)", "done()")).toBe(after);
});

test("a file's comments, style and exports are known", () => {
  const program = programOf("import os\nA = '#'  # one\n_b = 1\ndef c():\n\tpass\n");
  expect(program.comments()).toEqual([{ start: 19, end: 24 }]);
  expect(program.style()).toMatchObject({ quote: "'", indent: "\t" });
  expect(program.exportedNames()).toEqual(["A", "c"]);
  expect(programOf("__all__ = ['a']\na = b = 1\n").exportedNames()).toEqual(["a"]);
});
