// A scratch copy of a repository as it was before a commit, and the files that the commit edited.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { git } from "../../codemods/project/git.ts";
import type { Example } from "../../generator/examples/example.ts";
import { codeDifferences, parses } from "./grade.ts";

export interface Commit {
  id: string;
  /** `owner/name` on GitHub. */
  repo: string;
  commit: string;
  /** 1: one or two local patterns. 2: several, with imports. 3: structural. */
  tier: number;
  what: string;
  /** The folders that the author migrated, where that was not the whole repository. */
  include?: string[];
}

export const SCRIPT = /\.[cm]?[jt]sx?$/;

/** Helper modules that the commit adds are there from the start, as a person would write them before their callers. */
export function checkOut(commit: Commit, repos: string, folder: string): void {
  mkdirSync(folder, { recursive: true });
  git(folder, ["clone", "--quiet", "--shared", "--no-checkout", cloneOf(commit.repo, repos), "."]);
  git(folder, ["checkout", "--quiet", "--detach", `${commit.commit}^`]);
  const added = changedBy(commit, folder, "A");
  if (added.length > 0) git(folder, ["checkout", commit.commit, "--", ...added]);
  const author = ["-c", "user.name=bench", "-c", "user.email=bench@example.com"];
  git(folder, [...author, "commit", "--quiet", "--allow-empty", "--no-verify", "--message", "Start"]);
}

function cloneOf(repo: string, repos: string): string {
  const clone = join(repos, repo.replace("/", "+"));
  if (!existsSync(clone)) {
    mkdirSync(repos, { recursive: true });
    git(repos, ["clone", "--quiet", "--bare", `https://github.com/${repo}.git`, clone]);
  }
  return existsSync(join(clone, "repo")) ? join(clone, "repo") : clone;
}

/** Those whose code changed, in the order of a hash, so that nobody picks which become the examples. */
export function editedFiles(commit: Commit, folder: string): Example[] {
  const rank = (path: string): string => createHash("sha1").update(`${commit.id}:${path}`).digest("hex");
  return changedBy(commit, folder, "M")
    .filter((path) => commit.include?.some((prefix) => path.startsWith(prefix)) ?? true)
    .sort((a, b) => (rank(a) < rank(b) ? -1 : 1))
    .map((path) => ({
      path,
      before: readFileSync(join(folder, path), "utf8"),
      after: git(folder, ["show", `${commit.commit}:${path}`]),
    }))
    .filter(
      ({ path, before, after }) =>
        parses(path, before, folder) && parses(path, after, folder) && codeDifferences(path, before, after, folder) > 0,
    );
}

export function changedBy({ commit }: Commit, folder: string, kinds: string): string[] {
  const listing = git(folder, [
    "diff",
    "--name-only",
    "-z",
    "--find-renames",
    `--diff-filter=${kinds}`,
    `${commit}^`,
    commit,
  ]);
  return listing.split("\0").filter((path) => SCRIPT.test(path));
}
