import express, { type Request } from "express";

export interface SignedIn extends Request {
  user?: string;
}

const app = express();
const api = express.Router();
app.use("/api", api); // version 1

api.use((req, res, next) => {
  if (!req.get("x-user")) return next({ status: 401, message: "sign in" });
  (req as SignedIn).user = req.get("x-user");
  next();
});
api.get("/me", (req: SignedIn, res) => res.json(req.user));

app.listen(process.env.PORT ?? 3000);
