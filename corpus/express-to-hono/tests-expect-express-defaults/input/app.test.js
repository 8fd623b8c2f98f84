import request from "supertest";
import { app } from "./app.js";

test("lists", () => request(app).get("/books").expect("Content-Type", "application/json; charset=utf-8"));
test("has no more", () => request(app).get("/more").expect(404, /Cannot GET/));
