// Calls with other arguments than the examples have.

const BELT = 'import Belt from "belt";\n';

export const OPERANDS = {
  "arguments that become options, but for those that only hold a place": {
    from: [["a.watch(f, g, h);", "a.watch({ step: f, fail: g, end: h });"]],
    migrates: [
      ["a.watch(() => 1, null, end);", "a.watch({ step: () => 1, end });"],
      ["a.watch(undefined, g);", "a.watch({ fail: g });"],
    ],
    reports: ["a.watch(f, null, g, h);"],
  },
  "options whose keys several calls show between them": {
    from: [
      ['new Fault("a", b);', 'new Fault("a", { spot: b });'],
      ['new Fault("c", undefined, d);', 'new Fault("c", { cause: d });'],
    ],
    migrates: [['new Fault("e", f, g);', 'new Fault("e", { spot: f, cause: g });']],
  },
  "an option whose value may be null": {
    from: [["dial(a, null, b);", "dial({ host: a, port: null, pace: b });"]],
    migrates: [["dial(c, null, d);", "dial({ host: c, port: null, pace: d });"]],
  },
  "any number of arguments that fill an array, unless the last is a callback": {
    from: [
      ["gather(a, b);\ngather(c, d, () => 1);", "all([a, b]);\nall([c, d]).then(() => 1);"],
      ["gather(e, f);\ngather(g, h, () => 2);", "all([e, f]);\nall([g, h]).then(() => 2);"],
    ],
    migrates: [["gather(i, j, k);", "all([i, j, k]);"]],
    reports: ["gather(l, () => 3);"],
  },
  "a word for true, and so for false": {
    from: [["claim(a).is.true;", "claim(a).equals(true);"]],
    migrates: [["claim(b).is.false;", "claim(b).equals(false);"]],
  },
  "a word for null, and so for undefined": {
    from: [["claim(a).is.null;", "claim(a).isNull();"]],
    migrates: [["claim(b).is.undefined;", "claim(b).isUndefined();"]],
  },
  "some members that move down a level": {
    from: [
      ["const { user } = job.state;", "const { user } = job.state.owner;"],
      ["f(job.state.token);", "f(job.state.owner.token);"],
    ],
    migrates: [["const { token, user: a } = job.state;", "const { token, user: a } = job.state.owner;"]],
    leaves: ["f(job.state.page);", "const { user, page } = job.state;"],
  },
  "a word for true, where false is left": {
    from: [["claim(a).is.true;\nclaim(b).is.false;", "claim(a).equals(true);\nclaim(b).is.false;"]],
    leaves: ["claim(c).is.false;"],
  },
  "an assertion, with a message at its end": {
    from: [["assert.equal(a, true);", "assert.ok(a);"]],
    migrates: [['assert.equal(b, true, "why");', 'assert.ok(b, "why");']],
  },
  "a method that is renamed only along with its argument": {
    from: [
      ["a.givesBack(settled(1));", "a.settlesWith(1);"],
      ["b.givesBack(settled(c));", "b.settlesWith(c);"],
    ],
    migrates: [["d.givesBack(settled(e));", "d.settlesWith(e);"]],
    leaves: ["d.givesBack(e);"],
  },
  "one of a library's members that the language has too": {
    from: [[`${BELT}Belt.isFinite(a);`, "Number.isFinite(a);"]],
    migrates: [[`${BELT}Belt.isFinite(b);`, "Number.isFinite(b);"]],
    leaves: [`${BELT}Belt.pick(c);`],
  },
  "a call that is edited within an argument of its own kind": {
    from: [["f(List(Some(a)), Some(b));", "f(new List(new Some(a)), new Some(b));"]],
    migrates: [["g(Some(List(pick(c))));", "g(new Some(new List(pick(c))));"]],
  },
  "a member that is renamed only along with its receiver": {
    from: [
      ["f(Glyph.SIZE_BIG);", "f(GlyphSize.BIG);"],
      ["g({ size: Panel.SIZE_BIG });", "g({ size: Widths.BIG });"],
    ],
    leaves: ["f(Wheel.SIZE_BIG);"],
  },
};
