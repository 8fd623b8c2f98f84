import { InvalidArgumentError, Option, type Command } from "commander";
import type { ReviewOptions, ReviewReport } from "../../review/review.ts";
import type { Session } from "../../review/session.ts";
import { command, repeated, wholeNumber } from "../command.ts";
import { colours, print, printJson, warn } from "../output.ts";
import { progressBar } from "../progress.ts";

type Flags = Omit<ReviewOptions, "recipe"> & { json?: boolean; web?: boolean; port?: number };

export function reviewCommand(): Command {
  const decisions = ["accept", "reject", "comment", "fine"];
  return command(
    "review <recipe> [paths...]",
    "walk residual files and drafts; what you accept teaches the recipe",
    "likewise review http-kit",
    "likewise review http-kit --web",
    'likewise review http-kit --accept src/a.ts --reject src/b.ts --comment "keep the timeout"',
  )
    .addOption(new Option("--web", "serve the review as a page, on loopback").conflicts(decisions))
    .addOption(new Option("--port <n>", "the page's port (default: any)").argParser(portNumber).implies({ web: true }))
    .option("--accept <path>", "write this file's draft", repeated)
    .option("--reject <path>", "turn this file's draft down", repeated)
    .option("--comment <text>", "with --reject: have it drafted again, with this advice")
    .option("--fine <path:line>", "mark a site as fine as it is, for the whole team", repeated)
    .option("--trust", "let the recipe's code run with your rights")
    .action(async (recipe: string, paths: string[], { json, web, port, ...flags }: Flags) => {
      const options = { ...flags, recipe, paths };
      if (web) return serve(await open(options), port, json);

      const isScripted = json || decisions.some((name) => name in flags);
      const { review } = await import("../../review/review.ts");
      const report = isScripted ? await review(options) : await walkOrList(await open(options));
      if (json) printJson(report);
      else (await import("../reports/review.ts")).printReviewReport(report);
      process.exitCode = isScripted && report.refused.length > 0 ? 1 : 0;
    });
}

function portNumber(value: string): number {
  const port = wholeNumber(value);
  if (port > 65_535) throw new InvalidArgumentError("Give a port up to 65535.");
  return port;
}

async function open(options: ReviewOptions): Promise<Session> {
  const { openSession } = await import("../../review/session.ts");
  const bar = progressBar("Looking for residual files");
  return openSession(options, bar.update).finally(bar.clear);
}

async function serve(session: Session, port: number | undefined, json = false): Promise<void> {
  const { serveReview } = await import("../../review/web/server.ts");
  const { url } = await serveReview(session, port);
  if (json) printJson({ formatVersion: 1, url });
  else print(url);
  warn("Open that address to review. Each decision is saved as you make it; Ctrl-C stops the page.");
}

/** With nobody at a keyboard, the queue is printed and nothing is decided. */
async function walkOrList(session: Session): Promise<ReviewReport> {
  const { reportOf } = await import("../../review/review.ts");
  if (process.stdin.isTTY) {
    const { walk } = await import("../../review/terminal/walk.ts");
    const results = await walk(session, { input: process.stdin, output: process.stdout });
    print("");
    return { ...reportOf(session, results), refused: [], notLearned: undefined };
  }
  const { card } = await import("../../review/terminal/card.ts");
  const entries = session.entries();
  for (const [index, entry] of entries.entries()) print(...card(entry, `${index + 1}/${entries.length}`, colours));
  if (entries.length > 0)
    print("", colours.dim("To decide, run this in a terminal, or use --web, --accept, --reject or --fine."));
  return reportOf(session, []);
}
