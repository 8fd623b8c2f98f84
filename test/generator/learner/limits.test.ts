import { expect, test } from "vitest";
import { learn } from "../../../generator/learner/learn.ts";
import { check, examplesOf, root, taught } from "./taught.ts";

const LOADS = [
  ["load(a, 1);", "read(a, { limit: 1 });"],
  ["f(load(b.c, 2));", "f(read(b.c, { limit: 2 }));"],
  ["load(d(), n);", "read(d(), { limit: n });"],
];
const MIGRATES = [["load(z, 9);", "read(z, { limit: 9 });"]];

test.each([
  ["a value", "const wait = 10;", "const wait = 20;"],
  ["an expression", "const total = price;", "const total = round(gross);"],
  ["a local's name", "const err = 1;\nshow(err);", "const fault = 1;\nshow(fault);"],
  ["a new statement", "go();", "go();\nstop();"],
  ["a deleted statement", "go();\nprint(1);", "go();"],
])("an unrelated edit to %s is named, and not spread", async (_, before, after) => {
  const from = [...LOADS.slice(0, 2), [`${LOADS[2][0]}\n${before}`, `${LOADS[2][1]}\n${after}`]];
  const lesson = await check({ from, migrates: MIGRATES, ignores: [before] });
  expect(new Set(lesson.unexplained.map(({ path }) => path))).toEqual(new Set(["src/example-3.tsx"]));
});

test("a change to another API that was seen once is reported where it might apply", async () => {
  const from = [...LOADS.slice(0, 2), [`${LOADS[2][0]}\nMath.floor(x);`, `${LOADS[2][1]}\nMath.round(x);`]];
  await check({ from, migrates: MIGRATES, reports: ["Math.floor(y);"] });
});

test("reformatting is no edit", async () => {
  const from = [
    [
      "load(a, 1)\nconst f = x => ({ 'k': (x) , y: y })",
      "read(a, { limit: 1 });\nconst f = (x) => ({\n  k: x,\n  y,\n});\n",
    ],
  ];
  const lesson = await check({ from, migrates: MIGRATES, ignores: ["g(x => ({ 'k': (x) }))"] });
  expect(lesson.learned).toHaveLength(1);
});

test.each([
  ["a site that was overlooked", "load(e, m);", "load(e, m);", "is left as it is"],
  ["a typing error", "load(e, m);", "read(e, { limti: m });", "becomes read(e, { limti: m })"],
])("%s does not stop the rule, and is named with its line", async (_, before, after, outcome) => {
  const lesson = await check({
    from: [...LOADS, [`load(g, 3);\n${before}`, `read(g, { limit: 3 });\n${after}`]],
    migrates: MIGRATES,
  });
  expect(lesson.contradictions[0].places).toContainEqual({ path: "src/example-4.tsx", line: 2, outcome });
});

test("examples that contradict each other are named, and their sites are left to a person", async () => {
  const from = [LOADS[0], ["\nload(b, 2);", "\nscan(b, 2);"]];
  const lesson = await check({ from, reports: ["load(z, 9);"] });
  expect(lesson.contradictions).toHaveLength(1);
  expect(lesson.contradictions[0].places).toEqual([
    { path: "src/example-1.tsx", line: 1, outcome: "becomes read(a, { limit: 1 })" },
    { path: "src/example-2.tsx", line: 2, outcome: "becomes scan(b, 2)" },
  ]);
});

test("what the examples leave alone gives a guard", async () => {
  await check({
    from: [
      ['pause(10);\npause("1s");', 'sleep(10);\npause("1s");'],
      ['pause(20);\npause("2s");', 'sleep(20);\npause("2s");'],
    ],
    migrates: [["pause(5);", "sleep(5);"]],
    ignores: ['pause("3s");'],
    // It may hold either, and the two readings differ.
    reports: ["pause(delay);"],
  });
});

test("a receiver that never varies is kept to, and another is reported", async () => {
  await check({
    from: [
      ["(job) => job.halt(1);", "(job) => job.stop(1);"],
      ["(job) => job.halt();", "(job) => job.stop();"],
    ],
    migrates: [["job.halt(2);", "job.stop(2);"]],
    reports: ["engine.cpu.halt(2);"],
  });
});

test("where many members of an object change, one that no example shows is reported", async () => {
  await check({
    from: [
      [
        "is.same(a);\nis.truthy(b);\nis.fails(c);\nis.plan(1);",
        "is.check.equal(a);\nis.check.ok(b);\nis.check.throws(c);\nis.plan(1);",
      ],
    ],
    reports: ["is.similar(d);"],
    ignores: ["is.plan(2);"],
  });
});

