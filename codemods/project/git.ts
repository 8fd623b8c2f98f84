import { spawnSync } from "node:child_process";
import { InputError } from "../errors.ts";
import { isWorkTree } from "./root.ts";

export interface GitOptions {
  input?: string | Buffer;
  /** Added to the environment. */
  env?: Record<string, string>;
  /** Exit codes besides 0 that are answers, not failures. */
  allow?: readonly number[];
}

/** Runs git in the project and returns what it prints. Paths are taken literally. A failure is an InputError. */
export function git(root: string, args: readonly string[], options: GitOptions = {}): string {
  return gitBytes(root, args, options).toString("utf8");
}

export function gitBytes(root: string, args: readonly string[], { input, env, allow }: GitOptions = {}): Buffer {
  const { error, status, stdout, stderr } = spawnSync("git", args, {
    cwd: root,
    input,
    env: { ...process.env, GIT_OPTIONAL_LOCKS: "0", GIT_LITERAL_PATHSPECS: "1", ...env },
    maxBuffer: Infinity,
  });
  if (status === 0 || (status !== null && allow?.includes(status))) return stdout;
  const said = String(stderr ?? "").trim() || String(stdout ?? "").trim();
  throw new InputError(`git ${args[0]} failed: ${said || (error?.message ?? `exit ${status}`)}`);
}

/** For a command that was given `-z`: the entries that it prints. */
export function gitList(root: string, args: readonly string[], options?: GitOptions): string[] {
  return git(root, args, options).split("\0").slice(0, -1);
}

export function isGitProject(root: string): boolean {
  return isWorkTree(root);
}

export function requireGit(root: string, flag: string): void {
  if (!isGitProject(root)) throw new InputError(`${flag} needs git, and ${root} is not a git work tree.`);
}
