// One commit a group of migrated files, holding nothing but the migration.
import { posix } from "node:path";
import { InputError, messageOf } from "../../errors.ts";
import { grouped } from "../../grouped.ts";
import { git, gitList, requireGit } from "../../project/git.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import type { Report } from "../../run/report.ts";
import type { FileRun } from "../../run/run.ts";
import { count, excerpt } from "../../source/text/wording.ts";
import { NO_OWNER, ownersIn } from "../owners.ts";

const MOST_LISTED = 20;

type Commits = Required<Pick<Report, "commits" | "uncommitted">>;

export interface Committer {
  /** Call it just before the files are written, to learn which hold other work. */
  noteCleanFiles(): void;
  commit(runs: readonly FileRun[]): Commits;
}

/** Throws at once where no commit could be made. */
export function committerFor(root: string, recipe: Recipe, by: "dir" | "owner"): Committer {
  requireCommittable(root);
  const groupOf = by === "dir" ? (path: string): string => posix.dirname(path) : ownersIn(root);
  if (!groupOf) throw new InputError("--commit-by owner needs a CODEOWNERS file. Add one, or use --commit-by dir.");
  let clean = new Set<string>();

  return {
    noteCleanFiles: () => void (clean = cleanFiles(root)),
    commit(runs) {
      const changed = runs.filter(({ change }) => change);
      const groups = grouped(
        changed.filter(({ path }) => clean.has(path)),
        ({ path }) => groupOf(path),
      );
      return {
        commits: [...groups].map(([group, members]) => ({
          group,
          files: members.length,
          ...commitOf(root, members, messageFor(recipe, placeOf(group, by), members)),
        })),
        uncommitted: changed.map(({ path }) => path).filter((path) => !clean.has(path)),
      };
    },
  };
}

function requireCommittable(root: string): void {
  requireGit(root, "--commit-by");
  const has = (name: string): boolean => git(root, ["rev-parse", "--verify", "--quiet", name], { allow: [1] }) !== "";
  if (!has("HEAD")) throw new InputError("--commit-by needs a first commit to build on. Commit the project first.");
  if (has("MERGE_HEAD") || has("CHERRY_PICK_HEAD")) {
    throw new InputError("--commit-by cannot commit during a merge or a cherry-pick. Finish that first.");
  }
  for (const identity of ["GIT_AUTHOR_IDENT", "GIT_COMMITTER_IDENT"]) {
    if (git(root, ["var", identity], { allow: [128] }) !== "") continue;
    throw new InputError("--commit-by needs to know who you are. Set git's user.name and user.email.");
  }
}

/** The files that are as HEAD has them, staged and on disk. Git does not look at one marked assume-unchanged. */
function cleanFiles(root: string): Set<string> {
  const watched = gitList(root, ["ls-files", "-z", "-v"]).filter((entry) => entry.startsWith("H "));
  const clean = new Set(watched.map((entry) => entry.slice(2)));
  const dirty = gitList(root, ["status", "--porcelain", "-z", "--no-renames", "--untracked-files=no"]);
  for (const entry of dirty) clean.delete(entry.slice(3));
  return clean;
}

/** `--only` commits these paths and leaves whatever else is staged as it is. The project's hooks run. */
function commitOf(root: string, runs: readonly FileRun[], message: string): { commit: string } | { problem: string } {
  // Hooks inherit the environment, and their own globs must keep working.
  const options = {
    input: runs.map(({ path }) => `:(literal)${path}\0`).join(""),
    env: { GIT_LITERAL_PATHSPECS: "0" },
  };
  try {
    git(root, ["commit", "--quiet", "--only", "-m", message, "--pathspec-from-file=-", "--pathspec-file-nul"], options);
    return { commit: git(root, ["rev-parse", "HEAD"]).trim() };
  } catch (error) {
    return { problem: excerpt(messageOf(error), 300) };
  }
}

function placeOf(group: string, by: "dir" | "owner"): string {
  if (by === "dir") return group === "." ? "the top folder" : group;
  return group === NO_OWNER ? "files with no owner" : `the files of ${group}`;
}

function messageFor({ name, description }: Recipe, place: string, runs: readonly FileRun[]): string {
  const migrated = runs.flatMap(({ oldSites = [] }) => oldSites).filter(({ fate }) => fate === "migrated");
  const left = runs.flatMap(({ path, outcome }) =>
    outcome.status === "residual"
      ? outcome.sites.map((site) => `- ${path}:${site.line} ${excerpt(site.reason, 200)}`)
      : [],
  );
  const listed =
    left.length > MOST_LISTED ? [...left.slice(0, MOST_LISTED), `- and ${left.length - MOST_LISTED} more`] : left;
  return [
    `Apply ${name} to ${place}`,
    description,
    `likewise migrated ${count(migrated.length, "site")} in ${count(runs.length, "file")}.`,
    ...(left.length > 0 ? [["Still to migrate in these files:", ...listed].join("\n")] : []),
  ].join("\n\n");
}
