import { resolve } from "node:path";
import { requireProjectPath } from "../codemods/project/paths.ts";
import { withLineFeeds } from "../codemods/source/text/line-ends.ts";
import type { CheckResult } from "./drafts/store.ts";
import type { Target } from "./residual.ts";
import { openSession } from "./session.ts";

export interface SubmitOptions extends Omit<Target, "paths"> {
  /** A residual file, from `cwd`. */
  path: string;
  /** All of the file, as it should be. */
  text: string;
  author?: string;
}

export interface SubmittedDraft {
  formatVersion: 1;
  path: string;
  passed: boolean;
  checks: CheckResult[];
}

/** Holds an outside draft to the same checks as a model's, and keeps it for review. No source file is written. */
export async function submitDraft({
  path: given,
  text,
  author = "agent",
  ...target
}: SubmitOptions): Promise<SubmittedDraft> {
  const session = await openSession({ ...target, paths: [given] });
  const path = requireProjectPath(session.root, resolve(target.cwd ?? ".", given));
  const { status, draft } = await session.propose(path, withLineFeeds(text.replace(/^\uFEFF/, "")), author);
  return { formatVersion: 1, path, passed: status === "passed", checks: draft!.checks };
}
