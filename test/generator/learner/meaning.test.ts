// Sites that look like the examples', and where the same edit would change what the code does.
import { test } from "vitest";
import { check } from "./taught.ts";

test("an operand that does something is not written twice", async () => {
  const pair = (operand) => [`if (isVoid(${operand})) go();`, `if (${operand} === null || ${operand} === "") go();`];
  await check({
    from: [pair("a"), pair("b.c")],
    migrates: [pair("d[0]")],
    reports: ["if (isVoid(next())) go();", "if (isVoid(list[i++])) go();"],
  });
});

test("a built-in is not used where a variable hides it", async () => {
  await check({
    from: [
      ["show(namesOf(a));", "show(Object.keys(a));"],
      ["const n = namesOf(b.c);", "const n = Object.keys(b.c);"],
    ],
    migrates: [["function f(Object) {}\nnamesOf(d);", "function f(Object) {}\nObject.keys(d);"]],
    reports: ["function f(Object) {\n  return namesOf(d);\n}", 'import { Object } from "./shapes";\nnamesOf(d);'],
  });
});

test("nor is one of Python's", async () => {
  await check({
    extension: "py",
    from: [
      ["show(size_of(a))\n", "show(len(a))\n"],
      ["n = size_of(b.c)\n", "n = len(b.c)\n"],
    ],
    migrates: [["size_of(d)\n", "len(d)\n"]],
    reports: ["def f(len):\n    return size_of(d)\n"],
  });
});

test("a new parameter does not take over a variable of its operand", async () => {
  const pair = (list, value) => [
    `show(having(${list}, ${value}));`,
    `show(${list}.filter((x) => x.kind === ${value}));`,
  ];
  await check({
    from: [pair("a", "k"), pair("b.c", '"big"')],
    migrates: [pair("x", "y.x")],
    reports: ["show(having(d, x.kind));"],
  });
});

const inCase = (body, async = "") => `it("a", ${async}() => {\n  ${body}\n});\n`;
const tapped = (button) => [inCase(`finger.tap(${button});`), inCase(`await finger.tap(${button});`, "async ")];
const named = ["function open() {\n  finger.tap(c);\n}\n", "async function open() {\n  await finger.tap(c);\n}\n"];

test("a function is not made async where nothing would wait for it", async () => {
  await check({
    from: [tapped("a"), tapped("b.c")],
    migrates: [
      tapped("d"),
      ["async function f() {\n  finger.tap(c);\n}\n", "async function f() {\n  await finger.tap(c);\n}\n"],
    ],
    reports: [named[0], inCase("all.forEach((one) => {\n    finger.tap(one);\n  });")],
  });
});

test("a named function is made async where an example does that", async () => {
  await check({ from: [tapped("a"), named], migrates: [named.map((text) => text.replace("open", "shut"))] });
});

test("a key is not renamed to one that stands beside it, and is found in quotes", async () => {
  await check({
    from: [
      ["dial({ host: a, pass: b });", "dial({ host: a, secret: b });"],
      ['dial({ pass: "x" });', 'dial({ secret: "x" });'],
    ],
    migrates: [
      ["dial({ pass: 1, inner: { secret: 2 }, secrets });", "dial({ secret: 1, inner: { secret: 2 }, secrets });"],
    ],
    reports: ["dial({ pass: 1, secret: 2 });", "dial({ pass, secret });", 'dial({ "pass": 1 });'],
    ignores: ['dial({ mode: "pass" });'],
  });
});

test("nor is an attribute", async () => {
  await check({
    from: [
      ['<Knob sort="a" />;', '<Knob look="a" />;'],
      ["<Knob big sort={k}>b</Knob>;", "<Knob big look={k}>b</Knob>;"],
    ],
    reports: ['<Knob sort="a" look="b" />;'],
  });
});

test("a deleted call takes no increment with it", async () => {
  await check({
    from: [
      ['tracer.note("a");\ngo();\n', "go();\n"],
      ['tracer.note("b", x);\nstop();\n', "stop();\n"],
    ],
    migrates: [["tracer.note(name());\nend();\n", "end();\n"]],
    reports: ['tracer.note("n", count++);\nend();\n'],
  });
});

test("an alias of this is replaced only where this is the same", async () => {
  const pair = (use) => [
    `function f() {\n  var me = this;\n  on(() => me.${use});\n}\n`,
    `function f() {\n  on(() => this.${use});\n}\n`,
  ];
  await check({
    from: [pair("a"), pair("b()")],
    migrates: [pair("c")],
    leaves: [
      "function f(me) {\n  return me.a;\n}\n",
      "function f() {\n  var me = this;\n  on(function () {\n    me.b();\n  });\n}\n",
    ],
  });
});

