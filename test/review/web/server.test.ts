import { spawn } from "node:child_process";
import { once } from "node:events";
import { request } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { review } from "../../../review/review.ts";
import { openSession } from "../../../review/session.ts";
import { serveReview } from "../../../review/web/server.ts";
import { BIN, plainEnv } from "../../support/project.ts";
import { caller, draftIn, projectWith, statuses } from "../migration.ts";

async function served() {
  const project = projectWith({ "a.js": caller("a") });
  await draftIn(project);
  const server = await serveReview(await openSession({ cwd: project.root, recipe: "courier" }));
  onTestFinished(() => server.close());
  return { project, url: new URL(server.url) };
}

/** Not `fetch`, which will not send a Host of the caller's choosing. */
async function statusOf(url, headers = {}, body) {
  const [response] = await once(request(url, { method: body ? "POST" : "GET", headers }).end(body), "response");
  return response.resume().statusCode;
}

async function decide(url, decision) {
  const at = (route) => `${url.origin}/api/${route}${url.search}`;
  const { version } = await (await fetch(`${at("file")}&path=a.js`)).json();
  return () => statusOf(at("decide"), {}, JSON.stringify({ path: "a.js", version, ...decision }));
}

test("every route needs the token, and its own Host and Origin", async () => {
  const { project, url } = await served();
  const accept = JSON.stringify({ action: "accept-passed" });
  for (const [route, body] of [["/"], ["/api/queue"], ["/api/file"], ["/elsewhere"], ["/api/decide", accept]]) {
    const [bare, withToken] = [url.origin + route, url.origin + route + url.search];
    expect(await statusOf(bare, {}, body)).toBe(401);
    expect(await statusOf(`${bare}?token=wrong`, {}, body)).toBe(401);
    expect(await statusOf(withToken, { host: `rebound.invalid:${url.port}` }, body)).toBe(403);
    for (const origin of ["https://other.invalid", "http://127.0.0.1:1", "null"])
      expect(await statusOf(withToken, { origin }, body)).toBe(403);
  }
  expect(await statusOf(url, { origin: url.origin })).toBe(200);
  expect(project.read("a.js")).toBe(caller("a"));
});

test("it serves only residual files, and takes only decisions", async () => {
  const { url } = await served();
  const other = await fetch(`${url.origin}/api/file${url.search}&path=.likewise/recipes/courier/rules.yml`);
  expect(await other.json()).toBeNull();
  expect(await statusOf(`${url.origin}/api/decide${url.search}`, {}, "{")).toBe(400);
});

test("an edit is refused if the file has changed since it was shown", async () => {
  const { project, url } = await served();
  const send = await decide(url, { action: "edit", text: "send();\n" });
  project.write({ "a.js": `${caller("a")}more();\n` });
  expect(await send()).toBe(409);
});

test("the command prints the address, and a decision survives its being killed", async () => {
  const project = projectWith({ "a.js": caller("a") });
  await draftIn(project);
  const child = spawn(process.execPath, [BIN, "review", "courier", "--web"], { cwd: project.root, env: plainEnv });
  onTestFinished(() => void child.kill("SIGKILL"));
  const printed = String((await once(child.stdout, "data"))[0]);
  expect(printed).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}\n$/);

  expect(await (await decide(new URL(printed), { action: "reject" }))()).toBe(200);
  child.kill("SIGKILL");
  expect(statuses(await review({ cwd: project.root, recipe: "courier" }))).toEqual({ "a.js": "rejected" });
});
