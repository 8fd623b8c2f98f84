const { createReadStream } = require("node:fs");
const express = require("express");

const app = express();
app.get("/", (req, res) => res.send("home"));
app.get("/log", (req, res) => createReadStream("app.log").pipe(res));
