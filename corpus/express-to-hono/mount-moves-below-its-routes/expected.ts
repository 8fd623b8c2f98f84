import { serve } from "@hono/node-server";
import { Hono } from "hono";

export interface SignedIn {
  user?: string;
}

const app = new Hono<{ Variables: Record<string, any> }>({ strict: false });
app.onError((error, c) => {
  console.error(error);
  return c.text("Error", (error as any).status ?? (error as any).statusCode ?? 500);
});
const api = new Hono<{ Variables: Record<string, any> }>();
api.use(async (c, next) => {
  if (!c.req.header("x-user")) throw Object.assign(new Error(), { status: 401, message: "sign in" });
  c.set("user", c.req.header("x-user"));
  return next();
});
api.get("/me", (c) => c.json(c.get("user")));
app.route("/api", api); // version 1

serve({ fetch: app.fetch, port: Number(process.env.PORT ?? 3000) });
