import { describe, expect, test } from "vitest";
import { lines, makeProject } from "../../../support/project.ts";
import { findRules, runRules } from "../../../support/rules.ts";

const get = { module: "old-kit", export: "get" };
const send = { module: "new-kit", export: "send" };
const toSend = { rule: { pattern: "get($A)" }, fix: "send($A)", metadata: { bindings: { get }, imports: { send } } };
const NEW = 'import { send } from "new-kit";';
const migrated = (rules, input, options) =>
  runRules(rules, lines(...input), options)
    .text.trimEnd()
    .split("\n");

describe("a bound name", () => {
  test.each([
    ["a named import", ['import { get } from "old-kit";', "get(1);"]],
    ["an alias", ['import { get as load } from "old-kit";', "load(1);"]],
    ["a namespace", ['import * as kit from "old-kit";', "kit.get(1);"]],
    ["a default import's member", ['import kit from "old-kit";', "kit\n  .get(1);"]],
  ])("matches through %s", (_, input) => {
    expect(migrated(toSend, input)).toEqual([NEW, "send(1);"]);
  });

  test("matches through require, and the new import is a require too", () => {
    const input = ['const { get } = require("old-kit");', 'get(1); require("old-kit").get(2);'];
    expect(migrated(toSend, input, { path: "a.cjs" })).toEqual([
      'const { send } = require("new-kit");',
      "send(1); send(2);",
    ]);
  });

  test("does not match a shadowing name, another module's, or a property", () => {
    const others = ["function f(get) { get(2); }", "cache.get(3);"];
    expect(migrated(toSend, ['import { get } from "old-kit";', "get(1);", ...others])).toEqual([
      NEW,
      "send(1);",
      ...others,
    ]);
    const mine = ['import { get } from "./mine";', "get(1);"];
    expect(migrated(toSend, mine)).toEqual(mine);
  });

  test("reaches a project's file by any relative path, and imports one by the right one", () => {
    const metadata = {
      bindings: { get: { module: "./src/old", export: "get" } },
      imports: { send: { module: "./src/lib/new" } },
    };
    const input = ['import { get } from "../old";', "get(1);"];
    expect(migrated({ ...toSend, metadata }, input, { path: "src/deep/a.js" })).toEqual([
      'import { send } from "../lib/new";',
      "send(1);",
    ]);
  });

  test("alone matches every reference, and keeps keys and exported names", () => {
    const metadata = { bindings: { Old: { module: "ui", export: "Old" } }, imports: { New: { module: "ui" } } };
    const input = [
      'import { Old } from "ui";',
      "const a: Old = <Old>{b.Old}</Old>;",
      "f({ Old }, { Old: 1 });",
      "export { Old };",
    ];
    expect(migrated({ rule: { pattern: "Old" }, fix: "New", metadata }, input, { path: "a.tsx" })).toEqual([
      'import { New } from "ui";',
      "const a: New = <New>{b.Old}</New>;",
      "f({ Old: New }, { Old: 1 });",
      "export { New as Old };",
    ]);
  });

  test("holds under inside, not and any", () => {
    const text = lines('import { get as g } from "old-kit";', "g(f(1)); other(2); get(3);");
    const within = { inside: { pattern: "get($$$)", stopBy: "end" } };
    const find = (rule) => findRules({ rule, metadata: { bindings: { get } } }, text);
    expect(find({ kind: "number", ...within })).toEqual(["1"]);
    expect(find({ kind: "number", not: within })).toEqual(["2", "3"]);
    expect(find({ any: [{ pattern: "get($A)" }, { pattern: "other($A)" }] })).toEqual(["g(f(1))", "other(2)"]);
  });

  test("is written in the fix as the site spells it", () => {
    const rule = { rule: { pattern: "get($A)" }, fix: "get($A, {})", metadata: { bindings: { get } } };
    expect(migrated(rule, ['import * as kit from "old-kit";', "kit.get(1);"])[1]).toBe("kit.get(1, {});");
  });

  test("for a whole module matches its members imported by name", () => {
    const rule = {
      rule: { pattern: "Kit.bind($F, $O)" },
      fix: "$F.bind($O)",
      metadata: { bindings: { Kit: { module: "kit", export: "*" } } },
    };
    expect(migrated(rule, ['import { bind } from "kit";', "bind(f, o);"])).toEqual(["f.bind(o);"]);
    expect(migrated(rule, ['import * as K from "kit";', "K.bind(f, o);"])).toEqual(["f.bind(o);"]);
  });

  test("for a whole module writes the fix's members as the site writes the pattern's", () => {
    const metadata = { bindings: { Kit: { module: "kit", export: "*" } } };
    const rule = { rule: { pattern: "Kit.tie" }, fix: "Kit.knot", metadata };
    expect(migrated(rule, ['import { tie } from "kit";', "tie();"])).toEqual([
      'import { knot } from "kit";',
      "knot();",
    ]);
    expect(migrated(rule, ['import K from "kit";', "K.tie(K?.tie);"])).toEqual([
      'import K from "kit";',
      "K.knot(K?.knot);",
    ]);
    expect(migrated(rule, ['import K from "kit";', "const { tie } = K;", "tie();"]).join()).not.toContain("tie");
  });

  test("may be a global, or one of several things", () => {
    const rule = { rule: { pattern: "get($A)" }, metadata: { bindings: { get: ["global", get] } } };
    expect(findRules(rule, "get(1); { let get; get(2); }")).toEqual(["get(1)"]);
    expect(findRules(rule, 'import { get as g } from "old-kit"; g(1);')).toEqual(["g(1)"]);
  });
});

