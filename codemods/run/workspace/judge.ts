// Gives each file its outcome, once the steps have left their edits in a workspace.
import type { Finding } from "../../engines/engine.ts";
import { grouped } from "../../grouped.ts";
import type { Change } from "../../journal/change.ts";
import type { Workspace } from "../../project/workspace.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import type { Source } from "../../source/language.ts";
import { languageOf, limitProblem, parse } from "../../source/languages.ts";
import { applyEdits } from "../../source/text/edits.ts";
import { decode } from "../../source/text/encoding.ts";
import { hashOf } from "../../source/text/hash.ts";
import { carried, hunksOf } from "../../source/text/hunks.ts";
import { migrationOf } from "../memory/migration.ts";
import type { Memory } from "../memory/store.ts";
import type { Migrator } from "../file/migrator.ts";
import { oldSitesOf } from "../sites/old-sites.ts";
import { type Outcome, isBlocked, textAfter } from "../outcome.ts";
import type { FileRun } from "../run.ts";
import { scopeOf } from "../selection/select.ts";
import { sitesOf } from "../sites/sites.ts";
import type { Setup } from "../workers/job.ts";
import type { Attempt } from "./steps.ts";

/** `mustStay` holds the changed files that have to be as they were, so that the attempt cannot stand. */
export async function judgeAll(
  setup: Setup,
  { workspace, declined, refused }: Attempt,
  paths: readonly string[],
  migrator: Migrator,
  memory: Memory,
): Promise<{ runs: FileRun[]; mustStay: FileRun[] }> {
  const { recipe, root } = setup;
  const changes = new Map(workspace.changes().map((change) => [change.movedFrom ?? change.path, change]));
  const moved = new Set([...changes.values()].map(({ movedFrom, path }) => movedFrom && path));
  const mentioned = declined.map(({ path }) => path).filter((path) => !moved.has(path));
  const declinedIn = grouped(declined, ({ path }) => path);
  const takes = scopeOf(recipe);
  const [runs, mustStay]: [FileRun[], FileRun[]] = [[], []];

  for (const path of new Set([...paths, ...changes.keys(), ...mentioned])) {
    const change = changes.get(path);
    const before = {
      path,
      text: change ? ((change.before && decode(change.before)?.text) ?? "") : (workspace.read(path) ?? ""),
    };
    let after = { path: change?.path ?? path, text: workspace.read(change?.path ?? path) ?? "" };
    const isRepeat =
      after.path === path && wasLeftSo(before, memory, recipe) && !onlyCommentsDiffer(before, after, root);
    if (change?.after && isRepeat) workspace.write(path, (after = before).text);
    const findings = [...new Set([path, after.path])]
      .flatMap((each) => declinedIn.get(each) ?? [])
      .flatMap((entry) => carried(entry.findings, entry.text, after.text));

    const isOutside = change && !isRepeat && !takes(path);
    const outcome = isOutside
      ? outOfScope(before, after)
      : (asItWas(refused.get(path), before) ?? (await judgeOne(before, after, findings, change, migrator)));
    const oldSites = setup.sites
      ? oldSitesOf(before, outcome, {
          rewritten: [],
          leftovers: migrator.leftovers(before),
          reason: recipe.description,
        })
      : undefined;
    if (!change || isRepeat || isOutside) runs.push({ path, outcome, oldSites });
    else if ("reason" in outcome || isBlocked(outcome)) mustStay.push({ path, outcome, oldSites });
    else
      runs.push({
        path: after.path,
        outcome,
        oldSites,
        change,
        migration: migrationOf(after.path, before.text, textAfter(outcome, after.text), recipe.fingerprint),
      });
  }
  return { runs: withFinalBytes(runs, workspace), mustStay };
}

function judgeOne(
  before: Source,
  after: Source,
  findings: Finding[],
  change: Change | undefined,
  migrator: Migrator,
): Promise<Outcome> | Outcome {
  if (change && !change.after) return { status: "migrated", text: "" };
  if (languageOf(before.path) && languageOf(after.path)) return migrator.judge(before, after, findings);
  if (findings.length > 0) return { status: "residual", text: after.text, sites: sitesOf(after, findings) };
  return change ? { status: "migrated", text: after.text } : { status: "untouched" };
}

/** A step's sites refer to what the steps before it made of the file, which is not kept. */
function asItWas(outcome: Outcome | undefined, before: Source): Outcome | undefined {
  if (outcome?.status !== "residual" || outcome.text === before.text) return outcome;
  return { ...outcome, text: before.text, sites: sitesOf(before, carried(outcome.sites, outcome.text, before.text)) };
}

function outOfScope(before: Source, after: Source): Outcome {
  const reason = "a step would change this file, but the recipe's `files` and `ignores` leave it out";
  const range = hunksOf(before.text, after.text)[0]?.old ?? { start: 0, end: 0 };
  return { status: "residual", text: before.text, sites: sitesOf(before, [{ ...range, reason }]) };
}

/** The formatter may have changed a text since the steps wrote it. */
function withFinalBytes(runs: FileRun[], workspace: Workspace): FileRun[] {
  for (const { path, outcome, change } of runs) {
    const text = workspace.read(path);
    if (change?.after && text !== undefined && textAfter(outcome, text) !== text)
      workspace.write(path, textAfter(outcome, text));
  }
  const changes = new Map(workspace.changes().map((change) => [change.path, change]));
  return runs.map((run) => (run.change ? { ...run, change: changes.get(run.path) } : run));
}

/** Whether the file is just as this recipe, or the person who wrote an example, left it. */
function wasLeftSo({ path, text }: Source, memory: Memory, { fingerprint }: Recipe): boolean {
  const last = memory(path).at(-1);
  return last !== undefined && (last.by ?? fingerprint) === fingerprint && last.after === hashOf(text);
}

/** That cannot migrate a site twice. It is how a step keeps its own notes in a file up to date. */
function onlyCommentsDiffer(before: Source, after: Source, root: string): boolean {
  if (before.text === after.text || !languageOf(before.path) || limitProblem(before) || limitProblem(after))
    return false;
  const [a, b] = [before, after].map((source) => {
    const cuts = parse(source, root)
      .comments()
      .map((comment) => ({ ...comment, text: "" }));
    // In JSX, a comment comes with braces.
    return applyEdits(source.text, cuts).replace(/\{\s*\}|\s/g, "");
  });
  return a === b;
}
