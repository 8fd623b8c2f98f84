// Real examples hold edits that are no part of the migration. A model names them, and is then not pressed to make them.
import type { Difference } from "../../codemods/source/differences.ts";
import { locator } from "../../codemods/source/text/positions.ts";
import { excerpt } from "../../codemods/source/text/wording.ts";
import { lessonsIn, type Demand, type Trial } from "../candidate/gates.ts";
import type { Excuse } from "../candidate/ranking.ts";
import { codeEditsOf, holdsCode, squeezed, type LineEdit } from "../examples/line-edits.ts";
import type { UnrelatedNote } from "./answer.ts";

export interface Unrelated {
  /** Takes in more notes. Returns what is wrong with those that it cannot take. */
  name: (notes: readonly UnrelatedNote[]) => string[];
  taken: readonly UnrelatedNote[];
  why: (trial: Trial, gap: Difference) => string | undefined;
  excuse: Excuse;
}

export function unrelatedEdits(demands: readonly Demand[]): Unrelated {
  const editsOf = new Map(lessonsIn(demands).examples.map((example) => [example, codeEditsOf(example)]));
  const total = [...editsOf.values()].flat().length;
  const reasons = new Map<LineEdit, string>();
  const taken: UnrelatedNote[] = [];

  function take(note: UnrelatedNote): string[] {
    const { path, code, why: reason } = note;
    const edits = [...editsOf]
      .flatMap(([example, all]) => (example.path === path ? all : []))
      .filter((edit) => holdsCode(edit, code));
    if (edits.length === 0) return [`No changed line of ${path} holds \`${excerpt(code)}\`, so that note was ignored.`];
    // Otherwise a recipe that does nothing could be passed off as the best.
    if (new Set([...reasons.keys(), ...edits]).size > total / 2)
      return [`\`${excerpt(code)}\` was not taken as unrelated: at most half of the examples' edits can be.`];
    if (edits.some((edit) => !reasons.has(edit))) taken.push(note);
    for (const edit of edits) reasons.set(edit, `unrelated, says the model: ${reason}`);
    return [];
  }

  function why({ demand: { example }, actual }: Trial, { a, b }: Difference): string | undefined {
    const edits = reasons.size > 0 ? (editsOf.get(example) ?? []) : [];
    if (!edits.some((edit) => reasons.has(edit))) return undefined;
    if (b.start === b.end) {
      const [kept = ""] = actual.slice(a.start, a.end).split("\n").map(squeezed);
      const remover = edits.find((edit) => reasons.has(edit) && squeezed(edit.removed.join("")).includes(kept));
      return remover && reasons.get(remover);
    }
    const locate = locator(example.after);
    const [first, last] = [locate(b.start).line - 1, locate(b.end).line - 1];
    const touched = edits.filter(({ newStart, newEnd }) => newStart <= last && first < newEnd);
    return touched.every((edit) => reasons.has(edit)) && touched[0] ? reasons.get(touched[0]) : undefined;
  }

  return { name: (notes) => notes.flatMap(take), taken, why, excuse: (trial, gap) => why(trial, gap) !== undefined };
}
