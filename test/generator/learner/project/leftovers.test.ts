import { expect, test } from "vitest";
import { taught } from "../taught.ts";
import { migration } from "./migration.ts";

const edit = (old, now) => `-${old}\n+${now}`;

const KINDS = {
  "the one place that defines an old function, and its own test": {
    from: [`-import isList from "./isList";\n${edit("isList(a);", "Array.isArray(a);")}`],
    reports: {
      "src/isList.ts": ["const isList = Array.isArray;\nisList.kind = 1;\nexport default isList;", "is defined here"],
      "test/list.test.ts": ['describe("#isList", () => {});', "a test of isList itself"],
      "src/aliased.ts": ['import isList from "#unknown/isList";\nisList(b);', "none shows this import"],
    },
  },
  "a module that does not yet export what the examples take from it": {
    from: [`+import { isBlank } from "./text";\n${edit('f(a.trim() === "");', "f(isBlank(a));")}`],
    reports: { "src/text.ts": ["export function pad() {}\npad();", "import isBlank from this file"] },
  },
  "an old method where it is defined, unpacked, faked or quoted": {
    from: [edit("shed.stow(a);", "shed.keep(a);"), edit("loft.stow(b);", "loft.keep(b);")],
    gives: ['f({ stow: true }, "stow");'],
    reports: [
      ["class Shed { stow(a) {} }", "no longer call stow"],
      ["const { stow } = shed;", "no longer call stow"],
      ["const fake = { stow: () => {} };", "no longer call stow"],
      ['spyOn(shed, "stow");', "names it in a string"],
    ],
  },
  "an old name at the end of a longer one, and in a list of names": {
    from: [edit("shed.ringBell(a);", "shed.chime(a, 1);"), edit("loft.ringBell(b);", "loft.chime(b, 1);")],
    gives: ['f(onRing, ["bell"]);'],
    reports: [
      ["f({ onRingBell: g });", "named after it"],
      ['const hooks = ["ringBell"];', "still speaks of it"],
    ],
  },
  "an option that reaches its function in a variable": {
    from: [edit("dial({ uri: a, b });", "dial({ href: a, b });"), edit("dial({ uri: c });", "dial({ href: c });")],
    gives: ["other({ uri: d });"],
    reports: [["const options = { uri: d };\ndial(options);", "may reach dial"]],
  },
  "a prop that reaches its component in an object": {
    from: [edit('f(<Knob tone="a" />);', 'f(<Knob hue="a" />);')],
    reports: [
      ['createElement(Knob, { tone: "b" });', "may reach Knob"],
      ['const props = { tone: "b" };\nf(<Knob {...props} />);', "may reach Knob"],
    ],
  },
  "a further prop of a component that loses many": {
    from: [
      `import { Box } from "ui";\n${edit("f(<Box up={1} down={2} as={a} />);", "f(<Box as={a} look={{ up: 1, down: 2 }} />);")}`,
      `import { Box } from "ui";\n${edit("f(<Box tall={1} wide={2} />);", "f(<Box look={[{ tall: 1 }, { wide: 2 }]} />);")}`,
    ],
    gives: ['import { Box } from "ui";\nf(<Box as={b} onClick={c} />);'],
    reports: [['import { Box } from "ui";\nf(<Box deep={1} />);', "no rule covers this prop"]],
  },
  "a further global of a module that now gives several": {
    from: ['+import { suite, check, claim } from "runner";\nsuite(() => check(() => claim(1)));'],
    gives: ['+import { check } from "runner";\ncheck(() => setTimeout(f));'],
    reports: [["check(a);\nlastly(b);", "lastly may have to come from there"]],
  },
  "a further name with the stem of several that go": {
    from: [edit("hasOptionAlpha(a);", 'matches(a, "x");'), edit("hasOptionBeta(b);", 'matches(b, "y");')],
    reports: [["hasOptionGamma(c);", "a name with hasOption"]],
  },
  "a further import with the prefix that several lose": {
    from: ["User", "Post"].map(
      (name) =>
        `${edit(`import { I${name} } from "./${name}";`, `import { ${name} } from "./${name}";`)}\n${edit(`let a: I${name};`, `let a: ${name};`)}`,
    ),
    gives: ['import { Icon } from "./icon";\nf(Icon);'],
    reports: [['import ITag from "./tag";\nf(ITag);', "which is like them"]],
  },
  "a replaced name where a related package offers it": {
    from: [
      `${edit('import { Fork } from "paths-dom";', 'import { Paths } from "paths-dom";')}\n${edit("f(Fork);", "f(Paths);")}`,
    ],
    gives: ['import { Fork } from "cutlery";\nf(Fork);'],
    reports: [
      ['import { Fork } from "paths";\nf(Fork);', "may be the same thing"],
      ['const Fork = require("paths-dom/es/Fork");\nf(Fork);', "may be the same thing"],
    ],
  },
  "an old method of a store, and not the store's other uses": {
    from: ["a", "b"].map(
      (name) => `function f({ gates }) {\n${edit(`gates.rightsOf(${name});`, `useRights(${name});`)}\n}`,
    ),
    gives: ["function g({ gates }) { gates.reload(); }"],
    reports: [["function h({ gates }) { keep(gates.rightsOf); }", "rightsOf"]],
  },
  "no sibling for a word that the members which stay have too": {
    from: [`${edit("is(a).toOldOne(); is(b).toOldTwo();", "is(a).toFirst(); is(b).toSecond();")}\nis(c).toStay();`],
    gives: ["is(d).toStay().toOther();"],
  },
  "no member that lacks the changed members' word, though the new names were in use already": {
    from: [
      `${edit("is.same(a); is.deepSame(b); is.notSame(c);", "is.strictSame(a); is.deepStrictSame(b); is.notStrictSame(c);")}\nis.strictSame(d);`,
    ],
    gives: ["is.truthy(e);"],
  },
  "a member of import.meta, and not its namesakes": {
    from: ["a", "b"].map((name) => edit(`${name}(folderOf(import.meta.url));`, `${name}(import.meta.dirname);`)),
    gives: ["f(request.url);"],
    reports: [["f(import.meta.url);", "import.meta.url is used"]],
  },
  "like code in like places, where the examples change some and leave some": {
    from: [
      `class A { rows = []; }\nf([]);\n${edit("class B { seen = []; }", "class B { seen = pool(); }")}`,
      edit("class C { done = []; }", "class C { done = pool(); }"),
      `class D { list = []; }\n${edit("class E { open = []; }", "class E { open = pool(); }")}`,
    ],
    gives: ["g([]);"],
    reports: [["class F { more = []; }", "[] becomes pool(), and no rule can tell"]],
  },
  "a call that a rule knows only with one file's variable": {
    from: [
      `import { run } from "kit";\nconst text = a;\n${edit("run(plan, load(text));", "run({ plan, job });")}\nconst job = 1;`,
    ],
    reports: [['import { run } from "kit";\nrun(a, b);', "run(…) is used"]],
  },
  "a coined member that the examples lose along with a statement": {
    from: ["a", "b"].map(
      (name) =>
        `function f(${name}) {\n-const spot = map.spotOfClick(${name});\n${edit("show(spot);", `show(${name}.spot);`)}\n}`,
    ),
    reports: [["keep(chart.spotOfClick(c));", "spotOfClick"]],
  },
  "a function's sibling in its own file, and not its other neighbours": {
    project: { "src/marks.ts": "export const oldBold = 1, oldThin = 2, join = 3, plain = 4;" },
    from: [
      `-import { oldBold, join } from "./marks";\n+import { join } from "./marks";\n${edit("join(oldBold(a));", "join(a.bold);")}`,
    ],
    gives: ['import { plain } from "./marks";\nplain(b);'],
    reports: [['import { oldThin } from "./marks";\noldThin(b);', "defined beside it"]],
  },
  "an export that is deprecated as the old one is": {
    project: {
      "src/kit.ts":
        "/** @deprecated */\nexport function lift() {}\n/** @deprecated */\nexport function drop() {}\n/** Stays. */\nexport function hold() {}",
    },
    from: [`-import { lift } from "./kit";\n${edit("lift(a);", "a.raise();")}`],
    gives: ['import { hold } from "./kit";\nhold(b);'],
    reports: [['import { drop } from "./kit";\ndrop(b);', "defined beside it"]],
  },
  "what is named after an old import, and a title that speaks of it": {
    from: [
      `${edit('import { BigDial } from "ui";', 'import { Knob } from "ui";')}\n${edit("f(BigDial);", "f(Knob);")}`,
    ],
    reports: [
      ['import { BigDialProps } from "ui";\nlet a: BigDialProps;', "named after it"],
      ['it("turns a BigDial", f);', "still speaks of it"],
    ],
  },
  "no other title for one that changes": {
    from: [edit('suite("kit.old.Rope", () => {});', 'suite("kit.Rope", () => {});'), edit("a.tie();", "a.knot();")],
    gives: ['suite("anything else", () => {});'],
  },
  "no old name of one example that is all over the project": {
    project: Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`src/other-${i}.ts`, "keep(a.fine);"])),
    from: [edit("lift(a);", "raise(a);"), edit("lift(b);", "raise(b);"), edit("raise(c.fine());", "raise(c.good);")],
    gives: ["keep(d.fine);"],
  },
  "no stem that is all over the project": {
    project: Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`src/other-${i}.ts`, `hasOption${i}();`])),
    from: [edit("hasOptionAlpha(a);", 'matches(a, "x");'), edit("hasOptionBeta(b);", 'matches(b, "y");')],
    gives: ["hasOptionGamma(c);"],
  },
};

test.each(Object.entries(KINDS))("reports %s", (_, kind) => migration(kind));

test.each([
  ["a changed value", "const wait = 10;", "const wait = 20;"],
  ["a statement added at the end", "go();", "go();\nstop();"],
  ["one of two like statements deleted", "go();\ngo();", "go();"],
  ["statements swapped", "a();\nb();", "b();\na();"],
  ["an import alone", 'import a from "a";\nf(a);', 'import a, { b } from "a";\nf(a);'],
  ["code with no name", "[1, 2];", "[1, 3];"],
])("an example is reproduced or reported, and its result is not: %s", async (_, before, after) => {
  const odd = [`load(c);\n${before}\n`, `read(c);\n${after}\n`];
  const { run } = await taught([["load(a);", "read(a);"], ["load(b);", "read(b);"], odd]);
  expect((await run(odd[0], "src/example-3.tsx")).status).toBe("residual");
  expect((await run(odd[1], "src/example-3.tsx")).status).toBe("untouched");
});
