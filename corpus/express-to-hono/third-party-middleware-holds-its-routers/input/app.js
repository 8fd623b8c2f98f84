import session from "express-session";
import express from "express";
import { pages } from "./pages.js";

const app = express();
app.use(session({ secret: process.env.SECRET }));
app.use("/pages", pages);
