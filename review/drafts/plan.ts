// Which residual files need a draft, and what would be sent for each.
import { listFiles } from "../../codemods/project/list-files.ts";
import type { Recipe } from "../../codemods/recipe/recipe.ts";
import { languageOf } from "../../codemods/source/languages.ts";
import { isSecretFile } from "../../model/model.ts";
import { statusOf } from "../queue.ts";
import { textOnDisk, type ResidualFile } from "../residual.ts";
import type { Task } from "./converse.ts";
import type { Judge } from "./judge/judge.ts";
import { promptWriter, type PromptWriter } from "./prompt/prompt.ts";
import { USUAL_ROOM } from "./prompt/size.ts";
import { BY_HAND, isFresh, type Draft, type DraftStore } from "./store.ts";

export interface Plan {
  /** `standing` is a draft that passed before, and lacks only a check that is asked for now. */
  tasks: (Task & { standing?: Draft })[];
  /** Files whose drafts stay as they are. */
  kept: { file: ResidualFile; draft: Draft }[];
  withheld: { path: string; reason: string }[];
  writePrompt: PromptWriter;
}

export interface Setting {
  root: string;
  recipe: Recipe;
  store: DraftStore;
  judge: Judge;
  modelName?: string;
  /** The names of the checks that flags have added. */
  extraChecks: string[];
}

export async function planDrafts(files: ResidualFile[], setting: Setting): Promise<Plan> {
  const { root, recipe, store, judge, extraChecks } = setting;
  const sendable = new Set(listFiles(root).filter((path) => !isSecretFile(path)));
  const accepted = store
    .all()
    .filter((draft) => draft.decision === "accepted" && sendable.has(draft.path))
    .filter((draft) => !isFresh(draft, textOnDisk(root, draft.path)))
    .map(({ path, base, text }) => ({ path, before: base, after: text }));
  const plan: Plan = { tasks: [], kept: [], withheld: [], writePrompt: promptWriter(root, recipe, accepted, sendable) };

  for (const file of files) {
    const { path } = file;
    const draft = store.get(path);
    const status = statusOf(draft, file.onDisk);
    const lacksCheck =
      status === "passed" && extraChecks.some((name) => !draft!.checks.some((check) => check.name === name));
    if (draft && !lacksCheck && !needsRedraft(draft, file, setting)) plan.kept.push({ file, draft });
    else if (!sendable.has(path))
      plan.withheld.push({ path, reason: "it is ignored or holds secrets, so it is never sent" });
    else if (!languageOf(path)) plan.withheld.push({ path, reason: "it is in no language that likewise can check" });
    else {
      const assignment = {
        file,
        sites: await judge.sitesOf(file),
        rejected: draft?.comment && status === "rejected" ? draft : undefined,
      };
      const prompt = plan.writePrompt(assignment, USUAL_ROOM);
      if (prompt) plan.tasks.push({ ...assignment, prompt, standing: lacksCheck ? draft : undefined });
      else plan.withheld.push({ path, reason: "the code at its sites is too long to send" });
    }
  }
  return plan;
}

/** A model is not asked again what it has failed at, but another model is. A person's own edit is never replaced. */
function needsRedraft(draft: Draft, file: ResidualFile, { modelName }: Setting): boolean {
  const status = statusOf(draft, file.onDisk);
  if (status === "rejected") return draft.comment !== undefined;
  if (status === "failed" || status === "cannot")
    return modelName !== undefined && ![modelName, BY_HAND].includes(draft.author);
  return status === "stale" || status === "undrafted";
}
