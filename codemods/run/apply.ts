import { resolve } from "node:path";
import type { Change } from "../journal/change.ts";
import { type Journal, openJournal } from "../journal/journal.ts";
import { findRoot } from "../project/root.ts";
import { findRecipe } from "../recipe/find.ts";
import type { Recipe } from "../recipe/recipe.ts";
import { remember } from "./memory/store.ts";
import { type FileReport, type Report, fileReportOf, reportOf } from "./report.ts";
import { type FileRun, runRecipe } from "./run.ts";
import { selectFiles } from "./select.ts";

export interface ApplyOptions {
  /** A recipe's name or folder, an ast-grep rule file, or a jscodeshift transform. */
  recipe: string;
  /** Files and folders, from `cwd`. The default is the whole project. */
  paths?: string[];
  cwd?: string;
  /** Write nothing. */
  dryRun?: boolean;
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
  const { cwd = process.cwd(), dryRun = false, format = true, trust, onChange, onProgress } = options;
  const root = findRoot(cwd);
  const recipe = findRecipe(root, options.recipe, { cwd, trust });
  const paths = selectFiles(recipe, root, { named: options.paths?.map((path) => resolve(cwd, path)) });

  const journal = dryRun ? undefined : openJournal(root, `apply ${recipe.name}`);
  const files: FileReport[] = [];
  let total = 0;
  try {
    for await (const planned of runRecipe(recipe, root, { paths, format, remember: !dryRun, onProgress })) {
      for (const { path, outcome, change } of journal ? write(planned, journal, root, recipe) : planned) {
        if (change) onChange?.(change);
        const file = fileReportOf(path, outcome, change !== undefined);
        if (file) files.push(file);
      }
      total += planned.length;
    }
  } finally {
    journal?.close();
  }
  return reportOf(total, files);
}

/** A file that the journal refuses has failed, and is as it was. */
function write(runs: FileRun[], journal: Journal, root: string, recipe: Recipe): FileRun[] {
  const changes = runs.flatMap(({ change }) => change ?? []);
  if (changes.length === 0) return runs;
  remember(
    root,
    recipe,
    runs.flatMap(({ migration }) => migration ?? []),
  );
  const refusals = new Map(journal.write(changes).map(({ path, reason }) => [path, reason]));
  return runs.map((run) => {
    const reason = refusals.get(run.path);
    return reason === undefined ? run : { path: run.path, outcome: { status: "failed", reason } };
  });
}
