const express = require("express");
const { find } = require("./books");

const app = express();
const seen = [];
const API = "/api";
app.set("port", process.env.PORT || 3000);

app.use((req, res, next) => {
  res.on("finish", () => seen.push(`${req.method} ${res.statusCode}`));
  next();
});

const books = express
  .Router()
  .get("/where", (req, res) => res.json([req.baseUrl, req.path, req.url]))
  .get("/:id", async (req, res, next) => {
    try {
      res.json(await find(req.params.id));
    } catch (error) {
      next(error);
    }
  });
app.use(API + "/books", books);
app.get(["/seen", `${API}/seen`], (req, res) => res.json(seen));
app.use((req, res, next) => {
  res.status(404);
  next(new Error("Nothing here"));
});

app.use(noteError);
app.use((error, req, res, next) => {
  res.status(error.status ?? (res.statusCode === 200 ? 500 : res.statusCode)).json({ message: error.message });
});

function noteError(error, req, res, next) {
  seen.push(error.message);
  next(error);
}

const server = app.listen(app.get("port"), "127.0.0.1", () => console.log(server.address().port));
