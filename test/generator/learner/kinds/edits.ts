// One of each kind of edit: what the examples show, and what must then happen elsewhere.

export const EDITS = {
  "a renamed method": {
    from: [["list.detach(item);", "list.unlink(item);"]],
    migrates: [["tree.root.detach(a, b);", "tree.root.unlink(a, b);"]],
    reports: ["const f = list.detach;"],
  },
  "an argument that becomes the receiver": {
    from: [["go(paint(wall, red));", "go(wall.paint(red));"]],
    migrates: [["paint(a || b, blue);", "(a || b).paint(blue);"]],
  },
  "a repeated operand": {
    from: [["const n = rows[rows.size - 1];", "const n = rows.fromEnd(1);"]],
    migrates: [["f(a.b[a.b.size - 2]);", "f(a.b.fromEnd(2));"]],
    reports: ["f(a[b.size - 1]);"],
  },
  "a comparison that becomes a call": {
    from: [["if (tags.locate(x) !== -1) go();", "if (tags.holds(x)) go();"]],
    migrates: [["const ok = a.b.locate(c) !== -1;", "const ok = a.b.holds(c);"]],
    reports: ["const ok = a.locate(c) > -1;"],
  },
  "a constructor that becomes a factory": {
    from: [["const b = new Blobby(text);", "const b = Blobby.of(text);"]],
    migrates: [["f(new Blobby(a + b));", "f(Blobby.of(a + b));"]],
  },
  "swapped arguments": {
    from: [["schedule(job, delay);", "schedule(delay, job);"]],
    migrates: [["schedule(a.b, c());", "schedule(c(), a.b);"]],
  },
  "an added argument": {
    from: [["toInt(a);", "toInt(a, 10);"]],
    migrates: [["f(toInt(b.c));", "f(toInt(b.c, 10));"]],
    ignores: ["toInt(b, 10);"],
  },
  "a dropped argument": {
    from: [
      ["measure(box, scene);", "measure(box);"],
      ["measure(a.b, this.world);", "measure(a.b);"],
    ],
    migrates: [["measure(c, getScene);", "measure(c);"]],
    ignores: ["measure(c);"],
  },
  "positional arguments that become options": {
    from: [
      ['dial("a", 80);', 'dial({ host: "a", port: 80 });'],
      ["dial(name, 81, 5);", "dial({ host: name, port: 81, tries: 5 });"],
    ],
    migrates: [
      ["dial(host, p);", "dial({ host, port: p });"],
      ["dial(h, 1, n);", "dial({ host: h, port: 1, tries: n });"],
    ],
    reports: ["dial(h, 1, 2, 3);", "dial(h, () => {});", "dial(h, ...rest);"],
  },
  "a callback that may be left out": {
    from: [["serve(80, () => done());", "serve({ port: 80 }, () => done());"]],
    migrates: [["serve(81);", "serve({ port: 81 });"]],
    ignores: ["serve({ port: 1 });"],
  },
  "any number of trailing arguments": {
    from: [
      ["tie(f, a);", "f.tied(a);"],
      ["tie(g, a, b);", "g.tied(a, b);"],
    ],
    migrates: [
      ["tie(h, 1, 2, 3);", "h.tied(1, 2, 3);"],
      ["tie(h);", "h.tied();"],
    ],
  },
  "a value that picks the result": {
    from: [
      ['notify(a, { level: "error" });', "banner.error(a);"],
      ['notify(b(), { level: "success" });', "banner.success(b());"],
    ],
    migrates: [["notify(c, { level: 'warning' });", "banner.warning(c);"]],
    reports: ["notify(c, { level });", 'notify(c, { level: "error", sticky: true });'],
  },
  "a string that becomes a name": {
    from: [["f(this.read('title'), this.read('body'));", "f(this.title, this.body);"]],
    migrates: [["g(this.read('author'));", "g(this.author);"]],
    reports: ["g(this.read(key));", "g(this.read('a-b'));"],
  },
  "a name computed from a string": {
    from: [
      ['bus.listen("page-load", f);', "bus.onPageLoad(f);"],
      ['bus.listen("close", g);', "bus.onClose(g);"],
    ],
    migrates: [['bus.listen("key-down", h);', "bus.onKeyDown(h);"]],
  },
  "a renamed option": {
    from: [["open(a, { wait: 1, b: 2 });\nother({ wait: 3 });", "open(a, { timeout: 1, b: 2 });\nother({ wait: 3 });"]],
    migrates: [
      ["open(z, { c, wait: n });", "open(z, { c, timeout: n });"],
      ["open(z, { wait });", "open(z, { timeout: wait });"],
    ],
    ignores: ["const o = { wait: 1 };"],
  },
  "options in any order": {
    from: [["fly({ from: a, to: b });", "fly(a, b);"]],
    migrates: [
      ["fly({ to: y, from: x });", "fly(x, y);"],
      ["fly({ from, to });", "fly(from, to);"],
    ],
    reports: ["fly({ from: x, to: y, via: z });"],
  },
  "a deleted option": {
    from: [
      ["build({ legacy: true, a: 1 });", "build({ a: 1 });"],
      ["build({ b, legacy: isOld });", "build({ b });"],
    ],
    migrates: [["build({ c: 1, legacy: false, d });", "build({ c: 1, d });"]],
    ignores: ["other({ legacy: true });"],
  },
  "an added option": {
    from: [
      ["build({ a: 1 });", "build({ a: 1, strict: true });"],
      ["build({ b, c });", "build({ b, c, strict: true });"],
    ],
    migrates: [["build({ d: 2 });", "build({ d: 2, strict: true });"]],
    ignores: ["build({ strict: false });", "other({ d: 2 });"],
  },
  "a renamed attribute": {
    from: [['<Hint label="a" />;', '<Hint text="a" />;']],
    migrates: [["<Hint b label={c}>d</Hint>;", "<Hint b text={c}>d</Hint>;"]],
    ignores: ['<Field label="a" />;'],
  },
  "an attribute's value": {
    from: [['<Chip size="small" />;\n<Chip size="medium" />;', '<Chip size="medium" />;\n<Chip size="large" />;']],
    migrates: [
      ['<><Chip a size="small" /><Chip size="medium" /></>;', '<><Chip a size="medium" /><Chip size="large" /></>;'],
    ],
    ignores: ['<Icon size="small" />;'],
  },
  "a flag that becomes a value": {
    from: [["<Chip primary a={1} />;", '<Chip tone="primary" a={1} />;']],
    migrates: [["<Chip b primary>c</Chip>;", '<Chip b tone="primary">c</Chip>;']],
  },
  "an added attribute": {
    from: [
      ["<Field a />;", '<Field a look="plain" />;'],
      ["<Field b={1} c />;", '<Field b={1} c look="plain" />;'],
    ],
    migrates: [
      ["<Field d />;", '<Field d look="plain" />;'],
      ["<Field d>e</Field>;", '<Field d look="plain">e</Field>;'],
    ],
    ignores: ['<Field look="bold" />;', "<Other d />;"],
  },
  "a renamed tag": {
    from: [["<center id={a}>b</center>;", "<Middle id={a}>b</Middle>;"]],
    migrates: [
      ["<center>c <i>d</i></center>;", "<Middle>c <i>d</i></Middle>;"],
      ["<center e />;", "<Middle e />;"],
    ],
  },
  "a type": {
    from: [["let a: Maybe<User>;", "let a: User | null;"]],
    migrates: [["function f(b: Maybe<string[]>) {}", "function f(b: string[] | null) {}"]],
  },
  "a renamed type": {
    from: [["let a: UI.Stateless<P>;", "let a: UI.Plain<P>;"]],
    migrates: [["type B = UI.Stateless<Q>;", "type B = UI.Plain<Q>;"]],
  },
  "a decorator": {
    from: [["class A {\n  @watch a = 1;\n}", "class A {\n  @tracked() a = 1;\n}"]],
    migrates: [["class B {\n  @watch b;\n}", "class B {\n  @tracked() b;\n}"]],
  },
  "a removed decorator": {
    from: [
      ["@bound\nclass A {}", "class A {}"],
      ["@bound\nclass B extends C {}", "class B extends C {}"],
    ],
    migrates: [["@bound\nclass D { e() {} }", "class D { e() {} }"]],
  },
  "a string wherever it stands": {
    from: [
      ['read(a, "latin1");', 'read(a, "utf8");'],
      ['const o = { code: "latin1" };', 'const o = { code: "utf8" };'],
    ],
    migrates: [['write("latin1");', 'write("utf8");']],
  },
  "a wrapped call": {
    from: [["async function f() {\n  user.press(a);\n}", "async function f() {\n  await user.press(a);\n}"]],
    migrates: [
      ["async () => {\n  user.press(b, c);\n};", "async () => {\n  await user.press(b, c);\n};"],
      ["it(() => {\n  user.press(b);\n});", "it(async () => {\n  await user.press(b);\n});"],
    ],
    ignores: ["async () => {\n  await user.press(b);\n};"],
  },
  "an unwrapped call": {
    from: [["export default connect(memoize(View));", "export default connect(View);"]],
    migrates: [["const A = memoize(() => 1);", "const A = () => 1;"]],
  },
  "a deleted statement": {
    from: [
      ['a();\ntrace("one");\nb();', "a();\nb();"],
      ["trace(x, y);\nc();", "c();"],
    ],
    migrates: [["function f() {\n  trace();\n  d();\n}", "function f() {\n  d();\n}"]],
  },
  "a statement added after another": {
    from: [
      ["const a = spawn(1);\nrun(a);\nend();", "const a = spawn(1);\na.start();\nrun(a);\nend();"],
      ["first();\nconst b = spawn(x, y);\nwait();", "first();\nconst b = spawn(x, y);\nb.start();\nwait();"],
    ],
    migrates: [["const c = spawn();\nuse(c);", "const c = spawn();\nc.start();\nuse(c);"]],
    ignores: ["const c = spawn();\nc.start();"],
  },
  "a directive added to each file": {
    extension: "js",
    from: [
      ["a();\n", '"use strict";\n\na();\n'],
      ["const b = 1;\nc(b);\n", '"use strict";\n\nconst b = 1;\nc(b);\n'],
    ],
    migrates: [["d();\ne();\n", '"use strict";\n\nd();\ne();\n']],
    ignores: ['"use strict";\nd();\n'],
  },
  "a whole statement": {
    from: [["if (!ready) throw new Error(why);", "ensure(ready, why);"]],
    migrates: [['if (!a.b) throw new Error("no");', 'ensure(a.b, "no");']],
  },
  "two statements that become one": {
    from: [
      ["const a = make();\na.init(1);\nuse(a);", "const a = makeReady(1);\nuse(a);"],
      ["const b = make();\nb.init(x);", "const b = makeReady(x);"],
    ],
    migrates: [["const c = make();\nc.init(y);\ngo(c);", "const c = makeReady(y);\ngo(c);"]],
    reports: ["other.init(y);"],
  },
  "arguments that become spreads": {
    from: [["const a = blend({}, b, c);", "const a = { ...b, ...c };"]],
    migrates: [
      ["f(blend({}, x, { y: 1, }, g(z)));", "f({ ...x, y: 1, ...g(z) });"],
      ["f(blend({}, x, { y: blend({}, z) }));", "f({ ...x, y: { ...z } });"],
    ],
    reports: ["f(blend({}, ...all));", "blend(a, b);"],
  },
  "a call and its argument that change as one": {
    from: [["stub.gives(promised(a));", "stub.yields(a);"]],
    migrates: [["stub.gives(promised(b.c));", "stub.yields(b.c);"]],
    reports: ["f(promised(b));"],
  },
  "a coined word in every role": {
    from: [
      [
        "const { isBusy } = use();\n<A isBusy={isBusy} />;",
        "const { isWaiting } = use();\n<A isWaiting={isWaiting} />;",
      ],
    ],
    migrates: [
      [
        "interface P { isBusy: 1 }\nf(a.isBusy, { isBusy });",
        "interface P { isWaiting: 1 }\nf(a.isWaiting, { isWaiting });",
      ],
    ],
  },
  "keys computed from keys": {
    from: [["find({ $more: 1, $less: 2 });", "find({ [Is.more]: 1, [Is.less]: 2 });"]],
    migrates: [["find({ $like: a, id: 1 });", "find({ [Is.like]: a, id: 1 });"]],
  },
  "text wrapped in a call": {
    from: [["<><p>Good day</p><b>Save</b></>;", '<><p>{say("Good day")}</p><b>{say("Save")}</b></>;']],
    migrates: [
      ["<i>\n  Try\n  again\n</i>;", '<i>\n  {say("Try again")}\n</i>;'],
      ["<i>Read <a /> now</i>;", '<i>{say("Read")} <a /> {say("now")}</i>;'],
    ],
  },
  "every spelling of a search's test, and its negation": {
    from: [["if (tags.indexOf(x) !== -1) go();", "if (tags.holds(x)) go();"]],
    migrates: [["f(a.indexOf(b) >= 0, c.indexOf(d) < 0);", "f(a.holds(b), !c.holds(d));"]],
    reports: ["f(a.indexOf(b) > 0);"],
  },
  "a value that becomes a declaration": {
    from: [["unit.main = class A { b() {} };", "export default class A { b() {} }"]],
    migrates: [["unit.main = { c: 1 };", "export default { c: 1 };"]],
  },
  "a plain regular expression that becomes a string": {
    from: [["a.swap(/one/g, x);\nb.swap(/two/g, y);", 'a.swap("one", x);\nb.swap("two", y);']],
    migrates: [["c.swap(/ten/g, z);", 'c.swap("ten", z);']],
    reports: ["c.swap(/t.n/g, z);"],
  },
  "an operator": {
    from: [["if (a == b) f(c == 1);", "if (a === b) f(c === 1);"]],
    migrates: [["g(x.y == z);", "g(x.y === z);"]],
  },
  "a guard that becomes optional chaining": {
    from: [["f(a && a.b, c.d && c.d.e);", "f(a?.b, c.d?.e);"]],
    migrates: [["g(x && x.y);", "g(x?.y);"]],
  },
  "a function that becomes an arrow": {
    from: [["f(function (a) { return a; }, function () { go(); });", "f((a) => { return a; }, () => { go(); });"]],
    migrates: [["g(function (b, c) { h(); });", "g((b, c) => { h(); });"]],
    ignores: ["g(function () { this.h(); });"],
  },
  "var that becomes const or let": {
    from: [
      ["var a = 1;\nvar b = 2;\nb++;", "const a = 1;\nlet b = 2;\nb++;"],
      ["var c = f();\nvar d = g();\nd = c;", "const c = f();\nlet d = g();\nd = c;"],
    ],
    migrates: [["var x = 0;\nvar y = x;\nx += 1;", "let x = 0;\nconst y = x;\nx += 1;"]],
  },
  "an optional chain is kin to a plain one": {
    from: [["list.detach(item);", "list.unlink(item);"]],
    migrates: [["list?.detach(a);", "list?.unlink(a);"]],
  },
  "edits inside edits": {
    from: [["later(function () { later(step, 1); }, 2);", "after(2, function () { after(1, step); });"]],
    migrates: [["later(() => later(a, 3), 4);", "after(4, () => after(3, a));"]],
  },
  "several unrelated patterns": {
    from: [
      ["a.detach(b);\nf(toInt(c));", "a.unlink(b);\nf(toInt(c, 10));"],
      ["<Hint label={x} />;\ntoInt(d);", "<Hint text={x} />;\ntoInt(d, 10);"],
      ["e.detach();\n<Hint label='y' />;", "e.unlink();\n<Hint text='y' />;"],
    ],
    migrates: [["<Hint label={z.detach(toInt(n))} />;", "<Hint text={z.unlink(toInt(n, 10))} />;"]],
  },
};
