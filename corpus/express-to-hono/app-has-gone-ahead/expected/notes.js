import { Hono } from "hono";

const notes = new Hono();
notes.post("/", (c) => c.json(c.get("body"), 201));
export default notes;
