import { execFileSync } from "node:child_process";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { confinedLaunch } from "../../../../codemods/engines/confinement/launch.ts";
import { makeProject } from "../../../support/project.ts";
import { transformer, withBody } from "../jscodeshift/support.ts";

/** Runs one of several bodies, chosen by the file's text, and gives what it returned or why it failed. */
function attempts(runs, bodies) {
  const cases = Object.entries(bodies).map(([name, body]) => `if (file.source === "${name}") { ${String(body)} }`);
  const run = transformer(runs, withBody(cases.join("\n")));
  return (name) =>
    run(name).then(
      ({ text }) => text,
      ({ message }) => message,
    );
}

test("files, the network, processes and the environment are out of reach, where a trusted transform has them", async () => {
  const project = makeProject({ "note.txt": "private" }, { git: false });
  let requests = 0;
  const server = createServer((_, response) => response.end(`request${++requests}`));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close());
  const file = (name) => JSON.stringify(join(project.root, name));
  const bodies = {
    read: `return require("fs").readFileSync(${file("note.txt")}, "utf8");`,
    write: `(await import("node:fs")).writeFileSync(${file("made.txt")}, ""); return "written";`,
    network: `return (await fetch("http://127.0.0.1:${server.address().port}/")).text();`,
    child: `return String(require("child_process").execSync("echo ran")).trim();`,
    environment: "return typeof process.env;",
  };
  const all = (attempt) => Promise.all(Object.keys(bodies).map(attempt));

  expect(await all(attempts("confined", bodies))).toEqual([
    expect.stringContaining('t.cjs imports "fs". A confined transform may import only'),
    expect.stringContaining('imports "node:fs"'),
    expect.stringContaining("fetch is not defined"),
    expect.stringContaining('imports "child_process"'),
    expect.stringContaining("process is not defined"),
  ]);
  expect([requests, project.exists("made.txt")]).toEqual([0, false]);
  expect(await all(attempts("trusted", bodies))).toEqual(["private", "written", "request1", "ran", "object"]);
});

test("no code is made from text, and no import leaves the recipe's folder", async () => {
  const attempt = attempts("confined", {
    evaluate: 'return eval("1");',
    construct: 'return api.report.constructor("return 1")();',
    above: 'return require("../t.cjs");',
  });
  expect(await attempt("evaluate")).toContain("Code generation from strings disallowed");
  expect(await attempt("construct")).toContain("Code generation from strings disallowed");
  expect(await attempt("above")).toContain('imports "../t.cjs"');
});

test("nothing makes a result vary: no clock, no randomness, no memory of other files", async () => {
  const attempt = attempts("confined", {
    now: "return String(Date.now());",
    date: "return String(new Date());",
    random: "return String(Math.random());",
    fixed: "return String(new Date(0).getHours()) + typeof Intl + typeof performance;",
    count: "module.count = (module.count ?? 0) + 1; return `n${module.count}`;",
  });
  expect(await attempt("now")).toContain("has no clock");
  expect(await attempt("date")).toContain("has no clock");
  expect(await attempt("random")).toContain("has no randomness");
  expect(await attempt("fixed")).toBe("0undefinedundefined");
  expect([await attempt("count"), await attempt("count")]).toEqual(["n1", "n1"]);
});

test("running out of memory, or waiting for ever, costs one file", async () => {
  const attempt = attempts("confined", {
    hoard: "for (const kept = []; ; ) kept.push(new Array(1e7).fill(0.5));",
    wait: "await new Promise(() => {});",
    fine: 'return "ok";',
  });
  expect(await attempt("hoard")).toMatch(/ran out of memory|ran for over/);
  expect(await attempt("wait")).toContain("never settles");
  expect(await attempt("fine")).toBe("ok");
});

test("what it logs is reported", async () => {
  const { remarks } = await transformer("confined", withBody('console.log("saw", file.path);'))("f()");
  expect(remarks.reports).toEqual(["saw a.js"]);
});

test("the process itself is refused files and child processes", () => {
  const project = makeProject({ "note.txt": "private" }, { git: false });
  const { args, env } = confinedLaunch();
  const script = `for (const attempt of [
    () => require("fs").readFileSync("note.txt"),
    () => require("fs").writeFileSync("made.txt", ""),
    () => require("child_process").execSync("echo"),
  ]) try { attempt(); } catch (error) { console.log(error.code); }`;
  const flags = args.filter((arg) => arg.startsWith("--"));
  const output = execFileSync(process.execPath, [...flags, "-e", script], { cwd: project.root, env, stdio: "pipe" });
  expect(String(output)).toBe("ERR_ACCESS_DENIED\n".repeat(3));
});
