import { Hono } from "hono";
import * as z from "zod";
import { InputError } from "../../codemods/errors.ts";
import { grouped } from "../../codemods/grouped.ts";
import { hashOf } from "../../codemods/source/text/hash.ts";
import { limiter } from "../../model/limiter.ts";
import type { Entry, Result } from "../entry.ts";
import type { Session } from "../session.ts";
import type { Decided, Decision, Detail, Group, Queue } from "./api.ts";

const file = { path: z.string(), version: z.string() };
const decisionSchema: z.ZodType<Decision> = z.discriminatedUnion("action", [
  z.object({ action: z.literal("accept"), ...file }),
  z.object({ action: z.literal("reject"), ...file, comment: z.string().optional() }),
  z.object({ action: z.literal("fine"), ...file, site: z.int().nonnegative() }),
  z.object({ action: z.literal("edit"), ...file, text: z.string() }),
  z.object({ action: z.literal("accept-passed") }),
]);

export function apiRoutes(session: Session): Hono {
  const total = session.entries().length;
  const inTurn = limiter(1);
  const queue = (): Queue => {
    const { name, description } = session.recipe();
    return { recipe: name, description, total, groups: groupsOf(session.entries()) };
  };

  return new Hono()
    .get("/queue", (c) => c.json(queue()))
    .get("/file", async (c) => c.json(await detailOf(session, c.req.query("path") ?? "")))
    .post("/decide", async (c) => {
      const { data: decision } = decisionSchema.safeParse(await c.req.json().catch(() => undefined));
      if (!decision) return c.json({ error: "that is not a decision" }, 400);
      const result = await inTurn(() => decide(session, decision));
      return c.json({ result, queue: queue() } satisfies Decided);
    });
}

async function decide(session: Session, decision: Decision): Promise<Result | undefined> {
  if (decision.action === "accept-passed") {
    const passed = session.entries().filter(({ status }) => status === "passed");
    return session.accept(passed.map(({ path }) => path));
  }
  const { path } = decision;
  const detail = await detailOf(session, path);
  if (detail?.version !== decision.version)
    throw new InputError(`${path} has changed since it was shown. Look at it again.`);
  if (decision.action === "accept") return session.accept([path]);
  if (decision.action === "reject") return session.reject([path], decision.comment);
  if (decision.action === "fine") return session.markFine(path, detail.sites.slice(decision.site, decision.site + 1));
  await session.propose(path, decision.text);
  return undefined;
}

/** Null for a file that is not residual, or no longer. */
async function detailOf(session: Session, path: string): Promise<Detail | null> {
  const entry = await session.entry(path);
  if (!entry) return null;
  return { ...entry, version: hashOf(JSON.stringify([entry.before, entry.after, entry.sites])) };
}

/** Groups keep the order of their riskiest files. */
function groupsOf(entries: Entry[]): Group[] {
  return Array.from(
    grouped(entries, ({ sites }) => `${sites[0]!.shape} ${sites[0]!.reason}`),
    ([key, members]) => {
      const { reason, code } = members[0]!.sites[0]!;
      const rows = members.map(({ path, status, sites, draft }) => ({
        path,
        status,
        sites: sites.length,
        flagged: Boolean(draft?.flags.length),
      }));
      return { key, reason, code, rows };
    },
  );
}
