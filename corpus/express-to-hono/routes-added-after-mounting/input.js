const express = require("express");

const app = express();
const api = express.Router();
app.use("/api", api);
api.get("/late", (req, res) => res.json("late"));