test("an early return is not taken away", async () => {
  const pair = (call) => [inCase(`return finger.${call};`), inCase(`await finger.${call};`, "async ")];
  await check({
    from: [pair("tap()"), pair("hold(1)")],
    migrates: [pair("lift()")],
    leaves: [inCase("if (done) return finger.tap();\n  more();")],
  });
});

test("a variable that takes an import's place is declared only where that was used", async () => {
  const pair = (name, code) => [
    `import { say } from "words";\nfunction ${name}() {\n  return <p>{${code}}</p>;\n}\n`,
    `import { useSay } from "words";\nfunction ${name}() {\n  const say = useSay();\n  return <p>{${code}}</p>;\n}\n`,
  ];
  await check({
    from: [pair("A", 'say("a")'), pair("B", "say(b).c")],
    migrates: [pair("C", "say(c)")],
    reports: [pair("label", "say(d)")[0], 'import { say } from "words";\nshow(say("e"));\n'],
    ignores: ["function D() {\n  return <p>{d}</p>;\n}\n"],
  });
});

test("a buffer of some size is not made from that size", async () => {
  const pair = (text) => [`send(new Buffer(${text}));`, `send(Buffer.from(${text}));`];
  await check({
    from: [pair('"a"'), pair("text")],
    migrates: [pair("body.text")],
    reports: ["send(new Buffer(8));", "send(new Buffer(text.length));"],
  });
});

test("options and callbacks do not become the value of a flag", async () => {
  const pair = (path, flag) => [`unlock(${path}, ${flag});`, `unlock(${path}, { force: ${flag} });`];
  await check({
    from: [pair("a", "true"), pair("b.c", "false")],
    migrates: [pair("d", "isSure")],
    reports: ["unlock(d, options);", "unlock(d, () => {});"],
  });
});

test("a loose test for null stays loose", async () => {
  await check({
    from: [
      ["if (a == b) go();", "if (a === b) go();"],
      ['x = c.d == "e";', 'x = c.d === "e";'],
    ],
    migrates: [["f(n == 1);", "f(n === 1);"]],
    reports: ["f(n == null);"],
    leaves: ["f(undefined != n);"],
  });
});

test("a default gets `??`, and a condition does not", async () => {
  await check({
    from: [
      ['x = a || "";', 'x = a ?? "";'],
      ["f(b.c || []);", "f(b.c ?? []);"],
    ],
    migrates: [["if (a) g(n || 1);", "if (a) g(n ?? 1);"]],
    reports: ["if (a || b) go();", "x = a > 1 || b;", "x = !a || b;"],
  });
});

test("`this` is brought only into methods", async () => {
  const pair = (around, operand) => ["say", "this.say"].map((callee) => around.replace("@", `${callee}(${operand})`));
  await check({
    from: [pair("class A { m() { return @; } }", "a"), pair("class B { n() { f(@); } }", "b.c")],
    migrates: [pair("class C { m = () => @; }", "d"), pair("x = { m: function () { @; } };", "d")],
    reports: ["say(d);", "class C { m() { each(function () { say(d); }); } }"],
  });
});

test("a field of one function's result is not renamed in another's", async () => {
  const file = (fields, use, from = "useJob") =>
    `import { ${from} } from "jobs";\nfunction A() {\n  const { ${fields} } = ${from}(1);\n  ${use}\n}\n`;
  const pair = (fields, use) => [file(fields, use), file(fields, use).replaceAll("busy", "working")];
  await check({
    from: [pair("data, busy", "return busy ? 1 : data;"), pair("busy", "if (busy) return;")],
    migrates: [pair("busy, fault", "show(busy, fault);"), pair("busy: isOn", "show(isOn);")],
    reports: [file("job", "show(job);").replace("{ job }", "job").replace("show(job)", "show(job.busy)")],
    leaves: [file("busy", "show(busy);", "useOther"), "function A({ busy }) {\n  show(busy);\n}\n"],
    ignores: ["const [busy] = pick();\nshow(busy);\n"],
  });
});

test("a merge that is there for its effect does not become a spread", async () => {
  await check({
    from: [
      ["const a = mix(base, { b: 1 });", "const a = { ...base, b: 1 };"],
      ["show(mix(c, d));", "show({ ...c, ...d });"],
    ],
    migrates: [["const e = mix(f, g);", "const e = { ...f, ...g };"]],
    reports: ["mix(f, { g: 1 });"],
  });
});
