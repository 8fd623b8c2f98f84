// Runs a recipe that has steps which see the whole project. All edits are held in a workspace, and judged at the end.
import type { Finding, ProjectEngine, Remarks } from "../engines/engine.ts";
import { InputError, messageOf } from "../errors.ts";
import { grouped } from "../grouped.ts";
import type { Change } from "../journal/change.ts";
import type { Workspace } from "../project/workspace.ts";
import type { MovesStep, Recipe, TsMorphStep } from "../recipe/recipe.ts";
import type { Source } from "../source/language.ts";
import { languageOf } from "../source/languages.ts";
import { decode } from "../source/text/encoding.ts";
import { hashOf } from "../source/text/hash.ts";
import { carried, hunksOf } from "../source/text/hunks.ts";
import { type FileStep, isFileStep, joinRemarks } from "./file-steps.ts";
import { formatterFor } from "./format.ts";
import { migrationOf } from "./memory/migration.ts";
import type { Memory } from "./memory/store.ts";
import { type Migrator, createMigrator } from "./migrator.ts";
import { oldSitesOf } from "./old-sites.ts";
import { type Outcome, textAfter } from "./outcome.ts";
import type { FileRun } from "./run.ts";
import { scopeOf } from "./select.ts";
import { sitesOf } from "./sites.ts";
import { type Setup, localRunner } from "./workers/job.ts";

const MOST_ATTEMPTS = 3;

/** The sites that a step left alone, and the text that they refer to. */
type Declined = Source & { findings: Finding[] };

interface Attempt {
  workspace: Workspace;
  declined: Declined[];
  /** The files that a step could not do, by their path before the run. */
  refused: Map<string, Outcome>;
  remarks: Map<string, Remarks | undefined>;
}

/**
 * One file cannot be taken out of an edit that spans several. So where a file must stay as it was, the steps start
 * over without it, and if they still cannot leave it alone, nothing is changed.
 */
export async function runOnWorkspace(
  setup: Setup,
  openWorkspace: () => Workspace,
  paths: readonly string[],
  memory: Memory,
): Promise<FileRun[]> {
  const { recipe, root } = setup;
  const migrator = createMigrator({ ...recipe, steps: [] }, root, setup.format ? formatterFor(root) : undefined);
  const held = new Map<string, FileRun>();
  for (let attempts = 1; ; attempts++) {
    const open = paths.filter((path) => !held.has(path));
    const attempt = await runAllSteps(setup, openWorkspace(), open, memory);
    const { runs, mustStay } = await judgeAll(setup, attempt, open, migrator, memory);
    for (const run of runs) run.remarks = attempt.remarks.get(run.change?.movedFrom ?? run.path);
    const written = new Set(runs.flatMap(({ change }) => (change ? [change.movedFrom ?? change.path] : [])));
    const sorted = (all: FileRun[]): FileRun[] => all.sort((a, b) => (a.path < b.path ? -1 : 1));
    const alreadyHeld = [...held.values()].filter(({ path }) => !written.has(path));
    if (mustStay.length === 0) return sorted([...runs, ...alreadyHeld]);

    for (const run of mustStay) held.set(run.path, run);
    if (attempts < MOST_ATTEMPTS) continue;
    const reason = `it is part of one edit with ${mustStay[0]!.path}, which has to stay as it was`;
    const others = runs.map((run): FileRun =>
      run.change ? { path: run.change.movedFrom ?? run.path, outcome: { status: "failed", reason } } : run,
    );
    return sorted([...others.filter(({ path }) => !held.has(path)), ...held.values()]);
  }
}

async function runAllSteps(
  setup: Setup,
  workspace: Workspace,
  paths: readonly string[],
  memory: Memory,
): Promise<Attempt> {
  const attempt: Attempt = { workspace, declined: [], refused: new Map(), remarks: new Map() };
  for (const step of setup.recipe.steps) {
    const moves = new Map(workspace.changes().map(({ movedFrom, path }) => [movedFrom, path]));
    const origins = new Map(
      paths.filter((path) => !attempt.refused.has(path)).map((path) => [moves.get(path) ?? path, path]),
    );
    const current = [...origins.keys()].filter((path) => workspace.exists(path));
    const outcomes = isFileStep(step)
      ? await runFileStep(step, setup, attempt, current, memory)
      : await runProjectStep(step, attempt, current, memory);
    for (const [path, outcome] of outcomes) attempt.refused.set(origins.get(path)!, outcome);
  }
  return attempt;
}

async function runFileStep(
  step: FileStep,
  { recipe, root }: Setup,
  { workspace, declined, remarks }: Attempt,
  paths: string[],
  memory: Memory,
): Promise<[string, Outcome][]> {
  const runner = localRunner({ root, recipe: { ...recipe, steps: [step], leftovers: [], checks: [] } });
  const jobs = paths.flatMap((path) => {
    const text = workspace.read(path);
    return text === undefined ? [] : [{ path, text, past: memory(path) }];
  });
  const results = await runner.run(jobs).finally(() => runner.close());
  return jobs.flatMap(({ path, text: before }, i): [string, Outcome][] => {
    const { outcome, remarks: said } = results[i]!;
    remarks.set(path, joinRemarks([remarks.get(path), said]));
    if ("reason" in outcome || isBlocked(outcome)) return [[path, outcome]];
    const text = textAfter(outcome, before);
    if (text !== before) workspace.write(path, text);
    if (outcome.status === "residual") declined.push({ path, text, findings: outcome.sites });
    return [];
  });
}

async function runProjectStep(
  step: TsMorphStep | MovesStep,
  { workspace, declined }: Attempt,
  paths: string[],
  memory: Memory,
): Promise<[]> {
  const engine: ProjectEngine =
    step.kind === "moves"
      ? (await import("../engines/moves/engine.ts")).movesEngine(step)
      : (await import("../engines/ts-morph/engine.ts")).tsMorphEngine(step);
  // A file that is back at its old text has had its migration undone, unless that only renamed it.
  const wasMigrated = (path: string): boolean =>
    memory(path).some(({ before, after }) => before === after || before !== hashOf(workspace.read(path) ?? ""));
  const { residual } = await engine(workspace, paths, wasMigrated).catch((error: unknown) => {
    throw error instanceof InputError
      ? error
      : new InputError(`a ${step.kind} step failed, so nothing was changed: ${messageOf(error)}`);
  });
  for (const { path, ...finding } of residual)
    declined.push({ path, text: workspace.read(path) ?? "", findings: [finding] });
  return [];
}

async function judgeAll(
  setup: Setup,
  { workspace, declined, refused }: Attempt,
  paths: readonly string[],
  migrator: Migrator,
  memory: Memory,
): Promise<{ runs: FileRun[]; mustStay: FileRun[] }> {
  const { recipe } = setup;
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
    const isRepeat = after.path === path && wasLeftSo(before, memory, recipe);
    if (change?.after && isRepeat) workspace.write(path, (after = before).text);
    const findings = [...new Set([path, after.path])]
      .flatMap((each) => declinedIn.get(each) ?? [])
      .flatMap((entry) => carried(entry.findings, entry.text, after.text));

    const isOutside = change && !isRepeat && !takes(path);
    const outcome = isOutside
      ? outOfScope(before, after)
      : (refused.get(path) ?? (await judgeOne(before, after, findings, change, migrator)));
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

function isBlocked(outcome: Outcome): boolean {
  return outcome.status === "residual" && outcome.sites.some(({ blocking }) => blocking);
}
