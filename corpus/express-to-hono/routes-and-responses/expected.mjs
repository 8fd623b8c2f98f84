import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { setCookie } from "hono/cookie";
import { parse } from "node:querystring";

const app = new Hono({ strict: false });
const books = [{ id: 1, title: "Emma" }];

app.get("/", (c) => c.html("<h1>Books</h1>"));

app.get("/books/:id", (c) => {
  const book = books.find(({ id }) => id === Number(c.req.param("id")));
  if (!book) {
    return c.json({ error: "no such book" }, 404);
  }
  c.header("Cache-Control", "no-store");
  return c.json(book);
});

app.get("/search", (c) => {
  const { q = "", limit } = queryOf(c);
  return c.json({ q, limit, page: queryOf(c).page, agent: c.req.header("X-Agent"), url: c.req.url.slice(new URL(c.req.url).origin.length) });
});

app.get("/tags", (c) => c.json([].concat(queryOf(c).tag ?? [])));
app.get("/old", (c) => c.redirect("/", 301));
app.get("/robots.txt", (c) => {
  c.header("Content-Type", "text/plain; charset=utf-8");
  return c.body("User-agent: *");
});
app.get("/echo/:word", (c) => {
  c.status(202);
  return sendBody(c, c.req.param("word"));
});

app
  .get("/shelf", (c) => c.text("Forbidden", 403))
  .delete((c) => {
    const response = c.body(null, 204);
    books.pop();
    return response;
  });

app.get("/kind/:kind", (c) => {
  switch (c.req.param("kind")) {
    case "cookie":
      setCookie(c, "seen", "yes", { httpOnly: true });
      return c.json(true);
    default:
      c.status(400);
      return c.html(`unknown: ${c.req.param("kind")}`);
  }
});

const server = serve({ fetch: app.fetch, port: process.env.PORT, hostname: "127.0.0.1" }, () => console.log(server.address().port));

function queryOf(c) {
  return { ...parse(new URL(c.req.url).search.slice(1)) };
}

function sendBody(c, body) {
  if (body === undefined || body === null) return c.body(null);
  if (typeof body === "string") return c.html(body);
  if (!Buffer.isBuffer(body)) return c.json(body);
  c.header("Content-Type", "application/octet-stream");
  return c.body(new Uint8Array(body));
}