test("a function that became a method says nothing of its neighbours", async () => {
  await check({
    from: [["f(Belt.trim(a), Belt.flat(b), Belt.fill(c, 1));", "f(a.trim(), b.flat(), c.fill(1));"]],
    migrates: [["Belt.fill(d, 2, 3);", "d.fill(2, 3);"]],
    reports: ["Belt.partial(e);"],
  });
});

test("a special form is an exception to a rule, and no contradiction", async () => {
  await check({
    from: [["f(wrap(a), wrap(b.c), wrap(d || []), wrap(e ?? []));", "f(box(a), box(b.c), boxOf(d), boxOf(e));"]],
    migrates: [["g(wrap(x), wrap(y || []));", "g(box(x), boxOf(y));"]],
  });
});

test("a structural migration gets leftovers that find its files", async () => {
  const lesson = await check({
    from: [
      ["function A({ a }) {}\nA.fallbacks = { a: 1 };", "function A({ a = 1 }) {}"],
      ["const B = ({ b, c }) => b;\nB.fallbacks = { c: 'x' };", "const B = ({ b, c = 'x' }) => b;"],
    ],
    reports: ["function C({ d }) {}\nC.fallbacks = { d: true };"],
  });
  expect(lesson.unexplained).not.toEqual([]);
});

test("a file is reported when most examples hold a further edit that no rule makes", async () => {
  const { run } = await taught([
    ["load(a, 1);\nif (a) { x(); y(); }", "read(a, { limit: 1 });\nif (a) { x(); track('first'); y(); }"],
    [
      "load(b, 2);\nwhile (b) { p = 1; q = 2; }",
      "read(b, { limit: 2 });\nwhile (b) { p = 1; track('second'); q = 2; }",
    ],
  ]);
  expect(await run("load(z, 9);")).toMatchObject({ status: "residual", text: "read(z, { limit: 9 });" });
  expect((await run("other();")).status).toBe("untouched");
});

test("fifty examples give one rule, and the same bytes in any order", async () => {
  const pairs = Array.from({ length: 50 }, (_, i) => [
    `f${i}(load(a${i}, ${i}));`,
    `f${i}(read(a${i}, { limit: ${i} }));`,
  ]);
  const examples = examplesOf(pairs);
  const lesson = await learn({ root, examples });
  expect(lesson.learned).toMatchObject([{ id: "load-to-read-limit", sites: 50 }]);
  expect((await learn({ root, examples: examples.toReversed() })).files).toEqual(lesson.files);
});

test("a file that must stay as it is narrows a rule", async () => {
  const examples = examplesOf([["pause(10);\npause(20);", "sleep(10);\nsleep(20);"]]);
  const { files } = await learn({ root, examples, unchanged: [{ path: "a.ts", text: 'pause("1s");' }] });
  expect(files["rules.yml"]).toMatch(/kind: (number|string)/);
});

test("a text that is one file's own is not written into others", async () => {
  await check({
    from: [["class FirstTool {}\nbus.hook(a);", 'class FirstTool {}\nbus.tap("FirstTool", a);']],
    reports: ["class OtherTool {}\nbus.hook(b);"],
  });
});

test("what one file does, and another leaves, is no rule with a slip", async () => {
  await check({
    from: [
      ["step(a);\nstep(b);\nstep(c);\nload(d, 1);", "step(a, 0);\nstep(b, 0);\nstep(c, 0);\nread(d, { limit: 1 });"],
      ["step(e);\nload(f, 2);", "step(e);\nread(f, { limit: 2 });"],
    ],
    leaves: ["step(g);"],
  });
});

test("further examples in which other owners keep a key do not undo its rule", async () => {
  const changed = ["Hint", "Hint", "Card", "Chip", "Menu", "Pane"].map((tag, i) => [
    `<${tag} label={a${i}} />;`,
    `<${tag} text={a${i}} />;`,
  ]);
  const kept = "<><Field label={b} /><Button label={c} /><Slider label={d} /></>;";
  await check({
    from: [...changed, [`${kept}\n<Hint label={e} />;`, `${kept}\n<Hint text={e} />;`]],
    migrates: [["<Hint label={f} />;", "<Hint text={f} />;"]],
    leaves: ["<Field label={g} />;"],
  });
});

test("a change that two rules both explain is made once", async () => {
  await check({
    from: [
      ["(t) => [t.same(a), t.fine(b), t.fails(c)];", "(t) => [t.check.equal(a), t.check.fine(b), t.check.fails(c)];"],
    ],
    migrates: [["(t) => [t.same(d), t.fine(e)];", "(t) => [t.check.equal(d), t.check.fine(e)];"]],
  });
});

