import { readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../codemods/errors.ts";
import { git, gitBytes, gitList, isGitProject } from "../../codemods/project/git.ts";
import { isFile, isReserved } from "../../codemods/project/paths.ts";
import { languageOf } from "../../codemods/source/languages.ts";
import { decode } from "../../codemods/source/text/encoding.ts";
import type { Found } from "./example.ts";
import { privateFiles } from "./in-project.ts";
import { asIfMoved, pairRenames, type FileChange } from "./renames.ts";

/** Two states of the project. With no `tip`, the later one is the work tree. */
interface Span {
  base: string;
  tip?: string;
}

/** The files that a commit or a range changed, else those with uncommitted changes, staged or not. */
export function pairsFromGit(root: string, revision?: string): Found {
  if (!isGitProject(root)) {
    throw new InputError(
      `${root} is not a git work tree, so it has no changes to learn from. Give --pairs DIR, or --before FILE --after FILE.`,
    );
  }
  const span = revision === undefined ? uncommitted(root) : spanOf(root, revision);
  const textBefore = (path: string): string | undefined => textAt(root, span.base, path);
  const textAfter = (path: string): string | undefined => textAt(root, span.tip, path);

  const isPrivate = privateFiles(root);
  const found: Found = { pairs: [], setAside: [] };
  for (const { from, to } of pairRenames(changesIn(root, span), textBefore, textAfter)) {
    const path = to ?? from!;
    const setAside = (reason: string): number => found.setAside.push({ path, reason });
    if (!languageOf(path)) setAside("not source code");
    else if (isPrivate(path)) setAside("ignored, or a place for secrets");
    else if (from === undefined || to === undefined) setAside(to === undefined ? "deleted" : "a new file");
    else {
      const [old, after] = [textBefore(from), textAfter(to)];
      if (old === undefined || after === undefined) setAside("not a text file");
      else {
        const before = from === to ? old : asIfMoved({ path: from, text: old }, { path, text: after }, root);
        if (from !== to && before === after) setAside("only moved; `likewise move` does that");
        else found.pairs.push({ path, before, after, beforeFile: `${span.base.slice(0, 7)}:${from}`, afterFile: path });
      }
    }
  }
  return found;
}

function uncommitted(root: string): Span {
  const base = commitNamed(root, "HEAD");
  if (base) return { base };
  throw new InputError(
    "the project has no commit yet, so no file has a before. Commit the old code and then edit it, or give --pairs DIR.",
  );
}

function spanOf(root: string, revision: string): Span {
  const commit = (name: string): string => {
    const id = commitNamed(root, name || "HEAD");
    if (id) return id;
    throw new InputError(`--commit: "${name}" names no commit here. Give one that \`git log\` shows, or a range A..B.`);
  };
  const [, first, dots, last] = /^(.*?)(\.{2,3})(.*)$/.exec(revision) ?? [];
  if (dots) {
    // As in `git log A..B`: what B has gained since the two parted, and nothing of A's own.
    const [from, tip] = [commit(first!), commit(last!)];
    return { base: git(root, ["merge-base", from, tip], { allow: [1] }).trim() || from, tip };
  }
  const tip = commit(revision);
  const base = commitNamed(root, `${tip}^`);
  if (base) return { base, tip };
  throw new InputError(
    `--commit: ${revision} has no parent here, so its files have no before. Give a later commit, or deepen a shallow clone.`,
  );
}

function commitNamed(root: string, name: string): string | undefined {
  const args = ["rev-parse", "--verify", "--quiet", "--end-of-options", `${name}^{commit}`];
  return git(root, args, { allow: [1, 128] }).trim() || undefined;
}

function changesIn(root: string, { base, tip }: Span): FileChange[] {
  const fields = gitList(root, ["diff", "--raw", "-z", "-M", "--ignore-submodules", base, ...(tip ? [tip] : []), "--"]);
  const changes: FileChange[] = [];
  for (let at = 0; at < fields.length;) {
    const [, mode, , , status] = fields[at++]!.split(" ");
    const from = fields[at++]!;
    const to = status!.startsWith("R") ? fields[at++]! : from;
    const isLink = mode === "120000";
    if (!isLink) changes.push(status === "A" ? { to } : status === "D" ? { from } : { from, to });
  }
  const untracked = tip ? [] : gitList(root, ["ls-files", "-z", "-o", "--exclude-standard", "--exclude=node_modules/"]);
  return [...changes, ...untracked.map((to): FileChange => ({ to }))].filter(
    ({ from, to }) => !isReserved(to ?? from!),
  );
}

function textAt(root: string, commit: string | undefined, path: string): string | undefined {
  if (commit) return decode(gitBytes(root, ["cat-file", "--filters", `${commit}:${path}`]))?.text;
  return isFile(join(root, path)) ? decode(readFileSync(join(root, path)))?.text : undefined;
}
