import { describe, expect, test } from "vitest";
import { parse } from "../../../../codemods/source/languages.ts";
import { makeProject } from "../../../support/project.ts";
import { NOWHERE, switchTo } from "../settling.ts";

const send = { module: "kit", export: "send" };
const cases = (title, wanted, rows) =>
  describe(title, () => {
    test.each(rows)("%s", (_, before, after, path = "a.ts") => expect(switchTo(wanted, path, before)).toBe(after));
  });

// prettier-ignore
cases("a new import takes the place of the one that died", send, [
  ["among others", 'import z from "z";\nimport { old } from "legacy";\nimport a from "a";\nold(a, z);\n', 'import z from "z";\nimport { send } from "kit";\nimport a from "a";\nsend(a, z);\n'],
  ["in its quotes, padding and semicolons", "import {old} from 'legacy'\n\nold()\n", "import {send} from 'kit'\n\nsend()\n"],
  ["with its comments", '// why\nimport { old } from "legacy"; // note\nold();\n', '// why\nimport { send } from "kit"; // note\nsend();\n'],
  ["on one line", 'import { old } from "legacy"; old();', 'import { send } from "kit"; send();'],
  ["before a guarded line", "import { old } from 'legacy'\n;[1].map(() => old())\n", "import { send } from 'kit'\n;[1].map(() => send())\n"],
  ["as require", "const { old } = require('legacy')\nold()\n", "const { send } = require('kit')\nsend()\n", "a.js"],
  ["as a member of require", 'var old = require("legacy").old;\nold();\n', 'var send = require("kit").send;\nsend();\n', "a.js"],
  ["among declarators", 'var a = require("a"),\n    old = require("legacy"),\n    b = 1;\nold(a, b);\n', 'var a = require("a"),\n    send = require("kit").send,\n    b = 1;\nsend(a, b);\n', "a.js"],
  ["with commas first", 'var a = require("a")\n  , old = require("legacy");\nold(a);\n', 'var a = require("a")\n  , send = require("kit").send;\nsend(a);\n', "a.js"],
  ["inside a function", 'exports.f = () => {\n  const { old } = require("legacy");\n  old();\n};\n', 'exports.f = () => {\n  const { send } = require("kit");\n  send();\n};\n', "a.js"],
  ["as a dynamic import", 'export async function f() {\n  const { old } = await import("legacy");\n  old();\n}\n', 'export async function f() {\n  const { send } = await import("kit");\n  send();\n}\n'],
  ["unless the file is sorted", 'import a from "a";\nimport { old } from "b";\nimport c from "c";\nimport z from "z";\nold(a, c, z);\n', 'import a from "a";\nimport c from "c";\nimport { send } from "kit";\nimport z from "z";\nsend(a, c, z);\n'],
  ["unless it belongs to another group", 'import z from "z";\n\nimport b from "./b";\nimport { old } from "./legacy";\nold(b, z);\n', 'import z from "z";\nimport { send } from "kit";\n\nimport b from "./b";\nsend(b, z);\n'],
]);

