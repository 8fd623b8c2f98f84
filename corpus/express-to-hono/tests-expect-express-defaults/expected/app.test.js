import { getRequestListener } from "@hono/node-server";
import request from "supertest";
import { app } from "./app.js";

test("lists", () => request(getRequestListener(app.fetch)).get("/books").expect("Content-Type", "application/json; charset=utf-8"));
test("has no more", () => request(getRequestListener(app.fetch)).get("/more").expect(404, /Cannot GET/));
