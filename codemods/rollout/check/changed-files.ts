// What git knows to have changed, for checks that look at nothing else.
import { InputError } from "../../errors.ts";
import { git, gitBytes, gitList, requireGit } from "../../project/git.ts";

const NAMES = ["diff", "--name-only", "--no-renames", "--no-relative", "-z"];

/** The files that this branch has touched since it left `revision`, committed or not. Deleted ones are included. */
export function changedSince(root: string, revision: string): string[] {
  requireGit(root, "--since");
  const ask = (...args: string[]): string => git(root, args, { allow: [1] }).trim();
  const commit = ask("rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{commit}`);
  if (commit === "") {
    throw new InputError(`--since ${revision}: git knows no such commit. In a shallow clone, fetch it first.`);
  }
  // A shallow clone may not reach the fork. Comparing with the commit itself only looks at more files.
  const fork = ask("merge-base", commit, "HEAD") || commit;
  const untracked = gitList(root, ["ls-files", "-z", "--others", "--exclude-standard"]);
  return [...gitList(root, [...NAMES, fork, "--"]), ...untracked];
}

/** The files that the next commit would touch. Deleted ones are included. */
export function stagedFiles(root: string): string[] {
  requireGit(root, "--staged");
  return gitList(root, [...NAMES, "--cached"]);
}

/** The tracked files whose work-tree content is not what is staged. */
export function unstagedFiles(root: string): string[] {
  return gitList(root, NAMES);
}

/** What the next commit would hold at a path; undefined if that is no regular file. */
export function stagedBytes(root: string, path: string): Buffer | undefined {
  const [entry] = gitList(root, ["ls-files", "-z", "--stage", "--", path]);
  const blob = /^100\d+ (\w+) 0\t/.exec(entry ?? "")?.[1];
  return blob === undefined ? undefined : gitBytes(root, ["cat-file", "--filters", `--path=${path}`, blob]);
}
