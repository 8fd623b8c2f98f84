// Serves the review page on loopback. Any site that the user has open can send requests here, so each must prove itself.
import { createHash, randomBytes, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { Hono, type MiddlewareHandler } from "hono";
import { InputError, codeOf } from "../../codemods/errors.ts";
import { packageFile } from "../../codemods/package-file.ts";
import type { Session } from "../session.ts";
import { apiRoutes } from "./routes.ts";

export interface ReviewServer {
  /** With the token. */
  url: string;
  close(): void;
}

export async function serveReview(session: Session, port = 0): Promise<ReviewServer> {
  const token = randomBytes(24).toString("base64url");
  const server = createServer();
  await once(server.listen(port, "127.0.0.1"), "listening").catch((error: unknown) => {
    throw codeOf(error) === "EADDRINUSE" ? new InputError(`port ${port} is in use. Give another with --port.`) : error;
  });
  const { port: chosen } = server.address() as AddressInfo;

  const { html, policy } = page();
  const app = new Hono()
    .use(guard(token, chosen))
    .get("/", (c) => c.html(html, 200, { "content-security-policy": policy }))
    .route("/api", apiRoutes(session))
    .onError((error, c) => c.json({ error: error.message }, error instanceof InputError ? 409 : 500));
  const respond = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  server.on("request", (request, response) => void respond(request, response));

  return { url: `http://127.0.0.1:${chosen}/?token=${token}`, close: () => server.close().closeAllConnections() };
}

/** The Host check defeats DNS rebinding. The token is never a cookie, which other ports would share. */
function guard(token: string, port: number): MiddlewareHandler {
  const hosts = [`127.0.0.1:${port}`, `localhost:${port}`];
  return async (c, next) => {
    c.header("cache-control", "no-store");
    c.header("referrer-policy", "same-origin");
    c.header("x-content-type-options", "nosniff");
    const [host = "", origin] = [c.req.header("host"), c.req.header("origin")];
    if (!hosts.includes(host) || (origin !== undefined && origin !== `http://${host}`))
      return c.text("This page answers only to its own address.", 403);
    if (!timingSafeEqual(digest(c.req.query("token") ?? ""), digest(token)))
      return c.text("Open the address that `likewise review --web` printed, with its token.", 401);
    return next();
  };
}

/** One document with its script and style inside, and a policy that lets nothing else load or run. */
function page(): { html: string; policy: string } {
  const script = readFileSync(packageFile("dist/web/page.js"), "utf8").replaceAll("<!--", "\\x3C!--");
  const style = readFileSync(packageFile("dist/web/style.css"), "utf8");
  const allow = (text: string): string => `'sha256-${digest(text).toString("base64")}'`;
  const html = [
    '<!doctype html><html lang="en"><meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    '<title>likewise review</title><link rel="icon" href="data:,">',
    `<style>${style}</style><body><script type="module">${script}</script></body></html>`,
  ].join("");
  const policy = [
    "default-src 'none'",
    `script-src ${allow(script)}`,
    `style-src ${allow(style)}`,
    "connect-src 'self'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join("; ");
  return { html, policy };
}

function digest(text: string): Buffer {
  return createHash("sha256").update(text).digest();
}
