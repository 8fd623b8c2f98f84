// With `small -> medium` and `medium -> large`, a second run would take its own results for the old form.
// So a file that was migrated before is rewound to its old lines and migrated from there. That gives the same results
// again, and still migrates whatever has been added since.
import type { Source } from "../../source/language.ts";
import { type Edit, applyEdits } from "../../source/text/edits.ts";
import { hashOf } from "../../source/text/hash.ts";
import { hunksOf } from "../../source/text/hunks.ts";
import { overlapFinder } from "../../source/text/range-index.ts";
import type { Migrator } from "../file/migrator.ts";
import { type Outcome, textAfter } from "../outcome.ts";
import type { Migration } from "./migration.ts";
import { stillInEffect } from "./store.ts";

const MOST_REPLAYS = 3;

/** `direct` is the outcome with no regard for the past. The result holds back those of its edits that would repeat it. */
export async function withoutRepeats(
  direct: Outcome,
  source: Source,
  history: { migrations: Migration[]; fingerprint: string },
  migrator: Migrator,
): Promise<Outcome> {
  const { text } = source;
  if (history.migrations.length === 0 || (direct.status !== "failed" && textAfter(direct, text) === text))
    return direct;
  const hash = hashOf(text);
  const past = stillInEffect(history.migrations, hash);
  const asLeft = past.findLast(({ after }) => after === hash);
  if (asLeft && asLeft.by === undefined) return migrator.judge(source, source);

  const allowed = new Set(editsBetween(text, textAfter(direct, text)).map(keyOf));
  let rewinds = rewindsOf(text, past, asLeft);
  for (let round = 0; round < MOST_REPLAYS && rewinds.length > 0; round++) {
    const rewound = applyEdits(text, rewinds);
    const replayed = await migrator.migrate({ ...source, text: rewound });
    // Remembering may only hold edits back. A rewind that the recipe does not redo would bring old code to life.
    const strays = editsBetween(text, textAfter(replayed, rewound)).filter((edit) => !allowed.has(keyOf(edit)));
    const strayAt = overlapFinder(
      strays.map(({ start, end }) => (start < end ? { start, end } : { start: start - 1, end: end + 1 })),
    );
    const redone = rewinds.filter((rewind) => !strayAt(rewind));
    if (redone.length === rewinds.length) return seenFrom(text, replayed);
    rewinds = redone;
  }
  return asLeft?.by === history.fingerprint ? migrator.judge(source, source) : direct;
}

/** The edits that would turn the lines that the recipe wrote back into those that it found. */
function rewindsOf(text: string, past: Migration[], asLeft: Migration | undefined): Edit[] {
  let rewinds: Edit[] = [];
  for (const migration of past.toReversed()) {
    const found = locate(text, migration.edits);
    const oldFound = (): number =>
      locate(
        text,
        migration.edits.map(([at, old, written]) => [at, written, old]),
      ).length;
    // More old lines than new ones: the migration was reverted, and the file edited since.
    if (migration !== asLeft && found.length <= oldFound()) continue;
    const isTaken = overlapFinder(rewinds);
    rewinds = [...rewinds, ...found.filter((edit) => !isTaken(edit))];
  }
  return rewinds;
}

/** Finds the written lines again, in order, each as near as can be to where it was. */
function locate(text: string, edits: Migration["edits"]): Edit[] {
  const lined = `\n${text}`;
  const found: Edit[] = [];
  let [done, drift] = [0, 0];
  for (const [offset, old, written] of edits) {
    if (written === "") continue;
    const expected = Math.max(offset + drift, done);
    const [start] = [lined.indexOf(`\n${written}`, expected), lined.lastIndexOf(`\n${written}`, expected)]
      .filter((at) => at >= done)
      .sort((a, b) => Math.abs(a - expected) - Math.abs(b - expected));
    if (start === undefined) continue;
    [done, drift] = [start + written.length, start - offset];
    found.push({ start, end: done, text: old });
  }
  return found;
}

function editsBetween(before: string, after: string): Edit[] {
  return hunksOf(before, after).map((hunk) => ({ ...hunk.old, text: after.slice(hunk.new.start, hunk.new.end) }));
}

function keyOf({ start, end, text }: Edit): string {
  return `${start} ${end} ${text}`;
}

function seenFrom(text: string, outcome: Outcome): Outcome {
  return outcome.status === "migrated" && outcome.text === text ? { status: "untouched" } : outcome;
}
