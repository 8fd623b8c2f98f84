import origin from "cors";
import { Hono } from "hono";

export const app = new Hono({ strict: false });
app.get("/origin", (c) => c.json({ origin }));
