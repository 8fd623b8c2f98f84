const express = require("express");

const app = express();
app.get("/", (req, res, next) => next("not found"));
