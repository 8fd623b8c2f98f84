import { describe, expect, test, vi } from "vitest";
import { InputError } from "../../../../codemods/errors.ts";
import { lines } from "../../../support/project.ts";
import { transformer, withBody } from "./support.ts";

const REWRITE = `root.find(j.CallExpression).forEach((path) => {
    const origin = api.originOf(path.node.callee);
    if (origin?.module !== "old" || origin.export !== "get") return;
    if (path.node.arguments.length > 1) return api.markResidual(path, "it has options", { hint: "Merge them.", blocking: true });
    path.node.callee = j.identifier(api.nameFor(path, { module: "kit", export: "send" }));
  });`;

describe.each(["trusted", "confined"])("a %s transform", (runs) => {
  test("may be TypeScript, ES modules, CommonJS and JSON that import each other", async () => {
    const run = transformer(
      runs,
      {
        "t.ts": lines(
          'import type { Transform } from "likewise-codemod";',
          'import { suffix } from "./parts/suffix.js";',
          "export const parser = 'tsx';",
          "const transform: Transform = async ({ source }, { j }, { more }) =>",
          "  j(source).find(j.StringLiteral).forEach(({ node }) => (node.value += suffix + more)).toSource();",
          "export default transform;",
        ),
        "parts/suffix.ts": 'import first from "./first.mjs"; export const suffix: string = first;',
        "parts/first.mjs": 'import { second } from "../second.cjs"; export default "1" + second;',
        "second.cjs": 'exports.second = require("./data.json").text;',
        "data.json": '{ "text": "2" }',
      },
      { options: { more: 3 } },
    );
    expect((await run("f('a')")).text).toBe("f('a123')");
  });

  test("may have Flow types, import jscodeshift and recast, and add methods to collections", async () => {
    const run = transformer(runs, {
      "t.js": lines(
        'import j from "jscodeshift"; import { print } from "recast";',
        "j.registerMethods({ shout() { return this.find(j.Identifier).forEach(({ node }) => (node.name += '_')).closest(j.File); } });",
        "export default (file: { source: string }): string => print(j(file.source).shout().get().node).code;",
      ),
    });
    expect((await run("f( a )")).text).toBe("f_( a_ )");
    expect((await run("g ( )")).text).toBe("g_ ( )");
  });

  test("gets ESTree's nodes for JavaScript and Babel's for TypeScript, unless a parser is named", async () => {
    const files = withBody("api.report(root.find(j.Literal).get().node.type);");
    const typeIn = async (run, path) => (await run("f(1)", path)).remarks.reports[0];
    const [plain, named] = [transformer(runs, files), transformer(runs, files, { parser: "flow" })];
    expect([await typeIn(plain, "a.js"), await typeIn(plain, "a.ts"), await typeIn(named, "a.ts")]).toEqual([
      "Literal",
      "NumericLiteral",
      "Literal",
    ]);
  });

  test("finds names by binding, gets its imports, and loses those that it left unused", async () => {
    const run = transformer(runs, withBody(REWRITE));
    const before = lines(
      "import { get as load } from 'old'",
      "import * as old from 'old'",
      "",
      "load(1), old.get(2)",
      "const f = (load) => load(3)",
    );
    expect((await run(before)).text).toBe(
      lines("import { send } from 'kit'", "", "send(1), send(2)", "const f = (load) => load(3)"),
    );
    const clash = lines('const { get } = require("old");', "const send = 1;", "get(send);");
    expect((await run(clash)).text).toBe(
      lines('const { send: send2 } = require("kit");', "const send = 1;", "send2(send);"),
    );
  });

  test("marks sites residual, at their place in a component", async () => {
    const text = "<template />\n<script>\nimport { get } from 'old'\nget(1, 2)\n</script>\n";
    const start = text.indexOf("get(1");
    expect(await transformer(runs, withBody(REWRITE))(text, "a.vue")).toEqual({
      text,
      rewritten: [],
      residual: [{ start, end: start + 9, reason: "it has options", hint: "Merge them.", blocking: true }],
    });
  });

  test("that throws, or returns no text, fails that file alone", async () => {
    const run = transformer(
      runs,
      withBody('if (file.source === "a") null.x; if (file.source === "b") return root; return "ok";'),
    );
    await expect(run("a")).rejects.toThrow(/^the transform threw TypeError: .* \(t\.cjs:3\)$/);
    await expect(run("b")).rejects.toThrow("return root.toSource()");
    expect((await run("c")).text).toBe("ok");
  });

  test.each([
    [{ "t.js": "export default (;" }, /t\.js cannot be loaded: SyntaxError: .*t\.js:1/],
    [{ "t.js": "exports.other = 1;" }, /exports no function/],
    [{ "t.js": "module.exports = () => {}; module.exports.parser = 'acorn';" }, /no parser "acorn"/],
  ])("that cannot be loaded is bad input: %j", async (files, message) => {
    const error = await transformer(runs, files)("f()").catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  });

  test("that hangs is ended at the deadline, and the next file gets a new process", async () => {
    const run = transformer(runs, withBody('while (file.source === "a"); return "ok";'));
    await run("b");
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const failure = expect(run("a")).rejects.toThrow("the transform ran for over 10 s");
    await vi.advanceTimersByTimeAsync(10_000);
    vi.useRealTimers();
    await failure;
    expect((await run("b")).text).toBe("ok");
  });
});

test("a bare transform gets its imports, and nothing is dropped", async () => {
  const run = transformer("trusted", withBody(REWRITE), { bare: true });
  const { text } = await run(lines("import { get } from 'old';", "get(1);"));
  expect(text.split("\n").sort()).toEqual([
    "",
    "import { get } from 'old';",
    "import { send } from 'kit';",
    "send(1);",
  ]);
});

test("an exit, or a throw outside the call, costs one file", async () => {
  const body = `if (file.source === "a") process.exit(0);
    if (file.source === "b") await new Promise(() => setTimeout(() => { throw new Error("late"); }));
    return "ok";`;
  const run = transformer("trusted", withBody(body));
  const results = await Promise.allSettled([run("a"), run("b"), run("c")]);
  expect(results.map(({ reason, value }) => reason?.message ?? value.text)).toEqual([
    "the transform exited with code 0",
    "the transform threw Error: late (t.cjs:4)",
    "ok",
  ]);
});

test("a trusted transform may wait at its top level, and use Node", async () => {
  const run = transformer("trusted", {
    "t.mjs":
      'import { readFile } from "node:fs/promises"; const text = await readFile(new URL("word.txt", import.meta.url), "utf8"); export default () => text;',
    "word.txt": "ok",
  });
  expect((await run("a")).text).toBe("ok");
});

test.each(["jscodeshift/parser/flow", "jscodeshift/parser/tsx"])(
  "an exported parser object is used: %s",
  async (name) => {
    const { "t.cjs": body } = withBody(
      "root.find(j.CallExpression).forEach(({ node }) => node.arguments.push(j.literal(2)));",
    );
    const run = transformer("trusted", { "t.cjs": `${body}module.exports.parser = require("${name}")();` });
    expect((await run("// Say\nx = (f( /* one */ 1))\n")).text).toBe("// Say\nx = (f( /* one */ 1, 2))\n");
  },
);