test("a bound capture with no export is anything from the module", () => {
  const rule = { rule: { pattern: "$X" }, metadata: { bindings: { $X: { module: "old-kit" } } } };
  const text = lines('import { a } from "old-kit";', 'import * as kit from "old-kit";', "list.map(a); kit.b(); c();");
  expect(findRules(rule, text)).toEqual(["a", "kit.b"]);
});

describe("an import", () => {
  test("takes another name where its own is taken", () => {
    const text = runRules(
      toSend,
      lines('import { get } from "old-kit";', "export const f = (send) => get(send);"),
    ).text;
    expect(text).toMatch(/import \{ send as (\w+) \} from "new-kit";\n.*=> \1\(send\)/);
  });

  test("may be computed from a capture", () => {
    const metadata = {
      bindings: { kit: { module: "kit", export: "default" } },
      imports: { $NAME: { module: "kit/$NAME", export: "default" } },
    };
    const rule = { rule: { pattern: "kit.$NAME($$$ARGS)" }, fix: "$NAME($$$ARGS)", metadata };
    expect(migrated(rule, ['import k from "kit";', "k.map(a, f);"])).toEqual([
      'import map from "kit/map";',
      "map(a, f);",
    ]);
  });

  test("is added by a fix that changes nothing else", () => {
    const rule = {
      rule: { pattern: "check" },
      fix: "check",
      metadata: { bindings: { check: "global" }, imports: { check: { module: "kit" } } },
    };
    expect(runRules(rule, "check(1);\n").text).toMatch(/^import \{ check \} from "kit";\n+check\(1\);\n$/);
  });

  test("is not added for a site that is left alone", () => {
    const text = lines('import { get } from "old-kit";', "get(...all);");
    expect(runRules(toSend, text)).toEqual({
      text,
      reasons: ["`...all` stands where the rule expects one plain value"],
    });
  });
});

test("`unused` matches a declaration only if none of its names is used", () => {
  const rule = { rule: { pattern: "const $X = useOld()" }, fix: "", metadata: { unused: ["$X"] } };
  const kept = ["const { c, d: e } = useOld();", "show(e);"];
  expect(migrated(rule, ["const { a, b } = useOld();", ...kept])).toEqual(kept);
});

test("`types` takes a capture of that type, passes over another, and leaves an unknown one residual", () => {
  const text = lines("declare const s: string, n: number[], x: any;", "s.indexOf(k); n.indexOf(k); x.indexOf(k);");
  const { root } = makeProject({ "a.ts": text }, { git: false });
  const rule = { rule: { pattern: "$S.indexOf($K)" }, fix: "find($S, $K)", metadata: { types: { S: "string" } } };
  expect(runRules(rule, text, { path: "a.ts", root })).toEqual({
    text: text.replace("s.indexOf(k)", "find(s, k)"),
    reasons: ["the compiler cannot tell whether `x` has the type string"],
  });
});

test("`constant` and `reassigned` tell declarations apart", () => {
  const declare = (keyword, binding) => ({
    rule: { pattern: "var $X = $V" },
    fix: `${keyword} $X = $V`,
    metadata: { bindings: { $X: binding } },
  });
  const text = runRules(
    [declare("const", "constant"), declare("let", "reassigned")],
    "var a = 1; var { b, c } = f(a); c++;",
  ).text;
  expect(text).toBe("const a = 1; let { b, c } = f(a); c++;");
});

test("a global is not another global's member of the same name", () => {
  const rule = { rule: { pattern: "legacy($A)" }, fix: "modern($A)", metadata: { bindings: { legacy: "global" } } };
  expect(runRules(rule, "legacy(1); options.legacy(2); legacy.call(3);").text).toBe(
    "modern(1); options.legacy(2); legacy.call(3);",
  );
});

test("the global require is found where it makes an import", () => {
  const rule = { rule: { pattern: "require" }, metadata: { bindings: { require: "global" } } };
  expect(findRules(rule, 'const a = require("a");\nconst { b: c } = require("b");')).toEqual(["require", "require"]);
});
