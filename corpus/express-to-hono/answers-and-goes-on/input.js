const express = require("express");

const app = express();
app.post("/jobs", async (req, res) => {
  res.sendStatus(202);
  await runJob();
});
