// Edits to the language's own constructs, and the other spellings of them that follow.

export const SYNTAX = {
  "a sum of texts and values that becomes a template": {
    from: [
      ['f("a " + b);', "f(`a ${b}`);"],
      ["g('c ' + d.e + ' f');", "g(`c ${d.e} f`);"],
    ],
    migrates: [
      ['f(a + b + "px");', "f(`${a + b}px`);"],
      [String.raw`f('it\'s ' + (a ? b : c) + "\n");`, "f(`it's ${a ? b : c}\\n`);"],
      ['f("a" + g("b" + c));', "f(`a${g(`b${c}`)}`);"],
    ],
    leaves: ["f(a + b);", 'f("a" + "b");', 'f("`" + a);', 'f("$" + a);'],
  },
  "a body that becomes an expression": {
    from: [["f((a) => { return a.id; });", "f((a) => a.id);"]],
    migrates: [["g((b, c) => { return { b }; });", "g((b, c) => ({ b }));"]],
    leaves: ["function h() { return 1; }", "if (a) { return b; }"],
  },
  "functions that become arrows, some of them with no body": {
    from: [
      [
        "a.map(function (x) { return x.id; });\nrun(function () { f(); });",
        "a.map((x) => x.id);\nrun(() => { f(); });",
      ],
      [
        "b.some(function (y) { return y; });\np.then(function () { g(); });",
        "b.some((y) => y);\np.then(() => { g(); });",
      ],
    ],
    migrates: [["each(function (z) { f(z); return 1; });", "each((z) => { f(z); return 1; });"]],
  },
  "a logical assignment, with any of its operators": {
    from: [["a = a || 1;", "a ||= 1;"]],
    migrates: [
      ["b.c = b.c ?? d;", "b.c ??= d;"],
      ["b = b || c || d;", "b ||= c || d;"],
    ],
    leaves: ["b = c || d;"],
  },
  "an equality that becomes strict, and so its opposite": {
    from: [
      ["f(a == b, c == null);", "f(a === b, c == null);"],
      ["f(d == 1);", "f(d === 1);"],
    ],
    migrates: [["f(e != g);", "f(e !== g);"]],
    leaves: ["f(e != null);"],
  },
  "a test that is written from right to left": {
    from: [['f(mode.name !== "live");', "f(isDraft);"]],
    migrates: [['f("live" !== mode.name);', "f(isDraft);"]],
  },
  "choices that test their own operand, each in its way": {
    from: [
      ["f(a !== undefined ? a : 1);", "f(a ?? 1);"],
      ["g(b.c != null ? b.c : d);", "g(b.c ?? d);"],
    ],
    migrates: [["h(e != null ? e : 2);", "h(e ?? 2);"]],
    leaves: ["h(isOn ? e : 2);"],
  },
  "a type that moves, where it is always the same one": {
    extension: "ts",
    from: [
      ["const a: Plan = { b };", "const a = { b } satisfies Plan;"],
      ["const c: Plan<C> = {};", "const c = {} satisfies Plan<C>;"],
    ],
    migrates: [["const d: Plan<D> = { e };", "const d = { e } satisfies Plan<D>;"]],
    leaves: ["const d: Other = {};"],
  },
  "a branch, with braces or without": {
    from: [['if (!a) { throw new Error("a"); }', 'insist(a, "a");']],
    migrates: [['if (!b.c) throw new Error("b");', 'insist(b.c, "b");']],
  },
  "a callback that is done away with, however it is written": {
    from: [["a.fakeWith(() => Promise.resolve(1));", "a.settleWith(1);"]],
    migrates: [
      ["b.fakeWith(() => { return Promise.resolve(c); });", "b.settleWith(c);"],
      ["b.fakeWith(function () { return Promise.resolve(c); });", "b.settleWith(c);"],
    ],
    leaves: ["b.fakeWith(function () { return Promise.resolve(this.c); });"],
  },
  "a value that is replaced under one declared type": {
    extension: "ts",
    from: [
      ["class A { private a: Table<X> = {}; }", "class A { private a: Table<X> = blank(); }"],
      ["class B { b: Table<Y> = {}; }", "class B { b: Table<Y> = blank(); }"],
    ],
    migrates: [["class C { readonly c: Table<Z> = {}; }", "class C { readonly c: Table<Z> = blank(); }"]],
    leaves: ["class D { d: Settings = {}; }", "f({});"],
  },
  "a type that is replaced in one kind of place": {
    extension: "ts",
    from: [
      ["try {} catch (a: any) {}\nlet b: any;", "try {} catch (a: unknown) {}\nlet b: any;"],
      [
        "try {} catch (c: any) { f(c); }\nfunction g(d: any) {}",
        "try {} catch (c: unknown) { f(c); }\nfunction g(d: any) {}",
      ],
    ],
    migrates: [["try { f(); } catch (e: any) {}", "try { f(); } catch (e: unknown) {}"]],
    leaves: ["let e: any;"],
  },
  "an operator that is dropped in one kind of place": {
    from: [
      ["async () => { return await f(); };", "async () => { return f(); };"],
      ["async () => { return await a.b; };", "async () => { return a.b; };"],
    ],
    migrates: [["async () => { await g(); return await c; };", "async () => { await g(); return c; };"]],
  },
  "a call that becomes a tag": {
    from: [["f(query(`a`));", "f(query`a`);"]],
    migrates: [["query(`b ${c}`);", "query`b ${c}`;"]],
    reports: ["query(d);"],
  },
  "a method of the language, but where its successor means another thing": {
    from: [["f(a.substr(1), b.substr(0, 3));", "f(a.slice(1), b.slice(0, 3));"]],
    migrates: [["c.substr(0, n);", "c.slice(0, n);"]],
    reports: ["c.substr(2, 3);"],
  },
  "a method of the language, though the examples have one receiver": {
    from: [
      ["f(job.tags.indexOf(a) >= 0);", "f(job.tags.includes(a));"],
      ["g(job.tags.indexOf(b) >= 0);", "g(job.tags.includes(b));"],
    ],
    migrates: [["f(name.indexOf(c) >= 0);", "f(name.includes(c));"]],
  },
  "an expression that becomes its text, from one site": {
    from: [[String.raw`a.replace(/\./g, b);`, 'a.replaceAll(".", b);']],
    migrates: [['c.replace(/<d>/g, "");', 'c.replaceAll("<d>", "");']],
    reports: ['c.replace(/d+/g, "");'],
  },
};
