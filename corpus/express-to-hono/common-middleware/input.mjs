import compression from "compression";
import cookieParser from "cookie-parser";
import cors from "cors";
import express from "express";
import helmet from "helmet";
import morgan from "morgan";

const sharing = { origin: ["http://shop.test"], methods: "GET,PUT", credentials: true, optionsSuccessStatus: 204 };

const app = express();
app.use(helmet());
app.use(cors(sharing));
app.use(morgan("tiny"));
app.use(compression());
app.use(cookieParser());

app.get("/theme", (req, res) => res.json({ theme: req.cookies.theme ?? "light" }));

const server = app.listen(process.env.PORT, "127.0.0.1", () => console.log(server.address().port));