// prettier-ignore
cases("a name joins an import of its module", send, [
  ["last", 'import { z, a } from "kit";\nold(a, z);\n', 'import { z, a, send } from "kit";\nsend(a, z);\n'],
  ["in order", 'import { a, z } from "kit";\nold(a, z);\n', 'import { a, send, z } from "kit";\nsend(a, z);\n'],
  ["first", 'import { y, z } from "kit";\nold(y, z);\n', 'import { send, y, z } from "kit";\nsend(y, z);\n'],
  ["where a name died", 'import { z, old, a } from "kit";\nold(a, z);\n', 'import { z, send, a } from "kit";\nsend(a, z);\n'],
  ["as its only name", 'import { old } from "kit";\nold();\n', 'import { send } from "kit";\nsend();\n'],
  ["on its own line", 'import {\n\ta,\n\tb,\n} from "kit";\nold(a, b);\n', 'import {\n\ta,\n\tb,\n\tsend,\n} from "kit";\nsend(a, b);\n'],
  ["below a comment", 'import {\n  a // first\n} from "kit";\nold(a);\n', 'import {\n  a, // first\n  send\n} from "kit";\nsend(a);\n'],
  ["beside a default", 'import kit from "kit";\nold(kit);\n', 'import kit, { send } from "kit";\nsend(kit);\n'],
  ["in a require", 'const { a } = require("kit");\nold(a);\n', 'const { a, send } = require("kit");\nsend(a);\n', "a.cjs"],
  ["but not a require that comes too late", 'old();\nconst { a } = require("kit");\na();\n', 'const { send } = require("kit");\n\nsend();\nconst { a } = require("kit");\na();\n', "a.cjs"],
  ["but not an import of types", 'import type { A } from "kit";\nold(1 as A);\n', 'import type { A } from "kit";\nimport { send } from "kit";\nsend(1 as A);\n'],
  ["and breaks a line that grows too long", `import {\n  b,\n} from "b";\nimport { ${"a".repeat(28)}, ${"c".repeat(26)} } from "kit";\nold();\n`, `import {\n  b,\n} from "b";\nimport {\n  ${"a".repeat(28)},\n  ${"c".repeat(26)},\n  send,\n} from "kit";\nsend();\n`],
]);

// prettier-ignore
cases("an import that is there is used", send, [
  ["under its alias", 'import { send as post } from "kit";\nold();\n', 'import { send as post } from "kit";\npost();\n'],
  ["through a namespace", 'import * as kit from "kit";\nold(kit.a);\n', 'import * as kit from "kit";\nkit.send(kit.a);\n'],
  ["through a require", 'const kit = require("kit");\nold(kit.a);\n', 'const kit = require("kit");\nkit.send(kit.a);\n', "a.js"],
  ["and made a value if it was a type", 'import type { send } from "kit";\nold();\n', 'import { send } from "kit";\nsend();\n'],
]);

// prettier-ignore
cases("a first import goes below what must stay on top", send, [
  ["nothing", "old();\n", 'import { send } from "kit";\n\nsend();\n'],
  ["a shebang, a header and a directive", "#!/usr/bin/env node\n// Copyright us\n'use strict'\n\nold('a')\n", "#!/usr/bin/env node\n// Copyright us\n'use strict'\n\nconst { send } = require('kit')\n\nsend('a')\n", "a.js"],
  ["a licence with no blank line", "// Copyright us\n// All rights kept.\nold();\n", '// Copyright us\n// All rights kept.\nimport { send } from "kit";\n\nsend();\n'],
  ["a pragma", "// @flow\nold();\n", '// @flow\nimport { send } from "kit";\n\nsend();\n', "a.js"],
  ["but not a function's own comment", "/*! mine */\n/** Does it. */\nexport function f() { old(); }\n", '/*! mine */\nimport { send } from "kit";\n\n/** Does it. */\nexport function f() { send(); }\n'],
  ["but not a decorator", "@Sealed\nexport class A { a = old(); }\n", 'import { send } from "kit";\n\n@Sealed\nexport class A { a = send(); }\n'],
  ["a polyfill", 'import "shim";\nold();\n', 'import "shim";\nimport { send } from "kit";\nsend();\n'],
  ["as require in CommonJS", "module.exports = old();\n", 'const { send } = require("kit");\n\nmodule.exports = send();\n', "a.js"],
  ["in the script that uses it", '<script>\nexport default {};\n</script>\n<script setup>\n  old();\n</script>\n', '<script>\nexport default {};\n</script>\n<script setup>\n  import { send } from "kit";\n\n  send();\n</script>\n', "A.vue"],
]);

// prettier-ignore
cases("a new statement keeps the file's groups", send, [
  ["after the packages", 'import z from "z";\nimport b from "./b";\nold(b, z);\n', 'import z from "z";\nimport { send } from "kit";\nimport b from "./b";\nsend(b, z);\n'],
  ["in a group of its own", 'import fs from "fs";\n\nimport b from "./b";\nold(b, fs);\n', 'import fs from "fs";\n\nimport { send } from "kit";\n\nimport b from "./b";\nsend(b, fs);\n'],
  ["above a comment about the next line", '// Header\n// @ts-ignore\nimport b from "./b";\nold(b);\n', '// Header\nimport { send } from "kit";\n// @ts-ignore\nimport b from "./b";\nsend(b);\n'],
]);

