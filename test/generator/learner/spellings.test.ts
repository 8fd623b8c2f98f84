// The old form, written in another way than the examples show, is rewritten or reported.
import { test } from "vitest";
import { check } from "./taught.ts";

const under = (head, ...pairs) => pairs.map((pair) => pair.map((code) => `${head}\n${code}\n`));
const renamed = (code) => ["name", "id"].map((key) => code.replaceAll("@", key));

const KINDS = {
  "a package's member that is imported by name, or passed on": {
    from: under('import Kit from "kit";', ["let a: Kit.Dial<P>;", "let a: Kit.Knob<P>;"]),
    migrates: [
      ['import { Dial } from "kit";\nlet b: Dial;\n', 'import { Knob } from "kit";\nlet b: Knob;\n'],
      ...under('import K from "kit";', ["let b: K.Dial;", "let b: K.Knob;"]),
    ],
    reports: ['export { Dial } from "kit";'],
  },
  "a member that is quoted, unpacked or a type": {
    from: under('import { Hue } from "kit";', ["f(Hue.Grey);", "f(Hue.Gray);"]),
    reports: [
      'Hue["Grey"];',
      'spyOn(Hue, "Grey");',
      "const { Grey } = Hue;",
      "const { Grey: g } = Hue;",
      "let a: Hue.Grey;",
    ].map((code) => `import { Hue } from "kit";\n${code}`),
    ignores: ['other["Grey"];', "const { Grey } = other;"],
  },
  "a quoted member with the old stem": {
    from: ["HOST", "PORT"].map((name) => [`f(process.env.LEGACY_${name});`, `f(process.env.NEW_${name});`]),
    reports: ['f(process.env["LEGACY_USER"]);'],
    ignores: ['f(process.env["HOME"]);'],
  },
  "a function with new arguments that other code calls": {
    from: under('import { haul } from "kit";', ["haul(a);", "haul({ id: a });"], ["haul(b.c);", "haul({ id: b.c });"]),
    reports: ["ids.map(haul);", "haul.call(null, 1);", "haul?.(1);", "<Knob onTurn={haul} />;"].map(
      (code) => `import { haul } from "kit";\n${code}`,
    ),
    ignores: ['import { haul } from "kit";\nmocked(haul);', "ids.map(haul);"],
  },
  "a prop that is left on a renamed tag": {
    from: [
      ['import { Dial } from "a";\n<Dial loud />;', 'import { Knob } from "b";\n<Knob tone="loud" />;'],
      ['import { Dial } from "a";\n<Dial />;', 'import { Knob } from "b";\n<Knob />;'],
      ['import { Dial } from "a";\n<Dial id={a} loud />;', 'import { Knob } from "b";\n<Knob id={a} tone="loud" />;'],
    ],
    migrates: [
      ['import { Dial } from "a";\n<Dial loud={on} />;', 'import { Knob } from "b";\n<Knob loud={on} />;', "residual"],
    ],
  },
  "options that gain a key, in a variable": {
    from: under(
      'import { haul } from "kit";',
      ["haul({ a });", "haul({ a, deep: true });"],
      ["haul({ b: 1, c });", "haul({ b: 1, c, deep: true });"],
    ),
    reports: ['import { haul } from "kit";\nhaul(options);'],
    ignores: ["haul(options);"],
  },
  "a callback with other parameters, by its name": {
    from: under(
      'import { walk } from "kit";',
      ["walk(a, (i, x) => f(x));", "walk(a, (x, i) => f(x));"],
      ["walk(b, (k, v) => { g(k, v); });", "walk(b, (v, k) => { g(k, v); });"],
    ),
    reports: ['import { walk } from "kit";\nwalk(c, visit);'],
  },
  "a result that is unpacked into fewer names": {
    from: under(
      'import { ask } from "kit";',
      ["const [a, b] = ask(1);", "const { data: a, error: b } = ask(1);"],
      ["const [c, d] = ask(k);", "const { data: c, error: d } = ask(k);"],
    ),
    reports: ["[e]", "[, e]"].map((names) => `import { ask } from "kit";\nconst ${names} = ask(2);`),
    ignores: ["const [e] = other(2);"],
  },
  "a submodule's function that is imported by name": {
    extension: "py",
    from: [
      ["import kit\nx = kit.files.join(a, b)\n", "x = a / b\n"],
      ["import kit\nf(kit.files.join(c.d, e))\n", "f(c.d / e)\n"],
    ],
    reports: ["from kit.files import join\njoin(a, b)\n"],
    ignores: ["from other import join\njoin(a, b)\n"],
  },
  "a prop that one renamed tag loses": {
    from: ["", " id={a}", " side={Side.TOP}"].map((props) => [
      `import { Dial } from "a";\n<Dial${props} />;`,
      `import { Knob } from "b";\n<Knob${props.replace("side={Side.TOP}", "{...place(box.top, box.left, margin(1), flip(2))}")} />;`,
    ]),
    migrates: [
      ['import { Dial } from "a";\n<Dial side={s} />;', 'import { Knob } from "b";\n<Knob side={s} />;', "residual"],
      ['import { Dial } from "a";\n<Dial id={s} />;', 'import { Knob } from "b";\n<Knob id={s} />;'],
    ],
    reports: ["<Panel dialProps={{ side: s }} />;"],
    ignores: ["<Panel side={s} />;"],
  },
  "a prop that a renamed tag loses as its child becomes a prop": {
    from: [
      ["<Dial />", "<Knob />"],
      ["<Dial id={a} />", "<Knob id={a} />"],
      [
        "<Dial side={Side.TOP} open><Face /><p onKeyUp={up}>{list.items}</p></Dial>",
        '<Knob edge="top" open body={<p onKeyUp={up}>{list.items}</p>}><Face /></Knob>',
      ],
    ].map(([old, now]) => [`import { Dial } from "a";\n${old};`, `import { Knob } from "b";\n${now};`]),
    migrates: [
      ['import { Dial } from "a";\n<Dial side={s} />;', 'import { Knob } from "b";\n<Knob side={s} />;', "residual"],
    ],
  },
  "a plain key that is renamed, beside the same keys": {
    from: ['const a = { @: "a", size: 1 };\ng(e.name);', "f({ @: b, size: 2 });", "x = [{ size, @: 3 }];"].map(renamed),
    reports: [
      "y = { name: 1, size: 2 };",
      "y = { name, size };",
      "const { name, size } = a;",
      "interface A { name: string; size: number }",
    ],
    ignores: ["y = { name: 1, age: 2 };", "y = { size: a.name };", "f(size, a.name);"],
  },
  "a plain key that is renamed, on the same owner": {
    from: ['const a = { @: "a" };', "f(task.@);", "interface Task { @: string }"].map(renamed),
    reports: ["g(task.name);", "const { name } = this.task;"],
    ignores: ["g(file.name);", "const { name } = file;"],
  },
  "a global without its object": {
    from: ["a", "b"].map((text) => [`window.alert(${text});`, `tell(${text});`]),
    reports: ["alert(c);"],
    ignores: ["function f(alert) { alert(c); }"],
  },
  "a string that is a template, or is put together": {
    from: [
      ['bus.on("user:in", a);', 'bus.on("auth:in", a);'],
      ['bus.emit("user:in");', 'bus.emit("auth:in");'],
      ['bus.on("user:out", a);', 'bus.on("auth:out", a);'],
    ],
    reports: ["bus.on(`user:${way}`, a);", 'bus.on("user:" + way, a);'],
    ignores: ['bus.on("user", a);'],
  },
  "an option that is quoted, a method or assigned": {
    from: [
      ["dial({ ring: a, b });", "dial({ chime: a, b });"],
      ["dial({ ring: c });", "dial({ chime: c });"],
    ],
    reports: ['dial({ "ring": 1 });', "dial({ ring() {} });", "options.ring = 1;\ndial(options);"],
    ignores: ["other({ ring() {} });"],
  },
  "a keyword that is gathered first": {
    extension: "py",
    from: under("from kit import dial", ["dial(a, ring=1)", "dial(a, chime=1)"], ["dial(ring=b)", "dial(chime=b)"]),
    reports: ['dial(**{"ring": 1})', "more = dict(ring=1)\ndial(**more)", "partial(dial, ring=1)"],
    ignores: ["other(**dict(ring=1))"],
  },
  "a function that a patch names": {
    extension: "py",
    from: under("import kit", ["kit.stow(a)", "kit.keep(a)"]),
    migrates: [["from kit import stow\nstow(b)\n", "from kit import keep\nkeep(b)\n"]],
    reports: ['patch("kit.stow")', 'getattr(kit, "stow")'],
    ignores: ['print("stow")'],
  },
  "words among others in a string": {
    from: [
      ['<div className="pl-2 wide" />;', '<div className="ps-2 wide" />;'],
      ['<p className="bold pl-4 is-dim" />;', '<p className="bold ps-4 muted" />;'],
    ],
    migrates: [
      ['<i className="is-dim big:pl-1 a" />;', '<i className="muted big:ps-1 a" />;'],
      ["join(`pl-3 ${more}`);", "join(`ps-3 ${more}`);"],
    ],
    ignores: ['<i className="tpl-1 is-dimmed" lang="pl-PL" />;'],
  },
};

test.each(Object.entries(KINDS))("%s", (_name, kind) => check(kind));
