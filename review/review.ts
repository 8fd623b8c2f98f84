// The review for scripts and agents: decisions as options, and the queue as data.
import { resolve } from "node:path";
import { InputError } from "../codemods/errors.ts";
import { requireProjectPath } from "../codemods/project/paths.ts";
import { diffOf } from "../codemods/source/text/patch.ts";
import type { Entry, EntryDraft, Result } from "./entry.ts";
import type { Target } from "./residual.ts";
import { openSession, type Session } from "./session.ts";

export interface ReviewOptions extends Target {
  /** Files whose drafts to write, from `cwd`. */
  accept?: string[];
  reject?: string[];
  /** For the rejected drafts, which the next `draft` then writes again. */
  comment?: string;
  /** Sites that are fine as they are, each as `PATH:LINE`. */
  fine?: string[];
}

export interface ReviewReport extends Result {
  formatVersion: 1;
  recipe: string;
  /** What is still residual after the decisions, riskiest first. */
  files: FileReview[];
}

export type FileReview = Pick<Entry, "path" | "status" | "sites"> & { draft?: EntryDraft & { diff: string } };

/** With no decision among the options, it writes nothing. */
export async function review(options: ReviewOptions): Promise<ReviewReport> {
  const { cwd = process.cwd(), comment } = options;
  if (comment !== undefined && !options.reject?.length) throw new InputError("--comment goes with --reject PATH.");
  const session = await openSession(options);
  const pathOf = (given: string): string => requireProjectPath(session.root, resolve(cwd, given));
  const [accept = [], reject = []] = [options.accept, options.reject].map((given) => [...new Set(given?.map(pathOf))]);
  const fine = (options.fine ?? []).map(placeOf).map(({ path, line }) => ({ path: pathOf(path), line }));

  const both = accept.find((path) => reject.includes(path));
  if (both) throw new InputError(`${both} cannot be both accepted and rejected.`);
  const unknown = [...accept, ...reject].find((path) => !session.hasDraft(path));
  if (unknown) throw new InputError(`${unknown} has no draft. \`likewise draft ${options.recipe}\` writes drafts.`);

  const results = [session.reject(reject, comment)];
  for (const path of new Set(fine.map((site) => site.path)))
    results.push(
      await session.markFine(
        path,
        fine.filter((site) => site.path === path),
      ),
    );
  if (accept.length > 0) results.push(await session.accept(accept));
  return reportOf(session, results);
}

export function reportOf(session: Session, results: Result[]): ReviewReport {
  return {
    formatVersion: 1,
    recipe: session.recipe().name,
    accepted: results.flatMap(({ accepted }) => accepted),
    rejected: results.flatMap(({ rejected }) => rejected),
    fine: results.reduce((sum, { fine }) => sum + fine, 0),
    refused: results.flatMap(({ refused }) => refused),
    cleared: {
      sites: results.reduce((sum, { cleared }) => sum + cleared.sites, 0),
      paths: results.flatMap(({ cleared }) => cleared.paths),
    },
    notLearned: results.at(-1)?.notLearned,
    ahead: results.findLast(({ ahead }) => ahead)?.ahead,
    files: session.entries().map(({ path, status, sites, before, after, draft }) => ({
      path,
      status,
      sites,
      draft: draft && { ...draft, diff: diffOf(path, before, after) },
    })),
  };
}

function placeOf(given: string): { path: string; line: number } {
  const [, path, line] = /^(.+?):(\d+)(?::\d+)?$/.exec(given) ?? [];
  if (!path) throw new InputError(`--fine ${given}: name the site as PATH:LINE, such as src/a.ts:12.`);
  return { path, line: Number(line) };
}
