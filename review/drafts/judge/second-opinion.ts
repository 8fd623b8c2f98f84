import { diffOf } from "../../../codemods/source/text/patch.ts";
import { fenced } from "../../../model/fences.ts";
import { ModelError, type Model } from "../../../model/model.ts";
import { instructions } from "../prompt/prompt.ts";
import type { Draft } from "../store.ts";

const VERDICT = /^\W*(APPROVE|REJECT)\w*\b[*:. ]*([^]*)/im;

/** Has a second model judge the diff. No verdict is no fault of the draft's, so that only earns a flag. */
export async function withSecondOpinion(draft: Draft, reviewer: Model, background: string): Promise<Draft> {
  const diff = fenced(diffOf(draft.path, draft.base, draft.text), "diff");
  const flagged = (why: string): Draft => ({
    ...draft,
    flags: [...draft.flags, { reason: `${reviewer.name} gave no verdict: ${why}` }],
  });
  try {
    const { text } = await reviewer.ask([
      { role: "system", content: instructions("reviewer") },
      { role: "user", content: `${background}\n\n# The diff to judge\n\n${diff}` },
    ]);
    const [, verdict, why = ""] = VERDICT.exec(text) ?? [];
    if (!verdict) return flagged(text.slice(0, 200));
    const problems =
      verdict.toUpperCase() === "REJECT" ? [why.trim().slice(0, 1000) || "rejected, with no reason"] : [];
    return { ...draft, checks: [...draft.checks, { name: "reviewer", problems }] };
  } catch (error) {
    if (error instanceof ModelError && !error.stopsRun) return flagged(error.message);
    throw error;
  }
}
