import { type Context, Hono, type Next } from "hono";
import { bodyLimit } from "hono/body-limit";
import { HTTPException } from "hono/http-exception";
import type { ContentfulStatusCode } from "hono/utils/http-status";

async function stamp(c: Context, next: Next) {
  c.set("caller", c.req.header("x-caller") ?? "nobody");
  return next();
}

const greet = (c: Context) => {
  const status: number = c.req.param("name")!.length > 3 ? 200 : 400;
  return c.json({ name: c.req.param("name")!, caller: c.get("caller") }, status as ContentfulStatusCode);
};

const api = new Hono<{ Variables: Record<string, any> }>();
api.get("/greet/:name", stamp, greet);
api.post("/sum", jsonBody, (c) => {
  return c.json({ sum: c.get("body").a + c.get("body").b });
});

export const app = new Hono<{ Variables: Record<string, any> }>({ strict: false });
app.route("/api", api);

async function jsonBody(c: Context, next: Next) {
  if (c.req.header("content-type")?.toLowerCase().split(/ *;/)[0] === "application/json") {
    let text = "";
    await bodyLimit({
      maxSize: 1024,
      onError() {
        throw new HTTPException(413);
      },
    })(c, async () => void (text = await c.req.text()));
    try {
      if (/^\s*[^\s[{]/.test(text)) throw new SyntaxError("The body is not a JSON object or array");
      c.set("body", text ? JSON.parse(text) : {});
    } catch {
      throw new HTTPException(400);
    }
  }
  await next();
}
