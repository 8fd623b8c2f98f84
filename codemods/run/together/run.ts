// A recipe's `together`: files that import each other change all or not at all.
import type { Workspace } from "../../project/workspace.ts";
import { textAfter } from "../outcome.ts";
import type { FileRun } from "../run.ts";
import { sitesOf } from "../sites/sites.ts";
import { type Group, groupsUsing } from "./groups.ts";

const HELD_HINT =
  "The steps can migrate this file. Finish the one that holds it back, and apply the recipe again: it needs no draft.";

export async function runTogether(
  workspace: Workspace,
  modules: readonly string[],
  paths: readonly string[],
  runSeparately: (paths: string[]) => Promise<FileRun[]>,
): Promise<FileRun[]> {
  const groups = groupsUsing(workspace, modules);
  const members = new Set(groups.flatMap((group) => group.paths));
  const runs = new Map(paths.map((path): [string, FileRun] => [path, { path, outcome: { status: "untouched" } }]));
  for (const run of await runSeparately(paths.filter((path) => members.has(path)))) runs.set(run.path, run);

  for (const group of groups) {
    const reason = obstacleIn(group, runs);
    if (reason === undefined) continue;
    for (const run of group.paths.flatMap((path) => runs.get(path) ?? [])) {
      const held = heldBack(run, workspace.read(run.path) ?? "", reason);
      runs.set(run.path, group.paths.length > 1 ? markedTogether(held) : held);
    }
  }
  return [...runs.values()];
}

function obstacleIn({ paths, direct }: Group, runs: Map<string, FileRun>): string | undefined {
  const stuck = paths.find((path) => {
    const outcome = runs.get(path)?.outcome;
    if (outcome?.status === "residual") return outcome.sites.some(({ blocking }) => blocking);
    return outcome !== undefined && "reason" in outcome;
  });
  if (stuck) return `it only works together with ${stuck}, which has to stay as it was`;
  const absent = direct.find((path) => !runs.has(path));
  return absent && `it only works together with ${absent}, which is not part of this run`;
}

function heldBack(run: FileRun, text: string, reason: string): FileRun {
  const { path, outcome, oldSites, remarks } = run;
  if (textAfter(outcome, text) === text) return run;
  const firstLine = { start: 0, end: /^.*/.exec(text)![0].length };
  const sites = sitesOf({ path, text }, [{ ...firstLine, reason, hint: HELD_HINT, blocking: true }]);
  const left = oldSites?.map((site) => ({ ...site, fate: "residual" as const }));
  return { path, outcome: { status: "residual", text, sites }, oldSites: left, remarks };
}

function markedTogether(run: FileRun): FileRun {
  const { outcome } = run;
  if (outcome.status !== "residual") return run;
  return { ...run, outcome: { ...outcome, sites: outcome.sites.map((site) => ({ ...site, together: true })) } };
}
