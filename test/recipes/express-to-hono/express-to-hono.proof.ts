// The same requests get the same responses from a server before and after the recipe.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { packageFile } from "../../../codemods/package-file.ts";
import { readCorpus } from "../../../codemods/recipe/corpus.ts";
import { packagesOf } from "../../support/packages.ts";
import { lines, makeProject } from "../../support/project.ts";

const packages = packagesOf(import.meta.dirname);
const inputOf = (name) => readCorpus(packageFile("corpus/express-to-hono")).find((each) => each.name === name).input;
const post = (type, body, headers) => ({ method: "POST", body, headers: { "content-type": type, ...headers } });
const MIDDLEWARE = ["compression", "cookie-parser", "cors", "helmet", "morgan"];
const COMPARED = /^(location|cache-control|set-cookie|x-(?!powered)|access-control|cross-origin|referrer|.*-security)/;
const editor = { "x-role": "editor" };

test.each(["express", "express-5"])("routes and responses, against %s", async (express) => {
  const [source] = Object.values(inputOf("routes-and-responses"));
  const statuses = await compare(
    { "server.mjs": source },
    express,
    ["server.mjs"],
    [
      ["/"],
      ["/", { method: "HEAD" }],
      ["/books/1"],
      ["/books/1/"],
      ["/books/2"],
      ["/search?q=a+b%26c&page=2", { headers: { "x-agent": "proof" } }],
      ["/search?q=a&q=b"],
      ["/tags?tag=a&tag=b"],
      ["/old"],
      ["/robots.txt"],
      ["/echo/caf%C3%A9"],
      ["/kind/cookie"],
      ["/kind/other"],
      ["/shelf"],
      ["/shelf", { method: "DELETE" }],
      ["/books/1"],
    ],
  );
  expect(new Set(statuses)).toEqual(new Set([200, 202, 204, 301, 400, 403, 404]));
});

test("routers, middleware and errors across files", async () => {
  const statuses = await compare(
    inputOf("routers-across-files"),
    "express",
    ["server.js"],
    [
      ["/health"],
      ["/notes"],
      ["/notes", post("application/json", '{"text":"one"}', editor)],
      ["/notes", post("application/x-www-form-urlencoded", "text=two&tag=a&tag=b", editor)],
      ["/notes", post("application/json", "{", editor)],
      ["/notes", post("application/json", JSON.stringify({ text: "x".repeat(110_000) }), editor)],
      ["/notes", post("text/plain", '{"text":"not JSON"}', editor)],
      ["/notes", { method: "POST", headers: editor }],
      ["/notes/", { headers: editor }],
      ["/notes/1", { headers: editor }],
      ["/notes/7", { headers: editor }],
      ["/nowhere"],
    ],
  );
  expect(statuses).toEqual([200, 401, 201, 201, 400, 413, 500, 500, 200, 200, 404, 404]);
});

test("error handlers in turn, mount paths and settings", async () => {
  const paths = ["/api/books/1", "/api/books/2", "/api/books/where?a=1", "/nowhere", "/seen", "/api/seen"];
  const requests = paths.map((path) => [path]);
  expect(await compare(inputOf("errors-in-turn"), "express", ["server.js"], requests)).toEqual([
    200, 410, 200, 404, 200, 200,
  ]);
});

test("an object that is thrown reaches the error handler", async () => {
  expect(await compare(inputOf("thrown-object"), "express", ["server.js"], [["/1"], ["/2"]])).toEqual([200, 410]);
});

test("the commonest middleware from other packages", async () => {
  const [source] = Object.values(inputOf("common-middleware"));
  const headers = { origin: "http://shop.test", cookie: "theme=dark%20red" };
  const requests = [
    ["/theme", { headers }],
    ["/theme", { headers: { origin: "http://other.test" } }],
    ["/theme", { method: "OPTIONS", headers }],
  ];
  const statuses = await compare({ "server.mjs": source }, "express", ["server.mjs"], requests, { residual: 1 });
  expect(statuses).toEqual([200, 200, 204]);
});

test("TypeScript, which also type-checks afterwards", async () => {
  const files = {
    ...inputOf("typescript-types"),
    "server.ts": lines(
      'import { app } from "./app.js";',
      'const server = app.listen(0, "127.0.0.1", () => console.log((server.address() as { port: number }).port));',
    ),
  };
  const command = [packageFile("node_modules/tsx/dist/cli.mjs"), "server.ts"];
  const requests = [
    ["/api/greet/Emma", { headers: { "x-caller": "proof" } }],
    ["/api/greet/Jo"],
    ["/api/sum", post("application/json", '{"a":1,"b":2}')],
  ];
  const typeCheck = ({ root }) => {
    const flags = ["--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext", "--types", "node"];
    execFileSync(packageFile("node_modules/.bin/tsc"), [...flags, "server.ts"], { cwd: root, stdio: "inherit" });
  };
  expect(await compare(files, "express-5", command, requests, { inspect: typeCheck })).toEqual([200, 400, 200]);
});

/** Each side has only its own framework installed. Returns the statuses. */
async function compare(files, express, command, requests, { inspect = () => {}, residual = 0 } = {}) {
  const [before, after] = [makeProject(files), makeProject(files)];
  const { json } = await after.run(["apply", "express-to-hono", "--json"]);
  expect(json.totals).toMatchObject({ residual, failed: 0, skipped: 0 });
  expect((await after.run(["apply", "express-to-hono", "--json"])).json.files).toEqual([]);
  install(before, { express, ...Object.fromEntries(MIDDLEWARE.map((name) => [name, name])) });
  install(after, { hono: "hono", "@hono": "@hono", "@types": "@types" });
  inspect(after);

  const expected = await responsesOf(before, command, requests);
  expect(await responsesOf(after, command, requests)).toEqual(expected);
  return expected.map(({ status }) => status);
}

function install({ root }, names) {
  mkdirSync(join(root, "node_modules"));
  for (const [name, folder] of Object.entries(names))
    symlinkSync(join(packages, folder), join(root, "node_modules", name));
}

async function responsesOf({ root }, command, requests) {
  const server = spawn(process.execPath, command, {
    cwd: root,
    env: { PORT: "0" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void server.kill());
  const [port] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
  expect(String(port)).toMatch(/^\d{4,}\n$/);

  const responses = [];
  for (const [path, options] of requests) {
    const response = await fetch(`http://127.0.0.1:${Number(String(port))}${path}`, { ...options, redirect: "manual" });
    const { status, headers } = response;
    const content = { type: headers.get("content-type")?.split(";")[0], body: await response.text() };
    const kept = [...headers]
      .filter(([name]) => COMPARED.test(name))
      .map(([name, value]) => [name, value.replaceAll("; ", ";")]);
    // Express adds a sentence to a redirect.
    responses.push({ path, status, headers: kept, ...(status !== 301 && content) });
  }
  return responses;
}
