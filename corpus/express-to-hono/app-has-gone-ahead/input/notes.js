import { Router } from "express";

const notes = Router();
notes.post("/", (req, res) => res.status(201).json(req.body));
export default notes;
