import { Hono } from "hono";

export const app = new Hono({ strict: false });
app.use(withCharset);
app.get("/books", (c) => c.json([]));

async function withCharset(c, next) {
  await next();
  const type = c.res.headers.get("content-type")?.split(";")[0];
  if (type === "application/json" || type?.startsWith("text/")) c.header("Content-Type", type + "; charset=utf-8");
}
