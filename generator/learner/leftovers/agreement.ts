// Three files that each show something else are a sign that the other files will show yet more.
import type { Change, Diff } from "../diff/diff.ts";
import { distinct } from "../distinct.ts";
import type { Verdict } from "../search/judge.ts";
import { cameOutRight, fallsShort, type Trial } from "../trial.ts";

function isRecurring({ hits }: { hits: readonly { diff: Diff }[] }): boolean {
  return distinct(hits, ({ diff }) => diff).length > 1;
}

export function undoneIn(trial: Trial): Change[] {
  return trial.diff.changes.filter(({ before }) => !cameOutRight(before, trial));
}

/** The changes that no rule makes, and those whose rule no other example bears out. */
export function unconfirmedIn(trial: Trial, rules: readonly Verdict[]): Change[] {
  const own = rules.filter((rule) => !isRecurring(rule)).flatMap(({ hits }) => hits.flatMap((hit) => hit.explains));
  return [...new Set([...undoneIn(trial), ...trial.diff.changes.filter((change) => own.includes(change))])];
}

/** Whether each of several examples has an edit that the others do not teach. */
export function disagree(trials: readonly Trial[], rules: readonly Verdict[]): boolean {
  const standsAlone = (trial: Trial): boolean => fallsShort(trial) || unconfirmedIn(trial, rules).length > 0;
  return trials.length > 1 && trials.every(standsAlone);
}
