// Edits whose parts belong together, and names and values that come in families.

const BELT = 'import Belt from "belt";\n';

export const PHRASES = {
  "an edit to a call and to the call before it": {
    from: [
      ["claim(a.size).is(1);\nclaim(n).is(2);", "claim(a).hasSize(1);\nclaim(n).is(2);"],
      ["claim(f().size).is(k);", "claim(f()).hasSize(k);"],
    ],
    migrates: [["claim(b.c.size).is(0);", "claim(b.c).hasSize(0);"]],
    ignores: ["claim(b.count).is(0);"],
  },
  "two edits in one phrase that each stand alone": {
    from: [["shout(lower(a));", "announce(downcase(a));"]],
    migrates: [["shout(b);\nf(lower(c));", "announce(b);\nf(downcase(c));"]],
  },
  "a member and the value that it is compared with, and the opposite test": {
    from: [
      ["f(a.buttonCode === 1);", 'f(a.buttonName === "left");'],
      ["f(b.buttonCode === 1);", 'f(b.buttonName === "left");'],
    ],
    migrates: [["f(c.buttonCode !== 1);", 'f(c.buttonName !== "left");']],
    reports: ["f(c.buttonCode === 4);"],
  },
  "a call that becomes a comparison, under a negation": {
    from: [["f(isWord(a));", 'f(typeof a === "string");']],
    migrates: [["f(!isWord(b) && c);", 'f(typeof b !== "string" && c);']],
  },
  "a key and its value": {
    from: [["<Path view={Home} />;", "<Path child={<Home />} />;"]],
    migrates: [["<Path a view={Pages.B} />;", "<Path a child={<Pages.B />} />;"]],
  },
  "a tag that is named by an attribute, wherever that stands": {
    from: [
      ['<Glyph shape="tick" />;', "<TickGlyph />;"],
      ['<Glyph a shape="left-arrow" />;', "<LeftArrowGlyph a />;"],
    ],
    migrates: [['<Glyph b shape="red-dot" c="d" />;', '<RedDotGlyph b c="d" />;']],
    reports: ["<Glyph shape={e} />;"],
  },
  "a type that moves to a parameter": {
    from: [["const A: View<P> = (a) => 1;", "const A = (a: P) => 1;"]],
    migrates: [["const B: View<Q & R> = ({ b }) => b;", "const B = ({ b }: Q & R) => b;"]],
  },
  "a receiver whose new name depends on its member": {
    from: [[`${BELT}f(Belt.isList(a), Belt.fields(b));`, "f(List.isList(a), Table.fields(b));"]],
    migrates: [[`${BELT}g(Belt.fields(c).every(Belt.isList));`, "g(Table.fields(c).every(List.isList));"]],
  },
  "one statement that becomes two": {
    from: [["show(a, b);", "const view = open(b);\nview.show(a);"]],
    migrates: [["show(c(), d.e);", "const view = open(d.e);\nview.show(c());"]],
  },
  "a parameter under any name": {
    from: [["f((p) => p.look.dark, (p) => p.look.pale);", 'f(look("dark"), look("pale"));']],
    migrates: [["f((given) => given.look.bold);", 'f(look("bold"));']],
  },
  "a binding that goes only where it is unused": {
    from: [["try { a(); } catch (e) { b(); }", "try { a(); } catch { b(); }"]],
    migrates: [["try { c(); } catch (fault) { d(); }", "try { c(); } catch { d(); }"]],
    leaves: ["try { c(); } catch (fault) { d(fault); }"],
  },
  "a function that becomes a method, whatever its key": {
    from: [["f({ a: function (b) { c(); }, d: function () { e(); } });", "f({ a(b) { c(); }, d() { e(); } });"]],
    migrates: [["x = { g: function (h) { i(); } };", "x = { g(h) { i(); } };"]],
  },
  "a new first argument, once": {
    from: [["(db) => keep(a);\n(db) => keep(b, c);", "(db) => keep(db, a);\n(db) => keep(db, b, c);"]],
    migrates: [["(db) => keep(d, e, f);", "(db) => keep(db, d, e, f);"]],
    leaves: ["(db) => keep(db, d);"],
  },
  "a dropped argument, which is not passed on": {
    from: [["same(a, b);\nsame(c, d, why);", "claim(a).is(b);\nclaim(c).is(d);"]],
    migrates: [["same(e, f, why);", "claim(e).is(f);"]],
  },
  "an operand that is called with the other arguments": {
    from: [["maybeCall(a.b, c);", "a.b?.(c);"]],
    migrates: [["maybeCall(d);\nmaybeCall(e, 1, 2);", "d?.();\ne?.(1, 2);"]],
  },
  "a path in a string": {
    from: [['f(dig(a, "b.c"));', "f(a?.b?.c);"]],
    migrates: [['f(dig(d, "e"), dig(g(), "h.i.j"));', "f(d?.e, g()?.h?.i?.j);"]],
    reports: ['f(dig(d, "e[0]"));'],
  },
  "a name in capitals": {
    from: [["f(Hue.darkRed, Hue.blue);", "f(Hue.DARK_RED, Hue.BLUE);"]],
    migrates: [["f(Hue.paleGreen);", "f(Hue.PALE_GREEN);"]],
  },
  "a renamed word within longer names and strings": {
    from: [
      ['const { onFault } = a;\nsay("calls onFault");', 'const { onTrouble } = a;\nsay("calls onTrouble");'],
      ["const onFaultRef = b.onFault;\nsetOnFault();", "const onTroubleRef = b.onTrouble;\nsetOnTrouble();"],
    ],
    migrates: [["f(c.hasOnFault, `no ${d} onFault`);", "f(c.hasOnTrouble, `no ${d} onTrouble`);"]],
    ignores: ["f(FaultKind);"],
  },
  "a piece of an address, in strings and templates": {
    from: [['get("/svc/v1/a");\nput("/svc/v1/b/c");', 'get("/svc/v2/a");\nput("/svc/v2/b/c");']],
    migrates: [["drop(`${host}/svc/v1/d`);", "drop(`${host}/svc/v2/d`);"]],
    ignores: ['get("/other/v1/a");'],
  },
  "a piece of text that becomes a constant": {
    from: [
      ['f("at /srv/data now");\ng(`${a} /srv/data/b`);', "f(`at ${paths.root} now`);\ng(`${a} ${paths.root}/b`);"],
    ],
    migrates: [
      [
        'h("/srv/data", "/srv/data, /srv/data", `${c}:/srv/data`);',
        "h(paths.root, `${paths.root}, ${paths.root}`, `${c}:${paths.root}`);",
      ],
    ],
    leaves: ['h("/srv/database");'],
  },
  "a regular expression with escapes that becomes a string": {
    from: [[String.raw`f(a.swap(/%/g, x), b.swap(/\./g, y));`, 'f(a.swap("%", x), b.swap(".", y));']],
    migrates: [[String.raw`b.swap(/\\\/\n/g, z);`, String.raw`b.swap("\\/\n", z);`]],
    reports: [String.raw`b.swap(/\s/g, z);`],
  },
  "a shouted name that becomes a word": {
    from: [["f(Knob.TOP_LEFT, Knob.MIDDLE);", 'f("TopLeft", "Middle");']],
    migrates: [["f(Knob.FAR_RIGHT);", 'f("FarRight");']],
  },
  "an argument that is the method's own receiver": {
    from: [["a.b.invoke(a, c);", "a.b(...c);"]],
    migrates: [["this.d.e.invoke(this.d, f);", "this.d.e(...f);"]],
    reports: ["a.b.invoke(g, c);"],
  },
  "an import, only at the top of a file": {
    from: [["const a = load('a');\nuse(a);", "import a from 'a';\nuse(a);"]],
    leaves: ["function f() {\n  const b = load('b');\n}"],
  },
  "a value in either branch of an attribute": {
    from: [['<Chip tone="red" />;', '<Chip tone="danger" />;']],
    migrates: [['<Chip tone={a ? "red" : b} />;', '<Chip tone={a ? "danger" : b} />;', "residual"]],
    leaves: ['<Chip tone={a === "red" ? b : c} />;', '<Chip name={a ? "red" : b} />;'],
  },
  "a flag that is spelled with its value": {
    from: [["<Chip wide />;", '<Chip size="wide" />;']],
    migrates: [["<Chip wide={true} />;", '<Chip size="wide" />;']],
    leaves: ["<Chip wide={a} />;"],
  },
  "whatever is given to a function, wrapped": {
    from: [["draw(<A />);\ndraw(<B>c</B>);", "draw(<Frame><A /></Frame>);\ndraw(<Frame><B>c</B></Frame>);"]],
    migrates: [["draw(<D e />);", "draw(<Frame><D e /></Frame>);"]],
    leaves: ["draw(<Frame><D /></Frame>);", "other(<D />);"],
  },
  "a tag that becomes a fragment": {
    from: [["f(<Group><a /></Group>);", "f(<><a /></>);"]],
    migrates: [["g(<Group><b /><c /></Group>);", "g(<><b /><c /></>);"]],
    reports: ["g(<Group key={1}><b /></Group>);"],
  },
  "a coined method that is handed on": {
    from: [["job.haltNow(1);", "job.stop(1);"]],
    migrates: [["watch(job.haltNow);", "watch(job.stop);"]],
  },
  "a coined method whose receiver is dropped": {
    from: [["page.body.takeOut(a);", "a.leave();"]],
    migrates: [["this.list.takeOut(b);", "b.leave();"]],
    reports: ["find().takeOut(c);"],
  },
  "a function with no parameters that becomes an arrow, or is async": {
    from: [["f(function () { a(); });", "f(() => { a(); });"]],
    migrates: [["g(async function (b) { await c(); });", "g(async (b) => { await c(); });"]],
  },
  "var that becomes const, and so let where it must": {
    from: [["var a = 1;", "const a = 1;"]],
    migrates: [["var b;\nvar c = 1;\nc++;\nvar d = 2;", "let b;\nlet c = 1;\nc++;\nconst d = 2;"]],
  },
  "arguments that become an array": {
    from: [["both(a, b);", "every([a, b]);"]],
    migrates: [["both(c, d, e);", "every([c, d, e]);"]],
  },
  "arguments that were dropped, which say nothing of others": {
    from: [["f(a.copy(), b.copy(0));", "f([...a], [...b]);"]],
    reports: ["f(c.copy(1));"],
  },
  "the last part of a dotted key": {
    from: [['f(say("a.b"), say("c.d.e"));', "f(words.b, words.e);"]],
    migrates: [['f(say("g.h"));', "f(words.h);"]],
  },
  "options that are left out from the end": {
    from: [['dial(a, 80, "slow");', 'dial({ host: a, port: 80, pace: "slow" });']],
    migrates: [["dial(b, 81);", "dial({ host: b, port: 81 });"]],
    reports: ['dial(d, "fast");', "dial(e, pace);"],
    leaves: ["dial(options);"],
  },
  "a link that every chain may have": {
    from: [
      [
        "claim(a).must.equal(1);\nclaim(b).must.never.equal(2);\nclaim(c).must.have.size(3);",
        "claim(a).is(1);\nclaim(b).never.is(2);\nclaim(c).hasSize(3);",
      ],
    ],
    migrates: [["claim(d).must.never.have.size(4);", "claim(d).never.hasSize(4);"]],
  },
  "a built-in that is no longer made, but may still be tested for": {
    from: [['throw new Error("a");', 'throw new Fault("a");']],
    migrates: [["fail(new Error(b));", "fail(new Fault(b));"]],
    leaves: ["f(c instanceof Error);"],
  },
  "a coined function by any path": {
    from: [["tellUser(a, { loud: true });\nthis.desk.tellUser(b, { loud: true });", "shout(a);\nshout(b);"]],
    migrates: [["app.desk.tellUser(c, { loud: true });", "shout(c);"]],
  },
  "a key that is taken from among others": {
    from: [
      ['tell(a, { level: "bad", stay: 1 });', "tell.bad(a, { stay: 1 });"],
      ['tell(b, { undo, level: "good" });', "tell.good(b, { undo });"],
    ],
    migrates: [
      ['tell(c, { d, level: "odd", e: 1 });', "tell.odd(c, { d, e: 1 });"],
      ['tell(c, { level: "odd" });', "tell.odd(c);"],
    ],
  },
  "a guard among other tests, or of several links": {
    from: [["f(a && a.b);", "f(a?.b);"]],
    migrates: [["g(x && c && c.d, e && e.f && e.f.h());", "g(x && c?.d, e?.f?.h());"]],
  },
  "a borrowed method, however it is reached": {
    from: [["f(Array.prototype.join.call(a, b));", "f(glue(a, b));"]],
    migrates: [["f([].join.call(c, d));", "f(glue(c, d));"]],
  },
  "a renamed global function, with its members": {
    from: [['trial("a", f);', 'spec("a", f);']],
    migrates: [['trial.only("b", g);', 'spec.only("b", g);']],
  },
  "a declared name and its value": {
    from: [["const { crew } = login;", "const crew = readCrew();"]],
    migrates: [["const { crew: all } = login;", "const all = readCrew();"]],
    leaves: ["const { captain } = login;"],
  },
  "options that are merged, from a variable too": {
    from: [["ask(a, { b: 1 });", "ask({ key: a, b: 1 });"]],
    migrates: [["ask(c, this.options);", "ask({ key: c, ...this.options });"]],
    reports: ["ask(c, done);"],
  },
  "a test of one character, which longer texts do not take": {
    from: [
      [
        'f(a.opensWith("^"), a.opensWith("ws:"), b.opensWith(c));',
        'f(a[0] === "^", a.opensWith("ws:"), b.opensWith(c));',
      ],
      ['f(d.opensWith("#"), e.opensWith("."));', 'f(d[0] === "#", e[0] === ".");'],
    ],
    migrates: [['g(h?.opensWith("@"), !i.opensWith("!"));', 'g(h?.[0] === "@", i[0] !== "!");']],
    leaves: ['g(h.opensWith("ab"));'],
  },
  "a path whose last link is optional": {
    from: [["f(app.flags.LOUD);", "f(IS_LOUD);"]],
    migrates: [["g(app.flags?.LOUD);", "g(IS_LOUD);"]],
  },
  "two links of a chain, of which one varies freely": {
    from: [
      [
        "f(ink.red.thick(a), ink.blue.thick(b), ink.tan.thin(c), ink.jade.thin(d));",
        "f(dye.red(dye.thick(a)), dye.blue(dye.thick(b)), dye.tan(dye.thin(c)), dye.jade(dye.thin(d)));",
      ],
    ],
    migrates: [["g(ink.green.thick(e));", "g(dye.green(dye.thick(e)));"]],
  },
  "a library that gives way to the language's methods": {
    from: [[`${BELT}f(Belt.some(a, g), Belt.repeat(b, 2));`, "f(a.some(g), b.repeat(2));"]],
    migrates: [[`${BELT}f(Belt.endsWith(c, d));`, "f(c.endsWith(d));"]],
    reports: [`${BELT}f(Belt.debounce(e, 1));`, `${BELT}f(Belt.map(e, "name"));`],
  },
  "a logger's levels": {
    from: [['log.warn("a", { b });\nlog.info("c", { d });', 'log.warn({ b }, "a");\nlog.info({ d }, "c");']],
    migrates: [['log.debug("e", { f });', 'log.debug({ f }, "e");']],
    ignores: ['log.child("e", { f });'],
  },
  "a coined method on any receiver": {
    from: [
      ["(job) => job.haltNow();", "(job) => job.stop();"],
      ["(job) => job.haltNow(1);", "(job) => job.stop(1);"],
    ],
    migrates: [["queue.first.haltNow();", "queue.first.stop();"]],
  },
  "a receiver under its other names": {
    from: [1, 2].map((n) => [
      `import Job from "jobs";\nconst job = new Job();\njob.halt(${n});`,
      `import Job from "jobs";\nconst job = new Job();\njob.stop(${n});`,
    ]),
    migrates: [
      ["this._job.halt();", "this._job.stop();"],
      ["const a = new Job(1);\nf(() => a.halt());", "const a = new Job(1);\nf(() => a.stop());"],
    ],
    reports: ["const a = new Cpu();\na.halt();"],
  },
  "a destructuring, of the one function that it was seen with": {
    from: [["const [a, b] = useLoad(1);", "const { value: a, busy: b } = useLoad(1);"]],
    migrates: [["const [c, d] = useLoad();", "const { value: c, busy: d } = useLoad();"]],
    leaves: ["const [c, d] = pair();"],
  },
  "a hook, where a hook may be called": {
    from: [["function A() { return rights.of(a); }", "function A() { return useRights(a); }"]],
    migrates: [["const B = () => rights.of(b);", "const B = () => useRights(b);"]],
    reports: ["const B = () => list.map((b) => rights.of(b));"],
  },
  "a callback that becomes a loop, unless it returns": {
    from: [["a.each((b) => { c(b); });", "for (const b of a) { c(b); }"]],
    reports: ["d.each((e) => { if (e) return; f(); });"],
  },
  "operands that are joined by spreading": {
    from: [["a = b.glue(c);\nd = e.glue([f]);", "a = [...b, ...c];\nd = [...e, f];"]],
    migrates: [['g([h].glue(i).glue([j], "k"));', 'g([h, ...i, j, "k"]);']],
    reports: ["g(Bytes.glue([h]));"],
  },
  "an object of several lines that is opened into a spread": {
    from: [["a = blend({}, b, c || {});\nx = {\n  y: 1,\n};", "a = { ...b, ...c };\nx = {\n  y: 1,\n};"]],
    migrates: [
      [
        "function f() {\n  return blend({}, d || {}, {\n    e: 1,\n    g: [\n      2,\n    ],\n  });\n}",
        "function f() {\n  return {\n    ...d,\n    e: 1,\n    g: [\n      2,\n    ],\n  };\n}",
      ],
    ],
  },
  "one operand that is spread, which says nothing of a second": {
    from: [["f(Array.from(a));", "f([...a]);"]],
    reports: ["f(Array.from(b, g));"],
  },
};