// prettier-ignore
cases("no name is captured", send, [
  ["by a parameter", "export const f = (send) => old(send);\n", 'import { send as send2 } from "kit";\n\nexport const f = (send) => send2(send);\n'],
  ["from a global", "old(send);\n", 'import { send as send2 } from "kit";\n\nsend2(send);\n'],
  ["by what hides the import", 'import { send } from "kit";\nsend((send) => old());\n', 'import { send, send as send2 } from "kit";\nsend((send) => send2());\n'],
  ["and another function's names do not count", "old();\nexport const f = (send) => send;\n", 'import { send } from "kit";\n\nsend();\nexport const f = (send) => send;\n'],
]);

test.each([
  ['import { send } from "legacy";\nsend();\n', 'import { send } from "kit";\nsend();\n'],
  ['const { send } = require("legacy");\nsend();\n', 'const { send } = require("kit");\nsend();\n'],
  [
    'import { a, send } from "legacy";\nsend(a);\n',
    'import { a } from "legacy";\nimport { send } from "kit";\nsend(a);\n',
  ],
  ["send(send.x);\n", 'import { send } from "kit";\n\nsend(send.x);\n'],
])("a name that the edit frees is taken over: %j", (before, after) => {
  expect(switchTo(send, "a.js", before, { old: /send(?=\()/g })).toBe(after);
});

test("two imports that want one name get two", () => {
  const program = parse({ path: "a.js", text: "" }, NOWHERE);
  const [first, second] = ["a", "b"].map((module) => program.reach({ module, export: "x", local: "x" }, [0]));
  expect([first.code, second.code]).toEqual(["x", "x2"]);
});

test.each([
  [{ export: "default", local: "kit" }, "old();\n", 'import kit from "kit";\n\nkit();\n'],
  [
    { export: "default", local: "kit" },
    'import { a } from "kit";\nold(a);\n',
    'import kit, { a } from "kit";\nkit(a);\n',
  ],
  [
    { export: "*", local: "kit" },
    'import old = require("legacy");\nold();\n',
    'import kit = require("kit");\nkit();\n',
  ],
  [{ export: "*", local: "kit" }, "old();\n", 'import * as kit from "kit";\n\nkit();\n'],
  [
    { export: "T", typeOnly: true },
    'import { a } from "kit";\nold(a);\n',
    'import { a } from "kit";\nimport type { T } from "kit";\nT(a);\n',
  ],
  [
    { export: "T", typeOnly: true },
    'import { a, type B } from "kit";\nold(a);\n',
    'import { a, type B, type T } from "kit";\nT(a);\n',
  ],
])("each kind of import is written its own way: %j", (wanted, before, after) => {
  expect(switchTo({ module: "kit", ...wanted }, "a.ts", before)).toBe(after);
});

test("a project's file is spelled as its neighbours are", () => {
  const { root } = makeProject(
    {
      "tsconfig.json": '{ "compilerOptions": { "paths": { "~/*": ["./src/*"] } } }',
      "src/net/index.ts": "export const send = 1;",
    },
    { git: false },
  );
  const spelled = (path, other) =>
    switchTo({ module: "./src/net", export: "send" }, path, `import x from "${other}";\nold(x);\n`, { root }).match(
      /send \} from "(.*)"/,
    )[1];
  expect(spelled("src/a/b.ts", "./x")).toBe("../net");
  expect(spelled("src/a/b.ts", "./x.js")).toBe("../net/index.js");
  expect(spelled("src/a/b.ts", "./x.ts")).toBe("../net/index.ts");
  expect(spelled("src/a/b.ts", "~/x")).toBe("~/net");
  expect(spelled("src/net/b.ts", "react")).toBe(".");
  expect(spelled("main.mts", "react")).toBe("./src/net/index.js");
});
