// Examples that the recipe gets wrong, or that do not teach each other, are cause to report more.
import { test } from "vitest";
import { migration } from "./migration.ts";

const edit = (old, now) => `-${old}\n+${now}`;

test("a name that the examples change in some places and leave in many is reported", () =>
  migration({
    extension: "ts",
    from: [
      `${edit("function f(a: Set<A>) {}", "function f(a: ReadonlySet<A>) {}")}\nfunction g(b: Set<B>, c: Set<C>) {}`,
      `${edit("let d: Set<D>;", "let d: ReadonlySet<D>;")}\nlet e: Set<E>;\nlet h: Set<H>;\nlet i: Set<I>;`,
    ],
    gives: ["let j: Map<J, J>;"],
    reports: [["type K = Set<L>;", "take Set out"]],
  }));

test("a word that the examples take out of strings, each in its own way, is reported in other strings", () =>
  migration({
    from: [
      edit('dial("tcp://staging:1/a");', 'dial("tcp://10.0.0.1:1/a");'),
      edit('const home = "at staging";', "const home = where();"),
    ],
    gives: ['f("tcp://live:1/a", staging);'],
    reports: [['ping("staging/b");', "take staging out"]],
  }));

test("a word that is in most of the project is sought only in the examples' folders", () =>
  migration({
    project: Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`test/${i}.ts`, 'f("staging");\n'])),
    from: [
      edit('dial("tcp://staging:1/a");', 'dial("tcp://10.0.0.1:1/a");'),
      edit('const home = "at staging";', "const home = where();"),
    ],
    gives: { "test/other.ts": 'ping("staging/b");' },
    reports: [['ping("staging/b");', "take staging out"]],
  }));

test("a rule that one example shows is doubted where another treats its name in a way that no rule does", () =>
  migration({
    from: [
      edit("blend(a, b);", "mix(a, b);"),
      `${edit("blend.apply(null, all);", "for (const one of all) absorb(one, depth + 1);")}\n${edit("sink(b);", "lower(b);")}`,
      edit("lift(c);", "raise(c);"),
    ],
    reports: [["blend(d, e);", "in its own way"]],
  }));

test("rules that one example each shows are trusted where all come out right", () =>
  migration({
    from: [edit("blend(a, b);", "mix(a, b);"), edit("sink(c);", "lower(c);"), edit("lift(d);", "raise(d);")],
    gives: [edit("blend(e, f);", "mix(e, f);")],
  }));

test("an import that an example was given for, and that no rule changes, is reported in other files", () =>
  migration({
    extension: "ts",
    from: [
      `${edit('import ink = require("ink");', 'import ink from "ink";')}\nink(a);`,
      edit("sink(b);", "lower(b);"),
      edit("sink(c);", "lower(c);"),
    ],
    gives: ['import pen from "ink";\npen(d);', 'import pen = require("pen");\npen(ink);'],
    reports: [['import dye = require("ink");\ndye(d);', "no longer import ink like this"]],
  }));

test("a name that an example stops exporting is reported where it is imported, through a barrel too", () =>
  migration({
    project: { "src/shapes/index.ts": 'export * from "./round";\n' },
    from: {
      "src/shapes/round.ts": `export const disc = 1;\n-export const oval = 2;\n${edit("sink(a);", "lower(a);")}`,
      "src/b.ts": edit("sink(b);", "lower(b);"),
    },
    gives: ['import { oval } from "./other";\nf(oval);', 'import { disc as oval } from "./shapes";\nf(oval);'],
    reports: [
      ['import { oval } from "./shapes/round";\nf(oval);', "no longer exports"],
      ['const { oval } = require("./shapes");\nf(oval);', "no longer exports"],
    ],
  }));

test("a coined string that an example takes out is reported as a member too", () =>
  migration({
    from: [edit('preset(all, "dialTone", 1);', 'preset(all, "hum", 1);'), edit("sink(b);", "lower(b);")],
    gives: ["f(all.dial);"],
    reports: [["f(all.dialTone);", "take dialTone out"]],
  }));

test("an edit to a Flow type in a JavaScript file is learned", () =>
  migration({
    extension: "js",
    from: ["A", "B"].map((name) => `// @flow\n${edit(`type ${name} = { a: X };`, `type ${name} = { a: X, b: Y };`)}`),
    gives: ["f(a);"],
  }));
