// Runs a recipe over a project without writing anything.
import { availableParallelism } from "node:os";
import type { Change } from "../journal/change.ts";
import { Workspace } from "../project/workspace.ts";
import type { Recipe } from "../recipe/recipe.ts";
import { candidateReader } from "./selection/candidates.ts";
import { isFileStep } from "./file/file-steps.ts";
import { formatterFor } from "./file/format.ts";
import { type Memory, readMemory } from "./memory/store.ts";
import type { Outcome } from "./outcome.ts";
import { selectFiles } from "./selection/select.ts";
import { type JobResult, type Runner, type Setup, localRunner, runsCode } from "./workers/job.ts";
import { inOrder } from "./workers/in-order.ts";
import { lanes } from "./workers/lanes.ts";
import { workerPool } from "./workers/pool.ts";
import { keepSpareWorkers } from "./workers/spares.ts";

/** Work is weighed in bytes of rule matching. A file costs something however short, and a transform far more. */
const FILE_WEIGHT = 1500;
const TRANSFORM_FACTOR = 6;
const BATCH_WEIGHT = 120_000;
/** Less work than this is done before a worker would have started. */
const WORTH_WORKERS = 600_000;
/** For each worker, so that none waits for the reading while another is on a long file. */
const READ_AHEAD = 2_500_000;
const MOST_FILES_A_BATCH = 1000;

export interface RunOptions extends Omit<Setup, "recipe" | "root"> {
  /** The default is every file that the recipe takes. */
  paths?: readonly string[];
  /** The most workers to start. The default is one a core. */
  workers?: number;
  /** Asked of each file that is worth parsing. One that the caller knows already is passed over as untouched. */
  isKnown?: (path: string, bytes: Buffer) => boolean;
  /** The outcome that a dry run gave for these bytes. It says nothing of a formatter, nor of the old sites. */
  rehearsed?: (path: string, bytes: Buffer) => Outcome | undefined;
  onProgress?: (done: number, total: number) => void;
}

export interface FileRun extends Omit<JobResult, "bytes"> {
  path: string;
  change?: Change;
}

interface Batch {
  files: { path: string; read: Buffer | Outcome; rehearsed?: Outcome }[];
  weight: number;
}

/** Yields every file's outcome, in batches and in the order of the paths. Memory stays flat however many there are. */
export async function* runRecipe(recipe: Recipe, root: string, options: RunOptions = {}): AsyncGenerator<FileRun[]> {
  const paths = options.paths ?? selectFiles(recipe, root);
  if (!recipe.together) return yield* runSeparately(recipe, root, paths, options);
  const { runTogether } = await import("./together/run.ts");
  yield await runTogether(new Workspace(root), recipe.together, paths, async (some) => {
    const runs: FileRun[][] = [];
    for await (const batch of runSeparately(recipe, root, some, options)) runs.push(batch);
    return runs.flat();
  });
}

async function* runSeparately(
  recipe: Recipe,
  root: string,
  paths: readonly string[],
  options: RunOptions,
): AsyncGenerator<FileRun[]> {
  const { format, sites, remember, workers = availableParallelism(), onProgress } = options;
  const setup = { recipe, root, format, sites, remember };
  const memory = readMemory(root, recipe);
  const isFileByFile = recipe.steps.every(isFileStep);
  const hasSpares = keepSpareWorkers(isFileByFile && !runsCode(recipe) ? workers : 0);
  if (!isFileByFile) {
    const { runOnWorkspace } = await import("./workspace/run.ts");
    yield await runOnWorkspace(setup, () => new Workspace(root), paths, memory);
    return;
  }

  const local = localRunner(setup);
  let runner: Runner = local;
  try {
    const batches = readBatches(paths, recipe, candidateReader(root, local.needs, options.isKnown), options.rehearsed);
    const worthWorkers = hasSpares ? 0 : WORTH_WORKERS;
    const first = takeUpTo(batches, worthWorkers);
    if (first.weight >= worthWorkers) runner = (isAllTransforms(setup) ? lanes : workerPool)(setup, workers);

    let done = 0;
    const started = (batch: Batch): Promise<FileRun[]> => runBatch(batch, runner, memory);
    for await (const runs of inOrder([first.batches, batches], started, READ_AHEAD * workers)) {
      onProgress?.((done += runs.length), paths.length);
      yield runs;
    }
  } finally {
    await Promise.all([...new Set([local, runner])].map((each) => each.close()));
  }
}

/** Whether this process would have little to do for each file but wait. */
function isAllTransforms({ recipe, root, format }: Setup): boolean {
  const isLight = recipe.leftovers.length === 0 && !(format && formatterFor(root));
  return isLight && recipe.steps.every(({ kind }) => kind === "jscodeshift");
}

function* readBatches(
  paths: readonly string[],
  recipe: Recipe,
  readFile: (path: string) => Buffer | Outcome,
  rehearsedOf: RunOptions["rehearsed"],
): Generator<Batch> {
  const factor = runsCode(recipe) ? TRANSFORM_FACTOR : 1;
  let batch: Batch = { files: [], weight: 0 };
  for (const path of paths) {
    const read = readFile(path);
    const rehearsed = Buffer.isBuffer(read) ? rehearsedOf?.(path, read) : undefined;
    const weight = Buffer.isBuffer(read) && !rehearsed ? factor * (FILE_WEIGHT + read.length) : 0;
    if (batch.files.length === MOST_FILES_A_BATCH || (batch.weight > 0 && batch.weight + weight > BATCH_WEIGHT)) {
      yield batch;
      batch = { files: [], weight: 0 };
    }
    batch.files.push({ path, read, rehearsed });
    batch.weight += weight;
  }
  if (batch.files.length > 0) yield batch;
}

function takeUpTo(source: Iterator<Batch>, most: number): { batches: Batch[]; weight: number } {
  const taken = { batches: [] as Batch[], weight: 0 };
  while (taken.weight < most) {
    const next = source.next();
    if (next.done) break;
    taken.batches.push(next.value);
    taken.weight += next.value.weight;
  }
  return taken;
}

async function runBatch({ files }: Batch, runner: Runner, memory: Memory): Promise<FileRun[]> {
  const jobs = files.flatMap(({ path, read, rehearsed }) =>
    Buffer.isBuffer(read) ? [{ path, content: read, past: memory(path), rehearsed }] : [],
  );
  const results = (jobs.length > 0 ? await runner.run(jobs) : []).values();
  return files.map(({ path, read }) => {
    if (!Buffer.isBuffer(read)) return { path, outcome: read };
    const { bytes, ...result } = results.next().value!;
    return { path, ...result, ...(bytes && { change: { path, before: read, after: bytes } }) };
  });
}
