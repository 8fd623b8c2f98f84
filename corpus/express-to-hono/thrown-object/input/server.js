const express = require("express");
const { find } = require("./books");

const app = express();
app.get("/:id", (req, res, next) => {
  find(req.params.id)
    .then((title) => res.json({ title }))
    .catch(next);
});
app.use((error, req, res, next) => res.status(error.status).json({ reason: error.reason }));

const server = app.listen(process.env.PORT, "127.0.0.1", () => console.log(server.address().port));
