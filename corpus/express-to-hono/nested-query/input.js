const app = require("express")();

app.get("/books", (req, res) => res.json({ author: req.query.filter.author }));
