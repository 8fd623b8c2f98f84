import express from "express";

const app = express();
app.disable("x-powered-by");
const books = [{ id: 1, title: "Emma" }];

app.get("/", (req, res) => res.send("<h1>Books</h1>"));

app.get("/books/:id", (req, res) => {
  const book = books.find(({ id }) => id === Number(req.params.id));
  if (!book) {
    res.status(404).json({ error: "no such book" });
    return;
  }
  res.set("Cache-Control", "no-store").json(book);
});

app.get("/search/", (req, res) => {
  const { q = "", limit } = req.query;
  res.send({ q, limit, page: req.query.page, agent: req.get("X-Agent"), url: req.originalUrl });
});

app.get("/tags", (req, res) => res.json([].concat(req.query.tag ?? [])));
app.get("/old", (req, res) => res.redirect(301, "/"));
app.get("/robots.txt", (req, res) => res.type("text").send("User-agent: *"));
app.get("/echo/:word", (req, res) => res.status(202).send(req.params.word));

app
  .route("/shelf")
  .get((req, res) => res.sendStatus(403))
  .delete((req, res) => {
    res.status(204).end();
    books.pop();
  });

app.get("/kind/:kind", (req, res) => {
  switch (req.params.kind) {
    case "cookie":
      res.cookie("seen", "yes", { httpOnly: true }).json(true);
      break;
    default:
      res.status(400);
      res.send(`unknown: ${req.params.kind}`);
  }
});

const server = app.listen(process.env.PORT, "127.0.0.1", () => console.log(server.address().port));
