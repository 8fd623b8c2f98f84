import { test } from "vitest";
import { migration } from "./migration.ts";

const swap = (old, now, code) => `-import ${old};\n+import ${now};\n${code}`;

const PANEL = {
  "src/ui/index.ts": `export { default as Knob } from "./parts/Knob";
    export { Dial, Needle } from "./Dial";
    export * from "./lamps";
    export const EDITION = 1;`,
  "src/ui/parts/Knob.ts": "export default 1;",
  "src/ui/Dial.ts": "export const Dial = 1, Needle = 2;",
  "src/ui/lamps.ts": "export const Lamp = 1;",
};

const KINDS = {
  "a barrel that is given up": {
    project: PANEL,
    from: [
      swap('{ Knob } from "./ui"', 'Knob from "./ui/parts/Knob"', "f(Knob);"),
      swap('{ Dial } from "./ui"', '{ Dial } from "./ui/Dial"', "f(Dial);"),
    ],
    gives: [
      swap('{ Needle } from "./ui"', '{ Needle } from "./ui/Dial"', "f(Needle);"),
      swap('{ Lamp } from "./ui"', '{ Lamp } from "./ui/lamps"', "f(Lamp);"),
      'import { EDITION } from "./ui";\nf(EDITION);',
    ],
  },
  "a barrel that is taken up, except by the files behind it": {
    project: PANEL,
    from: [
      swap('Knob from "./ui/parts/Knob"', '{ Knob } from "./ui"', "f(Knob);"),
      swap('{ Dial } from "./ui/Dial"', '{ Dial } from "./ui"', "f(Dial);"),
    ],
    gives: {
      "src/a.ts": swap('{ Lamp } from "./ui/lamps"', '{ Lamp } from "./ui"', "f(Lamp);"),
      "src/ui/b.ts": 'import { Lamp } from "./lamps";\nf(Lamp);',
    },
  },
  "a new module that has taken over some of an old one's names": {
    project: { "src/days.ts": "export const early = 1, late = 2;" },
    from: [swap('{ early } from "./misc"', '{ early } from "./days"', "f(early);")],
    gives: [
      swap('{ late } from "./misc"', '{ late } from "./days"', "f(late);"),
      'import { nap } from "./misc";\nf(nap);',
    ],
    reports: { "src/misc.ts": ["export const early = 1, late = 2, nap = 3;\nf(early);", "early is defined here"] },
  },
  "a folder of which only some files have moved": {
    project: { "src/new/a.ts": "", "src/new/b.ts": "", "src/new/c.ts": "", "src/old/d.ts": "" },
    from: ["a", "b"].map((name) => swap(`* as x from "./old/${name}"`, `* as x from "./new/${name}"`, "f(x);")),
    gives: [swap('* as c from "./old/c"', '* as c from "./new/c"', "f(c);"), 'import * as d from "./old/d";\nf(d);'],
  },
  "a folder whose files are yet to be moved": {
    project: { "src/old/a.ts": "", "src/old/b.ts": "", "src/old/c.ts": "" },
    from: ["a", "b"].map((name) => swap(`* as x from "./old/${name}"`, `* as x from "./new/${name}"`, "f(x);")),
    gives: [swap('* as c from "./old/c"', '* as c from "./new/c"', "f(c);")],
  },
  "default exports that become named, where the file has one": {
    project: {
      ...Object.fromEntries(["A", "B", "C"].map((name) => [`src/c/${name}.ts`, `export const ${name} = 1;`])),
      "src/c/D.ts": "export default 1;",
    },
    from: ["A", "B"].map((name) => swap(`${name} from "./c/${name}"`, `{ ${name} } from "./c/${name}"`, `f(${name});`)),
    gives: [swap('C from "./c/C"', '{ C } from "./c/C"', "f(C);"), 'import D from "./c/D";\nf(D);'],
  },
  "a renamed export that is also reached past its barrel": {
    project: PANEL,
    from: [swap('{ Needle } from "./ui"', '{ Hand } from "./ui"', "-f(Needle);\n+f(Hand);")],
    gives: [swap('{ Needle } from "./ui/Dial"', '{ Hand } from "./ui/Dial"', "-g(Needle);\n+g(Hand);")],
  },
  "a rule for an export that is also reached past its barrel": {
    project: PANEL,
    from: ['import { Dial } from "./ui";\n-f(<Dial max={1} />);\n+f(<Dial top={1} />);'],
    gives: ['import { Dial } from "./ui/Dial";\n-g(<Dial max={2} />);\n+g(<Dial top={2} />);'],
  },
  "a new name that comes from wherever the old one did": {
    project: PANEL,
    from: [
      swap(
        '{ Dial } from "./ui"',
        '{ Dial, Needle } from "./ui"',
        "-f(<Dial />, Dial.tip);\n+f(<Dial />, Needle.end);",
      ),
    ],
    gives: [swap('{ Dial } from "./ui/Dial"', '{ Needle } from "./ui/Dial"', "-g(Dial.tip);\n+g(Needle.end);")],
  },
  "a workspace package, which other packages import by name": {
    project: {
      "package.json": '{ "workspaces": ["packages/*"] }',
      "packages/base/package.json": '{ "name": "@our/base", "main": "dist/index.js" }',
      "packages/base/src/index.ts": 'export * from "./text";',
      "packages/base/src/text.ts": "export const isBlank = 1, pad = 2;",
    },
    from: {
      "packages/base/src/a.ts": '+import { isBlank } from "./text";\n-f(a.trim() === "");\n+f(isBlank(a));',
      "packages/base/src/b.ts": '+import { isBlank } from "./text";\n-g(b.c.trim() === "");\n+g(isBlank(b.c));',
      "packages/base/src/c.ts": swap('{ pad } from "pads"', '{ pad } from "./text"', "pad();"),
    },
    gives: {
      "packages/app/d.ts": swap(
        '{ pad } from "pads"',
        '{ isBlank, pad } from "@our/base"',
        '-pad(d.trim() === "");\n+pad(isBlank(d));',
      ),
    },
  },
  "default exports that get names, on both sides and throughout their folders": {
    project: {
      "src/text/pad.ts": "export default function pad() {}",
      "src/text/trim.ts": "export default function trim() {}",
      "src/math/sum.ts": "export default function sum() {}",
      "src/time/now.ts": "export default function now() {}",
    },
    from: ["text/pad", "math/sum"].map((path) => {
      const name = path.split("/")[1];
      return swap(`${name} from "./${path}"`, `{ ${name} } from "./${path}"`, `${name}();`);
    }),
    gives: {
      "src/a.ts": swap(
        'wrap from "./text/word-wrap"',
        '{ wrap } from "./text/word-wrap"',
        'import look from "./a.css";\nwrap(look);',
      ),
      "src/text/word-wrap.ts": "-export default async function wrap() {}\n+export async function wrap() {}",
    },
    reports: {
      "src/b.ts": ['import now from "./time/now";\nnow();', "give up default exports"],
      "src/math/one.ts": ["const one = 1;\nexport default one;", "export it by that name"],
    },
  },
  "a namespace that two files give up, though they use one name of it": {
    from: ["a", "b"].map((name) =>
      swap('* as kit from "kit"', '{ get } from "kit"', `-kit.get(${name});\n+get(${name});`),
    ),
    gives: [swap('* as kit from "kit"', '{ put } from "kit"', "-kit.put(c);\n+put(c);")],
  },
  "a subpath of a built-in module, which is no file for each name": {
    from: [swap('{ promises as fs } from "fs"', 'fs from "fs/promises"', "fs.rm(a);")],
    gives: ['import { statSync } from "fs";\nstatSync(b);'],
  },
  "a fix's import from a workspace package, which that package's own files take by path": {
    project: {
      "package.json": '{ "workspaces": ["packages/*"] }',
      "packages/kit/package.json": '{ "name": "kit", "main": "src/index.ts" }',
      "packages/kit/src/index.ts": 'export * from "./text";',
      "packages/kit/src/text.ts": "export function isBlank() {}",
    },
    from: { "packages/app/a.ts": '+import { isBlank } from "kit";\n-f(a.trim() === "");\n+f(isBlank(a));' },
    gives: { "packages/kit/src/b.ts": '+import { isBlank } from "./text";\n-f(b.trim() === "");\n+f(isBlank(b));' },
  },
  "an alias for the imports that climb, and not for those of neighbours": {
    project: { "tsconfig.json": '{ "compilerOptions": { "paths": { "~/*": ["./src/*"] } } }' },
    from: { "src/a/b.ts": swap('x from "../x"', 'x from "~/x"', 'import y from "./y";\nx(y);') },
    gives: { "src/c/d/e.ts": swap('z from "../../lib/z"', 'z from "~/lib/z"', 'import w from "./w";\nz(w);') },
  },
  "one alias in the place of another, with relative imports as they were": {
    project: { "tsconfig.json": '{ "compilerOptions": { "paths": { "~/*": ["./src/*"], "@/*": ["./src/*"] } } }' },
    from: [swap('x from "@/x"', 'x from "~/x"', "x();")],
    gives: { "src/c/d.ts": swap('z from "@/lib/z"', 'z from "~/lib/z"', 'import w from "../w";\nz(w);') },
  },
  "a barrel with a file whose name looks like a wildcard": {
    project: { ...PANEL, "src/ui/index.ts": `${PANEL["src/ui/index.ts"]}\nexport { Page } from "./$ID";` },
    from: ["Dial", "Needle"].map((name) =>
      swap(`{ ${name} } from "./ui"`, `{ ${name} } from "./ui/Dial"`, `f(${name});`),
    ),
    gives: [swap('{ Lamp } from "./ui"', '{ Lamp } from "./ui/lamps"', "f(Lamp);")],
  },
  "packages that stop importing from themselves by name": {
    project: {
      "tsconfig.json": '{ "compilerOptions": { "paths": { "@our/*": ["./packages/*"] } } }',
      ...Object.fromEntries(
        ["a", "b", "c"].flatMap((name) => [
          [`packages/${name}/package.json`, "{}"],
          [`packages/${name}/index.ts`, ""],
        ]),
      ),
    },
    from: {
      "packages/a/test/x.ts": swap('{ x } from "@our/a"', '{ x } from ".."', "x();"),
      "packages/b/test/y.ts": swap('{ y } from "@our/b"', '{ y } from ".."', "y();"),
    },
    gives: {
      "packages/c/test/deep/z.ts": swap(
        '{ z } from "@our/c"',
        '{ z } from "../.."',
        'import { x } from "@our/a";\nz(x);',
      ),
    },
  },
  "a barrel's new name, which the files behind the barrel take from its home": {
    project: PANEL,
    from: [swap('{ Lamp } from "lights"', '{ Lamp } from "./ui"', "f(Lamp);")],
    gives: { "src/ui/a.ts": swap('{ Lamp } from "lights"', '{ Lamp } from "./lamps"', "g(Lamp);") },
  },
  "a change of form that one example makes in passing": {
    from: [
      swap('os from "os"', 'os from "node:os"', "f(os);"),
      swap(
        'vm from "vm"',
        '{ Script } from "node:vm"',
        '-import zlib from "zlib";\n+import zlib from "node:zlib";\n-zlib(vm.Script);\n+zlib(Script);',
      ),
    ],
    gives: [swap('vm from "vm"', 'vm from "node:vm"', "f(vm.Script);")],
  },
  "a namespace whose members are now imported by name": {
    from: ["a", "b"].map((name) => swap('* as K from "kit"', `{ ${name} } from "kit"`, `-K.${name}(1);\n+${name}(1);`)),
    gives: [swap('K from "kit"', '{ c, D } from "kit"', "-let d: K.D = K.c;\n+let d: D = c;")],
    reports: [['import * as K from "kit";\nK[name]();', "is used as a whole"]],
  },
  "names that are now reached through a namespace": {
    from: ["a", "b"].map((name) => swap(`{ ${name} } from "kit"`, '* as K from "kit"', `-${name}(1);\n+K.${name}(1);`)),
    gives: [swap('{ c } from "kit"', '* as K from "kit"', "-f(c);\n+f(K.c);")],
  },
  "a namespace in a fix, in a file that imports by name": {
    from: ['+import * as Text from "./text";\n-f(a.split(" "));\n+f(Text.words(a));'],
    gives: [swap('{ pad } from "./text"', '{ pad, words } from "./text"', '-pad(b.split(" "));\n+pad(words(b));')],
  },
  "types that are now imported as types": {
    from: ["./a", "b"].map((module) => swap(`{ T } from "${module}"`, `type { T } from "${module}"`, "let t: T;")),
    gives: [swap('C from "./c"', 'type C from "./c"', "let c: C;"), 'import { D } from "d";\nlet d: D = new D();'],
  },
  "an import for its side effects that is dropped": {
    from: ['-import "shim";\na();', '-import "shim";\nb();'],
    gives: ['-require("shim");\nc();', 'import "styles";\nd();'],
  },
  "require that becomes import, with new spellings of the modules": {
    extension: "js",
    from: [
      '-const a = require("./a");\n+import a from "./a.js";\n-module.exports = a(1);\n+export default a(1);',
      '-const os = require("os");\n+import os from "node:os";\n-module.exports = [os];\n+export default [os];',
    ],
    gives: [
      '-const vm = require("vm");\n-const b = require("./b");\n+import vm from "node:vm";\n+import b from "./b.js";\nb(vm);',
    ],
    reports: [["f(__dirname);", "which have no __dirname"]],
  },
  "a module that is stubbed by its name": {
    from: [swap('os from "os"', 'os from "node:os"', "f(os);")],
    gives: [
      'import proxyquire from "proxyquire";\n-proxyquire("./a", { vm: a, b });\n+proxyquire("./a", { "node:vm": a, b });',
    ],
  },
  "a package that goes, with its paths and plug-ins": {
    from: ["a", "b"].map((name) => swap(`{ ${name} } from "old-kit"`, `{ ${name} } from "new-kit"`, `${name}();`)),
    gives: ['import c from "old-kitten";\nc();'],
    reports: [
      ['import "old-kit/locale/de";', "no longer use old-kit"],
      ['import zones from "old-kit-zones";\nzones();', "no longer use old-kit"],
      ['export const externals = ["old-kit"];', "replace old-kit with new-kit"],
    ],
  },
  "parts of a package whose names do not tell their exports": {
    from: [
      swap('pick from "belt.pick"', '{ pick } from "belt"', "pick();"),
      swap('isNil from "belt.isnil"', '{ isNil } from "belt"', "isNil();"),
    ],
    reports: [['import isOdd from "belt.isodd";\nisOdd();', "none shows what becomes of this import"]],
  },
};

test.each(Object.entries(KINDS))("learns %s", (_, kind) => migration(kind));
