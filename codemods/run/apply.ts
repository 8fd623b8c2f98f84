import { resolve } from "node:path";
import type { Remarks } from "../engines/engine.ts";
import type { Change } from "../journal/change.ts";
import { openJournal } from "../journal/journal.ts";
import { listFiles } from "../project/list-files.ts";
import { findRoot } from "../project/root.ts";
import { type TransformSettings, requireBareTransform } from "../recipe/bare.ts";
import { findRecipe } from "../recipe/find.ts";
import { type RolloutOptions, isRollout, requireFitting } from "../rollout/apply/options.ts";
import { formatterFor } from "./file/format.ts";
import { takeRehearsal } from "./memory/rehearsal.ts";
import { notingPackages } from "./packages.ts";
import { type FileReport, type Report, fileReportOf, remarksOf, reportOf } from "./report.ts";
import { type FileRun, runRecipe } from "./run.ts";
import { globFromRoot, selectFiles } from "./selection/select.ts";
import { parseShard } from "./selection/shard.ts";
import { takeSpareListing } from "./workers/spares.ts";
import { writeRuns } from "./write.ts";

export interface ApplyOptions extends RolloutOptions, TransformSettings {
  /** A recipe's name or folder, an ast-grep rule file, or a jscodeshift transform. */
  recipe: string;
  /** Files and folders, from `cwd`. The default is the whole project. */
  paths?: string[];
  cwd?: string;
  /** Takes only files with these endings. */
  extensions?: string[];
  /** Globs, from `cwd`, of files to leave out. */
  ignores?: string[];
  /** The most workers to start. The default is one a core. */
  workers?: number;
  /** Set it to false to leave the project's formatter out. */
  format?: boolean;
  /** Lets the recipe's code run with the user's rights. */
  trust?: boolean;
  /** Gets each file's change, as it is made or would be. */
  onChange?: (change: Change) => void;
  onProgress?: (done: number, total: number) => void;
}

/** Applies a recipe, through the journal. It never calls a model. */
export async function apply(options: ApplyOptions): Promise<Report> {
  const { cwd = process.cwd(), dryRun = false, format = true, trust, shard, onChange, onProgress } = options;
  const root = findRoot(cwd);
  const { parser, extensions, ignores = [], workers } = options;
  const found = findRecipe(root, options.recipe, { cwd, trust, parser, options: options.options, dryRun });
  requireBareTransform(options, found);
  const recipe = { ...found, ignores: [...found.ignores, ...ignores.map((glob) => globFromRoot(root, cwd, glob))] };
  requireFitting(options, recipe);
  const listed = (await takeSpareListing(root)) ?? (options.paths?.length ? undefined : listFiles(root));
  const paths = selectFiles(recipe, root, {
    named: options.paths?.map((path) => resolve(cwd, path)),
    listed,
    shard,
    extensions,
  });

  const files: FileReport[] = [];
  const remarks: ({ path: string } & Remarks)[] = [];
  let total = 0;
  let install: string[] = [];
  const record = (runs: FileRun[]): void => {
    total += runs.length;
    for (const { path, outcome, change, remarks: said } of runs) {
      if (said) remarks.push({ path, ...said });
      if (change) onChange?.(change);
      const file = fileReportOf(path, outcome, change !== undefined);
      if (file) files.push(file);
    }
  };
  const report = (): Report => ({
    ...reportOf(total, files),
    ...remarksOf(remarks),
    ...(install.length > 0 && { install }),
    ...(shard && { shard: parseShard(shard) }),
  });

  const journal = dryRun ? undefined : openJournal(root, `apply ${recipe.name}`);
  try {
    const sites = isRollout(options);
    const isPlain = !sites && !(format && formatterFor(root));
    const rehearsed = isPlain ? takeRehearsal(recipe, root, { listed, dryRun }) : undefined;
    const run = runRecipe(recipe, root, { paths, format, sites, remember: !dryRun, rehearsed, workers, onProgress });
    const batches = notingPackages(run, recipe, root, (lacking) => (install = lacking));
    if (isRollout(options)) {
      const { rollOut } = await import("../rollout/apply/roll-out.ts");
      const { runs, ...notes } = await rollOut(batches, { root, recipe, journal }, options);
      record(runs);
      return { ...report(), ...notes };
    }
    for await (const planned of batches) record(journal ? writeRuns(planned, journal, root, recipe) : planned);
    return report();
  } finally {
    journal?.close();
  }
}
