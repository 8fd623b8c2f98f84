const { Hono } = require("hono");
const { parse } = require("node:querystring");
const app = new Hono({ strict: false });

app.get("/books", (c) => {
  const page = Number(c.req.query("page") ?? 1);
  const { order = "title" } = c.req.query();
  return c.json({ page, byTitle: order === "title", tags: queryOf(c).tag });
});

function queryOf(c) {
  return { ...parse(new URL(c.req.url).search.slice(1)) };
}
