const cors = require("cors");
const express = require("express");

const app = express();
app.use(cors({ origin: (origin, done) => done(null, origin.endsWith(".test")) }));
app.get("/", (req, res) => res.send("Hello"));
