const { serve } = require("@hono/node-server");
const { Hono } = require("hono");
const { find } = require("./books");

const app = new Hono({ strict: false });
const seen = [];
const API = "/api";

app.use((c, next) => {
  return next().finally(() => seen.push(`${c.req.method} ${c.res.status}`));
});

const books = new Hono()
  .get("/where", (c) => c.json(["/api/books", (new URL(c.req.url).pathname.slice(10) || "/"), ((new URL(c.req.url).pathname.slice(10) || "/") + new URL(c.req.url).search)]))
  .get("/:id", async (c, next) => {
    try {
      return c.json(await find(c.req.param("id")));
    } catch (error) {
      throw error;
    }
  });
app.route(API + "/books", books);
app.on("GET", ["/seen", `${API}/seen`], (c) => c.json(seen));
app.use((c, next) => {
  c.status(404);
  throw new Error("Nothing here");
});

app.onError(inTurn(noteError, (error, c) => {
  return c.json({ message: error.message }, error.status ?? (c.body(null).status === 200 ? 500 : c.body(null).status));
}));

function noteError(error, c) {
  seen.push(error.message);
  throw error;
}

const server = serve({ fetch: app.fetch, port: process.env.PORT || 3000, hostname: "127.0.0.1" }, () => console.log(server.address().port));

function inTurn(first, second) {
  return async (error, c) => {
    try {
      return await first(error, c);
    } catch (passedOn) {
      return second(passedOn, c);
    }
  };
}
