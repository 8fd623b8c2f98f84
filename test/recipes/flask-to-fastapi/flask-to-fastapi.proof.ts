// The same requests get the same responses from an app before and after the recipe.
// It needs Debian's python3-flask, python3-fastapi and python3-httpx, which .ci/run installs.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageFile } from "../../../codemods/package-file.ts";
import { readCorpus } from "../../../codemods/recipe/corpus.ts";
import { makeProject } from "../../support/project.ts";

const inputOf = (name) => readCorpus(packageFile("corpus/flask-to-fastapi")).find((each) => each.name === name).input;
const asApp = (name) => ({ "app.py": Object.values(inputOf(name))[0] });
const post = (path, body, type = "application/json") => ({
  method: "POST",
  path,
  body,
  headers: { "content-type": type },
});
/** The body is the framework's own page, or empty, so only the status and headers are compared. */
const stock = (request) => ({ ...request, isStock: true });

test("routes, input and responses", async () => {
  const statuses = await compare(asApp("routes-and-responses"), [
    { path: "/" },
    { path: "/books/1" },
    stock({ path: "/books/9" }),
    stock({ path: "/books/one" }),
    stock({ path: "/books/1", method: "PUT" }),
    post("/books", '{"title":"Persuasion"}'),
    post("/books", "{}"),
    stock(post("/books", "{")),
    stock(post("/books", "{}", "text/plain")),
    { path: "/titles/2" },
    { path: "/titles/9" },
    stock({ path: "/books/2", method: "DELETE" }),
    { path: "/search?q=a+b&page=3&tag=x&tag=y", headers: { "x-agent": "proof" } },
    { path: "/search?q=&page=last" },
    stock({ path: "/search" }),
    { path: "/files/a/b.txt" },
    stock({ path: "/files/" }),
    { path: "/export" },
    stock({ path: "/old" }),
    stock({ path: "/docs" }),
  ]);
  expect(statuses).toEqual([
    200, 200, 404, 404, 405, 201, 422, 400, 400, 200, 404, 204, 200, 200, 400, 202, 404, 200, 301, 404,
  ]);
});

test("the more specific route wins, and error handlers answer", async () => {
  const requests = [{ path: "/users/me" }, { path: "/users/emma" }, { path: "/admin" }];
  expect(await compare(asApp("specific-route-comes-later"), requests)).toEqual([200, 200, 403]);
});

test("blueprints across files", async () => {
  const statuses = await compare(inputOf("blueprints-across-files"), [
    post("/orders/", '{"count":2}'),
    post("/orders/", "{"),
    { path: "/orders/123e4567-e89b-12d3-a456-426614174000" },
    { path: "/v2/stock/under/2.5" },
    stock({ path: "/v2/stock/under/2" }),
    stock({ path: "/stock/under/2.5" }),
  ]);
  expect(statuses).toEqual([201, 201, 200, 200, 404, 404]);
});

test("an app in a package, whose views are in another file", async () => {
  const files = { ...inputOf("app-in-a-package"), "app.py": "from site_app import app\n" };
  const requests = [
    post("/names", '{"name":"Emma"}'),
    post("/names?dry", '{"name":"Jo"}'),
    stock(post("/names", "{}")),
  ];
  expect(await compare(files, requests)).toEqual([201, 200, 400]);
});

test("what Flask does unasked: HEAD, OPTIONS, slashes, static/, dates and the order of blueprints", async () => {
  const statuses = await compare(inputOf("what-flask-does-unasked"), [
    { path: "/orders/?tag=a&tag=b" },
    { path: "/orders/", method: "HEAD" },
    stock({ path: "/orders/7", method: "OPTIONS" }),
    stock({ path: "/orders?tag=a" }),
    { path: "/orders/007", method: "PUT" },
    { path: "/orders/7/", method: "DELETE" },
    { path: "/people/me" },
    stock({ path: "/people/me/" }),
    { path: "/static/note.txt" },
  ]);
  expect(statuses).toEqual([200, 200, 200, 308, 200, 204, 200, 404, 200]);
});

test("error handlers that read the error", async () => {
  const requests = [{ path: "/books/7" }, { path: "/books/7", method: "PUT" }];
  expect(await compare(asApp("handler-reads-the-error"), requests, { residual: 1 })).toEqual([404, 405]);
});

/** Returns the statuses. */
async function compare(files, requests, { residual = 0 } = {}) {
  const project = makeProject(files);
  const responsesOf = (framework) => {
    const args = ["-B", join(import.meta.dirname, "fixtures/ask.py"), framework, "app"];
    const output = execFileSync("/usr/bin/python3", args, { cwd: project.root, input: JSON.stringify(requests) });
    return JSON.parse(output.toString()).map(({ type, body, ...rest }, i) =>
      requests[i].isStock ? rest : { ...rest, type, body },
    );
  };
  const expected = responsesOf("flask");
  const { json } = await project.run(["apply", "flask-to-fastapi", "--json"]);
  expect(json.totals).toMatchObject({ residual, failed: 0, skipped: 0 });
  expect((await project.run(["apply", "flask-to-fastapi", "--json"])).json.files).toEqual([]);
  expect(responsesOf("fastapi")).toEqual(expected);
  return expected.map(({ status }) => status);
}
