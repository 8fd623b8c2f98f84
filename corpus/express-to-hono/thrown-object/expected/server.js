const { serve } = require("@hono/node-server");
const { Hono } = require("hono");
const { find } = require("./books");

const app = new Hono({ strict: false });
app.use(thrownAsError);
app.get("/:id", (c, next) => {
  return find(c.req.param("id"))
    .then((title) => c.json({ title }));
});
app.onError((error, c) => c.json({ reason: error.reason }, error.status));

const server = serve({ fetch: app.fetch, port: process.env.PORT, hostname: "127.0.0.1" }, () => console.log(server.address().port));

async function thrownAsError(_c, next) {
  try {
    await next();
  } catch (thrown) {
    throw thrown instanceof Error ? thrown : Object.assign(new Error(), thrown);
  }
}
