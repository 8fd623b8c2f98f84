// How far a rule reaches beyond the sites that taught it.
import { test } from "vitest";
import { check } from "../taught.ts";
import { migration } from "./migration.ts";

/** A file in which each `[old|new]` is one thing before the edit and another after it. */
function edit(text) {
  const side = (group) => text.replace(/\[([^[\]]*?)(?<!\|)\|(?!\|)([^[\]]*)\]/g, group);
  return `${side("$1").replace(/^/gm, "-")}\n${side("$2").replace(/^/gm, "+")}`;
}

const KINDS = {
  "a flag that becomes a value, and no other flag": {
    from: ['<Knob [loud|tone="loud"] onTurn={f} />;', '<Knob [soft|tone="soft"] />;'],
    gives: ['<Knob id="a" [soft|tone="soft"] locked />;'],
  },
  "many flags that become values": {
    from: ["loud", "soft", "flat", "sharp"].map((tone) => `<Knob id={a} [${tone}|tone="${tone}"] />;`),
    gives: ['<Knob [soft={true}|tone="soft"] id={b} />;'],
    reports: [["<Knob locked />;", "no example shows"]],
  },
  "an affix for some names, and not for all": {
    from: ["let a: [Leaf|LeafPart], b: [Twig|TwigPart];", "let c: [Bark|BarkPart], d: [Root|RootPart];"],
    gives: ["let e: [Twig|TwigPart];"],
    reports: [["let f: Garden;", "no example shows"]],
  },
  "an export that is renamed along with the variable that holds its result": {
    from: ["a", "b"].map(
      (operand) => `import { [useOldRoad|useRoad] } from "kit";
        const [oldRoad|road] = [useOldRoad|useRoad]();
        [oldRoad|road](${operand});`,
    ),
    gives: ['import { [useOldRoad|useRoad] } from "kit";\nconst way = [useOldRoad|useRoad]();\nway();'],
  },
  "an export that is renamed, though some uses are rewritten in passing": {
    from: ["A", "B"].map(
      (name) => `import { [Row|Entry] } from "kit";
        type ${name} = Pair<[Row|Entry], [Row|any]>;
        let a: [Row|Entry], b: Pair<[Row|${name}], [Row|Entry]>;`,
    ),
    gives: ['import { [Row|Entry] } from "kit";\nlet c: [Row|Entry];'],
  },
  "an export that is renamed in its barrel, and with its file": {
    project: {
      "src/tools/index.ts": 'export { default as oldSaw } from "./oldSaw";',
      "src/tools/oldSaw.ts": "export default 1;",
    },
    from: [
      'import { [oldSaw|saw] } from "./tools";\n[oldSaw|saw](a);',
      'import [oldSaw|saw] from "./tools/[oldSaw|saw]";\n[oldSaw|saw](b);',
    ],
    gives: ['import { [oldSaw|saw] } from "./tools";\n[oldSaw|saw](c);'],
  },
  "a default export that is renamed with its file, where a barrel offers it": {
    project: {
      "src/tools/index.ts": 'export { default as oldSaw } from "./oldSaw";',
      "src/tools/oldSaw.ts": "export default 1;",
    },
    from: ['import [oldSaw|saw] from "./tools/[oldSaw|saw]";\n[oldSaw|saw](b);'],
    gives: ['import { [oldSaw|saw] } from "./tools";\n[oldSaw|saw](c);'],
  },
  "an export that is renamed, in the file that has its name": {
    project: { "src/tools/index.ts": 'export * from "./oldSaw";', "src/tools/oldSaw.ts": "export const oldSaw = 1;" },
    from: ['import { [oldSaw|saw] } from "./tools";\n[oldSaw|saw](a);'],
    gives: ['import { [oldSaw|saw] } from "./tools/[oldSaw|saw]";\n[oldSaw|saw](b);'],
  },
  "a default object that gives way to named exports": {
    from: ["a", "b"].map((operand) => `import [Belt|{ tie }] from "./belt";\n[Belt.|]tie(${operand});`),
    gives: ['import [Belt|{ cut, WIDTH }] from "./belt";\n[Belt.|]cut([Belt.|]WIDTH);'],
  },
  "a key that is renamed beside a new one": {
    from: [
      "interface A { [isWaiting: boolean|ready: boolean; waiting: boolean] }",
      "interface B { [isWaiting: boolean|waiting: boolean; late: boolean] }",
      "interface D { [isWaiting|waiting]: boolean }",
      "interface E { [isWaiting|waiting]: boolean }",
    ],
    gives: ["interface C { [isWaiting|waiting]: boolean; ready: boolean }"],
  },
  "a return type that goes, whatever the function's form": {
    from: ["const A = (a: P)[: View|] => f(a);", "function B()[: View|] { return g(); }"],
    gives: ["class C { draw<T>(a: T)[: View|] { return h(a); } }"],
  },
  "a declaration that is made from a parameter": {
    from: ["A", "B"].map(
      (name) => `export default { make(task) {
        [|const text = task.getText();]
        return { ${name}: (a) => [task|text].namesIn(a) };
      } };`,
    ),
    gives: ["function check(task) {\n[|const text = task.getText();]\ntask.say([task|text].namesIn(b));\n}"],
  },
  "a call that stays when its result is no longer used": {
    from: ["a", "b"].map(
      (text) => `import { draw[|, page] } from "kit";
        test(() => { [const { seek } = |]draw(${text}); [|page.]seek(${text}); });`,
    ),
    gives: [
      'import { draw[|, page] } from "kit";\ntest(() => { [const { seek } = |]draw(); f([|page.]seek(c)); });',
      'import { draw[|, page] } from "kit";\ntest(() => { const { root[, seek|] } = draw(); [|page.]seek(root); });',
    ],
  },
  "imports in the place of require, with another name or none": {
    from: ["a", "b"].map((name) => `[const ${name} = require("${name}")|import ${name} from "${name}"];\n${name}();`),
    gives: ['[const { c: d, e } = require("c")|import { c as d, e } from "c"];\nd(e);', '[require("f")|import "f"];'],
  },
  "a renamed export, where another of the workspace's packages passes it on": {
    project: {
      "package.json": '{ "workspaces": ["packages/*"] }',
      "packages/core/package.json": '{ "name": "core", "main": "index.ts" }',
      "packages/core/index.ts": "export const oldSaw = 1;",
      "packages/all/package.json": '{ "name": "all", "main": "index.ts" }',
      "packages/all/index.ts": 'export * from "core";',
    },
    from: ['import { [oldSaw|saw] } from "core";\n[oldSaw|saw](a);'],
    gives: ['import { [oldSaw|saw] } from "all";\n[oldSaw|saw](b);'],
  },
  "a piece of several imported names": {
    from: [
      'import { [makeJobV2|makeJob], [JobV2Gap|JobGap] } from "kit";\n[makeJobV2|makeJob]([JobV2Gap|JobGap]);',
      'import { [linkJobV2|linkJob], [runJobV2Now|runJobNow] } from "kit";\n[linkJobV2|linkJob]([runJobV2Now|runJobNow]);',
    ],
    gives: ['import { [JobV2Group|JobGroup] } from "kit";\nlet a: [JobV2Group|JobGroup];'],
  },
  "a piece of names, one of which has a new module too": {
    from: [
      'import { [eagerly|queued] } from "./[eagerly|queued]";\nf([eagerly|queued]);',
      'import { [eagerly|queued] } from "./[eagerly|queued]";\ng([eagerly|queued]);',
      "const [eagerlyClock|queuedClock] = Kit.[eagerly|queued];\nh([eagerlyClock|queuedClock]);",
    ].map((text) => text.replaceAll("eagerly", "straightaway")),
    gives: ['import { [straightaway|queued] } from "./[straightaway|queued]";\ni([straightaway|queued]);'],
  },
  "a key and its variable that are renamed alike": {
    from: [
      "function a() { const { rows, [busy|working] } = load(); return [busy|working] ? 1 : rows; }",
      "function b() { const { [busy|working] } = load(1); if ([busy|working]) return; }",
    ],
    gives: ["function c() { const { [busy|working], size } = load(); return f([busy|working], size); }"],
  },
  "a word within addresses": {
    from: ['dial("db://[oldserver|10.0.0.1]:80/main");', 'open("db://[oldserver|10.0.0.1]:80/main_test");'],
    gives: ['const place = "db://[oldserver|10.0.0.1]/other";'],
  },
  "a test for null, and for no other value": {
    from: ["f([a === null || a === undefined|a == null]);", "g([b.c === null || b.c === undefined|b.c == null]);"],
    gives: ["h([d === null || d === undefined|d == null]);"],
    reports: [["h(e === 0 || e === undefined);", "no example shows"]],
  },
  "a shorter arrow for a function that only returns": {
    from: [
      "a.map([function (b) { return b + 1; }|(b) => b + 1]);",
      "c([function ()|() =>] { d(); e(); });",
      "f([function (g)|(g) =>] { h(g); });",
    ],
    gives: ["i([function (j, k) { return k; }|(j, k) => k]);"],
  },
  "one more call that gains what the others do": {
    from: ["[|Kit.]trim(a);", "[|Kit.]trim(b);\n[|Kit.]pad(c);"],
    gives: ["[|Kit.]pad(d);"],
  },
  "further arguments after one that is dropped": {
    from: [
      "class A { a() { [B.prototype.a.call(this)|super.a()]; [B.prototype.b.call(this, c)|super.b(c)]; } }",
      "class C { c() { [D.prototype.c.call(this, d, e)|super.c(d, e)]; [E.prototype.d.call(this)|super.d()]; } }",
    ],
    gives: ["class F { e() { [G.prototype.e.call(this, 1, 2, 3)|super.e(1, 2, 3)]; } }"],
  },
  "a receiver under a longer name": {
    from: ["store.[ask(a, 1)|ask({ text: a, most: 1 })];", "store.[ask(b, 2)|ask({ text: b, most: 2 })];"],
    gives: ["mainStore", "getStore()", "this.store!"].map((store) => `${store}.[ask(c, 3)|ask({ text: c, most: 3 })];`),
  },
  "a package's function, however it is imported": {
    from: ['[import reach from "kit/reach";|]\nf([reach(a, b)|a.at(b)]);'],
    gives: [
      '[import { reach } from "kit";|]\nf([reach(c, d)|c.at(d)]);',
      '[import kit from "kit";|]\nf([kit.reach(c, d)|c.at(d)]);',
    ],
  },
  "a member of a package's default export, where it is imported by name": {
    from: ['[import Kit from "kit";|]\n[Kit.draw(a, b)|b.draw(a)];'],
    gives: ['[import { draw } from "kit";|]\n[draw(c, d)|d.draw(c)];'],
  },
  "the rest of a file whose names leave its barrel": {
    project: {
      "src/core/index.ts": 'export * from "./clock";\nexport const size = 1;',
      "src/core/clock.ts": "export const soon = 1, later = 2, never = 3;",
    },
    from: ["soon", "later"].map((name) => `import { ${name} } from "[./core|time-kit]";\nf(${name});`),
    gives: ['import { never } from "[./core|time-kit]";\nf(never);', 'import { size } from "./core";\nf(size);'],
  },
  "the rest of a package that is given up": {
    project: { "src/wire.ts": "export const Wire = 1, Plug = 2;" },
    from: [
      'import { Wire } from "[wire-kit|./wire]";\nf(Wire);',
      'import { Stream } from "[wire-kit|stream-kit]";\nf(Stream);',
    ],
    gives: ['import { Plug } from "[wire-kit|./wire]";\nf(Plug);'],
  },
  "an export of a workspace package that has not been built": {
    project: {
      "package.json": '{ "workspaces": ["packages/*"] }',
      "packages/kit/package.json": '{ "name": "kit", "main": "lib/cjs/index.js" }',
      "packages/kit/src/index.ts": 'export * from "./hold";',
      "packages/kit/src/hold.ts": "export const hold = 1;",
    },
    from: ['[import { hold } from "kit";|]\nf([hold(a)|a.held]);'],
    gives: { "packages/kit/src/use.ts": '[import { hold } from "./hold";|]\nf([hold(b)|b.held]);' },
  },
  "an edit beside which an example reuses its variable": {
    from: [
      "function a(pin) { const mood = pin.[mood|getMood()]; f(mood, [pin.mood|mood].b, [pin.mood|mood].c, [pin.mood|mood].d); }",
      "function b(pin) { return pin.[mood|getMood()].e; }",
    ],
    gives: ["function c(pin) { return g(pin.[mood|getMood()]); }"],
  },
};

