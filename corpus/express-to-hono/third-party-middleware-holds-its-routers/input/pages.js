import { Router } from "express";

export const pages = Router();
pages.get("/", (req, res) => res.json([]));