test("calls that only stood in the same place, with other operands, are no rule", async () => {
  const pairs = [1, 2].map((n) => [
    `load(a, ${n});\nfetchAll(b${n}, c${n});`,
    `read(a, { limit: ${n} });\nstart(d${n}, e${n});`,
  ]);
  await check({ from: pairs, leaves: ["fetchAll(f, g);"] });
});

test("a few sites that another rule takes do not narrow the rule for the many", async () => {
  const sites = [1, 2, 3, 4, 5, 6].map((n) => [`a(function () { b(${n}); c(); });`, `a(() => { b(${n}); c(); });`]);
  const short = [1, 2, 3].map((n) => [`d(function () { trim(${n}); });`, `d(() => trim(${n}));`]);
  const long = [1, 2].map((n) => [`d(function () { e(${n}); });`, `d(() => { e(${n}); });`]);
  await check({
    from: [sites, [...short, ...long]].map((pairs) => [0, 1].map((side) => pairs.map((pair) => pair[side]).join("\n"))),
    migrates: [["d(function () { f(); g(); });", "d(() => { f(); g(); });"]],
  });
});

test("an edit that was seen once, and adds calls of its own, is not spread for sharing a name", async () => {
  await check({
    from: [
      ["claim(a).is(1);\nclaim(spot).isLike(b);", "claim(a).equals(1);\nclaim(spot.near(toPoint(b))).holds;"],
      ["claim(c).is(2);", "claim(c).equals(2);"],
    ],
    migrates: [["claim(d).is(3);", "claim(d).equals(3);"]],
    leaves: ["claim(list).isLike(e);"],
  });
});

test("a variable that one example only renames is still replaced where the others replace it", async () => {
  await check({
    from: [
      ["const homeDir = find(a);\nf(homeDir, [homeDir]);", "const home = site.home;\nf(home, [home]);"],
      ["g(homeDir);", "g(site.home);"],
      ["h(1, homeDir);", "h(1, site.home);"],
    ],
    migrates: [["x = { root: homeDir };", "x = { root: site.home };"]],
  });
});

test("quotes that a key gains are no edit", async () => {
  const lesson = await check({
    from: [["load(a, 1);\nf({ b: 1, c: 2 });", "read(a, { limit: 1 });\nf({ 'b': 1, 'c': 2 });"]],
    ignores: ["f({ b: 3 });"],
  });
  expect(lesson.learned).toHaveLength(1);
});

test("one odd use of an import does not speak for its other uses", async () => {
  const belt = 'import * as Belt from "belt";\n';
  await check({
    from: [
      [
        `${belt}f(Belt.trim(a), Belt.trim(b), Belt.trim(c), Belt[d]);`,
        "f(clip(a, 1), clip(b, 1), clip(c, 1), TOOLS[d]);",
      ],
    ],
    leaves: [`${belt}g(Belt.other(e));`],
  });
});

test("a variable that gets another maker keeps its name where something else makes it", async () => {
  const [old, now] = ["Trail", "Jump"].map((name) => `import { use${name} } from "paths";\n`);
  const before = (body) => `${old}function A() {\n  const trail = useTrail();\n  ${body}\n}\n`;
  const after = (body) => `${now}function A() {\n  const jump = useJump();\n  ${body}\n}\n`;
  await check({
    from: [
      [before("trail.push(a);"), after("jump(a);")],
      [before("watch(() => trail.push(b), [trail]);"), after("watch(() => jump(b), [jump]);")],
    ],
    migrates: [[before("later(() => trail.push(c), [c, trail]);"), after("later(() => jump(c), [c, jump]);")]],
    reports: [before("trail.back();")],
    leaves: ["const trail = [];\ntrail.push(1);\n", "const trail = walk();\nshow([trail]);\n"],
  });
});

test("a new variable does not hide one that its block uses", async () => {
  const pair = (what, where) => [`paint(${what}, ${where});\n`, `const pane = open(${where});\npane.paint(${what});\n`];
  await check({
    from: [pair("a", "left"), pair("b()", "find(1)")],
    migrates: [pair("c", "right")],
    reports: ["const pane = find(2);\nfunction go() {\n  paint(c, pane);\n}\n"],
  });
});

test("a subtraction that one example replaces does not have all others reported", async () => {
  const from = [...LOADS.slice(0, 2), ["show(end - start);", "show(read(end, start));"]];
  await check({ from, migrates: MIGRATES, ignores: ["const left = total - used;"] });
});