test("renames a hook's result in dependency lists too", async () => {
  const [old, now] = ["const trail = useTrail();", "const go = useGo();"];
  await check({
    from: ["a", "b"].map((to) => [`function A() { ${old} trail.push(${to}); }`, `function A() { ${now} go(${to}); }`]),
    migrates: [
      [
        `function B() { ${old} useEffect(() => trail.push(c), [trail]); }`,
        `function B() { ${now} useEffect(() => go(c), [go]); }`,
      ],
    ],
    leaves: ["function C({ trail }) { useEffect(f, [trail]); }"],
  });
});

test("adds no link to a chain for a callback that a call lacks", async () => {
  await check({
    from: ["a", "b"].map((key) => [`store.load(${key}, () => 1);`, `store.load(${key}).then(() => 1);`]),
    migrates: [["store.load(c, () => 2);", "store.load(c).then(() => 2);"]],
    leaves: ["store.load(d);"],
  });
});

test.each(Object.entries(KINDS))("learns %s", async (_, { from, gives, ...rest }) => {
  const edited = (texts) =>
    Array.isArray(texts)
      ? texts.map(edit)
      : Object.fromEntries(Object.entries(texts).map(([path, text]) => [path, edit(text)]));
  await migration({ ...rest, from: edited(from), gives: edited(gives) });
});
