// Residual files to checked drafts. Nothing here writes a source file.
import { InputError } from "../../codemods/errors.ts";
import { stateFolder, statePath } from "../../codemods/project/state.ts";
import { formatterFor } from "../../codemods/run/file/format.ts";
import { selectFiles } from "../../codemods/run/selection/select.ts";
import { namedModel } from "../../generator/named-model.ts";
import type { ModelOptions } from "../../model/model.ts";
import { locate, residualFiles, type Target } from "../residual.ts";
import { createJudge } from "./judge/judge.ts";
import { planDrafts } from "./plan.ts";
import { estimateOf, reportOf, type DraftReport, type Estimate } from "./report.ts";
import { draftStore } from "./store.ts";
import { workThrough } from "./work.ts";

export interface DraftOptions extends Target {
  model?: ModelOptions;
  /** A second model, at the same server, that judges each diff. */
  reviewer?: string;
  /** A shell command that tests a draft, in a copy of the project. `{file}` stands for the drafted file. */
  verify?: string;
  /** How many answers a file may take. Default: 3. */
  tries?: number;
  /** `2/8` takes the second eighth of the files. */
  shard?: string;
  /** Send nothing, and report what would be sent. */
  dryRun?: boolean;
  /** Called before anything is sent. */
  onEstimate?: (estimate: Estimate) => void;
  onProgress?: (done: number, total: number) => void;
}

/** Each draft is stored as it is finished, so a run that stops for any reason is resumed by running it again. */
export async function draft(options: DraftOptions): Promise<DraftReport> {
  const { verify, tries = 3, shard, dryRun, onEstimate, onProgress } = options;
  const { root, recipe, named } = locate(options);
  const model = namedModel(options.model, statePath(root, "answers"));
  if (!model && !dryRun) {
    throw new InputError(
      "draft needs a model. Give --model NAME or --model-command CMD, " +
        `or fix the files by hand with \`likewise review ${options.recipe}\`.`,
    );
  }

  const store = draftStore(root, recipe.name);
  const paths = selectFiles(recipe, root, { named, shard });
  // A step that sees the whole project reports on other files too.
  const asked = named?.length || shard ? new Set(paths) : undefined;
  const files = (await residualFiles(root, recipe, { paths })).filter(({ path }) => asked?.has(path) ?? true);
  const judge = createJudge(root, recipe, verify);
  try {
    const extraChecks = [...(verify ? ["verify"] : []), ...(options.reviewer ? ["reviewer"] : [])];
    const plan = await planDrafts(files, { root, recipe, store, judge, modelName: model?.name, extraChecks });
    const estimate = estimateOf(plan, options.model?.prices);
    onEstimate?.(estimate);
    if (!model || dryRun) return reportOf(recipe.name, plan, estimate);

    // The cache makes its own folder, which must not come before the state's ignore file.
    stateFolder(root);
    const reviewer = options.reviewer ? model.sibling(options.reviewer) : undefined;
    const drafter = { model, reviewer, judge, tries, format: formatterFor(root), writePrompt: plan.writePrompt };
    return reportOf(recipe.name, plan, estimate, await workThrough(plan, { root, recipe, store, drafter, onProgress }));
  } finally {
    await judge.close();
  }
}
