import express, { Router, type Express, type NextFunction, type Request, type Response } from "express";

function stamp(req: Request, res: Response, next: NextFunction): void {
  res.locals.caller = req.header("x-caller") ?? "nobody";
  next();
}

const greet = (req: Request, res: Response): void => {
  const status: number = req.params.name.length > 3 ? 200 : 400;
  res.status(status).json({ name: req.params.name, caller: res.locals.caller });
};

const api: Router = Router();
api.get("/greet/:name", [stamp], greet);
api.post("/sum", express.json({ limit: "1kb" }), (req: Request, res: Response) => {
  res.json({ sum: req.body.a + req.body.b });
});

export const app: Express = express();
app.use("/api", api);
