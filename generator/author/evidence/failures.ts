// What the gates found, as diffs and errors that say what to repair.
import { diffOf } from "../../../codemods/source/text/patch.ts";
import { fenced } from "../../../model/fences.ts";
import { gapLinesOf } from "../../candidate/gaps.ts";
import { isEdit, problemOf, type Trial } from "../../candidate/gates.ts";
import { excused, type Excuse } from "../../candidate/ranking.ts";
import { clipped, fitted } from "./room.ts";

const SMALLEST_SHARE = 1500;

/** Empty if nothing is wrong. The user's examples come before a model's own cases. */
export function showFailures(trials: readonly Trial[], excuse: Excuse | undefined, room: number): string {
  const failing = trials
    .map((trial) => (excuse ? excused(trial, excuse) : trial))
    .filter((trial) => complaintsOf(trial, 0).length > 0);
  const share = Math.min(Math.max(room / failing.length, SMALLEST_SHARE), room) - 500;
  const entries = failing.map((trial) => {
    const { example, author } = trial.demand;
    const label = author === "model" ? " (a model-written case)" : isEdit(trial.demand) ? "" : " (must not change)";
    return [`### ${example.path}${label}`, ...complaintsOf(trial, share)].join("\n");
  });
  return fitted(entries, room);
}

function complaintsOf(trial: Trial, room: number): string[] {
  const { demand, outcome, gaps, resultBecomes, reportsResult, findsOldForm } = trial;
  const problem = problemOf(trial);
  if (problem) return [`Failed: ${clipped(problem, 400)}`];
  const [site] = outcome.status === "residual" ? outcome.sites : [];
  const complaints: string[] = [];
  if (gaps.length > 0) {
    const diff = gapLinesOf(trial).map(({ line, actual, wanted }) =>
      [`@@ line ${line}`, actual.replace(/^(?=.)/gm, "-"), wanted.replace(/^(?=.)/gm, "+")].filter(Boolean).join("\n"),
    );
    const reported = site
      ? "The file is reported as residual."
      : "Nothing reports this file, so the user would not be told.";
    complaints.push(
      `The recipe gives (-) where it should give (+). ${reported}`,
      fenced(clipped(diff.join("\n"), room), "diff"),
    );
  } else if (site && !demand.residual && (reportsResult || !isEdit(demand))) {
    complaints.push(
      `The result is right, yet line ${site.line} is reported: \`${site.excerpt}\` (${site.reason}). Unless the user left the old form there, that is a false alarm.`,
    );
  }
  if (resultBecomes !== undefined && gaps.length === 0) {
    const again = diffOf(demand.example.path, demand.example.after, resultBecomes);
    complaints.push("Run on the user's result, the recipe changes it again:", fenced(clipped(again, room / 2), "diff"));
  }
  if (isEdit(demand) && !findsOldForm)
    complaints.push("No leftover finds the old form in this file as it was before the edit.");
  return complaints;
}
