import { costOf, type Prices } from "../../model/budget.ts";
import { ModelError, estimateTokens, redactSecrets, transcript, type Usage } from "../../model/model.ts";
import type { EntryStatus } from "../entry.ts";
import { statusOf } from "../queue.ts";
import { groupByShape } from "./derive.ts";
import type { Plan } from "./plan.ts";
import { TOKENS_OF_ANSWER } from "./prompt/size.ts";
import type { CheckResult, Draft, Flag } from "./store.ts";
import type { Work } from "./work.ts";

export interface Estimate {
  files: number;
  /** Files of one shape often take one call between them. */
  shapes: number;
  /** If each file takes one call. */
  tokens: number;
  cost?: number;
}

export interface DraftReport {
  formatVersion: 1;
  recipe: string;
  estimate: Estimate;
  /** Every residual file, whichever run drafted it. */
  files: FileDraft[];
  /** By this run. A dry run has none. */
  spent?: Usage;
  /** Why the run ended early. */
  stopped?: string;
}

export interface FileDraft {
  path: string;
  /** `withheld`: it is never sent. `unanswered`: the model gave no answer. */
  status: EntryStatus | "withheld" | "unanswered";
  /** Why it is withheld or unanswered, or what the draft's author says. */
  reason?: string;
  author?: string;
  checks?: CheckResult[];
  flags?: Flag[];
  /** In a dry run, what would be sent. */
  prompt?: string;
}

export function estimateOf({ tasks }: Plan, prices?: Prices): Estimate {
  const inputTokens = tasks.reduce((sum, { prompt }) => sum + estimateTokens(prompt.messages), 0);
  const outputTokens = tasks.length * TOKENS_OF_ANSWER;
  return {
    files: tasks.length,
    shapes: groupByShape(tasks).length,
    tokens: inputTokens + outputTokens,
    cost: prices && costOf({ inputTokens, outputTokens }, prices),
  };
}

/** With no `work`, the report of a dry run. */
export function reportOf(recipe: string, plan: Plan, estimate: Estimate, work?: Work): DraftReport {
  const files: FileDraft[] = [
    ...plan.tasks.map(({ file: { path }, prompt }): FileDraft => {
      if (!work) return { path, status: "undrafted", prompt: redactSecrets(transcript(prompt.messages)) };
      const result = work.results.get(path);
      if (result instanceof ModelError) return { path, status: "unanswered", reason: result.message };
      return result ? describe(result) : { path, status: "undrafted" };
    }),
    ...plan.kept.map(({ draft }) => describe(draft)),
    ...plan.withheld.map((file): FileDraft => ({ ...file, status: "withheld" })),
  ];
  files.sort((a, b) => (a.path < b.path ? -1 : 1));
  return { formatVersion: 1, recipe, estimate, files, spent: work?.spent, stopped: work?.stopped };
}

function describe(draft: Draft): FileDraft {
  const { path, base, note, author, checks, flags } = draft;
  return { path, status: statusOf(draft, base), reason: note || undefined, author, checks, flags };
}
