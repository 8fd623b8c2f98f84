const express = require("express");

const app = express();
const api = express.Router();
app.use("/api", api);
app.use((req, res) => res.sendStatus(404));
api.get("/late", (req, res) => res.json("late"));
