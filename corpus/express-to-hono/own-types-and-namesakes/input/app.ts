import origin from "cors";
import express from "express";

export const app = express();
app.get("/origin", (req, res) => res.json({ origin }));
