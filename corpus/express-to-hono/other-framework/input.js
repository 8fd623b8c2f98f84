const restify = require("restify");

// Not express, though it looks the same.
const app = restify.createServer();
app.get("/", (req, res, next) => res.send("hello"));
