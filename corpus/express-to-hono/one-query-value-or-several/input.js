const app = require("express")();

app.get("/books", (req, res) => {
  const page = Number(req.query.page ?? 1);
  const { order = "title" } = req.query;
  res.json({ page, byTitle: order === "title", tags: req.query.tag });
});
