// Routers that are mounted in others.
import { ts } from "ts-morph";
import { type Plan, refuse, replaceRange, textBetween } from "../plan/plan.ts";
import { indentOf } from "../plan/style.ts";
import { comesAfter, statementOf } from "../plan/syntax.ts";
import { isRoot } from "./apps.ts";
import type { Place } from "./middleware.ts";
import type { Registration } from "./routes.ts";

/** Hono copies a router's routes when it is mounted, so that has to come after the last of them. */
export function mountLast(plan: Plan, { node, app, mounted }: Registration): void {
  const later = plan.registrations.filter((other) => comesAfter(other.node, node));
  const last = later.findLast((other) => other.app === mounted);
  if (!last) return;
  const [statement, target] = [statementOf(node), statementOf(last.node)];
  const passed = later.filter((other) => other.node.end <= target.end);
  const movesAlone =
    !plan.registrations.some((other) => other.mounted === app) && passed.every((other) => other.app === mounted);
  if (!movesAlone || statement.parent !== target.parent || !ts.isExpressionStatement(statement)) {
    return refuse(
      plan,
      node,
      "the router gets more routes after it is mounted, which Hono would miss",
      "Mount it last.",
    );
  }
  const file = node.getSourceFile();
  const lineEnd = (at: number): number => at + /^.*/.exec(file.text.slice(at))![0].length;
  const [start, end] = [statement.getStart(), lineEnd(statement.end)];
  const [restStart, restEnd] = [end + /^\s*/.exec(file.text.slice(end))![0].length, lineEnd(target.end)];
  replaceRange(plan, file, start, restEnd, () =>
    [textBetween(plan, file, restStart, restEnd), textBetween(plan, file, start, end)].join(`\n${indentOf(statement)}`),
  );
}

/** What Express cuts from `req.path` at a place, if that is one fixed text. */
export function mountPathOf(plan: Plan, { app, prefix }: Pick<Place, "app" | "prefix">, depth = 0): string | undefined {
  const mounts = plan.registrations.filter(({ mounted }) => mounted === app);
  const [mount] = mounts;
  if (/[:*]/.test(prefix) || mounts.length > 1 || depth > plan.registrations.length) return undefined;
  if (!mount) return isRoot(plan, app) ? prefix : undefined;
  const above = mountPathOf(plan, { app: mount.app, prefix: mount.prefix ?? "*" }, depth + 1);
  return above === undefined ? undefined : above + prefix;
}
