// Which of two candidates is the better: the one with the lower cost on the user's examples and cases.
import type { Difference } from "../../codemods/source/differences.ts";
import type { Example } from "../examples/example.ts";
import { parsed } from "../examples/parsed.ts";
import { isEdit, isFound, passes, type Trial, type Verdict } from "./gates.ts";

/** An example that is not reproduced costs 1, plus the share of its edit that is missing or wrong, plus these. */
const COSTS = { silent: 0.5, changesWhatMustStay: 4, varies: 4, changesResult: 0.3, blind: 0.2, falseAlarm: 0.05 };

/** Tells the gaps that are no part of the migration, and so are held against no candidate. */
export type Excuse = (trial: Trial, gap: Difference) => boolean;

/** A model's cases count only where the user has given none, so they never outrank the user's. */
export function costOf({ trials }: Verdict, root: string, excuse: Excuse = () => false): number {
  const users = trials.filter(({ demand }) => demand.author === "user");
  const counted = users.some(({ demand }) => isEdit(demand)) ? users : trials;
  return counted.reduce((sum, trial) => sum + costOfTrial(excused(trial, excuse), root), 0);
}

export function excused(trial: Trial, excuse: Excuse): Trial {
  return { ...trial, gaps: trial.gaps.filter((gap) => !excuse(trial, gap)) };
}

/** Whether a demand of the user's that `earlier` met is no longer met. Both were judged on the same demands. */
export function losesGround(later: Verdict, earlier: Verdict): boolean {
  return earlier.trials.some(
    (trial, i) => trial.demand.author === "user" && passes(trial) && !passes(later.trials[i]!),
  );
}

/**
 * Where `later` closes some of an example's gaps, those that both leave, such as an edited comment. Held against it,
 * they would make a recipe that does nothing, and reports so, the better one.
 */
export function gapsInCommon(later: Verdict, earlier: Verdict): Excuse {
  return ({ demand }, { b }) => {
    const gapsOf = ({ trials }: Verdict): Difference[] => trials.find((trial) => trial.demand === demand)?.gaps ?? [];
    const [now, before] = [gapsOf(later), gapsOf(earlier)];
    const holdsIt = (gaps: Difference[]): boolean => gaps.some((gap) => gap.b.start === b.start && gap.b.end === b.end);
    return now.length < before.length && holdsIt(now) && holdsIt(before);
  };
}

function costOfTrial(trial: Trial, root: string): number {
  const { demand, outcome, actual, gaps } = trial;
  const isReported = outcome.status === "residual" || outcome.status === "failed";
  if (!isEdit(demand)) {
    if (gaps.length > 0) return COSTS.changesWhatMustStay;
    if (demand.residual) return isReported ? 0 : COSTS.silent;
    return isReported ? COSTS.falseAlarm : 0;
  }
  const flaws =
    (trial.varies ? COSTS.varies : 0) +
    (trial.resultBecomes !== undefined ? COSTS.changesResult : 0) +
    (trial.findsOldForm ? 0 : COSTS.blind);
  // A step may ask for a look at what it wrote. That it guessed right in an example is no fault.
  const isMisreported = demand.residual ? !isReported : isReported && trial.reportsResult;
  if (gaps.length === 0) return flaws + (isMisreported ? COSTS.falseAlarm : 0);
  const share = sizeOf(gaps, actual, demand.example.after) / editSize(demand.example, root);
  return flaws + 1 + Math.min(share, 2) + (isFound(outcome) || outcome.status === "failed" ? 0 : COSTS.silent);
}

function editSize(example: Example, root: string): number {
  return Math.max(sizeOf(parsed(example, root).edit(), example.before, example.after), 1);
}

function sizeOf(gaps: readonly Difference[], textA: string, textB: string): number {
  const code = gaps.map(({ a, b }) => textA.slice(a.start, a.end) + textB.slice(b.start, b.end)).join("");
  return code.replace(/\s+/g, "").length;
}
