// Works through a plan. The model drafts one file of each shape, and the rest only where that draft does not carry over.
import type { Recipe } from "../../codemods/recipe/recipe.ts";
import { limiter } from "../../model/limiter.ts";
import { ModelError, type Usage } from "../../model/model.ts";
import { statusOf } from "../queue.ts";
import { draftWithModel, judged, type Drafter } from "./converse.ts";
import { deriveDrafts, groupByShape } from "./derive.ts";
import type { Plan } from "./plan.ts";
import { BY_HAND, BY_LEARNER, failedChecks, type Draft, type DraftStore } from "./store.ts";

export interface Work {
  /** By path: the draft, or why the model gave none. A file that the run never got to is absent. */
  results: Map<string, Draft | ModelError>;
  /** Why the run ended early. */
  stopped?: string;
  spent: Usage;
}

interface Workplace {
  root: string;
  recipe: Recipe;
  store: DraftStore;
  drafter: Drafter;
  onProgress?: (done: number, total: number) => void;
}

type PlannedTask = Plan["tasks"][number];

export async function workThrough(plan: Plan, { root, recipe, store, drafter, onProgress }: Workplace): Promise<Work> {
  const results: Work["results"] = new Map();
  const [inTurn, learning] = [limiter(drafter.model.concurrency), limiter(1)];
  let halt: unknown;

  async function draftShape(members: (PlannedTask | Plan["kept"][number])[]): Promise<void> {
    const tasks = members.filter((member) => "prompt" in member);
    const earlier = members.flatMap((member) =>
      "draft" in member && statusOf(member.draft, member.file.onDisk) === "passed" ? member.draft : [],
    );
    if (tasks.length === 0) return;
    const pattern = earlier.find(({ author }) => author !== BY_LEARNER) ?? (await run(tasks.shift()!));

    const alike = tasks.filter(({ rejected, standing }) => !rejected && !standing).map(({ file }) => file);
    const canTeach = pattern?.verdict === "edit" && failedChecks(pattern).length === 0 && alike.length > 0;
    const derived = canTeach ? await learning(() => deriveDrafts(root, recipe, pattern, alike)) : undefined;
    await Promise.all(tasks.map((task) => run(task, derived?.get(task.file.path))));
  }

  /** After a halt, what is under way is finished and kept, and nothing more is begun. */
  function run(task: PlannedTask, derived?: Draft): Promise<Draft | undefined> {
    return inTurn(async () => {
      if (halt) return undefined;
      try {
        const draft = await draftFile(task, task.standing ?? derived);
        store.save(draft);
        results.set(draft.path, draft);
        return draft;
      } catch (error) {
        if (error instanceof ModelError && !error.stopsRun) results.set(task.file.path, error);
        else halt ??= error;
        return undefined;
      } finally {
        if (drafter.model.spent().calls > 0) store.noteSpent(drafter.model.spent());
        onProgress?.(results.size, plan.tasks.length);
      }
    });
  }

  async function draftFile(task: PlannedTask, free: Draft | undefined): Promise<Draft> {
    const checked = free && (await judged(free, task, drafter));
    if (checked && (failedChecks(checked).length === 0 || checked.author === BY_HAND)) return checked;
    return draftWithModel(task, drafter);
  }

  onProgress?.(0, plan.tasks.length);
  await Promise.all(groupByShape([...plan.tasks, ...plan.kept]).map(draftShape));
  if (halt && !(halt instanceof ModelError)) throw halt;
  return { results, stopped: halt instanceof ModelError ? halt.message : undefined, spent: drafter.model.spent() };
}
