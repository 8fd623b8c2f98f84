import { Hono } from "hono";
import { health } from "./health.js";
import notes from "./notes.js";

export const app = new Hono({ strict: false });
app.use(async (c, next) => {
  c.set("body", await c.req.json().catch(() => ({})));
  await next();
});
app.get("/health", health);
app.route("/notes", notes);
