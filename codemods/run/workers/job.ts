// The work on one file, which is the same in this process and in a worker.
import type { Needs, Remarks } from "../../engines/engine.ts";
import { messageOf } from "../../errors.ts";
import { inTurn } from "../../in-turn.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import type { Source } from "../../source/language.ts";
import { sweepTrees } from "../../source/native-memory.ts";
import { decode, encode } from "../../source/text/encoding.ts";
import { formatterFor } from "../file/format.ts";
import { type Migration, migrationOf } from "../memory/migration.ts";
import { withoutRepeats } from "../memory/replay.ts";
import { createMigrator } from "../file/migrator.ts";
import { oldSitesOf } from "../sites/old-sites.ts";
import { type OldSite, type Outcome, textAfter } from "../outcome.ts";

export interface Setup {
  recipe: Recipe;
  root: string;
  /** Keep files clean under the project's formatter. */
  format?: boolean;
  /** Also find the old form in each file as it stands. */
  sites?: boolean;
  /** Also describe each edit, for the recipe to remember. */
  remember?: boolean;
}

export interface Job {
  path: string;
  /** The bytes of a file on disk, or the text of one that is not. */
  content: Buffer | string;
  past: Migration[];
  /** What the recipe makes of this content, the past aside, where a dry run has shown that. */
  rehearsed?: Outcome;
}

export interface JobResult {
  outcome: Outcome;
  /** For a job with bytes: the new ones, if they differ. */
  bytes?: Buffer;
  oldSites?: OldSite[];
  migration?: Migration;
  remarks?: Remarks;
}

export interface Runner {
  run(jobs: readonly Job[]): Promise<JobResult[]>;
  close(): Promise<void>;
}

export function runsCode({ steps }: Recipe): boolean {
  return steps.some(({ kind }) => kind === "jscodeshift");
}

/** Types, trusted code and `together` look at other files, so their results cannot be kept. */
export function dependsOnTextAlone({ steps, leftovers, checks, together }: Recipe): boolean {
  const rules = [...leftovers, ...checks, ...steps.flatMap((step) => (step.kind === "rules" ? step.rules : []))];
  const isPure = steps.every((step) =>
    step.kind === "jscodeshift" ? step.code.runs === "confined" : step.kind === "rules" || step.kind === "imports",
  );
  return isPure && !together && rules.every((rule) => !rule.types);
}

export function localRunner({ recipe, root, format, sites, remember }: Setup): Runner & { needs: Needs } {
  const migrator = createMigrator(recipe, root, format ? formatterFor(root) : undefined);
  const { fingerprint } = recipe;

  async function runJob(job: Job): Promise<JobResult> {
    const { path, content } = job;
    if (typeof content === "string") return runOnText({ path, text: content }, job);
    const decoded = decode(content);
    if (!decoded) return { outcome: { status: "skipped", reason: "it is binary" } };
    const result = await runOnText({ path, text: decoded.text }, job);
    const after = textAfter(result.outcome, decoded.text);
    try {
      return after === decoded.text ? result : { ...result, bytes: encode(decoded, after) };
    } catch (error) {
      return { oldSites: result.oldSites, outcome: { status: "failed", reason: messageOf(error) } };
    }
  }

  async function runOnText(source: Source, { past, rehearsed }: Job): Promise<JobResult> {
    const { path, text } = source;
    const said: Pick<JobResult, "remarks"> = {};
    const hear = (remarks: Remarks): void => void (said.remarks = remarks);
    const direct: JobResult = sites
      ? await migrator.examine(source, hear)
      : { outcome: rehearsed ?? (await migrator.migrate(source, hear)) };
    const outcome = await withoutRepeats(direct.outcome, source, { migrations: past, fingerprint }, migrator);
    const after = textAfter(outcome, text);
    const result = { ...direct, ...said, outcome };
    if (sites && outcome !== direct.outcome) {
      result.oldSites = oldSitesOf(source, outcome, { rewritten: [], leftovers: [], reason: recipe.description });
    }
    if (remember && after !== text) result.migration = migrationOf(path, text, after, fingerprint);
    return result;
  }

  async function runAll(jobs: readonly Job[]): Promise<JobResult[]> {
    const results: JobResult[] = [];
    for (const job of jobs) {
      results.push(await runJob(job));
      await sweepTrees();
    }
    return results;
  }

  const queue = inTurn();
  return {
    needs: migrator.needs,
    run: (jobs) => queue(() => runAll(jobs)),
    close: () => queue(() => migrator.close()),
  };
}
